#include "editor/welcome/tour.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace bowline {
namespace {

bool has_loaded_member(const Study& study) {
  return std::ranges::any_of(study.analysis.graphical.members, [&](std::optional<double> tension) {
    return tension && study.wording.sense(tension) != Sense::zero;
  });
}

}  // namespace

void Tour::offer() {
  state_ = State::offered;
  generation_ = workspace_.document().generation();
}

void Tour::start() {
  workspace_.settings.toured = true;
  state_ = State::starting;
  filing_.start_empty();
  follow();
}

void Tour::leave() {
  workspace_.settings.toured = true;
  state_ = State::off;
}

void Tour::follow() {
  const Document& document = workspace_.document();
  if (state_ == State::off || filing_.dialog != Dialog::none || document.in_gesture()) return;
  const bool replaced = std::exchange(generation_, document.generation()) != document.generation();
  if (replaced || state_ == State::starting) {
    const bool blank = workspace_.structure().is_empty() && !workspace_.model().spatial;
    state_ = blank && state_ != State::offered ? State::running : State::off;
    first_places_.clear();
    dragged_ = playing_ = played_ = false;
  }
  if (state_ != State::running || building_card()) return;
  std::vector<Vec2> places;
  for (const PlacedJoint& joint : workspace_.structure().joints) places.push_back(joint.at);
  if (first_places_.size() != places.size()) first_places_ = places;
  dragged_ = dragged_ || places != first_places_;
  const bool at_answer = workspace_.shown.progress().finished();
  played_ = played_ || (playing_ && at_answer);
  playing_ = !at_answer;
}

std::optional<Tour::Card> Tour::building_card() const {
  const Model& model = workspace_.model();
  const Study& study = workspace_.study();
  if (model.members.size() < 3 || model.members.size() + 3 < 2 * model.joints.size()) {
    return Card{Stop::members, "Draw a triangle",
                model.joints.size() > 3
                    ? "A truss is made of triangles. With Member, join the corners until every panel is one. Ctrl+Z "
                      "takes back a slip."
                    : "With Member, click three corners on the squared paper: two level, and one above them. Then "
                      "click the first again.",
                ToolKind::member};
  }
  if (std::ranges::find(model.supports, SupportKind::pin, &Support::kind) == model.supports.end())
    return Card{Stop::pin, "Pin it down", "Choose Pin, and click the lower left corner. A pin holds a joint both ways.",
                ToolKind::pin};
  if (model.supports.size() < 2)
    return Card{Stop::roller, "Rest it on a roller",
                "Choose Roller, and click the lower right corner. A roller holds a joint up, and lets it slide.",
                ToolKind::roller};
  if (study.analysis.numeric.classification.verdict() != Verdict::determinate) {
    const bool loose = study.analysis.numeric.classification.mechanisms > 0;
    return Card{Stop::roller, loose ? "It can still move" : "It is held more than it need be",
                "It needs triangles, one pin, and one roller that is not straight above or below the pin. Ctrl+Z takes "
                "back the last change.",
                Operation::undo};
  }
  if (has_loaded_member(study)) return std::nullopt;
  return Card{Stop::load, "Load it",
              model.loads.empty()
                  ? "Choose Load, and click the top corner. To change its size, type a number and Enter."
                  : "That load goes straight into a support, so the members carry nothing. With Load, "
                    "click a corner that has no support.",
              ToolKind::load};
}

std::string Tour::answer_in_words() const {
  const Study& study = workspace_.study();
  std::vector<std::string> forces;
  for (const MemberId id : study.analysis.structure.members.ids()) {
    if (const auto tension = study.analysis.graphical.members[id])
      forces.push_back(
          fmt::format("{} carries {}", study.wording.member(id), study.wording.member_force_in_words(*tension)));
  }
  return fmt::format("Member {}. The gallery has a whole course of problems.", listed(forces, 3));
}

std::optional<Tour::Card> Tour::card() const {
  if (state_ == State::off) return std::nullopt;
  if (state_ != State::running)
    return Card{Stop::offer, "New to Bowline?",
                "In two minutes you can draw a truss of your own on a fresh sheet, and see it solved. Help has this "
                "tour whenever you want it."};
  if (auto building = building_card()) return building;
  if (!dragged_)
    return Card{Stop::drag, "Change its shape",
                "Each line of the force diagram is parallel to a member, and as long as its force. Choose Select, drag "
                "the top corner, and watch the lines follow.",
                ToolKind::select};
  if (!played_)
    return Card{Stop::play, "See how it is drawn",
                playing_ ? "The right arrow key takes the next step at once, and End goes to the answer."
                         : "Press Play, under the diagrams. Bowline draws the force diagram line by line, as you would "
                           "by hand.",
                playing_ ? Operation::reveal : Operation::play};
  return Card{Stop::solved, "Your truss is solved", answer_in_words()};
}

}  // namespace bowline
