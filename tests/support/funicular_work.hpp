#pragma once

#include "model/draft.hpp"
#include "support/models.hpp"

namespace bowline {

/// A problem, with its loads as one student lists them.
struct SetProblem {
  struct Force {
    Vec2 at;
    Vec2 force;
  };
  enum class Form { resultant, beam, hung };

  Model model;
  Form form = Form::resultant;
  std::vector<Force> loads;
  Vec2 first;   ///< the pin of a beam, or where a cable or an arch begins
  Vec2 last;    ///< the upright roller, or where it ends
  Vec2 middle;  ///< the point of a cable's sag, or an arch's crown
};

/// Each is cut into strips at random, and a force system is shuffled.
SetProblem set_force_system(Dice& dice);
SetProblem set_beam(Dice& dice);
SetProblem set_cable(Dice& dice);
SetProblem set_arch(Dice& dice);

struct Slip {
  enum class Kind { none, long_load, turned_string, moved_string, closing_line, last_point };

  Kind kind = Kind::none;
  std::size_t index = 0;  ///< of the load or the string
};

struct DrawnWork {
  Draft draft;
  std::string slipped;  ///< the name of the point or the line that has the slip
  Vec2 first_reaction;  ///< as it is read from the drawing
  Vec2 last_reaction;
};

/// By ruler and set square alone, with any pole, start, scale and lettering. All that follows the slip is drawn truly.
DrawnWork draw_by_hand(const SetProblem& problem, Dice& dice, const Slip& slip = {});

}  // namespace bowline
