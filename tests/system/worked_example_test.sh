#!/usr/bin/env bash
# Runs the commands of the worked example in docs/compositing.md, as they are printed there.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need oiiotool blender

ln -s "$root/configs" "$root/scripts" .
scripts/commands-in "$root/docs/compositing.md" >example.sh
mentions example.sh 'pleinair render' oiiotool 'pleinair diff'
bash -eu example.sh

# The hiker shows in both comps.
exits 1 pleinair diff out/whole.exr out/hiker.0141.exr
oiiotool out/whole.exr --colorconvert linear sRGB -d uint8 -o whole.png
exits 1 pleinair diff whole.png out/blender.0141.png
mentions out/hiker.json '"name": "hiker"' hiker.0021.png
