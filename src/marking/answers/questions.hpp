#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

/// Which shear or bending moment a question asks for.
struct Bending {
  enum class Kind { moment_at, greatest_moment, greatest_sagging, greatest_hogging, greatest_shear };

  Kind kind = Kind::greatest_moment;
  std::optional<BodyId> body;  ///< none for the whole of a beam
  Vec2 at;
};

/// One number that a table of answers may give.
struct Question {
  enum class Form {
    signed_value,
    size,     ///< books differ on its sign, as on a hogging moment's, so either will do
    bearing,  ///< degrees anticlockwise from x
  };

  std::string name;
  double value = 0;
  Powers powers{0, 1};
  std::optional<ForceId> force;
  bool is_member = false;
  bool required = true;
  Vec2 direction;  ///< of an external force's part
  Form form = Form::signed_value;
  std::optional<Bending> bending;

  bool listed = true;                   ///< in Bowline's own table. The rest are other usual ways to answer
  std::vector<std::size_t> instead_of;  ///< the listed questions that it may stand for
  bool stands_for_all = false;          ///< and not for just one of them, as a size does whose direction is known
  std::optional<std::size_t> size_of;   ///< the one part that a force has, if this is no more than its size

  bool turns = false;  ///< a moment that is clockwise or anticlockwise
  RowWords words;      ///< as the window, the sheets and the feedback name it

  bool is_moment() const { return powers.length == 1 && powers.force == 1; }
};

/// The listed ones in the order of work, and then the rest.
std::vector<Question> questions_for(const Analysis& analysis, bool in_plane);
/// Those that the forces of a plane diagram answer, with the values that those forces give.
std::vector<Question> questions_answered_by(const Analysis& analysis, const Forces& forces);
/// A usual size for a number of this kind in this problem.
double typical_size(const Analysis& analysis, double largest_force, Powers powers);

}  // namespace bowline
