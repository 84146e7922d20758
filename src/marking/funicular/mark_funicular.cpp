#include "marking/funicular/mark_funicular.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/diagram/diagnosis.hpp"
#include "marking/funicular/own_figure.hpp"
#include "marking/lettering.hpp"
#include "marking/written_value.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_space_placings = 24;
/// Of lines, times strings, over all the readings of one submission. Past it the best so far is taken.
constexpr std::size_t most_lines_compared = 6'000'000;

/// What one reading of the work comes to.
struct FunicularReading {
  std::vector<MarkedItem> items;
  Placing placing;
  std::vector<bool> point_is_used;
  std::optional<Forces> measured;
  double error_of_closure = 0;
  std::size_t errors = 0;
  std::size_t sound = 0;     ///< the items that are right or carried, whether or not they earn
  std::size_t misdrawn = 0;  ///< sides of the load line
  std::size_t in_order = 0;
  std::size_t astray = 0;
  std::size_t needless = 0;
  bool beyond_chance = false;
  bool other_loads = false;
  bool in_doubt = false;  ///< whether its load line has a slip, or is another problem's

  /// More is better: the reading that accounts for most of the work, with the fewest errors.
  auto merit() const {
    const auto earned =
        std::ranges::count_if(items, [](const MarkedItem& item) { return item.earns() && item.worth > 0; });
    return std::tuple(2 * earned - static_cast<std::ptrdiff_t>(errors + 3 * needless),
                      -static_cast<std::ptrdiff_t>(astray), in_order, share_earned(items),
                      std::ranges::count(items, Grade::right, &MarkedItem::grade));
  }
};

/// Where the space diagram may lie on a sheet: by two joints that are named there, by a line that may be the
/// structure's longest, or in the model's own coordinates. It is turned as the load line is.
std::vector<Placing> space_placings(const Structure& structure, const Submission& submission, const Placing& board,
                                    double tolerance) {
  std::vector<Placing> placings;
  const auto add = [&](const Segment& model, const Segment& drawn) {
    Placing placing{{}, 1, board.across, board.mirrored};
    const Vec2 run = placing.to_drawing(model.vector());
    placing.scale = dot(run, drawn.vector()) / dot(run, run);
    if (!(placing.scale > 0) || std::abs(cross(unit(run), unit(drawn.vector()))) > 1.5 * tolerance) return;
    placing.origin = drawn.at(0.5) - placing.to_drawing(model.at(0.5));
    const auto is_same = [&](const Placing& other) {
      return distance(other.to_diagram(drawn.from), model.from) + distance(other.to_diagram(drawn.to), model.to) <
             tolerances::fine_line * length(model.vector());
    };
    if (placings.size() < most_space_placings && std::ranges::none_of(placings, is_same)) placings.push_back(placing);
  };
  std::vector<Segment> named;  // each from its place in the model to its place on the sheet
  for (const NamedPoint& label : submission.joints) {
    const auto joint = std::ranges::find(structure.joints, lower_case(label.name),
                                         [](const PlacedJoint& each) { return lower_case(each.name); });
    if (joint != structure.joints.end() && named.size() < most_space_placings) named.push_back({joint->at, label.at});
  }
  std::vector<std::pair<Segment, Segment>> pairs;
  for (std::size_t i = 0; i < named.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) pairs.push_back({{named[i].from, named[j].from}, {named[i].to, named[j].to}});
  }
  std::ranges::stable_sort(pairs, std::greater(), [](const auto& pair) { return length(pair.first.vector()); });
  pairs.resize(std::min(pairs.size(), most_space_placings / 3));
  for (const auto& [model, drawn] : pairs) add(model, drawn);
  std::vector<Segment> spans;
  for (const PlacedCable& cable : structure.cables) spans.push_back(cable.chord);
  Segment widest;
  for (const PlacedJoint& first : structure.joints) {
    const auto far = std::ranges::max_element(structure.joints, {},
                                              [&](const PlacedJoint& each) { return distance(first.at, each.at); });
    if (distance(first.at, far->at) > length(widest.vector())) widest = {first.at, far->at};
    if (structure.joints.size() > most_funicular_points) break;
  }
  spans.push_back(widest);
  for (const PlacedBody& body : structure.bodies) {
    if (spans.size() < 4) spans.insert(spans.end(), {body.leg(0), {body.points.front(), body.points.back()}});
  }
  std::vector<DraftLine> lines = submission.lines;
  std::erase_if(lines, [](const DraftLine& line) { return line.endless || line.in_space; });
  std::ranges::stable_sort(lines, std::greater(), [](const DraftLine& line) { return distance(line.from, line.to); });
  for (const Segment& span : spans) {
    for (const DraftLine& line : lines) {
      add(span, {line.from, line.to});
      add(span, {line.to, line.from});
    }
  }
  placings.push_back({});
  return placings;
}

