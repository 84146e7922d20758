#pragma once

#include "formats/image_file.hpp"
#include "geometry/perspective.hpp"
#include "model/draft.hpp"

namespace bowline {

/// The sheet in a photograph, seen square on. `view` is in the places of the board on which `scan` lies, and the
/// sheet is `size` across and up.
Image straightened(const Image& photograph, const Scan& scan, const Perspective& view, Vec2 size);
/// Writes it beside the photograph, under a name that no other picture has, and returns that. Throws InputError.
std::filesystem::path save_straightened(const Image& sheet, const std::filesystem::path& photograph);

}  // namespace bowline
