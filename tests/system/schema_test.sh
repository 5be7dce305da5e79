#!/usr/bin/env bash
# An independent JSON Schema validator and the parser give the same verdicts.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
python=/usr/bin/python3
"$python" -c 'import jsonschema, yaml' 2>/dev/null || skip "python3-jsonschema and python3-yaml are not installed"

schema_accepts() {
  "$python" -c 'import json, sys, jsonschema, yaml
schema = json.load(open(sys.argv[1]))
jsonschema.Draft7Validator.check_schema(schema)
sys.exit(0 if jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(open(sys.argv[2]))) else 2)' "$root/configs/schema/$1.json" "$2"
}

for file in "$root"/configs/*.yaml; do schema_accepts scene "$file" || fail "$file"; done
for file in "$root"/configs/styles/*.yaml; do schema_accepts style "$file" || fail "$file"; done
for file in "$root"/camera_paths/*.yaml; do schema_accepts camera "$file" || fail "$file"; done

while IFS='|' read -r status kind text; do
  if [[ $kind == scene ]]; then
    printf 'terrain: {generate: {size: 32}}\n%s\n' "$text" >case.yaml
    exits "$status" pleinair info case.yaml >/dev/null
  else
    echo "$text" >case.yaml
    exits "$status" pleinair camera scene.yaml case.yaml -o camera.json
  fi
  exits "$status" schema_accepts "$kind" case.yaml
done <<'CASES'
0|scene|style: gouache
0|scene|style: {ink: {colour: "#123"}, brushes: dry, layers: [{spacing: 0.1}]}
0|scene|sun: {azimuth: {keys: [{frame: 1, value: 2}]}}
0|scene|haze: {distance: auto, color: [0, 0.5, 1]}
0|scene|output: {aovs: depth, png_bits: 16, slices: [100, {x: 1, y: 2}]}
0|scene|cache: {gpu_memory: 2GiB}
2|scene|stlye: {}
2|scene|sun: {elevation: 91}
2|scene|style: {seed: 1.5}
2|scene|style: {seed: {keys: [{frame: 1, value: 2}]}}
2|scene|style: {ink: {color: red}}
2|scene|output: {size: [1, 2, 3]}
2|scene|output: {aovs: [dept]}
2|scene|cache: {gpu_memory: lots}
0|scene|version: 2
2|scene|version: 3
0|camera|keys: [{frame: 1, position: {x: 0, y: 0, above_ground: 5}, hfov: 60, ease: both}]
0|camera|orbit: {center: [0, 0, 0], radius: 9000, height: 4000, frames: [1, 2]}
2|camera|keys: [{position: [0, 0, 0]}]
2|camera|keys: [{frame: 1, position: [0, 0, 0], vfov: 0}]
2|camera|orbit: {radius: 5}
CASES
