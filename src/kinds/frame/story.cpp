#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "analysis/words/machines.hpp"
#include "geometry/polygon.hpp"
#include "geometry/rounding.hpp"
#include "kinds/frame/frame.hpp"
#include "kinds/stall.hpp"
#include "lessons/playback/arrangement.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/pieces.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

class FrameStory {
 public:
  FrameStory(const FrameConstruction& frame, Lesson& lesson)
      : analysis_(lesson.analysis),
        structure_(lesson.analysis.structure),
        assembly_(lesson.analysis.assembly),
        wording_(lesson.wording),
        lesson_(lesson),
        frame_(frame),
        headroom_(0.06 * analysis_.graphical.largest()) {}

  void tell() {
    lesson_.problem =
        "The problem: find the force on each body at each of its joints. Take the bodies one at a time, each with no "
        "more than three unknowns.";
    lesson_.conclusion = !frame_.determinate ? "Statics gives no more than this."
                         : structure_.bodies.size() == 1
                             ? "The forces on the free body make a closed polygon, and their moments cancel."
                             : "Each free body is a closed polygon of the one diagram. A pin’s force is one line, read "
                               "in opposite orders from "
                               "its two sides. Point at a body to see its polygon.";
    lesson_.staging.many_polygons = true;
    tell_lettering();
    plate_ = lesson_.begin_plate();
    first_ = lesson_.slides.size();
    lesson_.begin_chapter("Free bodies");
    for (const Move& move : frame_.plan.moves) cells_.push_back(cell_for(move));
    place(cells_);
    tell_two_force_members();
    for (std::size_t i = 0; i < frame_.plan.moves.size(); ++i) {
      const std::size_t first = lesson_.slides.size();
      tell_move(i);
      if (frame_.plan.moves[i].piece || i > 0) continue;
      lesson_.fold_if_reactions_given(first);
      lesson_.begin_chapter("Free bodies");
    }
    if (lesson_.slides.size() == first_) lesson_.add("No free body has forces that statics fixes.");
    lesson_.slides.back().gives_reactions = true;
    tell_gathering(lesson_);
  }

 private:
  struct Cell {
    std::vector<Side> sides;
    Box box;
    Vec2 shift;
  };

  static std::vector<TieId> found_by(const Move& move) {
    std::vector<TieId> ties;
    for (auto slot = move.slots.rbegin(); slot != move.slots.rend(); ++slot) {
      if (slot->finds && std::ranges::find(ties, slot->finds->tie) == ties.end()) ties.push_back(slot->finds->tie);
    }
    if (move.slots[0].finds && move.slots[1].finds && move.slots[0].finds->tie != move.slots[1].finds->tie)
      std::swap(ties.back(), ties[ties.size() - 2]);
    return ties;
  }

  bool is_body(const Move& move) const { return !move.piece || assembly_.pieces[*move.piece].body; }
  std::string name_of(const Move& move) const { return move.piece ? assembly_.pieces[*move.piece].name : "the whole"; }

  /// A pin that only passes a force on needs no polygon.
  Cell cell_for(const Move& move, const IdVector<TieId, Effort>* trial = nullptr) const {
    const std::vector<TieId> found = found_by(move);
    std::vector<TieId> order = move.ties;
    std::erase_if(order, [&](TieId tie) { return std::ranges::find(found, tie) != found.end(); });
    order.insert(order.end(), found.begin(), found.end());
    Cell cell{polygon_sides(analysis_, wording_, move.piece, order, trial)};
    if (!is_body(move) && cell.sides.size() < 3 && trial == nullptr) cell.sides.clear();
    for (const Side& side : cell.sides) cell.box.include(side.line.bounds());
    return cell;
  }

  /// The polygons stand in rows on one plate.
  static void place(std::vector<Cell>& cells) {
    std::vector<Vec2> sizes;
    for (const Cell& cell : cells) {
      if (!cell.sides.empty()) sizes.push_back(cell.box.size());
    }
    const std::vector<Vec2> corners = arrange_in_grid(sizes, {105, 80});
    auto corner = corners.begin();
    for (Cell& cell : cells) {
      if (!cell.sides.empty()) cell.shift = *corner++ - Vec2{cell.box.low.x, cell.box.high.y};
    }
  }

  void tell_lettering() {
    const std::size_t first = lesson_.slides.size();
    tell_letters(lesson_);
    if (first == lesson_.slides.size()) return;
    const Figure& figure = *analysis_.figure;
    if (std::ranges::any_of(figure.further, [](const FigureForce& force) { return force.strip && force.body; }))
      lesson_.slides[first].caption +=
          " A spread load is cut into strips, each acting at its centroid. On a free body they are taken together.";
    if (std::ranges::any_of(figure.further, &FigureForce::tagged))
      lesson_.slides.back().caption += " Where the two spaces of a pin are not plain to see, they are written by it.";
  }

