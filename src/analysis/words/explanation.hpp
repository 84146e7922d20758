#pragma once

#include "analysis/words/wording.hpp"

namespace bowline {

enum class Mood { good, neutral, caution, bad };

/// The outcome in a few words, for the badge.
struct Badge {
  Mood mood = Mood::neutral;
  std::string text;
};

/// The verdict in words.
struct Explanation {
  std::string headline;
  std::vector<std::string> sentences;
  std::vector<std::string> warnings;
  std::string meaning;  ///< of the headline, where it is a term of art
};

std::string verdict_name(Verdict verdict);
Badge badge_for(const Analysis& analysis);
/// Adds what holds for any kind of structure: the count, what can move, and what statics leaves open.
void explain_verdict(const Analysis& analysis, const Wording& wording, Explanation& result);

}  // namespace bowline
