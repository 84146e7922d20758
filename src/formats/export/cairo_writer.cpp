#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <cairo.h>

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>

#include "formats/export/png_resolution.hpp"
#include "formats/export/sheet_formats.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;
using Context = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;
using FontFace = std::unique_ptr<cairo_font_face_t, decltype(&cairo_font_face_destroy)>;

constexpr double points_per_mm = 72 / 25.4;

cairo_status_t collect(void* bytes, const unsigned char* data, unsigned size) {
  static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
  return CAIRO_STATUS_SUCCESS;
}

void check(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    throw std::runtime_error(std::string("the sheet could not be drawn: ") + cairo_status_to_string(status));
}

/// Cairo's caches keep a face for as long as they like, so it is given a copy of the font to own.
FontFace open_face(std::string_view file) {
  struct Owned {
    std::string bytes;
    FT_Library library = nullptr;
  };
  static constexpr cairo_user_data_key_t key{};
  auto owned = std::make_unique<Owned>(Owned{std::string(file)});
  FT_Face face = nullptr;
  if (FT_Init_FreeType(&owned->library) != 0 ||
      FT_New_Memory_Face(owned->library, reinterpret_cast<const FT_Byte*>(owned->bytes.data()),
                         static_cast<FT_Long>(file.size()), 0, &face) != 0) {
    throw std::runtime_error("a font could not be opened");
  }
  FontFace result(cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING), cairo_font_face_destroy);
  check(cairo_font_face_set_user_data(result.get(), &key, owned.release(), [](void* data) {
    const std::unique_ptr<Owned> ended(static_cast<Owned*>(data));
    FT_Done_FreeType(ended->library);
  }));
  return result;
}

class CairoPainter {
 public:
  CairoPainter(cairo_surface_t* surface, double scale, const Fonts& fonts)
      : context_(cairo_create(surface), cairo_destroy), fonts_(fonts) {
    cairo_scale(cairo(), scale, scale);
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(cairo(), options);
    cairo_font_options_destroy(options);
  }

  void paint(const Page& page) {
    cairo_set_source_rgb(cairo(), 1, 1, 1);
    cairo_paint(cairo());
    for (const Item& item : page.items) {
      const Colour colour = item.ink.colour;
      cairo_set_source_rgba(cairo(), colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0,
                            colour.alpha / 255.0);
      std::visit([&](const auto& shape) { draw(shape); }, item.shape);
    }
    cairo_show_page(cairo());
    check(cairo_status(cairo()));
  }

 private:
  cairo_t* cairo() const { return context_.get(); }

  void stroke_path(double width, double dash) {
    const std::array pattern{dash_share * dash, (1 - dash_share) * dash};
    cairo_set_dash(cairo(), pattern.data(), dash == 0 ? 0 : 2, 0);
    cairo_set_line_cap(cairo(), dash == 0 ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_line_width(cairo(), width);
    cairo_stroke(cairo());
  }

  void draw(const Stroke& stroke) {
    cairo_move_to(cairo(), stroke.line.from.x, stroke.line.from.y);
    cairo_line_to(cairo(), stroke.line.to.x, stroke.line.to.y);
    stroke_path(stroke.width, stroke.dash);
  }

  void draw(const Disc& disc) {
    cairo_new_path(cairo());
    cairo_arc(cairo(), disc.centre.x, disc.centre.y, disc.radius, 0, full_turn);
    if (disc.ring == 0) {
      cairo_fill(cairo());
    } else {
      stroke_path(disc.ring, 0);
    }
  }

  void draw(const Patch& patch) {
    cairo_new_path(cairo());
    for (const Vec2 corner : patch.outline) cairo_line_to(cairo(), corner.x, corner.y);
    cairo_fill(cairo());
  }

  /// Glyphs that share a font, each with the text that it stands for, so that a PDF can be searched.
  struct Run {
    FontId font;
    std::string text;
    std::vector<cairo_glyph_t> glyphs;
    std::vector<cairo_text_cluster_t> clusters;
  };

  void draw(const Text& text) {
    std::vector<Run> runs;
    double pen = 0;
    std::u32string letters = code_points(text.text);
    // Cairo refuses these.
    std::ranges::replace_if(
        letters, [](char32_t c) { return c < ' ' || (c & 0xFFFEU) == 0xFFFEU; }, U' ');
    std::optional<std::size_t> cluster;
    for (const SetGlyph& each : fonts_.glyphs(text.text, text.face)) {
      if (runs.empty() || runs.back().font != each.glyph.font) runs.push_back({each.glyph.font});
      Run& run = runs.back();
      if (std::exchange(cluster, each.first) != each.first) {
        const std::size_t before = run.text.size();
        for (std::size_t i = each.first; i < each.end; ++i) run.text += to_utf8(letters[i]);
        run.clusters.push_back({static_cast<int>(run.text.size() - before), 0});
      }
      ++run.clusters.back().num_glyphs;
      run.glyphs.push_back({each.glyph.index, pen + each.offset.x * text.size, each.offset.y * text.size});
      pen += each.glyph.advance * text.size;
    }
    const Vec2 start = text.baseline(text.spine().from);
    cairo_save(cairo());
    cairo_translate(cairo(), start.x, start.y);
    cairo_rotate(cairo(), angle_of(text.along));
    for (const Run& run : runs) show(run, text.size);
    cairo_restore(cairo());
  }

  void show(const Run& run, double size) {
    if (!faces_.contains(run.font)) faces_.emplace(run.font, open_face(fonts_.file(run.font)));
    cairo_set_font_face(cairo(), faces_.at(run.font).get());
    cairo_set_font_size(cairo(), size);
    const int count = static_cast<int>(run.glyphs.size());
    if (cairo_surface_has_show_text_glyphs(cairo_get_target(cairo())) != 0) {
      cairo_show_text_glyphs(cairo(), run.text.data(), static_cast<int>(run.text.size()), run.glyphs.data(), count,
                             run.clusters.data(), static_cast<int>(run.clusters.size()), {});
    } else {
      // As outlines, because on pixels cairo would round each glyph's place and space the letters unevenly.
      cairo_glyph_path(cairo(), run.glyphs.data(), count);
      cairo_set_fill_rule(cairo(), CAIRO_FILL_RULE_WINDING);
      cairo_fill(cairo());
    }
  }

  Context context_;
  const Fonts& fonts_;
  std::map<FontId, FontFace> faces_;
};

}  // namespace

std::string pdf_of(std::span<const Page> pages, const std::string& title, const Fonts& fonts) {
  std::string bytes;
  const Vec2 size = points_per_mm * pages.front().size;
  const Surface surface(cairo_pdf_surface_create_for_stream(collect, &bytes, size.x, size.y), cairo_surface_destroy);
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE, title.c_str());
  CairoPainter painter(surface.get(), points_per_mm, fonts);
  for (const Page& page : pages) painter.paint(page);
  cairo_surface_finish(surface.get());
  check(cairo_surface_status(surface.get()));
  return bytes;
}

std::string png_of(const Page& page, double dots_per_inch, const Fonts& fonts) {
  const double scale = dots_per_inch / 25.4;
  const Surface surface(
      cairo_image_surface_create(CAIRO_FORMAT_RGB24, static_cast<int>(std::lround(scale * page.size.x)),
                                 static_cast<int>(std::lround(scale * page.size.y))),
      cairo_surface_destroy);
  CairoPainter(surface.get(), scale, fonts).paint(page);
  std::string bytes;
  check(cairo_surface_write_to_png_stream(surface.get(), collect, &bytes));
  return with_png_resolution(std::move(bytes), 1000 * scale);
}

}  // namespace bowline
