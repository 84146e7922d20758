#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/draft.hpp"

namespace bowline {

/// What the words beside a number say of its sense.
enum class StatedSense { none, tension, compression, up, down, left, right, clockwise, anticlockwise, bending };
enum class SignConvention { tension_positive, compression_positive };

struct Answer {
  std::string name;
  bool by_spaces = false;  ///< named in Bow's notation
  double value = 0;        ///< with the sign that was written
  std::string unit;        ///< empty for the model's own
  std::size_t line = 0;    ///< of its file, if it has one
  StatedSense sense = StatedSense::none;
  std::string table_unit;  ///< the unit of force that its column or its file states
  std::string fault;       ///< why its value could not be read
  bool blank = false;      ///< a name with nothing against it
};

/// When another reading of the same file is worth the lecturer's notice.
enum class Doubt { if_it_differs, if_it_earns_credit, never };

/// The A of "joint A", or nothing.
std::string joint_named_by(const std::string& label);

/// A solution to be marked: a diagram's points, some answers, or both.
struct Submission {
  std::vector<NamedPoint> points;
  /// Any strings of a funicular polygon. Those that are not `in_space` lie on the same sheet as the points.
  std::vector<DraftLine> lines;
  std::vector<NamedPoint> joints;  ///< on that sheet, which show where its space diagram lies
  std::vector<Answer> answers;
  std::vector<DraftFreeBody> free_bodies;
  std::vector<std::string> unread_arrows;    ///< each with its line and its fault
  std::optional<double> scale;               ///< the force that one unit of the drawing is said to stand for
  std::vector<DraftEntry> letters;           ///< the student's own, where they lettered the spaces
  std::optional<SignConvention> convention;  ///< if it states one
  bool in_order_of_work = false;             ///< the points are listed as they were found
  bool ruled_on_board = false;               ///< so it cannot be turned or upside down
  bool from_drawing = false;                 ///< so most of its text is not work, and need not be remarked on
  bool for_another_problem = false;          ///< by its own account
  std::vector<Answer> unread_points;         ///< each with its fault
  std::vector<std::string> remarks;          ///< on what its reader passed over or assumed

  /// Where a file can be read in several ways, what sets this one apart: "with a decimal comma".
  std::string reading;
  Doubt doubt = Doubt::if_it_differs;
  bool for_comparison = false;  ///< never taken, however well it scores: a second try at the same answers

  /// One that is named such as "joint A" goes with the joints.
  void add_point(const NamedPoint& point);
  /// Whether it has anything but free bodies.
  bool has_solution() const { return !points.empty() || !unread_points.empty() || !answers.empty(); }
};

}  // namespace bowline
