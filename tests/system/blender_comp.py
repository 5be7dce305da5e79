"""Runs in Blender, on a file that scripts/blender/composite.py saved: renders the matte of its Cryptomatte node."""
import bpy

scene = bpy.context.scene
nodes = scene.node_tree.nodes
picker = next(node for node in nodes if node.type == "CRYPTOMATTE_V2")
scene.node_tree.links.new(picker.outputs["Matte"], next(node for node in nodes if node.type == "COMPOSITE").inputs[0])
scene.render.image_settings.file_format = "OPEN_EXR"
scene.render.filepath = "//matte.####.exr"
bpy.ops.render.render(animation=True)
