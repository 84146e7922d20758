#include "formats/dxf/dxf_symbols.hpp"

#include <set>

#include "formats/dxf/line_shapes.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Against the drawing's typical member: lines this long may be members, and a block this small is a detail.
constexpr double member_share = 0.7;
constexpr double detail_share = 0.3;

constexpr std::string_view symbol_words =
    "support pin pinned roller hinge hinged fixed bearing ground hatch load force arrow arrowhead moment reaction udl "
    "symbol node label tag title titleblock border north logo legend scale dim dimension grid "
    "auflager lager festlager loslager last kraft pfeil appui charge apoyo apoio carga fuerza appoggio carico";
constexpr std::string_view structure_words =
    "truss trusses structure member bar strut tie brace bracing chord web panel bay beam column post rafter girder "
    "frame tower bridge roof fachwerk binder stab treillis ferme cercha armadura";

/// Whether a name such as "RollerSupport_2" has one of these words in it, or its plural.
bool has_word(const std::string& name, std::string_view words) {
  std::string spaced;
  char last = ' ';
  for (const char c : name) {
    const bool capital = c >= 'A' && c <= 'Z';
    if (capital && last >= 'a' && last <= 'z') spaced += ' ';
    spaced += capital || (c >= 'a' && c <= 'z') ? c : ' ';
    last = c;
  }
  spaced = " " + lower_case(spaced) + " ";
  return std::ranges::any_of(split(words, ' '), [&](const std::string& word) {
    return spaced.find(" " + word + " ") != std::string::npos || spaced.find(" " + word + "s ") != std::string::npos;
  });
}

/// CAD programs keep old hatches, dimensions and tables in blocks of their own naming.
bool is_annotation(const std::string& name) {
  return name.size() > 1 && name[0] == '*' && std::string_view("XxDdTt").find(name[1]) != std::string_view::npos;
}

/// Judges by name, then by shape, then by size, and last by whether a block ties the rest together.
class Judge {
 public:
  Judge(std::span<const DxfLine> lines, const IdVector<InsertionId, DxfInsertion>& insertions)
      : insertions_(insertions) {
    for (const DxfLine& line : lines) {
      if (!line.origin.insertion) {
        loose_.push_back({line.from, line.to});
        continue;
      }
      Block& block = blocks_[insertions[*line.origin.insertion].block];
      block.copies[*line.origin.insertion].push_back({line.from, line.to});
      block.layers.insert(line.layer);
    }
    for (const DxfLine& line : lines) {
      for (auto id = line.origin.insertion; id; id = insertions[*id].within) {
        const auto block = blocks_.find(insertions[*id].block);
        if (block != blocks_.end() && block->second.copies.begin()->first == *id)
          block->second.first_with_nested.push_back({line.from, line.to});
      }
    }
  }

  BlockChoices run(const BlockChoices& given) {
    if (blocks_.empty()) return {};
    for (auto& [name, block] : blocks_)
      block.structure = given.contains(name) ? given.at(name) : by_name_and_shape(name, block);
    leave_parts_of_symbols(given);
    leave_borders(given);
    const Lines candidates = lines_where([](const Block& block) { return block.structure.value_or(true); });
    tolerance_ = usual_weld_tolerance(candidates);
    typical_ = typical_length(weld(candidates, tolerance_));
    std::vector<Block*> member_sized;
    for (auto& entry : blocks_) {
      Block& block = entry.second;
      if (!block.structure && any_copy(block, [&](const Lines& copy) { return is_member_sized(block, copy); }))
        member_sized.push_back(&block);
    }
    for (Block* block : member_sized) block->structure = true;
    leave_hanging_outlines(member_sized);
    constexpr int most_rounds = 8;
    for (int round = 0; round < most_rounds && take_ties();) ++round;
    BlockChoices choices;
    for (const auto& [name, block] : blocks_) choices[name] = block.structure.value_or(false);
    return choices;
  }

 private:
  struct Block {
    std::map<InsertionId, Lines> copies;  ///< without the lines of the blocks within
    Lines first_with_nested;
    std::set<std::string> layers;
    bool closed = false;
    bool braced = false;
    std::optional<bool> structure;
  };

  template <class Test>
  static bool any_copy(const Block& block, const Test& test) {
    return std::ranges::any_of(block.copies, [&](const auto& copy) { return test(copy.second); });
  }

  template <class Test>
  Lines lines_where(const Test& wanted) const {
    Lines lines = loose_;
    for (const auto& [name, block] : blocks_) {
      if (!wanted(block)) continue;
      for (const auto& [id, copy] : block.copies) lines.insert(lines.end(), copy.begin(), copy.end());
    }
    return lines;
  }

  std::optional<bool> by_name_and_shape(const std::string& name, Block& block) const {
    const auto& [id, own] = *block.copies.begin();
    if (is_annotation(name) || is_mostly_arrows(own, block.first_with_nested)) return false;
    const Welded figure = weld(own, usual_weld_tolerance(own));
    const std::size_t braces = inner_braces(figure);
    block.closed = figure.edges.size() >= figure.points.size();
    block.braced = braces > 0;
    if (braces >= 3 && figure.points.size() >= 6) return true;
    const bool symbol = has_word(name, symbol_words);
    const bool structure = has_word(name, structure_words);
    if (symbol != structure) return structure;
    if (!block.braced && (3 * insertions_[id].fills >= own.size() || joins_tails(own, block.first_with_nested)))
      return false;
    const auto for_symbols = [](const std::string& layer) {
      return has_word(layer, symbol_words) && !has_word(layer, structure_words);
    };
    return std::ranges::all_of(block.layers, for_symbols) ? std::optional(false) : std::nullopt;
  }

