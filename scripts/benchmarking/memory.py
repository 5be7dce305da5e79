"""Memory over a long job, with every subject of a flat world in the shot."""
from measuring import ROOT, Workshop

KEYS = ["style.hold=1", "style.ink.opacity=0.5", "nature.wind.speed=4", "output.aovs=all",
        "sun={azimuth: 228, elevation: -2}", "terrain.edits.0.radius={keys: [{frame: 1, value: 16}, "
        "{frame: 1000, value: 24}]}",
        "particles=[{type: snow}, {type: stones, count: 2000, center: {x: 1400, y: -1900, above_ground: 40}, "
        "radius: 30}]"]


def report(shop: Workshop) -> str:
    """Two orbits of the demo's cottage, at dusk."""
    orbit = shop.write("orbit.yaml", "orbit: {center: {x: 1392, y: -1990}, radius: 180, height: 60, sweep: 720, "
                                     "frames: [1, 1000]}")
    flags = [word for key in KEYS for word in ("--set", key)]
    frames = shop.render(ROOT / "configs/demo.yaml", "1-1000", orbit, "--size", "320x180", *flags,
                         extension="exr").frames
    quarters = [max(frame["memory_mib"] for frame in frames[first:first + 250]) for first in range(0, 1000, 250)]
    return f"Most memory in each quarter of 1,000 frames: {', '.join(map(str, quarters))} MiB.\n"
