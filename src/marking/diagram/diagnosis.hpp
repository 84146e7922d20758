#pragma once

#include "marking/diagram/best_overlay.hpp"
#include "marking/lettering.hpp"

namespace bowline {

/// Grades each point of a traced drawing, in the order of work, and says what went wrong with those that are wrong.
/// A fault that runs through the drawing is added to `findings`.
std::vector<MarkedItem> diagnose(const Overlay& overlay, const Lettering& letters, std::vector<std::string>& findings);

// The rest is said alike of the one true figure and of a student's own funicular figure.

constexpr const char* too_few_points =
    "There are too few points yet to show that any line is right, so they earn no credit.";

/// "ab", or "a–12" where the names would run together.
std::string line_name(const std::string& from, const std::string& to);
std::string degrees_off(Vec2 drawn, Vec2 meant);
std::string laying_off(const Wording& wording, const Placing& placing, const std::string& from, Vec2 force,
                       const std::string& to);

struct MisdrawnLoad {
  std::string line;
  std::string name;
  Vec2 meant;
  Vec2 drawn;
};
/// `swapped` names another load that the line would do for, if there is one.
void fault_load(MarkedItem& item, const Wording& wording, const MisdrawnLoad& load, double slack,
                const std::string& swapped);

/// Makes a finding the whole of the feedback on whatever it covers of the work that is there.
void put_down_to(const std::string& finding, const std::string& brief_form, std::vector<MarkedItem>& items,
                 const std::function<bool(const MarkedItem&)>& covers, std::vector<std::string>& findings);
/// Says why what follows rightly from the errors earns nothing, if that is so.
void withhold_follow_through(bool other_loads, std::vector<MarkedItem>& items, std::vector<std::string>& findings);
/// The one error of a diagram that is drawn to another scale than it states.
MarkedItem wrong_scale(const Key& key, double stated, const Placing& placing);
/// Says if a sheet was taken to be turned or mirrored.
void remark_on(const Placing& placing, Marks& marks);

}  // namespace bowline
