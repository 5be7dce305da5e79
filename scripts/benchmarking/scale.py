"""Memory and time on terrain far larger than either cache."""
import json
import statistics
from pathlib import Path

import numpy
from osgeo import gdal

from measuring import PROGRAM, Render, Workshop, run, table

SMALL = 2048
SPACING = 30


def write_dem(file: Path, source: Path, side: int) -> None:
    """The source, mirrored about the middle to fill a tiled 16-bit GeoTIFF. All sizes have the same middle."""
    raster = gdal.Open(str(source))
    heights = raster.GetRasterBand(1).ReadAsArray()[50:-50, 50:-50]

    def mirrored(length: int) -> "numpy.typing.NDArray[numpy.int64]":
        index = (numpy.arange(side) - side // 2 + length // 2) % (2 * length)
        return numpy.array(numpy.minimum(index, 2 * length - 1 - index))

    rows, columns = mirrored(heights.shape[0]), mirrored(heights.shape[1])
    dem = gdal.GetDriverByName("GTiff").Create(str(file), side, side, 1, gdal.GDT_Int16, ["TILED=YES", "BIGTIFF=YES"])
    dem.SetGeoTransform([0, SPACING, 0, 0, 0, -SPACING])
    for top in range(0, side, 256):
        dem.GetRasterBand(1).WriteArray(heights[rows[top:top + 256]][:, columns], 0, top)
    dem.FlushCache()


def prepare(shop: Workshop, dem: Path) -> tuple[float, float]:
    """Seconds and peak GB. The small budget sends every size to the disk."""
    peak = shop.folder / "peak"
    seconds, _ = run("/usr/bin/time", "-f", "%M", "-o", peak, PROGRAM, "prepare", dem,
                     "--set", f"cache.folder={shop.folder / 'cache'}", "--set", "cache.cpu_memory=256MiB")
    return seconds, int(peak.read_text()) * 1024 / 1e9


def flight_cells(flights: list[Render]) -> list[str]:
    """The median time and the highest peak of some runs of one flight."""
    peak = max(flight.stats["peak_memory_mib"] for flight in flights) * 2 ** 20 / 1e9
    return [f"{statistics.median(flight.frame_ms for flight in flights):.0f} ms",
            f"{flights[0].median('strokes'):,.0f}", f"{flights[0].most('overdraw'):.1f}",
            f"{flights[0].stage_ms('plan'):.1f}; {flights[0].most_ms('plan'):.1f} ms", f"{peak:.2f} GB"]


def report(shop: Workshop, source: Path) -> str:
    # Pitched down, so that all sizes fill the frame with the same ground and strokes.
    camera = shop.write("down.yaml", "keys: [{frame: 1, position: [0, -16000, 7000], heading: 20, pitch: -35}, "
                                     "{frame: 24, position: [1500, -12000, 7000]}]")
    dems = {side: shop.folder / f"{side}.tif" for side in [SMALL, 8192, 32768]}
    rows: list[list[object]] = []
    for side, dem in dems.items():
        write_dem(dem, source, side)
        seconds, peak = prepare(shop, dem)
        rows.append([f"{side:,} squared", f"{seconds:.1f} s, {seconds / side ** 2 * 1e9:.0f} ns a sample",
                     f"{peak:.2f} GB"])
    # In turns, since a shared machine's speed drifts.
    haze = ["--set", "haze.distance=40000", "--set", "haze.height=2000"]
    rounds = [[shop.render(dem, "1-24", camera, *haze) for dem in dems.values()] for _ in range(3)]
    for row, flights in zip(rows, zip(*rounds)):
        row.extend(flight_cells(list(flights)))

    keys = [{"frame": step + 1, "position": {"x": 15.5e6, "y": 15.5e6, "above_ground": 2 * 250_000 ** (step / 47)},
             "heading": 225, "pitch": -10 - step} for step in range(48)]
    climb = shop.render(dems[SMALL], "1-48", shop.write("climb.yaml", json.dumps({"keys": keys})),
                        "--set", "terrain.edge=mirror", "--set", "terrain.mirror_size=1048576")
    rows.append(["1,048,576 squared by mirroring, from 2 m to 500 km up", "", "", *flight_cells([climb])])
    return table(["samples", "prepare", "its peak", "1080p frame", "strokes", "most overdraw",
                  "median and longest plan", "its peak"], *rows)
