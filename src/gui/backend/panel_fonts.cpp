#include "gui/backend/panel_fonts.hpp"

#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <algorithm>
#include <array>
#include <utility>

#include "embedded/embedded.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Pairs of first and last, ended by zero as ImGui wants them.
constexpr std::array<ImWchar, 13> common{0x20,   0x17F,  0x391,  0x3C9,  0x401,  0x451, 0x2010,
                                         0x2033, 0x2190, 0x2193, 0x2212, 0x2212, 0};
constexpr std::array<ImWchar, 3> icons{0xF000, 0xF270, 0};
/// Keeps the texture within what any GL 3.3 card takes.
constexpr std::size_t most_extras = 1500;
/// ImGui sizes type by its height from descender to ascender, which for Inter is this many ems.
constexpr double ems_in_height = 1.21;

bool is_extra(char32_t letter) {
  for (std::size_t i = 0; i + 1 < common.size(); i += 2) {
    if (letter <= common.at(i + 1) && (i == 0 || letter >= common.at(i))) return false;
  }
  return letter <= IM_UNICODE_CODEPOINT_MAX && (letter < icons[0] || letter > icons[1]);
}

/// A character drawn by FreeType. ImGui's own reader is not trusted with whatever fonts are installed.
struct Extra {
  ImFont* font = nullptr;
  char32_t letter = 0;
  double advance = 0;
  GlyphBitmap bitmap;
  int place = 0;  ///< in the atlas, with a pixel to spare all round
};

/// Once the atlas is built, and has found it a place.
void install(const Extra& extra, ImFontAtlas& atlas) {
  const GlyphBitmap& bitmap = extra.bitmap;
  ImFontAtlasCustomRect place = *atlas.GetCustomRectByIndex(extra.place);
  if (!place.IsPacked()) return;
  ++place.X;
  ++place.Y;
  place.Width = static_cast<unsigned short>(bitmap.width);
  place.Height = static_cast<unsigned short>(bitmap.height);
  for (std::ptrdiff_t row = 0; row < bitmap.height; ++row) {
    std::copy_n(bitmap.coverage.begin() + row * bitmap.width, bitmap.width,
                atlas.TexPixelsAlpha8 + (place.Y + row) * atlas.TexWidth + place.X);
  }
  ImVec2 low;
  ImVec2 high;
  atlas.CalcCustomRectUV(&place, &low, &high);
  const auto left = static_cast<float>(bitmap.left);
  const float top = std::round(extra.font->Ascent) - static_cast<float>(bitmap.top);
  extra.font->AddGlyph(nullptr, static_cast<ImWchar>(extra.letter), left, top, left + static_cast<float>(place.Width),
                       top + static_cast<float>(place.Height), low.x, low.y, high.x, high.y,
                       static_cast<float>(std::round(extra.advance)));
}

}  // namespace

PanelFonts::PanelFonts(const Fonts& fonts) : fonts_(fonts) { ImGui::GetIO().UserData = this; }

PanelFonts::~PanelFonts() { ImGui::GetIO().UserData = nullptr; }

void PanelFonts::expect(std::string_view words) {
  std::set<char32_t>& extras = static_cast<PanelFonts*>(ImGui::GetIO().UserData)->extras_;
  for (const char32_t letter : code_points(words)) {
    if (is_extra(letter) && extras.size() < most_extras) extras.insert(letter);
  }
}

const Typefaces& PanelFonts::at_scale(double scale) {
  if (std::exchange(scale_, scale) != scale || lacks_characters()) build();
  return typefaces_;
}

void PanelFonts::build() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.TexDesiredWidth = extras_.size() > 100 ? 4096 : 0;
  const auto add = [&](std::string_view file, double size, const ImWchar* ranges, bool merge) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = merge;
    config.OversampleH = merge || size * scale_ > 22 ? 1 : 2;
    return atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                      static_cast<float>(std::round(size * scale_)), &config, ranges);
  };
  std::vector<Extra> extras;
  const auto typeface = [&](Face face, double size, bool with_icons) {
    ImFont* font = add(fonts_.file(fonts_.glyph(U'A', face).font), size, common.data(), false);
    if (with_icons) add(embedded("font-awesome/fontawesome-webfont.ttf"), 0.82 * size, icons.data(), true);
    const double em = std::round(size * scale_ / ems_in_height);
    for (const char32_t letter : extras_) {
      const Glyph glyph = fonts_.glyph(letter, face);
      GlyphBitmap bitmap = fonts_.bitmap(glyph, static_cast<int>(em));
      // A clear border keeps its neighbours out of the filter.
      const int place = atlas.AddCustomRectRegular(bitmap.width + 2, bitmap.height + 2);
      extras.push_back({font, letter, em * glyph.advance, std::move(bitmap), place});
    }
    return font;
  };
  typefaces_ = {typeface(Face::regular, 16, true), typeface(Face::bold, 16, true), typeface(Face::bold, 19, false),
                typeface(Face::regular, 18, false), typeface(Face::regular, 26, false)};
  atlas.Build();
  for (const Extra& extra : extras) install(extra, atlas);
  for (ImFont* font : atlas.Fonts) font->BuildLookupTable();
  built_with_ = extras_.size();
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
}

}  // namespace bowline