/// One slip may spoil most of the load. What is left is then too little to show that it is this problem's.
bool is_mostly_misdrawn(const Loading& loading, const LoadLine& load_line) {
  double balance = 0;
  for (const GivenLoad& load : loading.loads) {
    const auto spoils = [&](const LoadLine::Side& side) { return side.wrong && side.piece.load == load.whole.load; };
    balance += std::ranges::any_of(load_line.sides, spoils) ? load.size() : -load.size();
  }
  return balance > 0;
}

class FunicularReader {
 public:
  FunicularReader(const Key& key, const Submission& submission, double tolerance)
      : key_(key), task_(*key.funicular), turned_task_(task_), submission_(submission), tolerance_(tolerance) {
    std::ranges::reverse(turned_task_.props);
    if (!submission.letters.empty() && key.analysis.construction)
      letters_ = student_letters(key.analysis, submission.letters);
  }

  FunicularReading read(std::optional<double> scale) {
    best_.reset();
    scale_ = scale;
    Latitude latitude{scale, submission_.ruled_on_board, submission_.from_drawing};
    for (const SpaceId id : letters_.ids()) {
      if (id != key_.analysis.figure->pole) latitude.letters.push_back(letters_[id]);
    }
    try_load_lines(latitude);
    latitude.spare_faults = 1.2;
    if (best_->errors > 1 && submission_.lines.size() > 2) try_load_lines(latitude);
    return std::move(*best_);
  }

 private:
  void try_load_lines(const Latitude& latitude) {
    compared_ = 0;
    std::vector<LoadLine> load_lines =
        likely_load_lines(task_, submission_.points, latitude, tolerance_ * key_.largest_force);
    if (load_lines.empty()) {
      LoadLine& blank = load_lines.emplace_back(
          LoadLine{.placing = {{}, 1 / scale_.value_or(1)}, .start = submission_.points.size()});
      for (const GivenLoad& load : task_.loadings[0].loads) blank.sides.push_back({load.whole});
    }
    const bool any_in_space = std::ranges::any_of(submission_.lines, &DraftLine::in_space);
    const bool on_one_sheet = !any_in_space && !submission_.ruled_on_board && !submission_.lines.empty();
    for (const LoadLine& load_line : load_lines) {
      if (!on_one_sheet) {
        try_lines(load_line, std::nullopt);
        continue;
      }
      for (const Placing& placing : space_placings(key_.analysis.structure, submission_, load_line.placing, tolerance_))
        try_lines(load_line, placing);
    }
  }

  void try_lines(const LoadLine& load_line, const std::optional<Placing>& sheet) {
    if (best_ && compared_ > most_lines_compared) return;
    std::vector<RuledLine> lines;
    for (const DraftLine& line : submission_.lines) {
      if (line.in_space == sheet.has_value() || line.from == line.to) continue;
      const Segment run =
          sheet ? Segment{sheet->to_diagram(line.from), sheet->to_diagram(line.to)} : Segment{line.from, line.to};
      // The rays lie on the same sheet, and each is parallel to itself.
      const auto is_on_it = [&](const NamedPoint& point) {
        return distance(point.at, {line.from, line.to}) <= tolerance_ / 2 * distance(line.from, line.to);
      };
      const auto is_its_pole = [&](const NamedPoint& point) { return is_on_it(point) && names_a_pole(point.name); };
      const auto& points = submission_.points;
      if (!sheet || std::ranges::none_of(points, is_its_pole) || std::ranges::count_if(points, is_on_it) < 2)
        lines.push_back({run.line(), line.endless ? HUGE_VAL : length(run.vector())});
    }
    const Loading& plain = task_.loadings[load_line.loading];
    for (const Loading& given : task_.loadings) {
      const bool is_levelled = given.slant > Slant::dropped && plain.slant == Slant::kept &&
                               given.loads.size() == plain.loads.size() && !lines.empty();
      if (&given != &plain && !is_levelled) continue;
      const Loading loading = with_couples_as(given, load_line.couple_forces);
      judge(task_, loading, load_line, lines, sheet.has_value());
      if (task_.any_order && task_.props.size() == 2) judge(turned_task_, loading, load_line, lines, sheet.has_value());
    }
  }