  void tell_two_force_members() {
    const std::string words = two_force_members_in_words(analysis_);
    if (words.empty()) return;
    Slide& slide = lesson_.add(words + " Two forces can balance only along one line, so their direction is known.");
    for (const PieceId id : assembly_.pieces.ids()) {
      const Piece& piece = assembly_.pieces[id];
      if (!piece.two_force_line) continue;
      const Segment between{assembly_.ties[piece.ties[0]].end_on(id).at, assembly_.ties[piece.ties[1]].end_on(id).at};
      slide.in_space(Role::closing, {between.at(-0.15), between.at(1.15)}).passing();
    }
  }

  std::string value_in_words(const Move& move, TieId id) const {
    const Tie& tie = assembly_.ties[id];
    const Effort& effort = frame_.efforts[id];
    if (tie.is_couple()) return tie.name + " is " + wording_.couple(effort.couple);
    if (std::holds_alternative<MemberId>(tie.source))
      return fmt::format("{} is {}", tie.name, wording_.member_force_in_words(dot(effort.force, tie.direction)));
    return fmt::format("{} is {}", force_name(move, id), wording_.vector(tie.sense_on(move.piece) * effort.force));
  }

  std::string force_name(const Move& move, TieId id) const {
    const Tie& tie = assembly_.ties[id];
    if (const auto* external = std::get_if<ExternalId>(&tie.source))
      return structure_.describe(structure_.force_of(*external));
    if (!std::holds_alternative<Tie::Pin>(tie.source)) return tie.name;
    return is_body(move) ? "the force at " + wording_.joint(*tie.on.joint)
                         : "the force from " + assembly_.pieces[tie.on.piece].name;
  }

  /// The largest miss of each move.
  std::vector<double> misses_of(const TrialDrawing& trial) const {
    std::vector<double> misses;
    auto next = trial.misses.begin();
    for (const Move& move : frame_.plan.moves) {
      misses.push_back(0);
      for (const Move::Slot& slot : move.slots)
        misses.back() = slot.finds ? misses.back() : worse(misses.back(), std::abs(*next++));
    }
    return misses;
  }

  std::optional<Stall::Miss> draw_trial(std::size_t stall, const TrialDrawing& trial, Slide& slide) const {
    constexpr std::size_t most_drawn = 4;
    const std::vector<Move>& moves = frame_.plan.moves;
    const std::vector<double> missed = misses_of(trial);
    IdVector<TieId, Effort> efforts;
    for (std::size_t i = 0; i < trial.results.size(); i += 3) efforts.add({{trial.results[i], trial.results[i + 1]}});
    light(slide, moves[stall]);
    std::size_t last = stall;
    while (last < moves.size() && wording_.sense(missed[last] * 1e-2) == Sense::zero) ++last;
    const bool misses = last < moves.size();
    if (!misses) last = stall;
    std::vector<std::size_t> shown;
    std::vector<Cell> cells;
    for (std::size_t i = std::max(stall + most_drawn, last + 1) - most_drawn; i <= last; ++i) {
      cells.push_back(cell_for(moves[i], &efforts));
      shown.push_back(i);
    }
    place(cells);
    for (std::size_t i = 0; i < cells.size(); ++i) draw_cell(moves[shown[i]], cells[i], "Trial: ", slide);
    if (!misses) return std::nullopt;
    Vec2 tip;
    for (const TieId id : moves[last].ties) tip += assembly_.ties[id].sense_on(moves[last].piece) * efforts[id].force;
    const Vec2 start = cells.back().shift;
    if (wording_.sense(length(tip) * 1e-2) == Sense::zero) {
      const std::string moment = wording_.moment(missed[last] * structure_.bounds.diagonal());
      const Vec2 below = start + Vec2{cells.back().box.centre().x, cells.back().box.low.y - headroom_};
      slide.in_forces(Role::note, {below, below - Vec2{0, 1}}, "moments miss by " + moment);
      return Stall::Miss{fmt::format("The moments on {} miss", name_of(moves[last])), moment};
    }
    slide.in_forces(Role::closing, {start + tip, start});
    slide.in_forces(Role::note, {start + tip / 2, start + tip / 2 - perpendicular(tip)},
                    "miss " + wording_.number(length(tip)));
    return Stall::Miss{fmt::format("The polygon of {} misses", name_of(moves[last])), wording_.force(length(tip))};
  }

