precision highp float;
precision highp int;

in vec2 place;
in vec2 atlas_place;
flat in vec2 a;
flat in vec2 b;
flat in vec2 c;
flat in int kind;
flat in vec4 colour;

uniform sampler2D atlas;
uniform float dash_share;

out vec4 fragment;

// As in Shape::Kind.
const int stroke = 0, ring = 1, triangle = 2, tile = 3;

// How much of a pixel a band covers. One thinner than a pixel fades instead of breaking up.
float band(float from_middle, float half_width) {
  return clamp(max(half_width, 0.5) + 0.5 - from_middle, 0.0, 1.0) * min(2.0 * half_width, 1.0);
}

float stroke_cover() {
  float span = distance(a, b);
  vec2 along = span > 0.0 ? (b - a) / span : vec2(0.0);
  float reach = clamp(dot(place - a, along), 0.0, span);
  float cover = band(distance(place, a + reach * along), c.x);
  if (c.y == 0.0) return cover;
  float half_dash = 0.5 * dash_share * c.y;
  return cover * band(abs(mod(reach - half_dash + 0.5 * c.y, c.y) - 0.5 * c.y), half_dash);
}

// Positive to one side of the line from p to q.
float beside(vec2 p, vec2 q, vec2 point) {
  vec2 along = normalize(q - p);
  return along.x * (point.y - p.y) - along.y * (point.x - p.x);
}

float triangle_cover() {
  float inward = sign(beside(a, b, c));
  float depth = min(inward * beside(a, b, place), min(inward * beside(b, c, place), inward * beside(c, a, place)));
  return clamp(depth + 0.5, 0.0, 1.0);
}

void main() {
  float cover = 1.0;
  if (kind == stroke) {
    cover = stroke_cover();
  } else if (kind == ring) {
    cover = band(abs(distance(place, a) - c.x), c.y);
  } else if (kind == triangle) {
    cover = triangle_cover();
  } else if (kind != tile) {
    cover = textureLod(atlas, atlas_place, 0.0).r;
  }
  fragment = vec4(colour.rgb, colour.a * cover);
}
