"""Builds Blender's compositor for a shot that pleinair has rendered to EXR. See docs/compositing.md.

blender --background --python composite.py -- 'out/shot.####.exr' --tracks out/tracks.json --save shot.blend
"""
import argparse
import bisect
import json
import math
import re
import struct
import sys
from pathlib import Path
from typing import Any, Iterable

import bpy

Socket = Any
Track = dict[str, Any]
FORMATS = {".exr": "OPEN_EXR", ".png": "PNG"}


class BadInput(Exception):
    pass


def warn(text: str) -> None:
    print(f"warning: {text}", file=sys.stderr)


def pattern_from(text: str) -> Path:
    return Path(re.sub(r"%0?(\d*)d", lambda match: "#" * int(match[1] or 1), text))


def files_of(pattern: Path) -> dict[int, Path]:
    """Those of a sequence that exist, by frame."""
    name = re.compile(r"(-?\d+)".join(re.escape(part) for part in re.split("#+", pattern.name, maxsplit=1)))
    found = (name.fullmatch(file.name) for file in (pattern.parent.iterdir() if pattern.parent.is_dir() else ()))
    return {int(match[1]): pattern.with_name(match[0]) for match in found if match}


def labelled(pattern: Path, label: str) -> Path:
    """The name that pleinair gives a plate: its label goes before the frame number."""
    before, after = pattern.name.split("#", maxsplit=1)
    joint = before[-1] if before.endswith((".", "_", "-")) else ""
    return pattern.with_name(f"{before}{'.' if before and not joint else ''}{label}{joint or '.'}#{after}")


def shows(step: Track) -> bool:
    return "drawing" in step and step["depth"] > 0


def number_in(file: str) -> int:
    digits = re.findall(r"\d+", Path(file).stem)
    return int(digits[-1]) if digits else 0


def picture_of(image_node: Any) -> Socket:
    """With layers, the node's first socket is there, but not in use."""
    return next(socket for socket in image_node.outputs if socket.enabled and socket.name in ("Combined", "Image"))


def set_keys(owner: Any, name: str, values: Iterable[tuple[int, Any]]) -> None:
    for frame, value in values:
        setattr(owner, name, value)
        owner.keyframe_insert(name, frame=frame)


class Tree:
    """The compositor's nodes. Each new one goes to the right of those that feed it."""

    def __init__(self, scene: Any) -> None:
        scene.use_nodes = True
        self.nodes, self.links = scene.node_tree.nodes, scene.node_tree.links
        self.nodes.clear()
        self.depths: dict[int, int] = {}

    def add(self, kind: str, *inputs: Socket, **properties: Any) -> Any:
        """An input is a socket, a value, or None to leave it as it is."""
        node = self.nodes.new("CompositorNode" + kind)
        for name, value in properties.items():
            setattr(node, name, value)
        column = 0
        for socket, given in zip(node.inputs, inputs):
            if isinstance(given, bpy.types.NodeSocket):
                self.links.new(given, socket)
                column = max(column, round(given.node.location.x / 300) + 1)
            elif given is not None:
                socket.default_value = given
        self.depths[column] = self.depths.get(column, -1) + 1
        node.location = (300 * column, -420 * self.depths[column])
        return node

    def sequence(self, files: dict[int, Path], label: str) -> Any:
        """An Image node that shows each file on the frame of its number."""
        image = bpy.data.images.load(str(files[min(files)].absolute()))
        image.source = "SEQUENCE"
        return self.add("Image", image=image, label=label, frame_start=min(files), frame_offset=min(files) - 1,
                        frame_duration=max(files) - min(files) + 1)


