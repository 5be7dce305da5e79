#!/usr/bin/env bash
# gpu-check runs from an installation. The CPU stands in for the GPU, and computes its pixels as one does.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need python3

cmake --install "$build" --prefix installed >/dev/null
check=(installed/share/pleinair/scripts/gpu-check --device cpu --shot plates --shot water --shot repaint)
"${check[@]}" --write-references references
PLEINAIR_PIXELS=compute "${check[@]}" --references references --only pictures --only order >log || fail "$(cat log)"
mentions gpu-check/report.md llvmpipe '| pass | plates/aovs.exr' '| pass | water/picture.png' '6 frames identical' PASS
[[ $(grep -o 'data:image/png' gpu-check/contact-sheet.html | wc -l) == 6 ]] || fail "the contact sheet lacks pictures"

"${check[@]}" --only speed >/dev/null
mentions gpu-check/report.md '| pass | eye level, 160x90, EXR with all AOVs' 'ground '

cp references/water/picture.png references/repaint/picture.png
exits 1 "${check[@]:0:3}" --shot repaint --references references --only pictures >/dev/null
mentions gpu-check/report.md '| **FAIL** | repaint/picture.png' 'FAIL: 1 of the checks'
# With no GPU granted, it does not check the CPU against itself.
CUDA_VISIBLE_DEVICES='' ROCR_VISIBLE_DEVICES='' exits 3 "${check[0]}" --only speed 2>/dev/null
exits 2 "${check[@]}" --references nowhere 2>/dev/null
