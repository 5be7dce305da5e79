#!/usr/bin/env bash
# Strokes ride on the vector pass of a real Blender render.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need blender oiiotool python3

blender --background --factory-startup --python-exit-code 1 --python "$root/tests/system/blender_vectors.py" >blender.log 2>&1 ||
  fail "$(cat blender.log)"
pleinair repaint 'cube.#.exr' --set "picture.motion='cube.#.exr'" --frames 2 --aov motion --device cpu -o painted.exr
oiiotool painted.exr --ch forward.u,forward.v,backward.u,backward.v,A --cut 4x4+30+22 --printstats | sed -n 's/.*Stats Avg://p' >means
python3 - <<'PYTHON'
found = [float(word) for word in open("means").read().split()[:5]]
assert all(abs(ours - right) < 0.01 for ours, right in zip(found, (3, 1, -3, -1, 1), strict=True)), found
PYTHON