class Comp:
    def __init__(self, scene: Any, pattern: Path, shutter: float) -> None:
        if "#" not in pattern.name or pattern.suffix.lower() != ".exr" or re.search("{(aov|slice)}", str(pattern)):
            raise BadInput(f"{pattern}: it takes numbered EXRs with all their layers; render to a name such as "
                           "'out/shot.####.exr', and give that")
        self.files = files_of(pattern)
        if not self.files:
            raise BadInput(f"{pattern}: no file matches; render the shot first, or check the path")
        if min(self.files) < 0:
            raise BadInput(f"{self.files[min(self.files)]}: Blender reads no frame below 0; number the shot from 1")
        self.scene, self.pattern, self.shutter = scene, pattern, shutter
        self.header = header_of(self.files[min(self.files)])
        if (space := self.header["pleinair:colorspace"].decode()) != "lin_rec709":
            raise BadInput(f"{pattern}: it is in {space}, which Blender would misread; render it without color_space")
        left, top, right, bottom = struct.unpack("<4i", self.header["displayWindow"])
        self.size = [right - left + 1, bottom - top + 1]
        scene.frame_start, scene.frame_end = min(self.files), max(self.files)
        scene.frame_step = math.gcd(*(frame - scene.frame_start for frame in self.files)) or 1
        scene.frame_set(scene.frame_start)
        self.tree = Tree(scene)
        self.whole = self.tree.sequence(self.files, "whole frame")
        self.plates: list[Any] = []
        # Counted by the header, since an earlier render may have left more.
        for number in range(int(self.header.get("pleinair:plates", b"0"))):
            files = files_of(labelled(pattern, name := f"slice{number + 1}"))
            if missing := sorted(self.files.keys() - files.keys()):
                raise BadInput(f"{labelled(pattern, name).parent}: {name} lacks frame {missing[0]}; render it again")
            self.plates.append(self.tree.sequence(files, name))
        self.plates = self.plates or [self.whole]

    def layer(self, name: str, aovs: str) -> Socket:
        socket = next((own for own in self.whole.outputs if own.name == name and own.enabled), None)
        if socket is None:
            raise BadInput(f"{self.pattern}: the frames have no {name} layer; render them with --aov {aovs}")
        return socket

    def blurred(self, picture: Socket, depth: Socket, motion: Socket) -> Socket:
        # The node's blur tapers off, where a shutter's is even. One that is 1.58 times as long has the same variance.
        return self.tree.add("VecBlur", picture, depth, motion, factor=1.58 * self.shutter / 360, samples=32).outputs[0]

    def blurred_as_frame(self, picture: Socket) -> Socket:
        if self.shutter == 0:
            return picture
        return self.blurred(picture, self.layer("Depth", "depth,vector"), self.layer("Vector", "depth,vector"))

    def drawing(self, track: Track, folder: Path) -> Socket:
        """A card's drawings, where its track puts them."""
        shown = {step["frame"]: step for step in track["frames"] if shows(step)}
        cels = {frame: folder / step["drawing"]["file"] for frame, step in shown.items()}
        if lost := [file for file in cels.values() if not file.exists()]:
            raise BadInput(f"{lost[0]}: the drawing is not there; write the tracks again")
        image = bpy.data.images.load(str(cels[min(cels)].absolute()))
        width, height = image.size
        source = self.tree.add("Image", image=image, label=track["name"])
        if len(set(cels.values())) > 1:
            # A sequence of one frame, whose offset picks the drawing: so holds and cycles are the scene's.
            image.source = "SEQUENCE"
            source.frame_start, source.frame_duration = min(cels), 1
            set_keys(source, "frame_offset", ((frame, number_in(file.name) - 1) for frame, file in cels.items()))

        scales = {frame: step["pixels_per_metre"] / track["drawing"]["pixels_per_metre"]
                  for frame, step in shown.items()}
        # The Transform node skips pixels when it shrinks a picture, so they are averaged first.
        softened = self.tree.add("Blur", source.outputs[0], filter_type="TENT")
        for side in ("size_x", "size_y"):
            set_keys(softened, side, ((frame, min(int(0.75 / scale), 512)) for frame, scale in scales.items()))
        # It scales about the picture's middle. Its y runs up, and a pixel's centre is at a whole number.
        anchor_x, anchor_y = track["drawing"]["anchor"]
        moved = self.tree.add("Transform", softened.outputs[0], filter_type="BILINEAR")
        places = {frame: (step["x"] - 0.5 - self.size[0] / 2 + (width / 2 - anchor_x) * scales[frame],
                          self.size[1] / 2 - step["y"] - 0.5 + (anchor_y - height / 2) * scales[frame])
                  for frame, step in shown.items()}
        for axis, name in enumerate("XY"):
            set_keys(moved.inputs[name], "default_value", ((frame, place[axis]) for frame, place in places.items()))
        set_keys(moved.inputs["Scale"], "default_value", scales.items())
        clear = self.tree.add("SetAlpha", picture_of(self.plates[0]), 0.0, mode="APPLY", label="a clear frame")
        picture = self.tree.add("AlphaOver", 1.0, clear.outputs[0], moved.outputs[0]).outputs[0]
        return picture if self.shutter == 0 else self.blurred(picture, 1.0, self.motion_of(places))

    def motion_of(self, places: dict[int, tuple[float, float]]) -> Socket:
        motion = self.tree.add("CombRGBA", label="the drawing's motion")
        frames = sorted(places)

        def back_along(frame: int, step: int, axis: int) -> float:
            """At either end, it is taken to move as it does on the other side."""
            at = bisect.bisect_left(frames, frame)
            other = next((frames[index] for index in (at + step, at - step) if 0 <= index < len(frames)), frame)
            return (places[frame][axis] - places[other][axis]) / (other - frame or 1)

        for channel, (step, axis) in enumerate(((-1, 0), (-1, 1), (1, 0), (1, 1))):
            set_keys(motion.inputs[channel], "default_value", ((own, back_along(own, step, axis)) for own in places))
        return motion.outputs[0]

    def stack(self, plates: list[Socket], cards: list[tuple[Track, Socket]]) -> Socket:
        """The plates from the back, each with its drawings in front of it."""
        picture = None
        for index, plate in reversed(list(enumerate(plates))):
            picture = plate if picture is None else self.tree.add("AlphaOver", 1.0, picture, plate).outputs[0]
            for track, drawing in cards:
                shares = [(step["frame"], self.share_in_plate(step, index)) for step in track["frames"]]
                if any(share > 0 for _, share in shares):
                    over = self.tree.add("AlphaOver", 1.0, picture, drawing, label=track["name"])
                    set_keys(over.inputs[0], "default_value", shares)
                    picture = over.outputs[0]
        return picture

    def share_in_plate(self, step: Track, index: int) -> float:
        is_in = shows(step) and min(step["drawing"]["plate"], len(self.plates)) == index + 1
        return float(step["drawing"]["opacity"]) if is_in else 0.0

    def cover(self, plates: list[Socket], cards: list[tuple[Track, Socket]], name: str | None) -> Socket:
        """How much of each pixel of the stack the drawing with this name has, or all drawings."""
        def flat(picture: Socket, counts: bool) -> Socket:
            alpha = self.tree.add("SepRGBA", picture).outputs["A"]
            return self.tree.add("CombRGBA", *[alpha if counts else 0.0] * 3, alpha).outputs[0]

        stack = self.stack([flat(plate, False) for plate in plates],
                           [(track, flat(drawing, name in (None, track["name"]))) for track, drawing in cards])
        return self.tree.add("SepRGBA", stack).outputs["R"]

    def matte(self, layer: str, name: str) -> Socket:
        self.layer(f"{layer}00", "cryptomatte")
        known = names_in(self.header, layer)
        if name not in known:
            raise BadInput(f"{self.pattern}: {layer} has nothing named '{name}'; it has {', '.join(known)}")
        picker = self.tree.add("CryptomatteV2", source="IMAGE", image=self.whole.image, label=name)
        for key in ("frame_start", "frame_offset", "frame_duration"):
            setattr(picker, key, getattr(self.whole, key))
        picker.layer_name = layer
        picker.matte_id = name
        return self.blurred_as_frame(picker.outputs["Matte"])


