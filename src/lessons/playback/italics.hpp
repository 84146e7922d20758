#pragma once

#include <string>
#include <string_view>

// The points of a force diagram are set in italic. A caption marks them with two control characters, which no name may
// hold.
namespace bowline {

constexpr char italic_on = '\x0E';
constexpr char italic_off = '\x0F';

constexpr bool is_italic_mark(char32_t code) { return code == italic_on || code == italic_off; }

inline std::string italic(std::string_view name) { return italic_on + std::string(name) + italic_off; }

inline std::string without_italics(std::string text) {
  std::erase_if(text, [](char code) { return code == italic_on || code == italic_off; });
  return text;
}

}  // namespace bowline
