#!/usr/bin/env bash
# Without the tests' checks, steep views from low down render, and have the bytes that they have with them.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

cat >camera.yaml <<YAML
keys:
  - {frame: 1, position: {x: 1058, y: 682, above_ground: 70}, heading: 333, pitch: -60}
  - {frame: 2, position: {x: -2864, y: 710, above_ground: 30}, heading: 143, pitch: -45}
  - {frame: 3, position: {x: 1813, y: 1090, above_ground: 150}, heading: 201, pitch: -75}
YAML
for version in 1 2; do
  render=(pleinair render scene.yaml camera.yaml --device cpu --progress none --set "version=$version"
    --set 'terrain.generate={size: 256, extent: 9000, relief: 1100}')
  env -u PLEINAIR_CHECK_GL "${render[@]}" -o "plain/$version.#.exr"
  "${render[@]}" -o "checked/$version.#.exr"
done
diff -r plain checked
