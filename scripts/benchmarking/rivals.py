"""A frame of each version, beside Blender's Cycles and G'MIC."""
import dataclasses
import os
import shutil
import statistics
from pathlib import Path

import numpy
from osgeo import gdal

from measuring import PROGRAM, Workshop, run, table
from speed import write_approach


def cycles_seconds(shop: Workshop, scene: Path, dem: Path) -> float | None:
    if not shutil.which("blender"):
        return None
    raster = gdal.Open(str(dem))
    band = raster.GetRasterBand(1)
    heights, valid = band.ReadAsArray(), band.GetMaskBand().ReadAsArray() > 0
    numpy.save(shop.folder / "heights.npy", numpy.where(valid, heights, heights[valid].min()))
    run(PROGRAM, "camera", scene, "--frames", "1,24,48,72", "-o", shop.folder / "camera.json")
    # Blender takes its Python from the first one on PATH.
    _, log = run("env", "PATH=/usr/bin:" + os.environ["PATH"], "blender", "--background", "--python-exit-code", 1,
                 "--python", Path(__file__).with_name("cycles_scene.py"), "--", shop.folder / "heights.npy",
                 raster.GetGeoTransform()[1], shop.folder / "camera.json", shop.folder / "cycles.png")
    return statistics.mean([float(line.split()[1]) for line in log.splitlines() if line.startswith("SECONDS")][1:])


def gmic_seconds(shop: Workshop) -> float | None:
    if not shutil.which("gmic"):
        return None
    return run("gmic", shop.folder / "frames/1.png", "to_rgb", "fx_painting", "5,2.5,1.5,50,1,0", "output",
               shop.folder / "gmic.png")[0]


def frame_seconds(shop: Workshop, scene: Path, *flags: object) -> float:
    """Over the whole flight, less its start."""
    first = min(shop.seconds(scene, "1", *flags) for _ in range(3))
    return (shop.seconds(scene, "1-96", *flags) - first) / 95


def report(shop: Workshop, dem: Path) -> str:
    scene = write_approach(shop, dem)
    old = frame_seconds(dataclasses.replace(shop, scene_version=1), scene)
    gmic = gmic_seconds(shop)
    new = frame_seconds(shop, scene)
    cycles = cycles_seconds(shop, scene, dem)
    flooded = frame_seconds(shop, scene, "--set", "terrain.water.level=1100")

    def row(label: str, own: float, other: float | None, target: str) -> list[object]:
        beside = ["not installed", ""] if other is None else [f"{other:.1f} s", f"{other / own:.1f}"]
        return [label, f"{own:.3f} s", *beside, target]

    return table(["frame", "its time", "the other's", "ratio", "target"],
                 row("Version 1, against Cycles", old, cycles, "30"),
                 row("Version 1, against G'MIC", old, gmic, ""),
                 row("Version 2, against Cycles", new, cycles, "25"),
                 row("The same with a lake", flooded, cycles, "25"))
