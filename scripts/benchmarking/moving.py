"""What edits and particles cost."""
from pathlib import Path

from measuring import Render, Workshop, camera_key, table

# Over the woods west of Mount Hood. The crater's rim spans about a tenth of the picture.
KEYS = [camera_key(1 + step, -9100, -405 + 0.01 * step, 480, 84, -22) for step in (0, 299)]
CRATER = "terrain.edits=[{type: crater, center: {x: -8000, y: -300}, radius: 205, depth: %s}]"
OPENING = "{interpolation: linear, keys: [{frame: 1, value: 40}, {frame: 10, value: 60}]}"
STONES = ("particles=[{type: stones, count: %d, center: {x: -7900, y: -300, above_ground: 150}, radius: 250, "
          "spread: 10, size: 2, bounce: 0.7}]")


def compared(shop: Workshop, scene: Path, label: str, target: str, change: str, base: str) -> list[object]:
    """Of three rounds in turns, the one with the median ratio."""
    def rendered(key: str) -> Render:
        return shop.render(scene, "1-10", "--set", key)

    rounds = [(rendered(change), rendered(base)) for _ in range(3)]
    own, plain = sorted(rounds, key=lambda pair: pair[0].frame_ms / pair[1].frame_ms)[1]
    return [label, f"{own.frame_ms:.0f} ms", f"{plain.frame_ms:.0f} ms", f"**{own.frame_ms / plain.frame_ms:.2f}**",
            target]


def cold_table(shop: Workshop, scene: Path) -> str:
    rows: list[list[object]] = []
    for count in (0, 262_144, 1_000_000):
        rows.append([f"{count:,}", *(f"{shop.seconds(scene, frame, '--set', STONES % count):.1f} s"
                                     for frame in ("1", "240"))])
    return table(["stones", "frame 1 alone, start to finish", "frame 240 alone"], *rows)


def yosemite_row(shop: Workshop, dem: Path) -> list[list[object]]:
    yosemite = dem.with_name("yosemite_ned_1as.tif")
    vectors = dem.parent.parent / "vectors"
    if not yosemite.exists() or not vectors.exists():
        return []
    keys = [camera_key(1 + step, -9000 + 12 * step, -2500, 1400, 70, -20) for step in (0, 9)]
    scene = shop.write_shot(f"{{dem: '{yosemite}'}}", keys)
    edits = (f"terrain.edits=[{{type: channel, path: '{vectors}/yosemite_rivers.geojson', width: 14, depth: 2, "
             f"material: water}}, {{type: paint, path: '{vectors}/yosemite_trails.geojson', width: 3}}]")
    return [compared(shop, scene, "All of Yosemite's trails and rivers, against none", "1.5", edits,
                     "terrain.edits=[]")]


def report(shop: Workshop, dem: Path) -> str:
    rows = yosemite_row(shop, dem)
    scene = shop.write_shot(f"{{dem: '{dem}'}}", KEYS)
    rows += [compared(shop, scene, "A crater that opens, against one that is still", "1.3", CRATER % OPENING,
                      CRATER % 50),
             compared(shop, scene, "262,144 stones, against none", "3", STONES % 262_144, "particles=[]"),
             compared(shop, scene, "1,000,000 stones, against none", "", STONES % 1_000_000, "particles=[]"),
             compared(shop, scene, "Snow, against none", "", "particles=[{type: snow}]", "particles=[]")]
    return f"{table(['scene', 'frame', 'the other frame', 'ratio', 'target'], *rows)}\n{cold_table(shop, scene)}"
