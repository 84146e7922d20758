#include "gui/backend/panel_fonts.hpp"

#include <array>
#include <utility>

#include "drawing/text/direction.hpp"
#include "embedded/embedded.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Pairs of first and last, ended by zero as ImGui wants them.
constexpr std::array<ImWchar, 15> common{0x20,   0x17F,  0x391,  0x3C9,  0x401,  0x451,  0x2010, 0x2033,
                                         0x2080, 0x2089, 0x2190, 0x2193, 0x2212, 0x2212, 0};
constexpr std::array<ImWchar, 3> icons{0xF000, 0xF270, 0};
/// Keeps the texture within what any GL 3.3 card takes.
constexpr std::size_t most_extras = 1500;
/// Of the private characters, below the icons.
constexpr char32_t first_stand_in = 0xE000;
/// ImGui sizes type by its height from descender to ascender, which for Inter is this many ems.
constexpr double ems_in_height = 1.21;

bool is_extra(char32_t letter) {
  for (std::size_t i = 0; i + 1 < common.size(); i += 2) {
    if (letter <= common.at(i + 1) && (i == 0 || letter >= common.at(i))) return false;
  }
  return letter <= IM_UNICODE_CODEPOINT_MAX && (letter < icons[0] || letter > icons[1]);
}

}  // namespace

PanelFonts::PanelFonts(const Fonts& fonts) : fonts_(fonts) { ImGui::GetIO().UserData = this; }

PanelFonts::~PanelFonts() { ImGui::GetIO().UserData = nullptr; }

PanelFonts& PanelFonts::current() { return *static_cast<PanelFonts*>(ImGui::GetIO().UserData); }

void PanelFonts::expect(std::string_view words) {
  std::set<char32_t>& extras = current().extras_;
  for (const char32_t letter : code_points(words)) {
    if (is_extra(letter) && extras.size() < most_extras) extras.insert(letter);
  }
}

std::string PanelFonts::shaped(const std::string& words) {
  if (!needs_shaping(words)) {
    expect(words);
    return words;
  }
  PanelFonts& self = current();
  std::string shown;
  for (const std::string& line : split(words, '\n')) {
    for (const SetGlyph& each : self.fonts_.glyphs(line, Face::regular))
      shown += to_utf8(each.letter != 0 ? each.letter : self.stand_in_for(each));
    shown += '\n';
  }
  shown.pop_back();
  expect(shown);
  return shown;
}

char32_t PanelFonts::stand_in_for(const SetGlyph& glyph) {
  const std::tuple look{glyph.glyph.font, glyph.glyph.index, glyph.glyph.advance, glyph.offset.x, glyph.offset.y};
  if (const auto known = stand_ins_.find(look); known != stand_ins_.end()) return known->second;
  if (extras_.size() >= most_extras || stood_for_.size() >= most_extras) return U'?';
  const char32_t letter = first_stand_in + static_cast<char32_t>(stood_for_.size());
  stood_for_.push_back(glyph);
  return stand_ins_[look] = letter;
}

const Typefaces& PanelFonts::at_scale(double scale) {
  if (std::exchange(scale_, scale) != scale || lacks_characters()) build();
  return typefaces_;
}

void PanelFonts::build() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  cuts_.clear();
  const auto add = [&](std::string_view file, double size, const ImWchar* ranges, bool merge) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = merge;
    config.OversampleH = merge || size * scale_ > 22 ? 1 : 2;
    return atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                      static_cast<float>(std::round(size * scale_)), &config, ranges);
  };
  const auto typeface = [&](Face face, double size, bool with_icons) {
    ImFont* font = add(fonts_.file(fonts_.glyph(U'A', face).font), size, common.data(), false);
    if (with_icons) add(embedded("font-awesome/fontawesome-webfont.ttf"), 0.82 * size, icons.data(), true);
    cuts_[font] = {face, std::round(size * scale_ / ems_in_height)};
    return font;
  };
  typefaces_ = {typeface(Face::regular, 16, true), typeface(Face::bold, 16, true), typeface(Face::bold, 19, false),
                typeface(Face::regular, 18, false), typeface(Face::regular, 26, false)};
  any_imgui::finish_atlas(extras_, lender_);
  built_with_ = extras_.size();
}

std::optional<any_imgui::LentGlyph> PanelFonts::lend(const ImFont& font, char32_t letter) const {
  if (!is_extra(letter)) return std::nullopt;
  const auto [face, em] = cuts_.at(&font);
  const bool stands_in = letter >= first_stand_in && letter - first_stand_in < stood_for_.size();
  const SetGlyph lent = stands_in ? stood_for_[letter - first_stand_in] : SetGlyph{fonts_.glyph(letter, face)};
  GlyphBitmap bitmap = fonts_.bitmap(lent.glyph, static_cast<int>(em));
  bitmap.left += static_cast<int>(std::lround(em * lent.offset.x));
  bitmap.top -= static_cast<int>(std::lround(em * lent.offset.y));
  return {{std::move(bitmap), static_cast<float>(std::round(em * lent.glyph.advance))}};
}

}  // namespace bowline