  void tell_guesses(std::size_t index) {
    const Move& move = frame_.plan.moves[index];
    std::vector<std::string> guessed;
    for (const Component& guess : move.guesses) {
      const Tie& tie = assembly_.ties[guess.tie];
      const bool part = tie.freedom == Freedom::any_direction;
      guessed.push_back((part ? fmt::format("the part {} of ", angle_in_words(guess.direction)) : "") +
                        force_name(move, guess.tie));
    }
    const bool couple = assembly_.ties[move.guesses[0].tie].is_couple();
    tell_stall({"every free body has too many unknowns", fmt::format("{} on {}", listed(guessed), name_of(move)),
                [&](const TrialDrawing& trial, Slide& slide) { return draw_trial(index, trial, slide); },
                [&](double guess) {
                  return couple ? wording_.moment(guess * structure_.bounds.diagonal()) : wording_.force(guess);
                }},
               frame_.trials, lesson_);
    lesson_.go_back_to(plate_);
  }

  void light(Slide& slide, const Move& move) const {
    if (!move.piece) return;
    const Piece& piece = assembly_.pieces[*move.piece];
    if (piece.body) slide.about.emplace_back(*piece.body);
    if (!piece.body) slide.joint = piece.joint;
  }

  std::string hinge_name(const Move& move) const {
    const auto& first = move.slots[0].finds;
    const auto& second = move.slots[1].finds;
    const Tie& tie = assembly_.ties[first->tie];
    if (first->tie == second->tie) return wording_.joint(tie.on.joint ? *tie.on.joint : *tie.from->joint);
    return fmt::format("the meeting of {} and {}", force_name(move, first->tie), force_name(move, second->tie));
  }

  void tell_concurrency(const Move& move, const Balance& drawn, const Cell& cell) {
    const Vec2 origin = move.bounds.centre();
    const bool culmann = move.slots[0].finds->tie != move.slots[1].finds->tie;
    Slide& slide =
        lesson_.add(fmt::format("Take {} as a free body. Three forces in balance pass through one point. The known "
                                "force meets the line of {} at the dot, so {} along the line from {} to there.",
                                name_of(move), force_name(move, move.slots[2].finds->tie),
                                culmann ? "the other two together act" : "the third acts", hinge_name(move)) +
                    (culmann ? " That is Culmann’s line." : ""));
    light(slide, move);
    for (const Side& side : cell.sides) {
      const bool at_hinge = side.tie == move.slots[0].finds->tie || side.tie == move.slots[1].finds->tie;
      slide
          .in_space(Role::ray,
                    {assembly_.ties[side.tie].end_on(move.piece).at, origin + (at_hinge ? drawn.hinge : drawn.meeting)})
          .passing(2);
    }
    slide.in_space(Role::closing, {origin + drawn.hinge, origin + drawn.meeting}, culmann ? "Culmann’s line" : "")
        .passing(2);
    slide.in_space(Role::point, {origin + drawn.meeting}).passing(2);
    slide.in_forces(Role::load, {cell.shift + cell.sides[0].line.from, cell.shift + cell.sides[0].line.to}).passing();
    slide.in_forces(Role::closing, {cell.shift + drawn.split, cell.shift}).passing(2);
    slide.parallels.push_back({{origin + drawn.hinge, origin + drawn.meeting}, {cell.shift + drawn.split, cell.shift}});
  }

  void tell_funicular(const Move& move, const Balance& drawn, const Cell& cell) {
    const Vec2 origin = move.bounds.centre();
    const Funicular& funicular = *drawn.funicular;
    const std::string third = force_name(move, move.slots[2].finds->tie);
    Slide& slide = lesson_.add(fmt::format(
        "Take {} as a free body. Lay off what is known, choose a pole, and draw the funicular polygon from {}. {}",
        name_of(move), hinge_name(move),
        drawn.way == Balance::Way::offset
            ? fmt::format("Its last string misses that point, and the miss times the last ray is {}.", third)
            : fmt::format("Close it on the line of {}. The parallel to the closing line divides the unknowns.",
                          third)));
    light(slide, move);
    const Vec2 pole = cell.shift + funicular.pole;
    for (std::size_t i = 0; i < funicular.corners.size(); ++i) {
      const Segment string{origin + funicular.corners[i],
                           origin + (i + 1 < funicular.corners.size() ? funicular.corners[i + 1] : drawn.meeting)};
      slide.in_space(Role::string, {string.from, string.to}).passing(2);
      slide.in_forces(Role::ray, {pole, cell.shift + funicular.vertices[i]}).passing(2);
      slide.parallels.push_back({string, {pole, cell.shift + funicular.vertices[i]}, true});
      if (i == 0) continue;
      slide.in_space(Role::action_line, {origin + funicular.loads[i - 1].at, string.from}).passing(2);
      slide.in_forces(Role::load, {cell.shift + funicular.vertices[i - 1], cell.shift + funicular.vertices[i]})
          .passing();
    }
    slide.in_forces(Role::point, {pole, 2 * pole - cell.shift}, "pole").passing(2);
    slide
        .in_space(Role::closing, {origin + drawn.hinge, origin + drawn.meeting},
                  drawn.way == Balance::Way::offset ? "miss" : "closing line")
        .passing(2);
    if (drawn.way == Balance::Way::offset) return;
    slide.in_space(Role::action_line, {move.slots[2].restraint->point, origin + drawn.meeting}).passing(2);
    slide.in_forces(Role::closing, {pole, cell.shift + drawn.split}).passing(2);
  }

