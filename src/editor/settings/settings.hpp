#pragma once

#include <filesystem>

#include "drawing/sheets/sheet.hpp"

namespace bowline {

/// The user's preferences. None changes what a model means.
struct Settings {
  bool dark = false;
  bool swap_senses = false;
  bool stacked = false;  ///< the force diagram below the space diagram
  double zoom = 1;       ///< of all type and symbols
  Notation notation;
  Reading reading = Reading::clockwise;
  Showing showing;
  bool substitute_members = true;
  bool grid = true;
  bool snap = true;
  Units units;  ///< of a new model
  Paper paper = Paper::a4;
  bool tool_names = true;
  bool toured = false;                    ///< the offer of the tour has been answered
  std::string page_address;               ///< where the browser build is posted, for links
  std::vector<std::string> recent_files;  ///< the latest first

  bool operator==(const Settings&) const = default;
  void remember(const std::filesystem::path& file);
};

std::string settings_text(const Settings& settings);
/// A missing key keeps its default and an unknown one is passed over. Throws InputError.
Settings parse_settings(std::string_view text);

}  // namespace bowline
