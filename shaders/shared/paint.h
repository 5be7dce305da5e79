// What passes between the painter and its subjects.
#ifndef PLEINAIR_SHARED_PAINT_H
#define PLEINAIR_SHARED_PAINT_H

#include "shared/tags.h"

BEGIN_SHARED

// Threads in a group of a compute shader.
const int kGroupSize = 64;
const int kMaxMirrors = 2;
// The depth of a pixel that shows nothing.
const float kEmptyDepth = 1e10F;
// Its code and its word in shaders/paint/depth_code.glsl.
const float kEmptyCode = 1048575.0F;
const uint kEmptyWord = 0xFFFFF007U;
// A stroke's anchor is looked for in the bodies' depth within this radius, in frame heights.
const float kProbeRadius = 0.0035F;
// Shadows are known this far outside the picture, in frame heights.
const float kShadowMargin = 0.5F;

struct Camera {
  vec3 right;
  float focal;  // in frame heights
  vec3 up;
  float view_height;  // 0 in perspective
  vec3 forward;
  float far;      // of an orthographic camera's depth buffer
  vec3 position;  // in the world for the picture's own camera; from that camera for any other
  PADDING(1)
};

// How one chart of a globe lies before the camera. A spot is metres on that chart from its `origin`.
struct Chart {
  // The four complex numbers of the Möbius map from spots to a stereographic view from under the camera.
  vec4 numerator;
  vec4 denominator;
  vec2 origin;      // from the chart's middle
  vec2 from_eye;    // from the camera's own spot on the map to the origin
  float past_seam;  // the square of the origin's distance from the middle, less the seam's
  int index;
  PADDING(2)
};

// A round world. Positions then have z up at the camera, and the globe's centre straight below it.
struct GlobeBlock {
  Chart home;
  Chart abroad;
  // The axes of positions, in the world's.
  vec3 x_axis;
  float radius;
  vec3 y_axis;
  float floor_height;  // no ground is lower
  vec3 z_axis;
  float above_seam;  // the camera's distance from the plane of the seam, toward home
  float sight;       // from the camera to its horizon at that lowest height
  float sight_margin;
  PADDING(2)
};

struct ViewBlock {
  Camera camera;
  Camera next;
  Camera previous;
  vec2 half_extent;
  vec2 pixels;
  vec2 clip_extent;  // half_extent with the guard band
  float pixel;       // the side of one
  int depth_tile;    // pixels along a side of a depth tile
  // In a mirror's picture: 1, and the mirror's height above the camera.
  int is_mirrored;
  float mirror_above;
  PADDING(2)
  // The planes that give a position its depth at the start and at the end of a changeover.
  vec4 stand_planes[2];
  // The picture of a complete plate leaves out what is nearer. In any other, its band is 0.
  Cut near_cut;
  GlobeBlock globe;
};

// The metres that a frame's height spans at a depth.
RULE real span_of_lens(real focal, real view_height, real depth) {
  return view_height > 0.0 ? view_height : depth / focal;
}

// From a height above a globe's lowest ground to its horizon there.
RULE real sight_from(real above, real radius) { return sqrt(max(above, 0.0) * (2.0 * radius + max(above, 0.0))); }

// One pass of strokes over a subject. Lengths are in frame heights.
struct Layer {
  float spacing;
  float reach;  // no part of a stroke lies farther from its anchor
  float lead;   // levels by which strokes come in early, to make up for the time that they spend fading
  float opacity;
  vec3 color;
  float own_color;  // 1 if it paints in `color`
  float detail;
  float overhang;
  float darker_than;
  PADDING(1)
};

const int kAlongSlope = 0;
const int kAlongContour = 1;
const int kFixedAngle = 2;

// The brushes, the size and the way with which a layer paints one kind of thing.
struct Handling {
  int first_brush;  // in the brush list
  int brush_count;
  int direction;
  float angle;
  vec2 half_size;
  PADDING(2)
};

// A loaded brush, ready to be painted.
struct Stroke {
  vec2 center;
  vec2 to_tip;

  float half_width;
  float bend;
  float opacity;
  float overhang;  // multiplies the opacity where it reaches past the body that it lies on

  // Ramps of depth codes. A body before the first hides the stroke, and it overhangs one past the second.
  vec2 hidden;
  vec2 overhanging;

  vec3 color;
  int brush;  // two bits for its side of the reserve, a byte for the share of the next finer halving, of glaze or of
              // clear, its row of the atlas, then its halving

  vec3 streak;  // its second colour less its first
  uint identity;

  vec3 normal;
  float mist;

  vec3 albedo;
  float depth;

  // How far it moves over the picture by itself, apart from what the camera's move does.
  vec2 to_next;
  vec2 to_previous;

  Tag tag;
};

const int kHalvingBits = 3;
const int kRowBits = 13;
// A stroke may keep off the reserve, or within it.
const int kSideShift = kHalvingBits + kRowBits + 8;
const int kOffReserve = 1;
const int kWithinReserve = 2;
const int kStrokeVectors = 9;
const int kStrokeVertices = 6;

struct StrokeListBlock {
  int two_coats;  // 1 if overhang goes on after all the rest
  PADDING(3)
};

struct InkSegment {
  vec4 ends;
  vec2 half_widths;
  vec2 depths;
  vec2 slack;  // by how much a body may lie in front of each end
  vec2 opacities;
  vec2 stand;  // as in a Tag
  vec2 unused;
};

// The head of a count buffer. GL reads commands from it: ink has both, and strokes the second.
struct Counts {
  uvec4 dispatch;
  uvec4 draw;
};

// What a frame's shaders report.
struct Tally {
  uint strokes;
  uint area;  // in units of kTallyArea square frame heights
  uint area_wraps;
  uint overflows;
  uint broken_line;  // of a precondition that did not hold, or 0
};

const float kTallyArea = 1e-6F;

END_SHARED

#endif
