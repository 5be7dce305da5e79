#!/usr/bin/env bash
# Other programs read the frames, their headers and the preview movie.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need exrheader oiiotool ffmpeg ffprobe

cat >camera.yaml <<YAML
fps: 23.976
keys: [{frame: 1001, position: [100, -9000, 2500], heading: 0, pitch: 0, vfov: 90}, {frame: 1004, position: [300, -9000, 2500]}]
YAML
pleinair render scene.yaml camera.yaml -o 's.####.exr' --aov all --set output.overscan=8 --set output.exr_compression=zip
exrheader s.1001.exr >header
mentions header 'worldToCamera (type m44f)' '(1 0 0 0' 'framesPerSecond (type rational)' '-100 -2500 9000 1)' 'worldToNDC (type m44f)' '24000/1001' 'time 00:00:41:17' \
  'red   (0.64 0.33)' 'zip, multi-scanline' 'pleinair:fingerprint' 'pleinair:version' 'dataWindow (type box2i): (-8 -8) - (167 97)' \
  'displayWindow (type box2i): (0 0) - (159 89)' 'R, 16-bit' 'Z, 32-bit' 'position.X, 32-bit' 'forward.u' 'paint_normal.Z' 'sky.A'
oiiotool --stats s.1001.exr >stats
mentions stats '24 channel' 'NanCount: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0'

pleinair render scene.yaml camera.yaml --frames 1001 -o float.exr --set output.exr_type=float --set output.color_space=ACEScg
exrheader float.exr >header
mentions header 'R, 32-bit' 'red   (0.713 0.293)'

# ffmpeg's own EXR and PNG decoders must see the same picture.
pleinair render scene.yaml camera.yaml -o 'p.####.exr'
pleinair render scene.yaml camera.yaml -o 'p.####.png'
ffmpeg -v error -apply_trc iec61966_2_1 -start_number 1001 -i 'p.%04d.exr' -sws_dither none -pix_fmt rgba -start_number 1001 'ffmpeg.%04d.png'
pleinair diff 'p.####.png' 'ffmpeg.####.png' --threshold 0.01

pleinair preview scene.yaml camera.yaml -o 'a "movie".mp4' --size 65x37
ffprobe -v error -count_frames -show_streams 'a "movie".mp4' >stream
mentions stream codec_name=h264 nb_read_frames=4 width=66
