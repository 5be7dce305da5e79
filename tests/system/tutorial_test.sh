#!/usr/bin/env bash
# Runs the commands of docs/tutorial.md, as they are printed there.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

ln -s "$root/configs" configs
"$root/scripts/commands-in" "$root/docs/tutorial.md" >tutorial.sh
bash -eu tutorial.sh

exits 1 pleinair diff shot/first.png shot/morning.png
pleinair render shot/scene.yaml --frames 24 -o unseen.png --set drawings.0.role=shadow
exits 1 pleinair diff shot/figure.png unseen.png
pleinair verify shot/scene.yaml --frames 1-3 -o 'shot/frames/shot.####.exr' --aov depth