  void judge(const FunicularTask& task, const Loading& loading, const LoadLine& load_line,
             const std::vector<RuledLine>& lines, bool on_sheet) {
    compared_ += (lines.size() + 200) * (load_line.sides.size() + 1);
    const OwnFigure::Source source{key_,
                                   task,
                                   loading,
                                   load_line,
                                   submission_.points,
                                   lines,
                                   letters_,
                                   tolerance_,
                                   submission_.from_drawing && on_sheet};
    OwnFigure figure(source);
    FunicularReading reading{std::move(figure.items), load_line.placing, figure.point_is_used};
    reading.error_of_closure = figure.error_of_closure;
    reading.in_order = submission_.from_drawing ? 0 : figure.in_order;
    reading.astray = figure.strips_astray;
    reading.needless = figure.needless;
    const bool follows_through = give_credit(figure, load_line, reading);
    if (best_ && reading.merit() <= best_->merit()) return;
    if (follows_through) reading.measured = figure.measured(load_line.placing.misreading(submission_.scale));
    best_ = std::move(reading);
  }

  /// By the same rules as for a truss. Returns whether what follows from a slip earns.
  bool give_credit(const OwnFigure& figure, const LoadLine& load_line, FunicularReading& reading) const {
    std::size_t sound_points = 0;
    for (const MarkedItem& item : reading.items) {
      reading.errors += item.is_error() && (item.grade != Grade::missing || item.mistake != Mistake::none) ? 1U : 0U;
      reading.sound += !item.is_error() && item.worth > 0 ? 1U : 0U;
      sound_points += !item.is_error() && item.is_point() ? 1U : 0U;
    }
    // A scale that is not stated, or a turn, is fixed by one side, which then cannot fail to fit.
    const bool all_there = std::ranges::none_of(reading.items, &MarkedItem::is_error);
    const std::size_t spent =
        (!scale_ || load_line.placing.across.y != 0) && !(all_there && load_line.placing.across.y == 0) ? 1 : 0;
    const std::size_t spare = figure.agreements - std::min(figure.agreements, spent);
    reading.beyond_chance =
        spare > 2 || figure.neat_sides > spent ||
        (spare > 0 && (spare + 1) * sound_points > submission_.points.size() + (spare == 1 ? 1 : 0) &&
         reading.errors <= spare);
    reading.misdrawn = static_cast<std::size_t>(
        std::ranges::count_if(load_line.sides, [](const LoadLine::Side& side) { return side.wrong || !side.end; }));
    // Strips may be of any size, so they take up the error in any load line. Only their strings give that away.
    const bool has_strips = std::ranges::any_of(task_.loadings[load_line.loading].loads, &GivenLoad::is_spread);
    if (has_strips && (reading.misdrawn > 0 || scale_ != submission_.scale)) {
      // A shaky pencil puts one or two corners astray, and a trial polygon leaves two points over.
      const std::size_t astray = figure.strips_astray > 1 + load_line.sides.size() / 8 ? figure.strips_astray : 0;
      const auto unused = submission_.from_drawing ? 0 : std::ranges::count(figure.point_is_used, false);
      reading.misdrawn +=
          std::max(figure.missed_corners, astray) + std::max<std::size_t>(figure.sides_left_over, unused > 2 ? 2 : 0);
      reading.in_doubt = reading.errors > 1 || (reading.errors > 0 && figure.strips_astray > 0) ||
                         is_mostly_misdrawn(task_.loadings[load_line.loading], load_line);
    }
    reading.other_loads =
        reading.misdrawn > 1 &&
        (2 * reading.misdrawn > task_.loadings[load_line.loading].loads.size() || (has_strips && reading.errors > 2));
    // Strings that suit a load line say nothing of this problem unless some of the load line does.
    if (reading.other_loads && figure.true_sides <= (reading.errors > 1 ? reading.misdrawn : spent))
      reading.beyond_chance = false;
    const bool follows_through = reading.beyond_chance && !submission_.for_another_problem && !reading.other_loads &&
                                 reading.errors <= std::max<std::size_t>(1, reading.sound / 2);
    // Among other loads, strips and their strings would fit whatever the problem.
    std::set<std::string> whole_loads;
    for (const LoadLine::Side& side : load_line.sides) {
      if (side.end && side.finishes) whole_loads.insert(lower_case(submission_.points[*side.end].name));
    }
    const bool prove_nothing = has_strips && reading.other_loads && reading.errors > 0;
    for (MarkedItem& item : reading.items) {
      if (prove_nothing && !whole_loads.contains(item.name) && item.grade == Grade::right) item.carry();
      item.unearned =
          !item.is_error() && (!reading.beyond_chance || (item.grade == Grade::carried && !follows_through));
    }
    return follows_through;
  }