def header_of(file: Path) -> dict[str, bytes]:
    """An EXR's attributes, to which Blender gives scripts no way."""
    attributes = {}
    with file.open("rb") as exr:
        def word() -> bytes:
            return b"".join(iter(lambda: exr.read(1).strip(b"\0"), b""))

        is_exr = exr.read(8).startswith(b"v/1\x01")
        while is_exr and (key := word()):
            word()
            attributes[key.decode(errors="replace")] = exr.read(int.from_bytes(exr.read(4), "little"))
    if "pleinair:fingerprint" not in attributes:
        raise BadInput(f"{file}: this is not a whole EXR from pleinair; render it again")
    return attributes


def names_in(header: dict[str, bytes], layer: str) -> list[str]:
    """Those in a Cryptomatte's manifest."""
    own = next(key for key, text in header.items() if key.startswith("cryptomatte/") and text == layer.encode())
    return list(json.loads(header[own.removesuffix("name") + "manifest"]))


def cards_in(file: Path, comp: Comp) -> list[Track]:
    """The tracks that follow a card which shows, from far to near."""
    try:
        sheet = json.loads(file.read_text())
        size, tracks = sheet["size"], [track for track in sheet["tracks"] if "drawing" in track]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise BadInput(f"{file}: these are not tracks ({error}); write them with --tracks NAME.json") from error
    if size != comp.size:
        raise BadInput(f"{file}: the tracks are for frames of {size}, and these are {comp.size}; write them again")
    if not tracks:
        raise BadInput(f"{file}: no track follows a card; add one with `follow` to output.tracks")
    for track in tracks:
        if missing := sorted(comp.files.keys() - {step["frame"] for step in track["frames"]}):
            raise BadInput(f"{file}: it lacks frame {missing[0]}; write them all with pleinair camera --tracks")
        if track["drawing"]["role"] != "shadow":
            warn(f"{file}: the frames may already show '{track['name']}'; render them with `role: shadow` on its card")
    if len(comp.plates) == 1:
        warn(f"{comp.pattern}: with no plates, drawings lie over all else; name their cards in output.slices")
    return sorted((track for track in tracks if any(shows(step) for step in track["frames"])),
                  key=lambda track: -sum(float(step["depth"]) for step in track["frames"]))


