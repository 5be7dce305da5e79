"""What models cost to paint and to load."""
import math
import random
import subprocess
import time
from pathlib import Path

from measuring import Workshop, camera_key, table

COTTAGE = Path(__file__).resolve().parents[2] / "configs/models/cottage.obj"


def write_terrace(file: Path, cottages: int) -> int:
    """One model of several cottages in rows. Returns its triangles."""
    lines = COTTAGE.read_text().splitlines()
    vertices = [[float(word) for word in line.split()[1:]] for line in lines if line.startswith("v ")]
    across = math.isqrt(cottages - 1) + 1
    triangles = 0
    with file.open("w") as out:
        out.write("mtllib cottage.mtl\n")
        for number in range(cottages):
            out.writelines(f"v {x + 10 * (number % across)} {y} {z + 8 * (number // across)}\n" for x, y, z in vertices)
            for line in lines:
                if line.startswith("usemtl "):
                    out.write(line + "\n")
                elif line.startswith("f "):
                    corners = [int(word) + number * len(vertices) for word in line.split()[1:]]
                    out.write("f " + " ".join(map(str, corners)) + "\n")
                    triangles += len(corners) - 2
    (file.parent / "cottage.mtl").write_text(COTTAGE.with_suffix(".mtl").read_text())
    return triangles


def town_table(shop: Workshop, dem: Path) -> str:
    keys = [camera_key(1 + step, -8876, -405 + 0.4 * step, 110, 85, -12) for step in (0, 9)]
    folder = shop.write_shot(f"{{dem: '{dem}'}}", keys).parent
    triangles = write_terrace(folder / "pair.obj", 2)
    lots = random.Random(1)
    (folder / "town.csv").write_text("x,y,heading\n" + "".join(
        f"{-8560 + 26 * (i // 20)},{-605 + 23 * (i % 20)},{lots.uniform(0, 360):.0f}\n" for i in range(500)))
    scene = shop.write_shot(f"{{dem: '{dem}'}}", keys, "models: [{file: pair.obj, copies: town.csv}]")
    rounds = [(shop.render(scene, "1-10"), shop.render(scene, "1-10", "--set", "models=[]")) for _ in range(3)]
    town, bare = sorted(rounds, key=lambda pair: pair[0].frame_ms / pair[1].frame_ms)[1]
    return table(["scene", "triangles drawn, with shadows", "frame", "with no models", "ratio; target 2", "plan"],
                 [f"500 buildings of {triangles:,} triangles", f"{town.median('model_triangles'):,.0f}",
                  f"{town.frame_ms:.0f} ms", f"{bare.frame_ms:.0f} ms", f"**{town.frame_ms / bare.frame_ms:.2f}**",
                  f"{town.stage_ms('plan'):.0f} ms"])


def loading_table(shop: Workshop) -> str:
    rows: list[list[object]] = []
    for cottages in (1, 100, 400, 1600):
        # It is out of sight, so all but the loading takes the same time.
        scene = shop.write_shot("none", ["{frame: 1, position: [0, -9000, 0], heading: 180}"],
                                "models: [{file: rows.obj, position: [0, 0, 0], scale: 1}]\n"
                                "sky: none\noutput: {size: [64, 36]}")
        triangles = write_terrace(scene.parent / "rows.obj", cottages)
        command = [str(word) for word in shop.command(scene, "1", "png", ())]
        start = time.monotonic()
        subprocess.run(command, capture_output=True, check=True)
        rows.append([f"{triangles:,}", f"{time.monotonic() - start:.1f} s"])
    return table(["triangles in one OBJ file", "start to finish, for a tiny frame"], *rows)


def report(shop: Workshop, dem: Path) -> str:
    return f"{town_table(shop, dem)}\n{loading_table(shop)}"
