#pragma once

#include <span>

#include "formats/dxf/dxf_reader.hpp"

namespace bowline {

/// Whether the lines of each block, by name, are members.
using BlockChoices = std::map<std::string, bool>;

/// Tells the blocks that hold structure from symbols such as supports, loads and title blocks, for every block that
/// some of these lines are in. A choice that is `given` stands.
BlockChoices blocks_of_structure(std::span<const DxfLine> lines, const IdVector<InsertionId, DxfInsertion>& insertions,
                                 const BlockChoices& given);

}  // namespace bowline
