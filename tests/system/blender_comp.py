"""Runs in Blender, on a file that scripts/blender/composite.py saved: renders the masks of its grades."""
import bpy

scene = bpy.context.scene
nodes = scene.node_tree.nodes
output = next(node for node in nodes if node.type == "COMPOSITE")
scene.render.image_settings.file_format = "OPEN_EXR"
for grade in [node for node in nodes if node.type == "COLORBALANCE"]:
    scene.node_tree.links.new(grade.inputs["Fac"].links[0].from_socket, output.inputs[0])
    scene.render.filepath = f"//{grade.label.split()[-1]}.####.exr"
    bpy.ops.render.render(animation=True)
