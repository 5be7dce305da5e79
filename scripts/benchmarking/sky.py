"""What clouds, reflections and a moving sun cost."""
from pathlib import Path

from measuring import Workshop, camera_key, table

# Slow moves on Mount Hood: the water, x, y, metres above the ground or the water, heading and pitch.
LAKE = "{level: 1250}"
VIEWS = {
    "Low over a lake": (LAKE, -11500, -1500, 4, 82, 3),
    "From 600 m over it": (LAKE, -14000, -1500, 600, 82, -3),
    "From 1,500 m over dry land": ("{}", -9800, 2300, 1500, 101, -1),
}
PLAIN = ("--set", "sky.clouds.cover=0", "--set", "style.materials.water.mirrors=sky")
KEYED = ("--set", "sun.elevation={interpolation: linear, keys: [{frame: 1, value: 25}, {frame: 10, value: 24}]}")


def report(shop: Workshop, dem: Path) -> str:
    rows: list[list[object]] = []
    for label, (water, x, y, above, heading, pitch) in VIEWS.items():
        keys = [camera_key(1 + step, x + step * above / 40, y, above, heading, pitch) for step in (0, 9)]
        scene = shop.write_shot(f"{{dem: '{dem}', water: {water}}}", keys)
        # In turns. Each ratio is the median of the rounds' own.
        rounds = [[shop.render(scene, "1-10", *flags) for flags in (PLAIN, (), KEYED)] for _ in range(3)]
        plain, whole, _ = sorted(rounds, key=lambda runs: runs[1].frame_ms / runs[0].frame_ms)[1]
        keyed = sorted(runs[2].frame_ms / runs[1].frame_ms for runs in rounds)[1]
        rows.append([label, f"{whole.frame_ms:.0f} ms", f"{whole.stage_ms('mirror'):.0f} ms",
                     f"{plain.frame_ms:.0f} ms", f"**{whole.frame_ms / plain.frame_ms:.2f}**", f"**{keyed:.2f}**"])
    return table(["view", "frame", "its `mirror` step", "with no clouds or reflections", "ratio; target 1.6",
                  "with a keyed sun, times the frame; target 1.3"], *rows)
