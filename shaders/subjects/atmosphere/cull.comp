#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the lattice's cells whose strokes may show on a shell.
#include "subjects/atmosphere/anchor.glsl"
// It must come second.
#include "paint/lattice/cull.glsl"

bool worth_placing(Site site, Layer layer) { return anchor_of(site, layer).presence > 0.0; }

void after_row() {}
