#pragma once

#include <span>

#include "formats/dxf/dxf_groups.hpp"
#include "geometry/vec3.hpp"

namespace bowline {

/// Carries points from one set of axes into another.
struct Placement {
  std::array<Vec3, 3> axes = spatial_axes;
  Vec3 origin;

  Vec3 of_vector(Vec3 a) const { return a.x * axes[0] + a.y * axes[1] + a.z * axes[2]; }
  Vec3 of(Vec3 point) const { return origin + of_vector(point); }
  Placement of(const Placement& inner) const {
    return {{of_vector(inner.axes[0]), of_vector(inner.axes[1]), of_vector(inner.axes[2])}, of(inner.origin)};
  }
};

/// An entity, in the axes of the block or the space that holds it.
struct DxfEntity {
  struct Words {
    std::string text;
    Placement placement;  ///< at its insertion point, and as large as its letters are high
    Vec2 anchor;
  };
  /// An INSERT, which may be an array.
  struct Copies {
    std::string block;
    Placement first;  ///< of the block's base point
    std::size_t columns = 1;
    std::size_t rows = 1;
    Vec3 to_next_column;
    Vec3 to_next_row;
    std::vector<DxfEntity> attributes;
  };

  std::size_t line = 0;
  std::string layer;
  bool invisible = false;
  bool in_paper_space = false;
  std::vector<Segment3> lines;
  std::optional<Vec3> dot;
  std::optional<Words> words;
  std::optional<Copies> copies;
  std::size_t fills = 0;
  std::string unused_kind;  ///< what to call the parts of it that give no line
  std::size_t unused = 0;
};

/// Reads a run of entities, each with the vertices or attributes that follow it. Throws InputError.
std::vector<DxfEntity> dxf_entities(std::span<const DxfRecord> records);

}  // namespace bowline
