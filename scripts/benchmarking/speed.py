"""Frame times on one DEM, beside the driver's limit."""
import itertools
import statistics
from pathlib import Path

import matplotlib.pyplot as plot

from measuring import ROOT, Render, Workshop, run, table

STAGES = ["plan", "load", "upload", "bake", "ground", "place", "paint", "finish", "aovs", "readback", "copy", "encode"]


def plot_flight(flight: Render, file: Path) -> None:
    figure, axes = plot.subplots(figsize=(8, 3), dpi=100, layout="tight")
    stages = ["bake", "ground", "place", "paint", "finish"]
    axes.stackplot([frame["frame"] for frame in flight.frames],
                   [[frame["ms"][stage] for frame in flight.frames] for stage in stages], labels=stages)
    axes.set(xlabel="frame", ylabel="milliseconds", xmargin=0)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    figure.savefig(file)


def stage_row(label: str, renders: list[Render]) -> list[object]:
    def middle(stage: str) -> str:
        return f"{statistics.median(render.stage_ms(stage) for render in renders):.{1 if stage == 'plan' else 0}f}"

    return [label, f"**{statistics.median(render.frame_ms for render in renders):.0f}**", *map(middle, STAGES),
            f"{renders[0].median('strokes'):,.0f}", f"{renders[0].median('overdraw'):.1f}"]


def stage_table(shop: Workshop, scene: Path) -> str:
    """The medians of three rounds, so that a slow minute does not fall on one row."""
    outputs = [("PNG", "png", "none"), ("EXR", "exr", "none"), ("EXR, all AOVs", "exr", "all")]
    renders: dict[str, list[Render]] = {}
    for label, extension, aovs in 3 * outputs:
        renders.setdefault(label, []).append(shop.render(scene, "27-42", "--aov", aovs, extension=extension))
    return table(["ms", "frame", *STAGES, "strokes", "overdraw"], *itertools.starmap(stage_row, renders.items()))


def paint_and_flat_ms(shop: Workshop, scene: Path) -> tuple[float, float]:
    """In turns, since a shared machine's speed drifts. Of seven rounds, the one with the median ratio."""
    rounds = []
    for _ in range(7):
        # Uncompressed, so that no encoder competes with the pass for the cores, as none does with the rectangles.
        render = shop.render(scene, "45-52", "--set", "output.exr_compression=none", extension="exr")
        flat = run(ROOT / "build/flat_quads", 1920, 1080, render.median("strokes"), render.median("overdraw"))[1]
        rounds.append((render.stage_ms("paint"), float(flat)))
    return sorted(rounds, key=lambda times: times[0] / times[1])[len(rounds) // 2]


def write_approach(shop: Workshop, dem: Path) -> Path:
    """A slow arc toward Mount Hood's summit, from the west."""
    spots = {1: (-11651, 211), 32: (-10976, 1173), 64: (-10200, 2041), 96: (-9361, 2777)}
    keys = [f"{{frame: {frame}, position: [{x}, {y}, 2922], look_at: [-99, 600, 2104], vfov: 32}}"
            for frame, (x, y) in spots.items()]
    shop.write("camera.yaml", f"keys: [{', '.join(keys)}]")
    return shop.write("scene.yaml", f"version: 2\nterrain: {{dem: '{dem}'}}\ncamera: camera.yaml\n"
                                    "sun: {azimuth: 208, elevation: 24}\nhaze: {distance: 21000}")


def report(shop: Workshop, dem: Path, plot_file: Path) -> str:
    scene = write_approach(shop, dem)
    cold = run("env", "MESA_SHADER_CACHE_DISABLE=true", *shop.command(scene, "1", "png", ()))[0]
    stages = stage_table(shop, scene)
    first = statistics.median(shop.seconds(scene, "1") for _ in range(3))
    flight = shop.render(scene, "1-96")
    plot_flight(flight, plot_file)
    paint, flat = paint_and_flat_ms(shop, scene)
    sizes = [(1920, 1080), (3840, 2160), (7680, 4320)]
    by_size = [shop.render(scene, "25-29", "--size", f"{x}x{y}").frame_ms / (x * y / 1e6) for x, y in sizes]
    return f"Device: {flight.stats['device']}\n\n{stages}\n" + table(
        ["measure", "result", "target"],
        ["Stroke pass against flat rectangles", f"{paint:.0f} ms against {flat:.0f}: {paint / flat:.2f} times", "2"],
        ["Overdraw, worst frame", f"{flight.most('overdraw'):.1f}", "6"],
        ["Planning", f"{flight.stage_ms('plan'):.1f} ms; {flight.most_ms('plan'):.1f} in the worst frame", "2; 8"],
        ["Draws and dispatches, worst frame", f"{flight.most('draw_calls'):.0f}", "50"],
        ["Start to first frame", f"{first:.1f} s; {cold:.1f} s with Mesa's shader cache off", "3"],
        ["Time a megapixel at 1080p, 4K and 8K", ", ".join(f"{ms:.0f}" for ms in by_size) + " ms", "no rise"])
