precision highp float;
precision highp int;

// One instance is one shape, and its four corners come from gl_VertexID. Places are in pixels, y down.
layout(location = 0) in vec4 ab;
layout(location = 1) in vec3 c_and_kind;
layout(location = 2) in vec4 atlas_box;
layout(location = 3) in vec4 tint;

uniform vec2 screen;

out vec2 place;
out vec2 atlas_place;
flat out vec2 a;
flat out vec2 b;
flat out vec2 c;
flat out int kind;
flat out vec4 colour;

// As in Shape::Kind.
const int stroke = 0, ring = 1, triangle = 2, tile = 3;

void main() {
  a = ab.xy;
  b = ab.zw;
  c = c_and_kind.xy;
  kind = int(c_and_kind.z);
  colour = tint;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 side = 2.0 * corner - 1.0;
  atlas_place = mix(atlas_box.xy, atlas_box.zw, corner);

  // Each quad is a pixel larger than its shape, which leaves room for the soft edge.
  if (kind == stroke) {
    vec2 along = a == b ? vec2(1.0, 0.0) : normalize(b - a);
    place = mix(a, b, corner.x) + (c.x + 1.0) * (side.x * along + side.y * vec2(-along.y, along.x));
  } else if (kind == ring) {
    place = a + (c.x + c.y + 1.0) * side;
  } else if (kind == triangle) {
    place = mix(min(a, min(b, c)), max(a, max(b, c)), corner) + side;
  } else if (kind == tile) {
    place = gl_VertexID == 0 ? a : gl_VertexID == 1 ? b : c;
  } else {
    place = a + corner.x * b + corner.y * c;
  }
  gl_Position = vec4(2.0 * place.x / screen.x - 1.0, 1.0 - 2.0 * place.y / screen.y, 0.0, 1.0);
}
