"""What repainting costs, and how still its strokes hold."""
import statistics
from pathlib import Path
from typing import Callable

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal

from measuring import PROGRAM, Workshop, run, table

Floats = NDArray[np.float64]
# From the pixels of a frame, as x and y, to where they were on the frame before.
Warp = Callable[[int], tuple[Floats, Floats]]

WIDTH, HEIGHT = 960, 540
ROWS, COLUMNS = np.mgrid[:HEIGHT, :WIDTH].astype(np.float64)
FRAMES = 56
MEASURED = range(26, 32)
PAN = (4.3, 1.2)
ZOOM = 1.005


def read(file: Path) -> Floats:
    return np.asarray(gdal.Open(str(file)).ReadAsArray(), dtype=np.float64)


def cubic_weights(share: Floats) -> list[Floats]:
    rest: Floats = 1.0 - share
    return [-0.5 * share * rest * rest, 1. + share * share * (1.5 * share - 2.5), 1. + rest * rest * (1.5 * rest - 2.5),
            -0.5 * rest * share * share]


def sampled(image: Floats, x: Floats, y: Floats) -> Floats:
    """With a Catmull-Rom filter."""
    left, top = np.floor(x).astype(int), np.floor(y).astype(int)
    total = np.zeros((3, *x.shape))
    for row, down in enumerate(cubic_weights(y - top), -1):
        for column, across in enumerate(cubic_weights(x - left), -1):
            total += down * across * image[:3, np.clip(top + row, 0, image.shape[1] - 1),
                                           np.clip(left + column, 0, image.shape[2] - 1)]
    return total


def changed_percent(pattern: Path, warp: Warp) -> float:
    """On the worst of the measured frames."""
    percents = []
    for frame in MEASURED:
        x, y = warp(frame)
        before, now = (read(pattern.with_name(pattern.name.replace("#", str(n)))) for n in (frame - 1, frame))
        changed = (np.abs(sampled(before, x, y) - now[:3]) > 8).any(axis=0)
        percents.append(100 * changed[(x >= 0) & (x <= WIDTH - 1) & (y >= 0) & (y <= HEIGHT - 1)].mean())
    return float(max(percents))


def write_move(shop: Workshop, photo: Floats, name: str, place: Warp) -> Path:
    """`place` gives each frame's pixels on the photograph."""
    for frame in range(1, FRAMES + 1):
        pixels = np.clip(np.round(sampled(photo, *place(frame))), 0, 255).astype(np.uint8)
        memory = gdal.GetDriverByName("MEM").Create("", WIDTH, HEIGHT, 3)
        memory.WriteArray(pixels)
        gdal.GetDriverByName("PNG").CreateCopy(str(shop.folder / f"{name}.{frame}.png"), memory, options=["ZLEVEL=1"])
    return shop.folder / f"{name}.#.png"


def repaint(source: Path, target: Path, *flags: object) -> float:
    return run(PROGRAM, "repaint", source, "-o", target, "--device", "cpu", "--progress", "none", *flags)[0]


def coherence_report(shop: Workshop, footage: Path) -> str:
    run("ffmpeg", "-y", "-i", footage / "photo_mountains.jpg", "-vf", "scale=1280:-1", shop.folder / "photo.png")
    photo = read(shop.folder / "photo.png")
    x, y = COLUMNS - (WIDTH - 1) / 2, ROWS - (HEIGHT - 1) / 2
    pan = write_move(shop, photo, "pan", lambda n: (COLUMNS + PAN[0] * n, ROWS + 120 + PAN[1] * n))
    zoom = write_move(shop, photo, "zoom", lambda n: (640 + x * ZOOM ** (28 - n), 426 + y * ZOOM ** (28 - n)))
    run("ffmpeg", "-i", footage / "drive_highway.mp4", "-frames:v", FRAMES, shop.folder / "drive.%d.png")

    def found_flow(frame: int) -> tuple[Floats, Floats]:
        file = shop.folder / f"auto.motion.{frame}.png"
        texts = gdal.Open(str(file)).GetMetadata()
        scale, offset = (float(texts[f"pleinair_{key}"].split()[0]) for key in ("scale", "offset"))
        steps = read(file) / 65535 * scale + offset
        return COLUMNS + steps[2], ROWS - steps[3]

    moves: list[tuple[str, Path, Warp]] = [
        (f"a pan of {PAN[0]} by {PAN[1]} pixels a frame", pan, lambda _: (COLUMNS + PAN[0], ROWS + PAN[1])),
        (f"a zoom of {100 * (ZOOM - 1):.1f} % a frame", zoom,
         lambda _: (COLUMNS + x * (1 / ZOOM - 1), ROWS + y * (1 / ZOOM - 1))),
        ("`drive_highway.mp4`", shop.folder / "drive.#.png", found_flow)]
    rows: list[list[object]] = [["footage", "riding; target 3 %", "fixed to the screen", "the footage itself"]]
    for name, source, warp in moves:
        for motion in ("auto", "none"):
            repaint(source, shop.folder / f"{motion}.#.png", "--frames", f"{MEASURED[0] - 1}-{MEASURED[-1]}",
                    "--set", f"picture.motion={motion}", "--aov", "motion")
        riding, fixed, own = (changed_percent(files, warp)
                              for files in (shop.folder / "auto.#.png", shop.folder / "none.#.png", source))
        rows.append([name, f"**{riding:.2f} %**", f"{fixed:.2f} %", f"{own:.2f} %"])
    return table(*rows)


def speed_report(shop: Workshop, footage: Path) -> str:
    rows: list[list[object]] = [["still", "start to finish", "for a million pixels", "G'MIC", "ratio; target 30"]]
    for width, height in ((960, 540), (1920, 1080), (3840, 2160)):
        still, painted = shop.folder / "still.png", shop.folder / "painted.png"
        run("ffmpeg", "-y", "-i", footage / "photo_mountains.jpg", "-vf", f"scale={width}:-1,crop={width}:{height}",
            still)
        # The first lets the driver compile its shaders.
        seconds = statistics.median([repaint(still, painted) for _ in range(6)][1:])
        rows.append([f"{width}x{height}", f"{seconds:.2f} s", f"{seconds / width / height * 1e6:.2f} s", "", ""])
        if height == 1080:
            theirs = run("gmic", still, "fx_painting", "5,2.5,1.5,50,1,0", "output", painted)[0]
            rows[-1][3:] = [f"{theirs:.1f} s", f"**{theirs / seconds:.1f}**"]
            further = (repaint(still, shop.folder / "painted.#.png", "--frames", "1-11") - seconds) / 10
            last: list[object] = ["1920x1080, each further one in a job", f"{further:.2f} s", "", "",
                                  f"{theirs / further:.1f}"]
    loading = statistics.median(run(PROGRAM, "--version")[0] for _ in range(5))
    return table(*rows, last, ["`pleinair --version`", f"{loading:.2f} s", "", "", ""])


def report(shop: Workshop, dem: Path) -> str:
    footage = dem.parent.parent / "footage"
    if not footage.is_dir():
        return f"Repainting needs the photographs and the clip in {footage}.\n"
    return f"{speed_report(shop, footage)}\n{coherence_report(shop, footage)}"
