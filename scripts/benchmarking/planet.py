"""What a descent from orbit costs."""
import statistics
from pathlib import Path

from measuring import Render, Workshop, table

DESCENT = Path(__file__).with_name("descent.yaml")
# The frames on which the camera is low enough for flat land to fill the picture as the planet does.
LOW_FRAMES = "71-130"


def intervals_ms(render: Render) -> list[float]:
    """From each finished file to the next. The last two are handed over together."""
    times = [frame["finished_ms"] for frame in render.stats["frames"][:-1]]
    return [later - earlier for earlier, later in zip(times, times[1:])]


def report(shop: Workshop, dem: Path) -> str:
    maps = dem.parent.parent / "planets"
    if not maps.is_dir():
        return f"The descent needs the Earth's maps in {maps}.\n"
    flat = f"version: 2\nterrain: {{dem: '{dem}'}}\nsun: {{azimuth: 235, elevation: 38}}\ncamera: '{DESCENT}'\n"
    flat_scene = shop.write("flat.yaml", flat)
    round_scene = shop.write("round.yaml", f"{flat}planet: {{dem: '{maps}/earth_etopo20.tif', "
                                           f"color: '{maps}/earth_bluemarble_5400.jpg'}}")
    # So that the driver has compiled its shaders.
    for scene, frames in ((flat_scene, "71,160"), (round_scene, "1,30,45,55,71,160")):
        shop.render(scene, frames, "--size", "320x180")
    flat_ms = statistics.median(intervals_ms(shop.render(flat_scene, LOW_FRAMES)))
    descent = shop.render(round_scene, "1-160")
    times = intervals_ms(descent)
    return table(
        ["median frame", "mean frame", "median flat frame", "ratio; target 1.5", "most blocks", "peak; target 1.5 GB"],
        [f"{statistics.median(times):.0f} ms", f"{statistics.mean(times):.0f} ms", f"{flat_ms:.0f} ms",
         f"**{statistics.median(times) / flat_ms:.2f}**", f"{descent.most('blocks'):.0f}",
         f"**{descent.stats['peak_memory_mib'] * 2 ** 20 / 1e9:.2f} GB**"])
