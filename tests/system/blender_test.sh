#!/usr/bin/env bash
# Blender's default FBX export, with an actor, a crane and a zoom, gives the camera that Blender itself has.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need blender python3

blender --background --factory-startup --python-exit-code 1 --python "$root/tests/system/blender_shot.py" >blender.log 2>&1 ||
  fail "$(cat blender.log)"
pleinair camera scene.yaml default.fbx -o default.json
pleinair camera scene.yaml unsimplified.fbx -o unsimplified.json
python3 - <<'PYTHON'
import json
import math

# By default the exporter leaves out the keys that change an angle by about 0.001 radians or less.
for name, turn in (("default.json", 2e-3), ("unsimplified.json", 1e-5)):
    ours, theirs = (json.load(open(file)) for file in (name, "blender.json"))
    assert ours["fps"] == theirs["fps"]
    for our, their in zip(ours["frames"], theirs["frames"], strict=True):
        assert our["frame"] == their["frame"] and abs(our["vfov"] - their["vfov"]) < 0.001, (our, their)
        for key, tolerance in (("position", 0.01), ("forward", turn), ("up", turn)):
            assert math.dist(our[key], their[key]) < tolerance, (name, our, their)
PYTHON
