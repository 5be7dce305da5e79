"""Today's program against the first release, which is built beside it from git's history."""
import dataclasses
import statistics
from pathlib import Path

from measuring import ROOT, Render, Workshop, run, table
from speed import write_approach

RELEASE = "a883cda"


def build_release() -> Path:
    folder = ROOT / "build" / RELEASE
    program = folder / "build/pleinair"
    if not program.exists():
        folder.mkdir(parents=True, exist_ok=True)
        run("git", "-C", ROOT, "archive", "--output", folder / "source.tar", RELEASE)
        run("tar", "-C", folder, "-xf", folder / "source.tar")
        run("cmake", "-S", folder, "-B", program.parent, "-G", "Ninja", "-DBUILD_TESTING=OFF", "-DPLEINAIR_BATCH=ON")
        run("cmake", "--build", program.parent, "--target", "pleinair")
    return program


def measure(shop: Workshop, scene: Path) -> dict[str, float]:
    def rendered(extension: str, aovs: str) -> Render:
        return shop.render(scene, "27-50", "--aov", aovs, extension=extension)

    plain, layered = rendered("png", "none"), rendered("exr", "all")
    return {"png": plain.frame_ms, "aovs": layered.frame_ms, "times": layered.frame_ms / plain.frame_ms,
            "output": layered.stage_ms("copy", "encode"), "size": (shop.folder / "frames/30.exr").stat().st_size / 1e6}


def report(shop: Workshop, dem: Path) -> str:
    """The medians of three rounds in turns."""
    shops = (dataclasses.replace(shop, scene_version=1, program=str(build_release())),
             dataclasses.replace(shop, scene_version=1))
    scene = write_approach(shop, dem)
    scene.write_text(scene.read_text().replace("version: 2", "version: 1"))
    rounds = [[measure(own, scene) for own in shops] for _ in range(3)]

    def row(label: str, key: str, form: str, target: str) -> list[object]:
        old, new = (statistics.median(both[side][key] for both in rounds) for side in (0, 1))
        return [label, form.format(old), form.format(new), f"{old / new:.2f}", target]

    return table(["measure", "release", "today", "gain", "target"],
                 row("A PNG frame", "png", "{:.0f} ms", "a gain of 1.6"),
                 row("A frame with nine AOVs", "aovs", "{:.0f} ms", ""),
                 row("The same, in PNG frames", "times", "{:.2f}", "2.2"),
                 row("Its copying, packing and encoding", "output", "{:.0f} ms", "a gain of 2.5"),
                 row("Its file", "size", "{:.1f} MB", "42 MB"))
