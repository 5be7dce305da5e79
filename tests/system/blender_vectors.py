"""Renders a glowing, patterned cube that moves up and to the right, with Blender's vector pass."""
import bpy

scene = bpy.context.scene
cube = bpy.data.objects["Cube"]
scene.camera.location, scene.camera.rotation_euler = (0, 0, 10), (0, 0, 0)
scene.camera.data.type, scene.camera.data.ortho_scale = "ORTHO", 6.4
for frame in range(5):
    cube.location = (0.3 * (frame - 2), 0.1 * (frame - 2), 0)
    cube.keyframe_insert("location", frame=frame)
tree = cube.active_material.node_tree
noise = tree.nodes.new("ShaderNodeTexNoise")
tree.links.new(noise.outputs["Color"], tree.nodes["Material Output"].inputs["Surface"])

scene.render.engine = "CYCLES"
scene.cycles.samples, scene.cycles.use_denoising = 4, False
scene.view_layers[0].use_pass_vector = True
scene.render.film_transparent = True
scene.render.resolution_x, scene.render.resolution_y = 64, 48
scene.render.image_settings.file_format = "OPEN_EXR_MULTILAYER"
scene.frame_start, scene.frame_end, scene.render.filepath = 1, 3, "cube.#.exr"
bpy.ops.render.render(animation=True)
