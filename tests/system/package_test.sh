#!/usr/bin/env bash
# The .deb names its run-time needs, and its program renders from anywhere with no checkout.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need cpack dpkg-deb dpkg-shlibdeps man

cpack --config "$build/CPackConfig.cmake" -B "$work/deb" >cpack.log || fail "$(cat cpack.log)"
dpkg-deb --field deb/*.deb Depends >depends
mentions depends libegl1 libegl-mesa0 libgl1-mesa-dri libopenimageio libgdal
dpkg-deb --extract deb/*.deb installed
program=$work/installed/usr/bin/pleinair
share=$work/installed/usr/share
! grep -qaF "$root/" "$program" || fail "the program names the checkout"

mkdir elsewhere
(cd elsewhere && "$program" render "$share/pleinair/configs/demo.yaml" --frames 1 --size 96x54 -o installed.png \
  --set style.preset="$share/pleinair/configs/styles/gouache.yaml")
pleinair render "$root/configs/demo.yaml" --frames 1 --size 96x54 -o built.png \
  --set style.preset="$root/configs/styles/gouache.yaml"
cmp built.png elsewhere/installed.png
if commit=$(git -C "$root" rev-parse --short=12 HEAD 2>/dev/null); then
  [[ $("$program" --version) == *"$commit"* ]] || fail "--version does not name $commit"
fi

MANWIDTH=200 man --warnings --local-file "$share/man/man1/pleinair.1.gz" >manual 2>warnings
[[ ! -s warnings ]] || fail "$(cat warnings)"
mentions manual 'pleinair render' '--skip-existing' 'pleinair flicker' 'EXIT STATUS'

# shellcheck source=scripts/packaging/pleinair.bash
source "$share/bash-completion/completions/pleinair"
completes() {
  local wanted=$1
  shift
  COMP_WORDS=("$program" "$@") COMP_CWORD=$#
  _pleinair
  [[ ${COMPREPLY[*]} == "$wanted" ]] || fail "'$*' completes to '${COMPREPLY[*]}'"
}
completes render ren
completes --skip-existing render --sk
completes tractor render --progress t
