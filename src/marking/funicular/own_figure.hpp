#pragma once

#include "marking/funicular/load_line.hpp"
#include "marking/funicular/strings.hpp"
#include "marking/key.hpp"
#include "marking/lettering.hpp"

namespace bowline {

/// One reading of a student's funicular figure, graded in the order of work. Each line is judged by the student's own
/// lines before it, and each point by where it truly belongs.
class OwnFigure {
 public:
  /// The work, and how it is to be read.
  struct Source {
    const Key& key;
    const FunicularTask& task;
    const Loading& loading;
    const LoadLine& load_line;
    const std::vector<NamedPoint>& points;
    const std::vector<RuledLine>& lines;
    const Lettering& letters;  ///< the student's on the space diagram, if there are any
    double tolerance;
    bool among_other_lines;  ///< of a whole drawing, so that a stray one is no attempt at anything
  };

  explicit OwnFigure(const Source& source);

  std::vector<MarkedItem> items;
  std::vector<bool> point_is_used;
  std::size_t agreements = 0;  ///< the things that are right and that the student was not free to choose
  std::size_t true_sides = 0;  ///< of those, the sides of the load line
  std::size_t neat_sides = 0;  ///< and of those, the ones that are drawn far more closely than the tolerance asks
  std::size_t in_order = 0;    ///< the points and strings that this reading takes in the order in which they are listed
  std::size_t missed_corners = 0;   ///< where two strings meet away from their load's line
  std::size_t strips_astray = 0;    ///< whose strings show that they were meant for another length of the load
  std::size_t sides_left_over = 0;  ///< points on the load line that have strings, and no place in this reading
  std::size_t needless = 0;         ///< ends of components, or of a couple's first force, that have no string
  double error_of_closure = 0;

  /// What a ruler reads from it. Each force is out by the factor `misreading`, if the scale is.
  Forces measured(double misreading) const;

 private:
  struct Vertex {
    std::string name;
    Vec2 at;
    Vec2 meant;
    bool right = true;
  };
  struct Polygon {
    std::size_t point = 0;
    Vec2 pole;
    std::vector<Vec2> rays;  ///< from the pole
    Strings strings;
  };
  /// A place that a closing line must pass through.
  struct Landing {
    Vec2 at;
    std::string where;
    bool sound = true;  ///< not so on a line through a pin that the string misses
  };

  // own_figure.cpp
  void grade_load_line();
  void grade_side(const LoadLine::Side& side);
  void add_couples();
  void close_from_any_pole();
  std::vector<Polygon> polygons() const;
  std::vector<LoadPiece> place_couples(const Strings& strings) const;
  void take(const Polygon& polygon);
  void add_pole(const std::optional<Polygon>& polygon);
  /// Returns whether any is wrong, or follows from a slip.
  bool grade_strings(const Polygon& polygon, bool required, bool tainted, std::optional<Vec2> anchor = {});
  MarkedItem string_item(const Polygon& polygon, std::size_t i, std::optional<Vec2> anchor) const;
  void add_missing_strings();
  Segment extent(const Polygon& polygon, std::size_t i, const Line& line) const;
  std::string string_name(const Polygon& polygon, std::size_t i) const;
  std::string ray_name(const Polygon& polygon, const std::string& point) const;
  std::string piece_name(const LoadPiece& piece) const;
  bool is_in_use(const std::string& name) const;
  std::string fresh_name();
  std::string missed_by(const std::string& duty, Vec2 place, const Line& drawn) const;
  std::optional<Line> string(const Polygon& polygon, std::size_t i) const;
  std::size_t string_at(const Polygon& polygon, double place) const;
  Vec2 levelled(Vec2 point) const;
  Vec2 place_of(std::size_t point) const { return source_.load_line.placing.to_diagram(source_.points[point].at); }

  // closing.cpp
  void close_on_props();
  std::vector<Landing> landings(std::size_t span) const;
  std::optional<Landing> landing_at(std::size_t index, const std::optional<Line>& neighbour,
                                    const std::string& name) const;
  MarkedItem closing_item(std::size_t span, const std::vector<Landing>& ends);
  std::string closing_name(std::size_t span) const;
  std::optional<Vec2> own_divider(std::size_t span) const;
  MarkedItem divider_item(std::size_t span);
  Vec2 true_reaction(std::size_t prop) const;
  void close_on_resultant();

  // fixed_pole.cpp
  void hang_from_fixed_pole();
  std::optional<std::size_t> attempt_at(Vec2 pole, const std::vector<Polygon>& all) const;
  std::optional<Vec2> pole_for(const std::function<std::optional<double>(Vec2 about, double place)>& excess) const;
  MarkedItem fixed_pole_item(const std::vector<Polygon>& trials, bool trial_slipped);

  // misfits.cpp
  void count_misfits(const Polygon& polygon);
  void count_needless();
  /// The figure's loads that a piece may be.
  std::vector<ForceId> lettered_as(const LoadPiece& piece) const;
  std::array<std::string, 2> letters_beside(ForceId force) const;
  std::string next_name(const std::vector<ForceId>& forces, const std::string& from);
  void compare_letters();
  // measured.cpp
  void measure_bending(Forces& forces, double misreading) const;
  void measure_cable(CableForces& forces, double misreading) const;
  /// The moment of the force in a string about a point, by the intercept along `direction`.
  static double moment_of(const Line& line, Vec2 ray, Vec2 about, Vec2 direction);

  const Source& source_;
  const FunicularTask& task_;
  const Wording& wording_;
  double slack_;
  Leeway leeway_;
  std::vector<Vertex> vertices_;
  std::vector<LoadPiece> pieces_;  ///< between them
  std::size_t forgotten_ = 0;      ///< loads that have no piece
  bool tainted_ = false;
  std::vector<bool> line_is_used_;
  std::vector<std::string> names_given_;
  std::optional<Polygon> polygon_;
  /// The first string, each closing line, and the last string. Prop i lies between lines i and i + 1.
  std::vector<std::optional<Line>> closers_;
  std::vector<std::optional<Vec2>> dividers_;
  std::optional<Line> resultant_;
};

}  // namespace bowline
