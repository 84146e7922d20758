#pragma once

#include "lessons/by_hand/method.hpp"
#include "lessons/by_hand/sections.hpp"
#include "model/model.hpp"

namespace bowline {

/// A model, and how it is being shown. One with a draft is being practised.
struct Shared {
  /// Those of the user's preferences that decide what the letters and the steps are.
  struct Convention {
    bool anticlockwise = false;
    bool number_inner_spaces = false;
    bool reactions_given = false;
    bool substitute_members = true;
  };

  Model model;
  std::optional<std::size_t> slide;  ///< from 0; none for the answer
  Method method = Method::maxwell;
  Cut cut;
  bool presenting = false;
  bool exploded = false;
  std::optional<Convention> convention;  ///< none leaves the reader's own
  /// Only a page that keeps its own work through a reload has these.
  std::string file;
  bool unsaved = false;
};

enum class SharedAs { shown, exercise, presentation };

/// Fit to hand to others: it names no folder of the sender's. Throws InputError for an exercise that has no answer.
Shared for_others(Shared shared, SharedAs purpose);

/// As letters, digits, - and _ alone, so it is safe anywhere in an address or a page.
std::string packed(const Shared& shared);
/// Throws InputError.
Shared unpack_shared(std::string_view text, std::size_t most_bytes);

/// What every browser takes, with room for the address.
constexpr std::size_t longest_link = 60'000;

/// To the page at that address. Throws InputError for what is no address, or a model too large for a link.
std::string link_to(const std::string& address, const Shared& shared);
/// A whole address, or its fragment. Throws InputError.
Shared read_link(std::string_view link);

}  // namespace bowline
