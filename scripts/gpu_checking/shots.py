"""The shots that are tried. They need no file but those that come with the program."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
DEMO = ROOT / "configs/demo.yaml"
HIKER = ROOT / "configs/hiker.yaml"
GLOBE = HERE / "globe.yaml"
PRESETS = ("oil", "impressionist", "gouache", "watercolor", "ink", "pointillist", "classic")


@dataclass(frozen=True)
class Shot:
    name: str
    source: Path
    frame: int
    settings: tuple[str, ...] = ()
    # With any, it is also compared as an EXR.
    aovs: str = ""
    command: str = "render"

    def words(self) -> list[object]:
        return [self.command, self.source, *(word for setting in self.settings for word in ("--set", setting))]


CRATER = ("terrain.edits=[{type: crater, center: {x: 1392, y: -1990}, radius: 14, "
          "depth: {keys: [{frame: 100, value: 0}, {frame: 140, value: 5}]}}]")
STONES = "{type: stones, count: 400, center: {x: 1392, y: -2000, above_ground: 9}, radius: 5, size: 0.4, start: 95}"

COMPARED = (
    *(Shot(preset, DEMO, 111, (f"style.preset={preset}",)) for preset in PRESETS),
    Shot("land", DEMO, 1, ("style.preset=oil",), "all"),
    Shot("version-1", DEMO, 1, ("version=1", "style.preset=oil", "nature=none")),
    Shot("water", DEMO, 71),
    Shot("eye-level", DEMO, 143, (), "all,shadow"),
    Shot("night", DEMO, 71, ("sun.elevation=-25", "moon={azimuth: 5, elevation: 12}")),
    Shot("weather", DEMO, 41, ("sky.clouds={cover: 0.3, overcast: 0.5, streaks: 0.5, fog: 0.5, fog_top: 200}",)),
    Shot("particles", DEMO, 119, (CRATER, f"particles=[{{type: snow}}, {STONES}]", "models=[]"), "depth,motion"),
    Shot("plates", HIKER, 135, (), "cryptomatte"),
    Shot("motion-blur", DEMO, 91, ("style.hold=1", "output.shutter=180", "output.shutter_samples=3")),
    Shot("planet", GLOBE, 1),
    Shot("orbit", GLOBE, 2),
    Shot("repaint", ROOT / "configs/drawings/hiker.0001.png", 1, command="repaint"),
)

# Each is rendered over a few frames beside its own, forward and backward.
REORDERED = tuple(shot for shot in COMPARED if shot.name in ("ink", "land", "eye-level", "particles", "plates"))

TIMED = (Shot("flight", DEMO, 1, ("style.preset=oil", "style.hold=1")),
         Shot("eye level", HIKER, 1, ("style.preset=oil", "output.slices=[]")))
