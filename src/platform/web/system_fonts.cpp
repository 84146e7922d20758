#include "platform/system_fonts.hpp"

#include "embedded/embedded.hpp"
#include "model/text.hpp"
#include "platform/host.hpp"
#include "platform/web/page.hpp"

namespace bowline {
namespace {

constexpr const char* carried_font = "dejavu/DejaVuSans.ttf";

}  // namespace

/// A page cannot read the system's fonts. It carries one for the scripts that need shaping, and traces any other
/// character as the browser draws it, into a font that is named by that character.
std::vector<std::string> system_fonts_for(char32_t code_point) {
  if (!runs_in_page()) return {carried_font};
  return {carried_font, to_utf8(code_point)};
}

std::string read_system_font(const std::string& name) {
  return name == carried_font ? std::string(embedded(name)) : page().call<std::string>("tracedFont", name);
}

}  // namespace bowline
