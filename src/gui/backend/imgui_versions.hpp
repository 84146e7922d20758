#pragma once

#include <imgui.h>

#include <functional>
#include <optional>
#include <set>
#include <span>

#include "drawing/core/fonts.hpp"
#include "editor/input.hpp"

/// All that differs between the versions of Dear ImGui, from 1.86 to 1.92. Nothing else asks which one it has.
namespace bowline::any_imgui {

/// Once there is a context.
void configure();
/// Gives what later versions added to the style the look that it had without them.
void complete(ImGuiStyle& style);

/// Input for the next frame, which sees only the last state of each.
void set_pointer(ImVec2 at);
void set_button(int button, bool down);
void add_scroll(float notches);
void set_key(ImGuiKey key, bool down);
void set_modifiers(Modifiers modifiers);
/// A child window with the style's padding and no border. `ImGui::EndChild` closes it.
void begin_padded_child(const char* name, ImVec2 size);
ImTextureID texture_id(unsigned gl_texture);

float size_of(const ImFont& font);
/// Those that are in the atlas so far.
std::span<const ImFontGlyph> glyphs_of(ImFont& font);

struct LentGlyph {
  GlyphBitmap bitmap;
  float advance = 0;
};
/// Draws a character that is outside a font's ranges, or declines to.
using GlyphLender = std::function<std::optional<LentGlyph>(const ImFont&, char32_t)>;
/// Makes the fonts that were added to the atlas ready for use, each with at least these letters from the lender. The
/// lender must last as long as the fonts are used.
void finish_atlas(const std::set<char32_t>& letters, GlyphLender& lender);

}  // namespace bowline::any_imgui
