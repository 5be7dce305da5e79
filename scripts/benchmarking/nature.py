"""What trees, grass and rocks cost."""
import subprocess
import time
from pathlib import Path

from measuring import Render, Workshop, camera_key, table

# Slow moves on Mount Hood: x, y, metres above the ground, heading, pitch, metres a frame, and the target.
VIEWS = {
    "Eye level, at a forest's edge": (-40, -6900, 1.7, 25, 7, 0.06, "2.5"),
    "Over the treetops": (-8876, -405, 40, 85, -4, 0.4, ""),
    "From 300 m up": (-8876, -405, 300, 85, -8, 2, "1.5"),
    "From 1,500 m up": (-9800, 2300, 1500, 101, -8, 10, "1.5"),
}
BARE = ("--set", "nature=none")


def in_turns(shop: Workshop, scene: Path) -> tuple[Render, Render]:
    """With plants and without. Of three rounds, the one with the median ratio."""
    rounds = [(shop.render(scene, "1-10"), shop.render(scene, "1-10", *BARE)) for _ in range(3)]
    return sorted(rounds, key=lambda pair: pair[0].frame_ms / pair[1].frame_ms)[1]


def time_table(shop: Workshop, dem: Path) -> str:
    rows: list[list[object]] = []
    for label, (x, y, above, heading, pitch, pace, target) in VIEWS.items():
        keys = [camera_key(1 + step, x, y + pace * step, above, heading, pitch) for step in (0, 9)]
        grown, bare = in_turns(shop, shop.write_shot(f"{{dem: '{dem}'}}", keys))
        rows.append([label, f"{grown.frame_ms:.0f} ms", f"{bare.frame_ms:.0f} ms",
                     f"**{grown.frame_ms / bare.frame_ms:.2f}**", target, f"{grown.median('plants'):,.0f}",
                     f"{grown.median('strokes'):,.0f}", f"{grown.median('overdraw'):.1f}",
                     f"{grown.stage_ms('plan'):.0f} ms"])
    return table(["view", "frame", "with `nature: none`", "ratio", "target", "plants", "strokes", "overdraw", "plan"],
                 *rows)


def memory_table(shop: Workshop) -> str:
    rows: list[list[object]] = []
    for side in (10_000, 100_000, 1_000_000):
        keys = [camera_key(1 + step, 0, side * (step / 60 - 0.4), 60, 0, -8) for step in range(40)]
        scene = shop.write_shot(f"{{generate: {{size: 512, extent: {side}, relief: 300}}, biome: temperate}}", keys,
                                "style: {materials: {forest: {amount: 1}}}\noutput: {size: [640, 360]}")
        grown, bare = shop.render(scene, "1-40"), shop.render(scene, "1-40", *BARE)
        rows.append([f"{(side // 1000) ** 2:,} square km", f"{grown.most('plants'):,.0f}",
                     f"{grown.stats['peak_memory_mib']} MiB", f"{bare.stats['peak_memory_mib']} MiB"])
    return table(["forest", "most plants in a frame", "peak memory", "with `nature: none`"], *rows)


def refusal_seconds(shop: Workshop, dem: Path) -> float:
    command = shop.command(dem, "1", "png", ("--set", "nature.trees.density=1000"))
    start = time.monotonic()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode != 2 or "density" not in done.stderr:
        raise RuntimeError(f"a density past the limit was not refused:\n{done.stderr}")
    return time.monotonic() - start


def report(shop: Workshop, dem: Path) -> str:
    return (f"{time_table(shop, dem)}\n{memory_table(shop)}\n"
            f"A density past the limit is refused in {refusal_seconds(shop, dem):.2f} s.\n")
