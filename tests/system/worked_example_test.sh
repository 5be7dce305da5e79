#!/usr/bin/env bash
# Runs the commands of the worked example in docs/compositing.md, as they are printed there.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need oiiotool

ln -s "$root/configs" configs
awk '/^## A worked example/ {section = 1} section && /^```$/ {inside = 0} inside; section && /^```sh$/ {inside = 1}' \
  "$root/docs/compositing.md" >example.sh
mentions example.sh 'pleinair render' oiiotool 'pleinair diff'
bash -eu example.sh

# The hiker shows, and the ridge hides part of the drawing.
pleinair render configs/hiker.yaml --size 640x360 --frames 1 -o none.exr --set 'drawings=[]'
exits 1 pleinair diff none.exr out/hiker.0001.exr
mentions out/hiker.csv 'name,frame,x,y' 'hiker,1,'
