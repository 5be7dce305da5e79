#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stroke of the land from the cached maps. The numbers are taste, unless they say otherwise.
// Variant: WATER hands those on water and on its shore to that subject; MASSED takes their colour from the masses;
// EDITED lets them move with the ground.
#include "paint/lattice/place.glsl"
#include "subjects/land/flow.glsl"
#include "subjects/land/focus.glsl"
#include "subjects/land/growth_strokes.glsl"
#include "subjects/land/surface.glsl"
#ifdef EDITED
#include "subjects/land/edits/rise.glsl"
#endif
#ifdef MASSED
#include "subjects/land/masses/strokes.glsl"
#endif
#ifdef WATER
#include "subjects/water/shore.glsl"
#include "subjects/water/strokes.glsl"
#endif

// The ground under a stroke at its own size, and around it on a calmer level.
struct Patch {
  float level;
  float broad_level;
  Lookup here;
  Lookup around;
  Lit lit;
  vec4 matter;
  Form broad;
  // How far it is a level lay-in under plants, and how far it is woods too distant for single trees.
  float calm;
  float woods;
#ifdef MASSED
  Footing footing;
#endif
};

// It is taken at a spot that may lie a little beside the anchor.
Patch patch_under(Anchor anchor, Layer layer, vec2 spot) {
  const float kTexelInSpacings = 0.55, kBroaderBy = 1.5;
  Patch under;
  under.level = max(finest_map_level(spot),
                    log2(kTexelInSpacings * layer.spacing * span_at(length(anchor.position)) / cell_metres()));
  under.broad_level = under.level + kBroaderBy;
  under.here = look_up(spot, under.level);
  under.around = look_up(spot, under.broad_level);
  under.lit = lit_at(under.here);
  under.matter = matter_at(under.here);
  under.broad = form_at(under.around);
  under.calm = calm_at(anchor.position) * max(1.0 - under.matter[kRock] - under.matter[kWater], 0.0);
  under.woods = woods_share(anchor.position, under.matter);
  return under;
}

void take_color(inout Sketch sketch, Site site, Anchor anchor, Patch under) {
  const float kCalmedByMist = 0.5, kCalmedByLayIn = 0.68;
  // Close up the DEM has nothing more to say, so the paint says more.
  const float kFarMottle = 0.5, kNearMottle = 2.6;
  const vec2 kLevelsPastDem = vec2(1.0, 5.0);
  vec3 position = anchor.position;
  sketch.albedo = albedo_at(under.here, position);
  sketch.normal = from_ground(normal_of(anchor.form));
  sketch.mist = mist_at(position);
  sketch.variety = (1.0 - kCalmedByMist * sketch.mist) * (1.0 - kCalmedByLayIn * max(under.calm, 0.6 * under.woods));
  sketch.mottle = mix(kFarMottle, kNearMottle, ramp(kLevelsPastDem, float(-site.level))) * mottle_at(site);

  float visibility = sun_visibility(position);
  vec3 color =
      with_reflection(with_shadows(under.lit.color, position, under.here, visibility), position, under.matter[kWater]);
#ifdef MASSED
  color = mix_paint(under.footing.color, color, under.matter[kWater]);
  float mist = mist_on(color, sketch.mist);
  float dry = 1.0 - under.matter[kWater], trodden = under.footing.trodden;
  sketch.tag = loose_tag(mixed_label(vec4(under.footing.matter.xyz * (1.0 - trodden) * dry, 1.0 - dry), trodden * dry),
                         1.0 - under.footing.in_sun);
#else
  float mist = sketch.mist;
  sketch.tag = loose_tag(mixed_label(under.matter, 0.0), shadow_at(under.here, visibility));
#endif
  float dissolved = land.ends_in_haze != 0 ? 1.0 - under.lit.solidity * under.lit.solidity : 0.0;
  sketch.color = mix_paint(through_air(color, position, mist), open_sky(-toward_eye(position)), dissolved);
}

