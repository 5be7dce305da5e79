"""Runs the benchmarks, and prints their tables as Markdown."""
import argparse
import os
import tempfile
from pathlib import Path

import comp
import models
import moving
import nature
import planet
import release
import repaint
import scale
import sky
import speed
from measuring import ROOT, Workshop


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next((line.split(":")[1].strip() for line in lines if line.startswith("model name")), "unknown")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("dem", type=Path, help="Mount Hood at 30 m; for speed and scale, any GeoTIFF in metres")
    parser.add_argument("--only", choices=["speed", "nature", "sky", "models", "moving", "planet", "repaint", "comp",
                                           "release", "memory", "scale"])
    parser.add_argument("--scene-version", type=int, choices=[1, 2], default=2, help="for speed, memory and scale")
    parser.add_argument("--plot", type=Path, default=ROOT / "build/frame-time.png")
    options = parser.parse_args()
    print(f"Processor: {processor()}, {len(os.sched_getaffinity(0))} cores")
    with tempfile.TemporaryDirectory(prefix="pleinair-benchmark-") as folder:
        shop = Workshop(Path(folder))
        versioned = Workshop(Path(folder), options.scene_version)
        if options.only in (None, "speed"):
            print(speed.report(versioned, options.dem.resolve(), options.plot), flush=True)
        if options.only in (None, "release"):
            print(release.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "nature"):
            print(nature.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "sky"):
            print(sky.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "models"):
            print(models.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "moving"):
            print(moving.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "planet"):
            print(planet.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "repaint"):
            print(repaint.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "comp"):
            print(comp.report(shop, options.dem.resolve()), flush=True)
        if options.only in (None, "memory"):
            print(speed.memory_report(versioned, options.dem.resolve()), flush=True)
        if options.only in (None, "scale"):
            print(scale.report(versioned, options.dem.resolve()))


if __name__ == "__main__":
    main()
