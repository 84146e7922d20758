#include "gui/backend/imgui_versions.hpp"

#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

namespace bowline::any_imgui {

void configure() {
  ImGuiIO& io = ImGui::GetIO();
#if IMGUI_VERSION_NUM < 18700
  // This version lets the program number the keys, so ImGui's own numbers will do.
  for (int key = ImGuiKey_Tab; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
#else
  io.ConfigInputTrickleEventQueue = false;  // `Toolkit` has already spread the events over frames
#endif
#if IMGUI_VERSION_NUM >= 19140
  io.ConfigScrollbarScrollByPage = false;
  io.ConfigDebugHighlightIdConflicts = false;  // a notice for programmers, which two rows of the same words would raise
#endif
#if IMGUI_VERSION_NUM >= 19200
  io.BackendFlags |= ImGuiBackendFlags_RendererHasTextures;  // so that the atlas grows even with no renderer
#endif
}

void complete([[maybe_unused]] ImGuiStyle& style) {
#if IMGUI_VERSION_NUM >= 19200
  style.Colors[ImGuiCol_InputTextCursor] = style.Colors[ImGuiCol_Text];
#endif
#if IMGUI_VERSION_NUM >= 19280
  style.Colors[ImGuiCol_CheckboxSelectedBg] = style.Colors[ImGuiCol_FrameBg];
  style.ChildBorderSize = style.PopupBorderSize = style.SeparatorSize = 1;
  style.ScrollbarPadding = 3;
#endif
}

void begin_padded_child(const char* name, ImVec2 size) {
#if IMGUI_VERSION_NUM < 19000
  ImGui::BeginChild(name, size, false, ImGuiWindowFlags_AlwaysUseWindowPadding);
#else
  ImGui::BeginChild(name, size, ImGuiChildFlags_AlwaysUseWindowPadding);
#endif
}

// NOLINTNEXTLINE(performance-no-int-to-ptr, google-readability-casting): a pointer in some versions, a number in others
ImTextureID texture_id(unsigned gl_texture) { return ImTextureID(std::uintptr_t{gl_texture}); }

// Input is a state that the program writes, and later a queue of events.
#if IMGUI_VERSION_NUM < 18700

void set_pointer(ImVec2 at) { ImGui::GetIO().MousePos = at; }
void set_button(int button, bool down) { ImGui::GetIO().MouseDown[button] = down; }
void add_scroll(float notches) { ImGui::GetIO().MouseWheel += notches; }
void set_key(ImGuiKey key, bool down) { ImGui::GetIO().KeysDown[key] = down; }

void set_modifiers(Modifiers modifiers) {
  ImGuiIO& io = ImGui::GetIO();
  io.KeyCtrl = modifiers.control;
  io.KeyShift = modifiers.shift;
  io.KeyAlt = modifiers.alt;
}

#else

void set_pointer(ImVec2 at) { ImGui::GetIO().AddMousePosEvent(at.x, at.y); }
void set_button(int button, bool down) { ImGui::GetIO().AddMouseButtonEvent(button, down); }
void add_scroll(float notches) { ImGui::GetIO().AddMouseWheelEvent(0, notches); }
void set_key(ImGuiKey key, bool down) { ImGui::GetIO().AddKeyEvent(key, down); }

void set_modifiers(Modifiers modifiers) {
  set_key(ImGuiMod_Ctrl, modifiers.control);
  set_key(ImGuiMod_Shift, modifiers.shift);
  set_key(ImGuiMod_Alt, modifiers.alt);
}

#endif

// The font atlas is built once with all its glyphs, and later grows as they are drawn.
#if IMGUI_VERSION_NUM < 19200

namespace {

struct PlacedGlyph {
  ImFont* font = nullptr;
  char32_t letter = 0;
  LentGlyph lent;
  int place = 0;  ///< in the atlas, with a pixel to spare all round
};

/// Once the atlas is built, and has found it a place.
void install(const PlacedGlyph& glyph, ImFontAtlas& atlas) {
  const GlyphBitmap& bitmap = glyph.lent.bitmap;
  ImFontAtlasCustomRect place = *atlas.GetCustomRectByIndex(glyph.place);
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
  const float top = std::round(glyph.font->Ascent) - static_cast<float>(bitmap.top);
  glyph.font->AddGlyph(nullptr, static_cast<ImWchar>(glyph.letter), left, top, left + static_cast<float>(place.Width),
                       top + static_cast<float>(place.Height), low.x, low.y, high.x, high.y, glyph.lent.advance);
}

}  // namespace

float size_of(const ImFont& font) { return font.FontSize; }

std::span<const ImFontGlyph> glyphs_of(ImFont& font) { return {font.Glyphs.begin(), font.Glyphs.end()}; }

void finish_atlas(const std::set<char32_t>& letters, GlyphLender& lender) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.TexDesiredWidth = letters.size() > 100 ? 4096 : 0;
  std::vector<PlacedGlyph> glyphs;
  for (ImFont* font : atlas.Fonts) {
    for (const char32_t letter : letters) {
      std::optional<LentGlyph> lent = lender(*font, letter);
      if (!lent) continue;
      // A clear border keeps its neighbours out of the filter.
      const int place = atlas.AddCustomRectRegular(lent->bitmap.width + 2, lent->bitmap.height + 2);
      glyphs.push_back({font, letter, std::move(*lent), place});
    }
  }
  atlas.Build();
  for (const PlacedGlyph& glyph : glyphs) install(glyph, atlas);
  for (ImFont* font : atlas.Fonts) font->BuildLookupTable();
  if (ImGui::GetIO().BackendRendererUserData == nullptr) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
}

#else

namespace {

bool in_ranges(const ImWchar* ranges, ImWchar letter) {
  for (; ranges[0] != 0; ranges += 2) {
    if (ranges[0] <= letter && letter <= ranges[1]) return true;
  }
  return false;
}

/// ImGui would ignore the ranges, and let one file answer for another's characters. It asks for a whole glyph or for
/// its advance alone.
bool load_glyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* data, ImWchar letter,
                ImFontGlyph* glyph, float* advance) {
  if (in_ranges(source->GlyphRanges, letter)) {
    return ImFontAtlasGetFontLoaderForStbTruetype()->FontBakedLoadGlyph(atlas, source, baked, data, letter, glyph,
                                                                        advance);
  }
  const std::optional<LentGlyph> lent = (*static_cast<GlyphLender*>(atlas->UserData))(*source->DstFont, letter);
  if (!lent) return false;
  (advance != nullptr ? *advance : glyph->AdvanceX) = lent->advance;
  const GlyphBitmap& bitmap = lent->bitmap;
  if (advance != nullptr || bitmap.coverage.empty()) return true;
  glyph->PackId = ImFontAtlasPackAddRect(atlas, bitmap.width, bitmap.height);
  if (glyph->PackId == ImFontAtlasRectId_Invalid) return false;
  glyph->Visible = true;
  glyph->X0 = static_cast<float>(bitmap.left);
  glyph->Y0 = std::round(baked->Ascent) - static_cast<float>(bitmap.top);
  glyph->X1 = glyph->X0 + static_cast<float>(bitmap.width);
  glyph->Y1 = glyph->Y0 + static_cast<float>(bitmap.height);
  ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph, ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                     bitmap.coverage.data(), ImTextureFormat_Alpha8, bitmap.width);
  return true;
}

}  // namespace

float size_of(const ImFont& font) { return font.LegacySize; }

std::span<const ImFontGlyph> glyphs_of(ImFont& font) {
  const ImVector<ImFontGlyph>& glyphs = font.GetFontBaked(font.LegacySize)->Glyphs;
  return {glyphs.begin(), glyphs.end()};
}

void finish_atlas(const std::set<char32_t>& /*letters*/, GlyphLender& lender) {
  static const ImFontLoader loader = [] {
    ImFontLoader lending = *ImFontAtlasGetFontLoaderForStbTruetype();
    lending.FontBakedLoadGlyph = load_glyph;
    return lending;
  }();
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.UserData = &lender;
  atlas.SetFontLoader(&loader);
}

#endif

}  // namespace bowline::any_imgui
