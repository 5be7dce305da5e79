"""Runs inside Blender: renders a DEM with Cycles through an exported camera, and prints each frame's seconds."""
import json
import math
import sys
import time

import bpy
import numpy


def add_ground(heights_file: str, spacing: float) -> None:
    heights = numpy.load(heights_file)
    rows, columns = heights.shape
    x, y = numpy.meshgrid(numpy.arange(columns) - (columns - 1) / 2, (rows - 1) / 2 - numpy.arange(rows))
    first = numpy.arange(rows * columns).reshape(rows, columns)[:-1, :-1].ravel()
    mesh = bpy.data.meshes.new("ground")
    mesh.from_pydata(numpy.dstack([x * spacing, y * spacing, heights]).reshape(-1, 3).tolist(), [],
                     numpy.stack([first, first + columns, first + columns + 1, first + 1], axis=1).tolist())
    bpy.context.scene.collection.objects.link(bpy.data.objects.new("ground", mesh))


def main() -> None:
    heights_file, spacing, camera_file, output = sys.argv[sys.argv.index("--") + 1:]
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    add_ground(heights_file, float(spacing))
    bpy.ops.object.light_add(type="SUN", rotation=(math.radians(66), 0, math.radians(-28)))
    scene.world = bpy.data.worlds.new("sky")
    bpy.ops.object.camera_add()
    camera = scene.camera = bpy.context.object
    camera.data.clip_end = 1e6
    camera.data.sensor_fit = "VERTICAL"

    scene.render.engine = "CYCLES"
    scene.cycles.samples = 16
    scene.cycles.use_denoising = False
    scene.render.use_persistent_data = True
    scene.render.resolution_x, scene.render.resolution_y = 1920, 1080
    scene.render.filepath = output
    with open(camera_file, encoding="utf-8") as file:
        frames = json.load(file)["frames"]
    for frame in frames:
        axes = numpy.array([numpy.cross(frame["forward"], frame["up"]), frame["up"], numpy.negative(frame["forward"]),
                            frame["position"]])
        camera.matrix_world = numpy.hstack([axes, [[0], [0], [0], [1]]]).tolist()
        camera.data.angle_y = math.radians(frame["vfov"])
        start = time.monotonic()
        bpy.ops.render.render(write_still=True)
        print("SECONDS", time.monotonic() - start)


main()