def set_up(scene: Any, comp: Comp) -> None:
    frames, seconds = struct.unpack("<iI", comp.header["framesPerSecond"])
    render = scene.render
    render.resolution_x, render.resolution_y, render.resolution_percentage = *comp.size, 100
    render.fps = max(round(frames / seconds), 1)
    render.fps_base = render.fps * seconds / frames
    render.use_compositing, render.use_sequencer, render.dither_intensity = True, False, 0
    scene.view_settings.view_transform, scene.view_settings.look = "Standard", "None"


def build(scene: Any, options: argparse.Namespace) -> Comp:
    comp = Comp(scene, options.frames, options.shutter)
    set_up(scene, comp)
    tracks = cards_in(options.tracks, comp) if options.tracks else []
    cards = [(track, comp.drawing(track, options.tracks.parent)) for track in tracks]
    plates = [comp.blurred_as_frame(picture_of(plate)) for plate in comp.plates]
    picture = comp.stack(plates, cards)
    # The frames' own mattes know nothing of the drawings that are put back here.
    undrawn = 1.0
    if cards and (options.object or options.material):
        undrawn = comp.tree.add("Math", 1.0, comp.cover(plates, cards, None), operation="SUBTRACT").outputs[0]
    for layer, names in (("CryptoObject", options.object), ("CryptoMaterial", options.material)):
        for name in names:
            if layer == "CryptoObject" and any(track["name"] == name for track in tracks):
                mask = comp.cover(plates, cards, name)
            else:
                mask = comp.tree.add("Math", comp.matte(layer, name), undrawn, operation="MULTIPLY").outputs[0]
            picture = comp.tree.add("ColorBalance", mask, picture, label=f"grade {name}").outputs[0]
    comp.tree.add("Composite", picture)
    comp.tree.add("Viewer", picture)
    action = scene.node_tree.animation_data and scene.node_tree.animation_data.action
    for curve in action.fcurves if action else ():
        for key in curve.keyframe_points:
            key.interpolation = "CONSTANT"
    return comp


def render(scene: Any, frames: Iterable[int], pattern: Path) -> None:
    settings = scene.render.image_settings
    settings.file_format = FORMATS[pattern.suffix.lower()]
    settings.color_mode = "RGBA"
    scene.render.filepath = str(pattern.absolute())
    for frame in sorted(frames):
        scene.frame_start = scene.frame_end = frame
        bpy.ops.render.render(animation=True)


def parse(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="blender --background --python composite.py --",
                                     description=__doc__.splitlines()[0])
    parser.add_argument("frames", type=pattern_from, help="the name that pleinair's -o had, such as out/shot.####.exr")
    parser.add_argument("--tracks", type=Path, metavar="FILE.json", help="put back each card that a track follows")
    for kind in ("object", "material"):
        parser.add_argument(f"--{kind}", action="append", default=[], metavar="NAME",
                            help=f"pick this {kind}'s Cryptomatte, and give it a Color Balance node")
    parser.add_argument("--shutter", type=float, default=0, metavar="DEGREES", help="blur by the motion vectors")
    parser.add_argument("--save", type=Path, metavar="FILE.blend", help="save the node tree")
    parser.add_argument("-o", "--output", type=pattern_from, metavar="NAME.####.exr", help="render it, as EXR or PNG")
    options = parser.parse_args(words)
    if not 0 <= options.shutter <= 360:
        parser.error("--shutter is an angle from 0 to 360")
    if options.output and (options.output.suffix.lower() not in FORMATS or "#" not in options.output.name):
        parser.error("-o needs #### in its name, and must end in .exr or .png")
    if options.output and options.output.resolve() == options.frames.resolve():
        parser.error("-o would overwrite the frames; give it another name")
    if options.save and (options.save.suffix != ".blend" or options.save.is_dir()):
        parser.error("--save needs the name of a file that ends in .blend")
    if bpy.app.background and not (options.save or options.output):
        parser.error("nothing would be kept; give --save or -o")
    return options


def main(words: list[str]) -> None:
    options = parse(words)
    scene = bpy.context.scene
    comp = build(scene, options)
    if options.save:
        options.save.absolute().parent.mkdir(parents=True, exist_ok=True)
        bpy.ops.wm.save_as_mainfile(filepath=str(options.save.absolute()))
    if options.output:
        render(scene, comp.files, options.output)


if __name__ == "__main__":
    try:
        main(sys.argv[sys.argv.index("--") + 1:] if "--" in sys.argv else [])
    except BadInput as fault:
        print(f"error: {fault}", file=sys.stderr)
        sys.exit(2)
