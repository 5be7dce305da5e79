"""Runs pleinair and reads its stats."""
import json
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(ROOT / "build/pleinair")


def run(*command: object) -> tuple[float, str]:
    """The wall seconds and the output."""
    start = time.monotonic()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{command} failed:\n{done.stderr}")
    return time.monotonic() - start, done.stdout


@dataclass
class Render:
    stats: dict[str, Any]

    @property
    def frames(self) -> list[dict[str, Any]]:
        """Without the first, which pays for start-up."""
        return list(self.stats["frames"][1:])

    def stage_ms(self, *stages: str) -> float:
        return float(statistics.median(sum(frame["ms"].get(name, 0) for name in stages) for frame in self.frames))

    def most_ms(self, stage: str) -> float:
        return float(max(frame["ms"][stage] for frame in self.frames))

    def median(self, count: str) -> float:
        return float(statistics.median(frame[count] for frame in self.frames))

    def most(self, count: str) -> float:
        return float(max(frame[count] for frame in self.frames))

    @property
    def frame_ms(self) -> float:
        """From one finished file to the next. Timing the passes slows a software device a little."""
        times = [frame["finished_ms"] for frame in self.stats["frames"]]
        # The last two frames are handed over together.
        return float((times[-2] - times[0]) / (len(times) - 2))


@dataclass
class Workshop:
    folder: Path
    scene_version: int = 2
    program: str = PROGRAM

    def command(self, scene: Path, frames: str, extension: str, flags: tuple[object, ...]) -> list[object]:
        return [self.program, "render", scene, "--frames", frames, "-o", self.folder / f"frames/#.{extension}",
                "--progress", "none", "--set", f"cache.folder={self.folder / 'cache'}",
                "--set", f"version={self.scene_version}", *flags]

    def render(self, scene: Path, frames: str, *flags: object, extension: str = "png") -> Render:
        stats = self.folder / "stats.json"
        run(*self.command(scene, frames, extension, flags), "--stats", stats)
        return Render(json.loads(stats.read_text()))

    def seconds(self, scene: Path, frames: str, *flags: object, extension: str = "png") -> float:
        """Of the whole process, with no stats taken."""
        return run(*self.command(scene, frames, extension, flags))[0]

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text)
        return self.folder / name

    def write_shot(self, terrain: str, keys: list[str], others: str = "") -> Path:
        self.write("shot-camera.yaml", f"interpolation: linear\nkeys: [{', '.join(keys)}]")
        return self.write("shot.yaml", f"version: 2\nterrain: {terrain}\ncamera: shot-camera.yaml\n{others}")


def camera_key(frame: int, x: float, y: float, above: float, heading: float, pitch: float) -> str:
    return (f"{{frame: {frame}, position: {{x: {x}, y: {y}, above_ground: {above}}}, heading: {heading}, "
            f"pitch: {pitch}, vfov: 40}}")


def table(*rows: list[object]) -> str:
    lines: list[list[object]] = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return "".join("| " + " | ".join(str(cell) for cell in line) + " |\n" for line in lines)
