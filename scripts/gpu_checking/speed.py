"""Frames a second, and where a frame's time goes."""
from __future__ import annotations

import json
import shutil
import statistics
from dataclasses import dataclass
from typing import Any

from .node import Failure, Node, Section
from .shots import TIMED, Shot


@dataclass
class Load:
    size: str
    extension: str
    aovs: str
    frames: int


ON_GPU = (Load("1920x1080", "png", "none", 144), Load("3840x2160", "png", "none", 72),
          Load("1920x1080", "exr", "all", 72), Load("3840x2160", "exr", "all", 36))
ON_CPU = (Load("160x90", "png", "none", 6), Load("160x90", "exr", "all", 6))
PASSES = ("mirror", "upload", "bake", "ground", "place", "paint", "ink", "finish", "plates", "aovs", "readback")
ON_CORES = ("plan", "load", "encode", "write")


def stats_of(node: Node, shot: Shot, load: Load) -> Any:
    folder = node.scratch / "timed"
    try:
        node.draw(*shot.words(), "--size", load.size, "--frames", f"1-{load.frames}", "--aov", load.aovs,
                  "-o", folder / f"#.{load.extension}", "--stats", folder / "stats.json")
        return json.loads((folder / "stats.json").read_text())
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def cells_of(stats: Any) -> list[str]:
    def median_ms(*stages: str) -> float:
        return float(statistics.median(sum(frame["ms"].get(name, 0) for name in stages) for frame in stats["frames"]))

    def listed(stages: tuple[str, ...]) -> str:
        return ", ".join(f"{name} {median_ms(name):.1f}" for name in stages if median_ms(name) >= 0.05)

    finished = sorted(frame["finished_ms"] for frame in stats["frames"])
    # The first frames wait for shaders, and then come all together.
    steady = finished[len(finished) // 4:]
    return [f"{1000 * (len(steady) - 1) / (steady[-1] - steady[0]):.1f}", f"{finished[0] / 1000:.1f}",
            str(stats["peak_memory_mib"]), f"{median_ms(*PASSES):.1f}: {listed(PASSES)}", listed(ON_CORES)]


def measure(node: Node) -> Section:
    section = Section("Speed", ["shot", "frames a second", "seconds to the first", "MiB",
                                "device's ms a frame", "processor's ms a frame"])
    for load in ON_CPU if node.software else ON_GPU:
        for shot in TIMED:
            name = f"{shot.name}, {load.size}, {'PNG' if load.aovs == 'none' else 'EXR with all AOVs'}"
            try:
                section.add(True, name, *cells_of(stats_of(node, shot, load)))
            except Failure as failure:
                section.add(False, name, failure)
    return section
