#pragma once

#include <map>
#include <set>
#include <tuple>

#include "gui/backend/imgui_versions.hpp"

namespace bowline {

struct Typefaces {
  ImFont* body = nullptr;
  ImFont* bold = nullptr;
  ImFont* heading = nullptr;
  ImFont* caption = nullptr;
  ImFont* lecture = nullptr;
};

/// ImGui's font atlas. It holds the common characters, and takes others from `Fonts` as they turn up.
class PanelFonts {
 public:
  /// Needs ImGui's context, and attaches itself to it.
  explicit PanelFonts(const Fonts& fonts);
  ~PanelFonts();
  PanelFonts(const PanelFonts&) = delete;
  PanelFonts& operator=(const PanelFonts&) = delete;

  /// Whichever of these characters the atlas lacks, it will have from the next frame.
  static void expect(std::string_view words);
  /// What to give ImGui so that it shows these words, which are expected too. It sets characters one by one from the
  /// left, so they are put in that order, and each glyph that shaping chose goes under a private character.
  static std::string shaped(const std::string& words);
  bool lacks_characters() const { return built_with_ != extras_.size(); }
  /// Between frames only, as it may build the atlas again.
  const Typefaces& at_scale(double scale);

 private:
  struct Cut {
    Face face;
    double em;  ///< in pixels
  };

  static PanelFonts& current();
  char32_t stand_in_for(const SetGlyph& glyph);
  void build();
  /// Drawn by FreeType. ImGui's own reader is not trusted with whatever fonts are installed.
  std::optional<any_imgui::LentGlyph> lend(const ImFont& font, char32_t letter) const;

  const Fonts& fonts_;
  Typefaces typefaces_;
  std::map<const ImFont*, Cut> cuts_;
  any_imgui::GlyphLender lender_ = std::bind_front(&PanelFonts::lend, this);
  double scale_ = 0;
  std::set<char32_t> extras_;
  std::vector<SetGlyph> stood_for_;
  std::map<std::tuple<FontId, unsigned, double, double, double>, char32_t> stand_ins_;
  std::size_t built_with_ = 0;
};

}  // namespace bowline