  /// Such as the head of an arrow. A block with no lines of its own may be a symbol by its name.
  void leave_parts_of_symbols(const BlockChoices& given) {
    std::map<std::string, bool> symbols;
    IdVector<InsertionId, bool> in_symbol(insertions_.size());
    for (const InsertionId id : insertions_.ids()) {
      const auto within = insertions_[id].within;
      if (!within) continue;
      const std::string& name = insertions_[*within].block;
      const auto [entry, fresh] = symbols.try_emplace(name);
      if (fresh && !given.contains(name))
        entry->second = blocks_.contains(name) ? blocks_.at(name).structure == false
                                               : has_word(name, symbol_words) && !has_word(name, structure_words);
      in_symbol[id] = entry->second || in_symbol[*within];
    }
    for (auto& [name, block] : blocks_) {
      if (!block.structure && !block.braced &&
          std::ranges::all_of(block.copies, [&](const auto& copy) -> bool { return in_symbol[copy.first]; }))
        block.structure = false;
    }
  }

  /// A sheet's border is square to the axes, and stands clear all round everything else.
  void leave_borders(const BlockChoices& given) {
    const Lines all = lines_where([](const Block& block) { return block.structure.value_or(true); });
    const Box3 whole = bounds_of(all);
    const double gap = whole.diagonal() / 1000;
    const Box inside = Box{plan_of(whole.low), plan_of(whole.high)}.grown(-gap);
    const auto reaches_edge = [&](const Segment3& line) {
      return !inside.contains(plan_of(line.from)) || !inside.contains(plan_of(line.to));
    };
    const auto square = [&](const Segment3& line) {
      return std::min(std::abs(line.vector().x), std::abs(line.vector().y)) < gap;
    };
    const auto at_edge = std::ranges::count_if(all, reaches_edge);
    for (auto& [name, block] : blocks_) {
      const Lines& own = block.copies.begin()->second;
      if (!given.contains(name) && own.size() >= 4 && own.size() < all.size() && std::ranges::all_of(own, square) &&
          std::ranges::count_if(own, reaches_edge) == at_edge && !touches(own, all, gap))
        block.structure = false;
    }
  }

  static bool touches(const Lines& own, const Lines& all, double gap) {
    const Network network(own, gap);
    const auto touching = [&](const Segment3& line) { return network.holds(line.from) || network.holds(line.to); };
    return static_cast<std::size_t>(std::ranges::count_if(all, touching)) > own.size();
  }

  bool is_member_sized(const Block& block, const Lines& copy) const {
    return median_length(copy) >= member_share * typical_ || (block.braced && bounds_of(copy).diagonal() >= typical_);
  }

  /// Such as a support's triangle that is drawn as large as a panel.
  void leave_hanging_outlines(const std::vector<Block*>& blocks) const {
    constexpr double part_share = 0.4;
    if (std::ranges::none_of(blocks, [](const Block* block) { return block->closed && !block->braced; })) return;
    const Lines structure = lines_where([](const Block& block) { return block.structure.value_or(false); });
    const double whole = bounds_of(structure).diagonal();
    const Network network(structure, tolerance_);
    const auto hangs = [&](const auto& copy) {
      const Network own(copy.second, tolerance_);
      const Box3 met =
          ends_where(copy.second, [&](Vec3 end) { return network.lines_through(end) > own.lines_through(end); });
      return !met.empty() && met.diagonal() <= 2 * tolerance_ && bounds_of(copy.second).diagonal() < part_share * whole;
    };
    for (Block* block : blocks) {
      if (block->closed && !block->braced && std::ranges::all_of(block->copies, hangs)) block->structure = false;
    }
  }

  /// A symbol hangs from one place. Short members meet the structure at two or more.
  bool take_ties() {
    if (std::ranges::all_of(blocks_, [](const auto& entry) { return entry.second.structure.has_value(); }))
      return false;
    const Network network(lines_where([](const Block& block) { return block.structure.value_or(false); }), tolerance_);
    const auto ties = [&](const Lines& copy) {
      const Box3 met = ends_where(copy, [&](Vec3 end) { return network.holds(end); });
      return met.diagonal() > (copy.size() == 1 ? 2 * tolerance_ : detail_share * typical_);
    };
    bool taken = false;
    for (auto& [name, block] : blocks_) {
      if (block.structure || !any_copy(block, ties)) continue;
      block.structure = true;
      taken = true;
    }
    return taken;
  }

  const IdVector<InsertionId, DxfInsertion>& insertions_;
  Lines loose_;
  std::map<std::string, Block> blocks_;
  double tolerance_ = 0;
  double typical_ = 0;
};

}  // namespace

BlockChoices blocks_of_structure(std::span<const DxfLine> lines, const IdVector<InsertionId, DxfInsertion>& insertions,
                                 const BlockChoices& given) {
  return Judge(lines, insertions).run(given);
}

}  // namespace bowline
