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
};

std::string verdict_name(Verdict verdict);
std::string system_name(ForceSystem system);
Badge badge_for(const Analysis& analysis);
Explanation explain(const Analysis& analysis, const Wording& wording);
/// "The resultant is 112 lb at 26.6°.", or that it is a couple, or nothing.
std::string resultant_in_words(const ResultantConstruction& found, const Wording& wording);

}  // namespace bowline
