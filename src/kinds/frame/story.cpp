#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "analysis/words/machines.hpp"
#include "geometry/polygon.hpp"
#include "geometry/rounding.hpp"
#include "kinds/frame/frame.hpp"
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
    tell_letters(lesson_);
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

  bool is_body(const Move& move) const { return !move.piece || frame_.assembly.pieces[*move.piece].body; }
  std::string name_of(const Move& move) const {
    return move.piece ? frame_.assembly.pieces[*move.piece].name : "the whole";
  }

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

  static void passing(Slide& slide, Role role, bool in_space, std::vector<Vec2> path, std::string label = "",
                      std::size_t lasts = 1) {
    slide.traces.push_back({role, in_space, std::move(path), std::move(label), true, lasts});
  }

  void tell_two_force_members() {
    const std::string words = two_force_members_in_words(analysis_);
    if (words.empty()) return;
    Slide& slide = lesson_.add(words + " Two forces can balance only along one line, so their direction is known.");
    for (const PieceId id : frame_.assembly.pieces.ids()) {
      const Piece& piece = frame_.assembly.pieces[id];
      if (!piece.two_force_line) continue;
      const Segment between{frame_.assembly.ties[piece.ties[0]].end_on(id).at,
                            frame_.assembly.ties[piece.ties[1]].end_on(id).at};
      passing(slide, Role::closing, true, {between.at(-0.15), between.at(1.15)});
    }
  }

  std::string value_in_words(const Move& move, TieId id) const {
    const Tie& tie = frame_.assembly.ties[id];
    const Effort& effort = frame_.efforts[id];
    if (tie.is_couple())
      return fmt::format("{} is {} {}", tie.name, wording_.moment(std::abs(effort.couple)),
                         effort.couple < 0 ? "clockwise" : "anticlockwise");
    if (std::holds_alternative<MemberId>(tie.source))
      return fmt::format("{} is {}", tie.name, wording_.member_force_in_words(dot(effort.force, tie.direction)));
    return fmt::format("{} is {}", force_name(move, id), wording_.vector(tie.sense_on(move.piece) * effort.force));
  }

  std::string force_name(const Move& move, TieId id) const {
    const Tie& tie = frame_.assembly.ties[id];
    if (const auto* external = std::get_if<ExternalId>(&tie.source))
      return structure_.describe(structure_.force_of(*external));
    if (!std::holds_alternative<Tie::Pin>(tie.source)) return tie.name;
    return is_body(move) ? "the force at " + wording_.joint(*tie.on.joint)
                         : "the force from " + frame_.assembly.pieces[tie.on.piece].name;
  }

  /// The largest miss of each move, with every guess zero.
  std::vector<double> first_misses() const {
    std::vector<double> misses;
    auto next = frame_.first_misses.begin();
    for (const Move& move : frame_.plan.moves) {
      misses.push_back(0);
      for (const Move::Slot& slot : move.slots)
        misses.back() = slot.finds ? misses.back() : worse(misses.back(), std::abs(*next++));
    }
    return misses;
  }

  /// The polygons of the trial, from a stall as far as the first that misses. Returns how that fares, in words.
  std::string draw_trial(std::size_t stall, Slide& slide) const {
    constexpr std::size_t most_drawn = 4;
    const std::vector<Move>& moves = frame_.plan.moves;
    std::size_t last = stall;
    while (last < moves.size() && wording_.sense(misses_[last] * 1e-2) == Sense::zero) ++last;
    const bool misses = last < moves.size();
    if (!misses) last = stall;
    std::vector<std::size_t> shown;
    std::vector<Cell> cells;
    for (std::size_t i = std::max(stall + most_drawn, last + 1) - most_drawn; i <= last; ++i) {
      cells.push_back(cell_for(moves[i], &frame_.first_efforts));
      shown.push_back(i);
    }
    place(cells);
    for (std::size_t i = 0; i < cells.size(); ++i) draw_cell(moves[shown[i]], cells[i], "Trial: ", slide);
    if (!misses) return "It happens to close.";
    Vec2 tip;
    for (const TieId id : moves[last].ties)
      tip += frame_.assembly.ties[id].sense_on(moves[last].piece) * frame_.first_efforts[id].force;
    const Vec2 start = cells.back().shift;
    if (wording_.sense(length(tip) * 1e-2) == Sense::zero) {
      const std::string moment = wording_.moment(misses_[last] * structure_.bounds.diagonal());
      slide.in_forces(Role::note, {start, start - Vec2{1, 1}}, "moments miss by " + moment);
      return fmt::format("The moments on {} miss by {}.", name_of(moves[last]), moment);
    }
    slide.in_forces(Role::closing, {start + tip, start});
    slide.in_forces(Role::note, {start + tip / 2, start + tip / 2 - perpendicular(tip)},
                    "miss " + wording_.number(length(tip)));
    return fmt::format("The polygon of {} misses by {}.", name_of(moves[last]), wording_.force(length(tip)));
  }

  void tell_stall(std::size_t index) {
    const Move& move = frame_.plan.moves[index];
    std::vector<std::string> guessed;
    for (const Component& guess : move.guesses) {
      const Tie& tie = frame_.assembly.ties[guess.tie];
      const bool part = tie.freedom == Freedom::any_direction;
      guessed.push_back((part ? fmt::format("the part {} of ", angle_in_words(guess.direction)) : "") +
                        force_name(move, guess.tie));
    }
    lesson_.begin_plate();
    Slide& slide =
        lesson_.add(fmt::format("The work stalls: every free body has too many unknowns. For a trial, take {} on {} to "
                                "be nothing, and carry on. ",
                                listed(guessed), name_of(move)));
    light(slide, move);
    slide.caption += draw_trial(index, slide);
    const bool single = frame_.trial_values.size() == 1 && !frame_.assembly.ties[move.guesses[0].tie].is_couple();
    slide.caption +=
        single ? fmt::format(" The miss changes in proportion to the guess, and by calculation it vanishes at {}.",
                             wording_.force(frame_.trial_values[0]))
               : " Each miss changes in proportion to each guess, which gives equations for them all. These are "
                 "solved by calculation, not by drawing.";
    lesson_.go_back_to(plate_);
  }

  void light(Slide& slide, const Move& move) const {
    if (!move.piece) return;
    const Piece& piece = frame_.assembly.pieces[*move.piece];
    if (piece.body) slide.about.emplace_back(*piece.body);
    if (!piece.body) slide.joint = piece.joint;
  }

  std::string hinge_name(const Move& move) const {
    const auto& first = move.slots[0].finds;
    const auto& second = move.slots[1].finds;
    const Tie& tie = frame_.assembly.ties[first->tie];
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
      passing(slide, Role::ray, true,
              {frame_.assembly.ties[side.tie].end_on(move.piece).at, origin + (at_hinge ? drawn.hinge : drawn.meeting)},
              "", 2);
    }
    passing(slide, Role::closing, true, {origin + drawn.hinge, origin + drawn.meeting}, culmann ? "Culmann’s line" : "",
            2);
    passing(slide, Role::point, true, {origin + drawn.meeting}, "", 2);
    passing(slide, Role::load, false, {cell.shift + cell.sides[0].line.from, cell.shift + cell.sides[0].line.to});
    passing(slide, Role::closing, false, {cell.shift + drawn.split, cell.shift}, "", 2);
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
      passing(slide, Role::string, true, {string.from, string.to}, "", 2);
      passing(slide, Role::ray, false, {pole, cell.shift + funicular.vertices[i]}, "", 2);
      slide.parallels.push_back({string, {pole, cell.shift + funicular.vertices[i]}, true});
      if (i == 0) continue;
      passing(slide, Role::action_line, true, {origin + funicular.loads[i - 1].at, string.from}, "", 2);
      passing(slide, Role::load, false, {cell.shift + funicular.vertices[i - 1], cell.shift + funicular.vertices[i]});
    }
    passing(slide, Role::point, false, {pole, 2 * pole - cell.shift}, "pole", 2);
    passing(slide, Role::closing, true, {origin + drawn.hinge, origin + drawn.meeting},
            drawn.way == Balance::Way::offset ? "miss" : "closing line", 2);
    if (drawn.way == Balance::Way::offset) return;
    passing(slide, Role::action_line, true, {move.slots[2].restraint->point, origin + drawn.meeting}, "", 2);
    passing(slide, Role::closing, false, {pole, cell.shift + drawn.split}, "", 2);
  }

  void tell_move(std::size_t index) {
    const Move& move = frame_.plan.moves[index];
    const Balance& drawn = frame_.balances[index];
    const Cell& cell = cells_[index];
    const auto is_fixed = [&](TieId tie) {
      return effort_in(structure_, analysis_.graphical, frame_.assembly.ties[tie]).has_value();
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
    if (!move.guesses.empty()) tell_stall(index);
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
      const Tie& tie = frame_.assembly.ties[id];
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
      const Tie& tie = frame_.assembly.ties[side.tie];
      Trace& trace = slide.in_forces(tie.from ? Role::pin : Role::load,
                                     {side.line.from + cell.shift, side.line.to + cell.shift}, side.label);
      const auto* member = std::get_if<MemberId>(&tie.source);
      if (member != nullptr && heading.empty()) trace.subject = Structure::force_of(*member);
    }
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Wording& wording_;
  Lesson& lesson_;
  const FrameConstruction& frame_;
  double headroom_;  ///< between a polygon and its title
  std::vector<double> misses_ = first_misses();
  std::size_t plate_ = 0;    ///< of the free bodies' polygons
  std::size_t first_ = 0;    ///< slide on it
  std::vector<Cell> cells_;  ///< one for each move
  bool plate_used_ = false;
};

}  // namespace

void Frame::tell(Lesson& lesson) const { FrameStory(drawn, lesson).tell(); }

}  // namespace bowline