  void tell_move(std::size_t index) {
    const Move& move = frame_.plan.moves[index];
    const Balance& drawn = frame_.balances[index];
    const Cell& cell = cells_[index];
    const auto is_fixed = [&](TieId tie) {
      return effort_in(structure_, analysis_.graphical, assembly_.ties[tie]).has_value();
    };
    if (!std::ranges::all_of(move.ties, is_fixed)) {
      if (is_body(move))
        light(lesson_.add(fmt::format(
                  "On {} any guess closes as well as another, so statics does not fix all its forces.", name_of(move))),
              move);
      return;
    }
    // Where the lettered diagram will gather them, each polygon has the pane to itself meanwhile.
    if (analysis_.construction && !cell.sides.empty() && std::exchange(plate_used_, true))
      plate_ = lesson_.begin_plate();
    if (!move.guesses.empty()) tell_guesses(index);
    const bool full = move.slots.size() == 3 &&
                      std::ranges::all_of(move.slots, [](const Move::Slot& slot) { return slot.finds.has_value(); });
    const bool worked = full && drawn.way != Balance::Way::polygon && !cell.sides.empty();
    if (worked)
      drawn.way == Balance::Way::concurrency ? tell_concurrency(move, drawn, cell) : tell_funicular(move, drawn, cell);
    std::vector<std::string> values;
    for (const TieId tie : found_by(move)) values.push_back(value_in_words(move, tie));
    if (is_body(move) || !cell.sides.empty() || lesson_.slides.size() == first_) {
      const std::string start =
          worked ? "Close the polygon" : fmt::format("Take {} as a free body, and close its polygon", name_of(move));
      light(lesson_.add(values.empty()
                            ? fmt::format("Every force on {} is now known. Its polygon closes, which checks the work.",
                                          name_of(move))
                            : fmt::format("{}: {}.", start, listed(values))),
            move);
    }
    Slide& slide = lesson_.slides.back();
    for (const TieId id : move.ties) {
      const Tie& tie = assembly_.ties[id];
      if (const auto* member = std::get_if<MemberId>(&tie.source)) slide.finds.push_back(Structure::force_of(*member));
      if (const auto* external = std::get_if<ExternalId>(&tie.source))
        slide.finds.push_back(structure_.force_of(*external));
    }
    draw_cell(move, cell, "", slide);
  }

  void draw_cell(const Move& move, const Cell& cell, const std::string& heading, Slide& slide) const {
    if (cell.sides.empty()) return;
    slide.in_forces(Role::title, {cell.shift + Vec2{cell.box.low.x, cell.box.high.y + headroom_}},
                    capitalised(heading + name_of(move)));
    for (const Side& side : cell.sides) {
      const Tie& tie = assembly_.ties[side.tie];
      Trace& trace = slide.in_forces(tie.from ? Role::pin : Role::load,
                                     {side.line.from + cell.shift, side.line.to + cell.shift}, side.label);
      const auto* member = std::get_if<MemberId>(&tie.source);
      if (member != nullptr && heading.empty()) trace.subject = Structure::force_of(*member);
    }
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Assembly& assembly_;
  const Wording& wording_;
  Lesson& lesson_;
  const FrameConstruction& frame_;
  double headroom_;          ///< between a polygon and its title
  std::size_t plate_ = 0;    ///< of the free bodies' polygons
  std::size_t first_ = 0;    ///< slide on it
  std::vector<Cell> cells_;  ///< one for each move
  bool plate_used_ = false;
};

}  // namespace

void Frame::tell(Lesson& lesson) const { FrameStory(drawn, lesson).tell(); }

}  // namespace bowline
