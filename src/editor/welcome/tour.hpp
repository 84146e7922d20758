#pragma once

#include "editor/commands/command_id.hpp"

namespace bowline {

/// A first lesson, in which the user draws a truss and sees it solved. It goes by what the model holds and not by what
/// was clicked, so any way of doing a step will serve, and undoing one goes back to it.
class Tour {
 public:
  enum class Stop { offer, members, pin, roller, load, drag, play, solved };
  /// How many ask for something to be done.
  static constexpr int tasks = static_cast<int>(Stop::play);

  struct Card {
    Stop stop;
    std::string title;
    std::string words;
    CommandId control;  ///< the one to reach for
  };

  Tour(Workspace& workspace, Filing& filing) : workspace_(workspace), filing_(filing) {}

  void offer();
  /// On an empty sheet. It asks first if there is work to lose.
  void start();
  void leave();
  /// Takes note of what the user has done. Opening another model ends the tour, and an empty sheet starts it again.
  void follow();
  /// Nothing while there is no tour.
  std::optional<Card> card() const;

 private:
  enum class State { off, offered, starting, running };

  /// The first thing that the truss still lacks.
  std::optional<Card> building_card() const;
  std::string answer_in_words() const;

  Workspace& workspace_;
  Filing& filing_;
  State state_ = State::off;
  std::size_t generation_ = 0;
  std::vector<Vec2> first_places_;  ///< of the joints, when the truss first stood
  bool dragged_ = false;
  bool playing_ = false;
  bool played_ = false;
};

}  // namespace bowline