// The small contrast that detail layers look for. A crest against what lies behind it counts too.
float interest_of(Anchor anchor, Patch under, float mist) {
  const float kLostInMist = 0.8, kCrestWorth = 0.08;
  const vec2 kTurnsToward = vec2(0.02, 0.22), kStandsOut = vec2(-0.2, 0.35);
  float contrast =
      distance(perceived(under.lit.color), perceived(lit_at(under.around).color)) * (1.0 - kLostInMist * mist);
#ifdef MASSED
  const float kEdgeWorth = 0.35, kTurnWorth = 0.12;
  contrast =
      (kEdgeWorth * min(under.footing.contrast, 0.2) + kTurnWorth * under.footing.turning) * (1.0 - kLostInMist * mist);
#endif
  float crest = (1.0 - ramp(kTurnsToward, anchor.facing)) *
                ramp(kStandsOut, (anchor.form.height - under.broad.height) / texel_m(under.level));
  return contrast + kCrestWorth * crest;
}

// On the lay-in, small strokes draw the edges of cast shadows.
float shadow_edge(Anchor anchor, Patch under) {
  const float kReach = 0.016, kLeastFacing = 0.12, kWorth = 0.3;
  if (under.calm <= 0.0 || lay_in_at(anchor.position) <= 0.0) return 0.0;
  vec2 away = -eye_from_ground(anchor.position).xy;
  vec2 step = away * kReach * span_at(anchor.seen.depth) / max(anchor.facing, kLeastFacing);
  vec3 along = from_ground(vec3(step, dot(step, anchor.form.gradient)));
  return kWorth * min(under.calm, lay_in_at(anchor.position)) *
         abs(sun_visibility(anchor.position + along) - sun_visibility(anchor.position - along));
}

// A stroke takes one material by lot. It fades as the shares near its lot, since a brush cannot be blended.
int pick_material(uint identity, vec4 shares, out float certainty) {
  // Guard: lots stay farther than the fade from 0 and 1, so that a pure material is certain.
  const float kLeastLot = 0.12, kFade = 0.07;
  float lot = mix(kLeastLot, 1.0 - kLeastLot, lots_of(identity).material);
  vec4 tops = vec4(shares.x, shares.x + shares.y, shares.x + shares.y + shares.z, dot(shares, vec4(1.0)));
  vec4 apart = abs(tops - lot);
  certainty = smoothstep(0.0, kFade, min(min(apart.x, apart.y), min(apart.z, apart.w)));
  return (int(dot(step(tops, vec4(lot)), vec4(1.0))) + 1) % kMaterials;
}

// At a dissolving edge the strokes drop out one by one.
float left_at_edge(uint identity, float solidity) {
  const float kLastToGo = 0.05, kFirstToGo = 0.72, kFade = 0.25;
  return smoothstep(0.0, kFade, solidity - mix(kLastToGo, kFirstToGo, lots_of(identity).edge));
}

#ifdef WATER
// Water that mirrors has a sharp edge, where other materials mingle. Returns how far the stroke is wanted.
float take_side(inout Patch under, Shore shore) {
  bool wet = shore.wet > 0.5;
  // One whose patch of ground is much of the other side would carry that colour across.
  float foreign = smoothstep(0.12, 0.3, wet ? 2.2 * (1.0 - under.matter[kWater]) : under.matter[kWater]) *
                  look.medium.underpainting;
  under.matter = wet ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(under.matter.xyz / max(1.0 - under.matter[kWater], 0.2), 0.0);
  if (wet) under.calm = under.woods = 0.0;
  return shore.clear * (1.0 - foreign);
}
#endif

// Far strokes are smaller, flatter, more level and more alike. Those at the focus are smaller too.
void recede(inout Sketch sketch, float focused) {
  const vec2 kFarSize = vec2(0.62, 0.4);
  const float kMostLevelled = 0.6, kAtFocus = 0.8;
  float far = land.masses.recession * smoothstep(0.0, 0.5, sketch.mist);
  sketch.scale *= mix(vec2(1.0), kFarSize, far) * mix(1.0, kAtFocus, max(focused, 0.0));
  sketch.steadiness = mix(sketch.steadiness, 1.0, far);
  sketch.variety *= 1.0 - 0.6 * far;
  sketch.direction = normalize(sketch.direction * vec2(1.0, 1.0 - kMostLevelled * far));
}

