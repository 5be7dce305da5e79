"""Whether a device paints rightly: by its self-test, against the CPU's frames, and against its own in another order."""
from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterable, Tuple

from .node import Failure, Node, Section
from .shots import Shot

SIZE = "480x270"
# Whether it passed, its name, and what was found.
Row = Tuple[bool, str, object]


def side_by_side(node: Node, check: Callable[[Shot], list[Row]], shots: Iterable[Shot]) -> list[Row]:
    """Most of a small frame's time goes on starting. Tasks that share a GPU also bring its races to light."""
    def rows_of(shot: Shot) -> list[Row]:
        try:
            return check(shot)
        except Failure as failure:
            return [(False, shot.name, failure)]

    with ThreadPoolExecutor(max(1, min(len(os.sched_getaffinity(0)) // 2, 8))) as pool:
        return [row for rows in pool.map(rows_of, shots) for row in rows]


def self_test(node: Node) -> Section:
    section = Section("Self-test", ["check", "what was measured"])
    for check in node.ask("selftest", "--device", node.device, answers=(0, 3))["checks"]:
        section.add(check["passed"], check["name"], check["detail"])
    return section


def paint(node: Node, shot: Shot, folder: Path) -> None:
    """Into a folder of the shot's own."""
    for earlier in [*(folder / shot.name).glob("picture*.png"), *(folder / shot.name).glob("aovs*.exr")]:
        earlier.unlink()
    words = [*shot.words(), "--frames", shot.frame, *(["--size", SIZE] if shot.command == "render" else [])]
    node.draw(*words, "-o", folder / shot.name / "picture.png")
    if shot.aovs:
        node.draw(*words, "-o", folder / shot.name / "aovs.exr", "--aov", shot.aovs)


def write_references(cpu: Node, shots: Iterable[Shot], folder: Path) -> None:
    for shot in shots:
        paint(cpu, shot, folder)


def compare(node: Node, shots: Iterable[Shot], references: Path, frames: Path) -> Section:
    def check(shot: Shot) -> list[Row]:
        paint(node, shot, frames)
        found = node.ask("diff", references / shot.name, frames / shot.name, "--across-devices", answers=(0, 1))
        return [(file["passed"], f"{shot.name}/{file['name']}", file["fault"] or
                 f"{file['failing_percent']:.3f} % of pixels off, by up to {file['max_error']:.3f} in "
                 f"{file['worst_channel'] or 'any channel'}; delta E {file['delta_e']:.2f}")
                for file in found["frames"]]

    section = Section("Against the CPU's frames", ["file", "by `diff --across-devices`"])
    for row in side_by_side(node, check, shots):
        section.add(*row)
    return section


def reorder(node: Node, shots: Iterable[Shot]) -> Section:
    def check(shot: Shot) -> list[Row]:
        reach = 1 if node.software else 12
        first = max(shot.frame - reach, 1)
        last = first + reach
        folder = node.scratch / "orders" / shot.name
        for order, frames in (("forward", f"{first}-{last}"), ("backward", f"{last}-{first}")):
            node.draw(*shot.words(), "--size", SIZE, "--frames", frames, "--aov", shot.aovs or "none",
                      "-o", folder / order / "#.exr")
        found = node.ask("diff", folder / "forward", folder / "backward", "--exact", answers=(0, 1))
        return [(found["passed"], shot.name, found["summary"])]

    section = Section("Forward against backward", ["shot", "by `diff --exact`"])
    for row in side_by_side(node, check, shots):
        section.add(*row)
    return section
