"""Runs the benchmarks, and prints their tables as Markdown."""
import argparse
import os
import tempfile
from collections.abc import Callable
from pathlib import Path

import comp
import memory
import models
import moving
import nature
import planet
import release
import repaint
import rivals
import scale
import sky
import speed
from measuring import ROOT, Workshop


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next((line.split(":")[1].strip() for line in lines if line.startswith("model name")), "unknown")


def main() -> None:
    reports: dict[str, Callable[[Workshop, Path], str]] = {
        "speed": lambda shop, dem: speed.report(shop, dem, options.plot), "release": release.report,
        "rivals": rivals.report, "nature": nature.report, "sky": sky.report, "models": models.report,
        "moving": moving.report, "planet": planet.report, "repaint": repaint.report, "comp": comp.report,
        "memory": lambda shop, _: memory.report(shop), "scale": scale.report}
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("dem", type=Path, help="Mount Hood at 30 m; for speed and scale, any GeoTIFF in metres")
    parser.add_argument("--only", choices=reports)
    parser.add_argument("--scene-version", type=int, choices=[1, 2], default=2, help="for speed and scale")
    parser.add_argument("--plot", type=Path, default=ROOT / "build/frame-time.png")
    options = parser.parse_args()
    print(f"Processor: {processor()}, {len(os.sched_getaffinity(0))} cores")
    with tempfile.TemporaryDirectory(prefix="pleinair-benchmark-") as folder:
        for name in [options.only] if options.only else reports:
            version = options.scene_version if name in ("speed", "scale") else 2
            print(reports[name](Workshop(Path(folder), version), options.dem.resolve()), flush=True)


if __name__ == "__main__":
    main()
