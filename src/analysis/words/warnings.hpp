#pragma once

#include "analysis/words/wording.hpp"

namespace bowline {

/// Whatever should make a reader doubt that the answer is the one they wanted.
std::vector<std::string> warnings_for(const Analysis& analysis, const Wording& wording);

/// Such as "out of balance by 0.12%".
std::string imbalance_in_words(const Analysis& analysis);

}  // namespace bowline