  const Key& key_;
  const FunicularTask& task_;
  FunicularTask turned_task_;  ///< with its two props in the other order
  const Submission& submission_;
  double tolerance_;
  Lettering letters_;
  std::optional<double> scale_;
  std::size_t compared_ = 0;
  std::optional<FunicularReading> best_;
};

/// Says in one sentence why work that looks right in itself earns nothing.
void explain_lost_credit(const Key& key, const Submission& submission, FunicularReading& reading, Marks& marks) {
  const auto used = static_cast<std::size_t>(std::ranges::count(reading.point_is_used, true));
  if (!reading.beyond_chance && submission.points.size() > 3 && reading.errors + submission.points.size() - used > 1) {
    const GivenLoad& first = key.funicular->loadings[0].loads[0];
    const std::string fault = "These points do not make this problem’s load line.";
    put_down_to(
        fmt::format("{} Begin with {}, {}, to scale.", fault, first.name, key.wording.vector(first.whole.effect.force)),
        fault, reading.items, [](const MarkedItem&) { return true; }, marks.findings);
  } else if (!reading.beyond_chance && reading.errors == 0 && used > 0) {
    marks.remarks.emplace_back(too_few_points);
  } else {
    withhold_follow_through(reading.other_loads, reading.items, marks.findings);
  }
}

}  // namespace

MarkedPart mark_funicular(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  if (submission.points.size() > most_funicular_points || submission.lines.size() > most_funicular_lines) {
    const std::string lack =
        fmt::format("it has more than {} labels or {} lines, which is too many for one funicular polygon",
                    most_funicular_points, most_funicular_lines);
    marks.flags.push_back(fmt::format("The drawing was not marked, as {}.", lack));
    marks.remarks.push_back(marks.flags.back());
    return {.lack = lack};
  }
  FunicularReader reader(key, submission, tolerance);
  FunicularReading reading = reader.read(submission.scale);
  const auto is_astray = [](const MarkedItem& item) { return item.is_point() && item.is_error(); };
  if (submission.scale && !submission.for_another_problem && submission.points.size() > 2 &&
      std::ranges::any_of(reading.items, is_astray)) {
    // One slip of the scale misplaces every point, and should be counted once.
    FunicularReading free = reader.read(std::nullopt);
    const bool differs = std::abs(free.placing.misreading(submission.scale) - 1) > 2 * tolerance;
    free.items.insert(free.items.begin(), wrong_scale(key, *submission.scale, free.placing));
    ++free.errors;
    const bool has_its_points = free.errors == 1 || std::ranges::none_of(free.items, is_astray);
    if (differs && has_its_points && free.beyond_chance &&
        4 * free.misdrawn < key.funicular->loadings[0].loads.size() && free.merit() > reading.merit())
      reading = std::move(free);
  }
  explain_lost_credit(key, submission, reading, marks);
  if (reading.in_doubt && reading.beyond_chance)
    marks.flags.emplace_back("Its strips do not all fit. It may have a slip or two, or be drawn for other loads.");
  if (reading.beyond_chance) remark_on(reading.placing, marks);
  std::vector<std::string> spare;
  for (std::size_t i = 0; i < submission.points.size(); ++i) {
    if (!reading.point_is_used[i]) spare.push_back(submission.points[i].name);
  }
  if (!spare.empty() && !submission.from_drawing && reading.beyond_chance)
    marks.remarks.push_back(fmt::format("Taken as working, and not marked: {}.", listed(spare)));
  for (const Answer& unread : submission.unread_points) {
    marks.remarks.push_back(fmt::format("Not marked: {}.", fault_of(unread)));
    marks.flags.push_back(fmt::format("Part of the figure could not be read, and may be right: {}.", fault_of(unread)));
  }
  if (!submission.letters.empty() || submission.scale)
    marks.letters = student_letters(key.analysis, submission.letters);
  marks.placing = reading.placing;
  marks.measured = std::move(reading.measured);
  marks.error_of_closure = reading.error_of_closure;
  const auto given = static_cast<std::size_t>(std::ranges::count(reading.point_is_used, true));
  return {std::move(reading.items), given,
          submission.unread_points.empty() ? "none of its points is named by a letter or a number"
                                           : fault_of(submission.unread_points[0])};
}

}  // namespace bowline
