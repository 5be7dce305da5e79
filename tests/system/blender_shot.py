"""Run by Blender: exports a crane shot with the FBX exporter's defaults, and writes what its camera sees as JSON."""
import json
import math

import bpy

scene = bpy.context.scene
scene.frame_start, scene.frame_end = 1, 24


def animate(target, key, first, last):
    for frame, value in ((1, first), (24, last)):
        setattr(target, key, value)
        target.keyframe_insert(key, frame=frame)


actor = bpy.data.objects["Cube"]
actor.name = "Actor"
animate(actor, "location", (0, 0, 2000), (300, 0, 2000))

crane = bpy.data.objects.new("Crane", None)
scene.collection.objects.link(crane)
crane.location = (200, -300, 1500)
animate(crane, "rotation_euler", (0, 0, -0.2), (0, 0, 0.3))

camera = scene.camera
camera.name = "Shot camera"
camera.parent = crane
animate(camera, "location", (0, -11000, 1800), (400, -9000, 2100))
animate(camera, "rotation_euler", (1.5, 0, 0), (1.42, 0.06, 0.1))
animate(camera.data, "lens", 28, 50)

frames = []
for frame in range(1, 25):
    scene.frame_set(frame)
    axes = camera.matrix_world.transposed()
    corner = camera.data.view_frame(scene=scene)[0]
    frames.append({"frame": frame, "position": axes[3][:3], "up": axes[1][:3], "forward": (-axes[2])[:3],
                   "vfov": math.degrees(2 * math.atan(abs(corner.y / corner.z)))})
with open("blender.json", "w") as file:
    json.dump({"fps": scene.render.fps, "frames": frames}, file)
bpy.ops.export_scene.fbx(filepath="default.fbx")
bpy.ops.export_scene.fbx(filepath="unsimplified.fbx", bake_anim_simplify_factor=0)
