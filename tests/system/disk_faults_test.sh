#!/usr/bin/env bash
# A really full disk and a really read-only folder, in a private mount namespace.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
unshare --map-root-user --mount true 2>/dev/null || skip "mount namespaces are not available"

pleinair render scene.yaml --frames 1-6 -o 'clean/#.exr'
mkdir out
export -f exits fail mentions
unshare --map-root-user --mount bash -eu <<'INSIDE'
mount -t tmpfs -o size=200k tmpfs out
exits 4 pleinair render scene.yaml --frames 1-6 -o 'out/#.exr' 2>errors
mentions errors 'No space left on device'
[[ -n $(ls -A out) ]] || fail "no frame fitted"
for file in $(ls -A out); do cmp "out/$file" "clean/$file"; done

mount -o remount,ro out
exits 4 pleinair render scene.yaml --frames 1-6 -o 'out/#.exr' >log 2>errors
mentions errors 'Read-only file system'
! grep -q Progress log || fail "it started rendering"

mount -o remount,rw,size=10m out
pleinair render scene.yaml --frames 1-6 -o 'out/#.exr' --skip-existing
diff -r out clean
INSIDE
