# shellcheck shell=bash
# Sourced by each system test, whose argument is the build folder. Leaves it in a fresh temporary folder.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(cd "$1" && pwd)
export root build PLEINAIR_CHECK_GL=1 PATH="$build:$PATH:/usr/sbin"
work=$(mktemp -d)
cd "$work"

tidy_up() { :; }
trap 'tidy_up; cd /; rm -rf "$work"' EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# CI must run everything, so there a skip is a failure.
skip() {
  [[ -z ${CI:-} ]] || fail "$*"
  echo "skipped: $*"
  exit 77
}

need() {
  for tool; do
    command -v "$tool" >/dev/null || skip "$tool is not installed; scripts/setup ci installs it"
  done
}

# mentions FILE TEXT...
mentions() {
  local file=$1
  shift
  for text; do
    grep -qF -- "$text" "$file" || fail "$file lacks '$text': $(head -c 3000 "$file")"
  done
}

# exits STATUS COMMAND...
exits() {
  local wanted=$1 status=0
  shift
  "$@" || status=$?
  ((status == wanted)) || fail "exit status $status, not $wanted: $*"
}

cat >scene.yaml <<YAML
terrain: {generate: {size: 96}}
output: {size: [160, 90]}
YAML