Stroke stroke_at(Site site, Layer layer) {
  const float kSteadiedByLayIn = 0.75, kEvenedWash = 0.6;
  Anchor anchor = anchor_of(site, layer);
#ifdef WATER
  Shore shore = shore_near(site, layer, anchor);
  Patch under = patch_under(anchor, layer, anchor.spot + away_from(shore, anchor.spot));
  float on_its_side = take_side(under, shore);
#else
  Patch under = patch_under(anchor, layer, anchor.spot);
#endif
#ifdef MASSED
  under.footing = footing_of(site, anchor);
#endif
  float certainty;
  int material = pick_material(site.identity, under.matter, certainty);
  Handling handling = land.handling[site.layer * kMaterials + material];

  Sketch sketch = plain_sketch(site.identity, anchor.seen);
  take_color(sketch, site, anchor, under);
  float in_sight = anchor.presence * left_at_edge(site.identity, under.lit.solidity) *
                   anchor_visibility(anchor.seen.point, anchor.hidden);
  sketch.presence = in_sight * certainty;
  float interest = interest_of(anchor, under, sketch.mist) + shadow_edge(anchor, under);
  float level = max(under.calm, under.woods);
  follow_flow(sketch, anchor, under.broad, handling.direction, level);
  sketch.sag = sag_of(anchor, under.broad, under.broad_level, handling, left_of(sketch.direction)) * (1.0 - level);
  sketch.steadiness = kSteadiedByLayIn * level;
  vec2 leaning = leaning_of(anchor, sketch.direction);
  sketch.scale = foreshortened(anchor, layer, leaning, under.calm);
  vec4 grown_on = under.matter;
#ifdef MASSED
  grown_on[kRock] += under.footing.trodden;
#endif
  float standing = take_growth_brushes(sketch, handling, anchor.position, grown_on, under.calm, under.woods);
  float focused = focus_at(anchor.position);
  recede(sketch, focused);
  interest = interest * exp2(1.2 * focused) + 0.04 * max(focused, 0.0);
#ifdef WATER
  bool wet = material == kWater + 1;
  if (wet)
    interest = lay_on_water(sketch, site, layer, anchor, unshadowed_at(under.here));
  else
    sketch.color *= mix(wet_margin(shore), 1.0, sketch.mist);
#endif
  sketch.presence *=
      wanted_for_detail(site.identity, layer, interest) * wanted_for_value(site.identity, layer, sketch.color);
#ifdef WATER
  sketch.presence = shore.drawn > 0.0 ? in_sight * shore.drawn : sketch.presence * on_its_side * -shore.drawn;
  if (shore.drawn > 0.0) {
    handling = land.handling[site.layer * kMaterials + kWater + 1];
    handling.angle = 0.0;
    draw_shore(sketch, shore, layer, lit_at(under.around).color);
  }
#endif
#ifdef EDITED
  vec2 rise = rise_at(anchor.spot);
  set_motion(sketch, anchor.position, anchor.position + from_ground(vec3(0.0, 0.0, rise.x)),
             anchor.position + from_ground(vec3(0.0, 0.0, rise.y)));
#endif
  report_missing_block(kPlacingLookups);

  Stroke stroke = load_brush(sketch, layer, handling);
  // Washes run together there.
  stroke.streak *= 1.0 - kEvenedWash * look.medium.wash * level;
  set_among_bodies(stroke, slack_of(stroke, anchor, leaning));
#ifdef WATER
  if (wet) stroke.streak *= kEvenedWash;
  if (shore.drawn <= 0.0) keep_to_side(stroke, wet ? kWithinReserve : kOffReserve);
#endif
#ifdef MASSED
  float glaze = glaze_for(under.footing, layer, sketch.mist) * (1.0 - under.matter[kWater]) *
                (1.0 - standing * (1.0 - look.medium.bare));
#ifdef COATED
  // Or it would rub out the line, or smear it.
  glaze = mix(glaze, 1.0, near_thin_coat(under.around) * (1.0 - layer.own_color) * (1.0 - under.matter[kWater]));
#endif
#ifdef WATER
  if (shore.drawn > 0.0) glaze = 0.0;
#endif
  // Its streaks would cross the edges of the masses like hatching.
  stroke.streak *= 1.0 - glaze * mix(0.3, 0.8, max(smoothstep(0.02, 0.12, under.footing.contrast), sketch.mist));
  thin_to_glaze(stroke, glaze, under.footing.darkest);
#endif
  return stroke;
}
