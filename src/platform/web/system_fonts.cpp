#include "platform/system_fonts.hpp"

#include <algorithm>
#include <array>

#include "embedded/embedded.hpp"
#include "model/text.hpp"
#include "platform/host.hpp"
#include "platform/web/page.hpp"

namespace bowline {
namespace {

constexpr std::array<std::string_view, 2> carried_fonts{"dejavu/DejaVuSans.ttf",
                                                        "lohit-devanagari/Lohit-Devanagari.ttf"};

}  // namespace

/// A page cannot read the system's fonts. It carries those that shape Arabic, Hebrew and Devanagari, and traces any
/// other character as the browser draws it, into a font that is named by that character.
std::vector<std::string> system_fonts_for(char32_t code_point) {
  std::vector<std::string> names(carried_fonts.begin(), carried_fonts.end());
  if (runs_in_page()) names.push_back(to_utf8(code_point));
  return names;
}

std::string read_system_font(const std::string& name) {
  return std::ranges::count(carried_fonts, name) > 0 ? std::string(embedded(name))
                                                     : page().call<std::string>("tracedFont", name);
}

}  // namespace bowline
