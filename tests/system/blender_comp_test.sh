#!/usr/bin/env bash
# Blender's compositor, as scripts/blender/composite.py builds it, against pleinair's own comp, mattes and motion blur.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need blender oiiotool

in_blender() { blender --background --factory-startup --python-exit-code 1 "$@" >blender.log 2>&1; }
composite() { in_blender --python "$root/scripts/blender/composite.py" -- "$@"; }
# The hiker is half behind the oak, and the camera's move is quick.
cat >camera.yaml <<YAML
interpolation: linear
keys:
  - {frame: 141, position: {x: 0.9, y: -3010.5, above_ground: 1.75}, heading: -3, pitch: 3, vfov: 38}
  - {frame: 145, position: {x: 1.5, y: -3010.5, above_ground: 1.75}, heading: 9}
YAML
render() {
  pleinair render "$root/configs/hiker.yaml" --set camera=camera.yaml --set 'drawings.0.frames=[1, 200]' --size 320x180 \
    --device cpu --progress none "$@"
}
# error A B [CHANNELS]: the mean difference, summed over the channels.
error() {
  oiiotool "$1" --ch "${3:-R,G,B}" "$2" --ch "${3:-R,G,B}" --absdiff --chsum --printstats | awk '/Stats Avg/ {print $3}'
}
# holds WHAT CONDITION
holds() {
  echo "$1: $2"
  awk "BEGIN { exit !($2) }" || fail "$1: $2"
}

render --frames 142-143 -o 'clean.####.exr' --set drawings.0.role=shadow --aov depth,vector,cryptomatte --tracks tracks.json
render --frames 142-143 -o 'own.####.exr' --set drawings.0.light=0
render --frames 143 -o plain.png --aov cryptomatte --set 'output.mattes=[trees, land, hiker]'
render --frames 143 -o blurred.exr --set drawings.0.light=0 --set output.shutter=180 --set output.slices=[]

composite 'clean.####.exr' --tracks tracks.json --object trees --object land --object hiker \
  --save shot.blend -o 'comp.####.exr' || fail "$(cat blender.log)"
# The two frames show different drawings.
for frame in 0142 0143; do
  holds "the comp against pleinair's, and the plates alone" \
    "$(error "comp.$frame.exr" "own.$frame.exr") < 0.2 * $(error "clean.$frame.exr" "own.$frame.exr")"
done

in_blender shot.blend --python "$root/tests/system/blender_comp.py" || fail "$(cat blender.log)"
for name in trees land hiker; do
  holds "the mask for $name against the plain matte" "$(error "$name.0143.exr" "plain.object_$name.png" 0) < 0.002"
done

# An earlier render left a plate more.
cp own.0142.exr clean.slice3.0142.exr
composite 'clean.%04d.exr' --tracks tracks.json --shutter 180 -o 'moving.####.exr' || fail "$(cat blender.log)"
holds "the vector blur against pleinair's blur, and no blur" \
  "$(error moving.0143.exr blurred.exr) < 0.5 * $(error comp.0143.exr blurred.exr)"

exits 2 composite 'clean.####.exr' --object tree --save none.blend
mentions blender.log "nothing named 'tree'" trees
exits 2 composite 'clean.####.exr' --save .
cp own.0142.exr early.-001.exr
exits 2 composite 'early.####.exr' --save none.blend
mentions blender.log 'no frame below 0'
exits 2 composite 'own.####.exr' --shutter 180 --save none.blend
mentions blender.log '--aov depth,vector'
