#pragma once

#include <gmock/gmock.h>

namespace bowline {

/// As GoogleTest's ContainsRegex, which on Windows knows no brackets or alternatives.
testing::Matcher<const std::string&> has_pattern(const std::string& pattern);

}  // namespace bowline
