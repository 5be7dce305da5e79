"""The command line of gpu-check."""
from __future__ import annotations

import argparse
import os
import platform
import shutil
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Callable

from . import pictures, speed
from .node import Failure, Node, Section
from .report import contact_sheet, markdown_of
from .shots import COMPARED, REORDERED, ROOT

PARTS = ("selftest", "pictures", "order", "speed")


def parse() -> argparse.Namespace:
    # Beside this script in a checkout or in an installation, or else on the PATH.
    places = os.pathsep.join([str(ROOT / "build"), str(ROOT.parent.parent / "bin"), os.environ.get("PATH", "")])
    parser = argparse.ArgumentParser(prog="gpu-check", description="Tries all that needs a GPU, and writes a report.")
    parser.add_argument("-o", "--output", type=Path, default=Path("gpu-check"), metavar="FOLDER",
                        help="for report.md, contact-sheet.html and the frames (default: gpu-check)")
    parser.add_argument("--device", default="auto", help="one GPU, as in `pleinair render`, or cpu")
    parser.add_argument("--program", default=shutil.which("pleinair", path=places), help="the pleinair to try")
    parser.add_argument("--only", action="append", choices=PARTS, help="just this part; repeatable")
    parser.add_argument("--shot", action="append", choices=[shot.name for shot in COMPARED],
                        help="just this shot, in `pictures` and `order`; repeatable")
    either = parser.add_mutually_exclusive_group()
    either.add_argument("--references", type=Path, metavar="FOLDER", help="the CPU's frames, for a node without Mesa")
    either.add_argument("--write-references", type=Path, metavar="FOLDER", help="paint those, and do nothing else")
    options = parser.parse_args()
    if not options.program or not shutil.which(options.program):
        parser.error("pleinair was not found; build or install it, or name it with --program")
    if options.references and not options.references.is_dir():
        parser.error(f"{options.references} is no folder; make it with --write-references")
    if options.only == ["order"] and options.shot and not {shot.name for shot in REORDERED} & set(options.shot):
        parser.error(f"`order` tries only these shots: {', '.join(shot.name for shot in REORDERED)}")
    return options


def renderer_of(node: Node) -> str:
    """As pleinair itself chooses it. A fall back to the CPU would pass every check, so it fails here."""
    words = [*COMPARED[-1].words(), "-o", node.scratch / "probe.png", "--device", node.device, "--progress", "plain"]
    return node.run(*words, *([] if node.device == "cpu" else ["--require-gpu"])).splitlines()[0]


def check(node: Node, options: argparse.Namespace) -> bool:
    started = time.monotonic()
    compared = [shot for shot in COMPARED if not options.shot or shot.name in options.shot]
    cpu = replace(node, device="cpu")
    if options.write_references:
        pictures.write_references(cpu, compared, options.write_references)
        return True

    title = renderer_of(node)
    node.software = "llvmpipe" in title
    options.output.mkdir(parents=True, exist_ok=True)
    text = ""
    failures = 0

    def add(paragraph: str) -> None:
        nonlocal text
        text += paragraph + "\n"
        print(paragraph, flush=True)
        (options.output / "report.md").write_text(text, encoding="utf-8")

    def against_cpu() -> Section:
        references, frames = options.references or options.output / "cpu", options.output / "device"
        if not options.references:
            try:
                pictures.write_references(cpu, compared, references)
            except Failure as failure:
                raise Failure(f"{failure}\nThe CPU's frames are needed: install Mesa, or make them on another "
                              "machine with --write-references, and name them here with --references") from failure
        section = pictures.compare(node, compared, references, frames)
        (options.output / "contact-sheet.html").write_text(contact_sheet(title, compared, references, frames),
                                                           encoding="utf-8")
        return section

    add(f"# GPU check\n\n{title}\n\n{len(os.sched_getaffinity(0))} cores, {platform.platform()}\n")
    parts: dict[str, Callable[[], Section]] = {
        "selftest": lambda: pictures.self_test(node),
        "pictures": against_cpu,
        "order": lambda: pictures.reorder(node, [shot for shot in REORDERED if shot in compared]),
        "speed": lambda: speed.measure(node)}
    for name in options.only or PARTS:
        try:
            section = parts[name]()
        except Failure as failure:
            section = Section(name, ["why it could not run"])
            section.add(False, failure)
        failures += section.failures
        add(markdown_of(section))
    add(f"{f'FAIL: {failures} of the checks' if failures else 'PASS'}, in {time.monotonic() - started:.0f} s")
    return failures == 0


def main() -> int:
    options = parse()
    with tempfile.TemporaryDirectory(prefix="gpu-check-") as scratch:
        try:
            return 0 if check(Node(options.program, options.device, Path(scratch)), options) else 1
        except (Failure, OSError) as error:
            print(f"gpu-check: {error}", file=sys.stderr)
            return 3 if isinstance(error, Failure) else 4
