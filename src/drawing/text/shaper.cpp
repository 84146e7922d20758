#include "drawing/text/shaper.hpp"

#include <hb.h>

#include <algorithm>
#include <set>
#include <span>

#include "lessons/playback/italics.hpp"
#include "model/text.hpp"

namespace bowline {

hb_font_t* Shaper::opened(FontId font) {
  std::shared_ptr<hb_font_t>& known = opened_[font];
  if (!known) {
    const std::string_view file = fonts_.file(font);
    hb_blob_t* blob =
        hb_blob_create(file.data(), static_cast<unsigned>(file.size()), HB_MEMORY_MODE_READONLY, nullptr, nullptr);
    hb_face_t* face = hb_face_create(blob, 0);
    known.reset(hb_font_create(face), hb_font_destroy);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
  }
  return known.get();
}

bool Shaper::has(FontId font, char32_t letter) {
  hb_codepoint_t index = 0;
  return hb_font_get_nominal_glyph(opened(font), letter, &index) != 0;
}

std::vector<Shaper::Part> Shaper::parts_of(std::u32string_view letters, const DirectedRun& run,
                                           const std::vector<Face>& faces) {
  std::vector<Part> parts;
  for (std::size_t i = run.first; i < run.end; ++i) {
    const char32_t letter = letters[i];
    if (is_italic_mark(letter) || is_direction_mark(letter)) continue;
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), letter);
    if (needs_shaping(letter) && !parts.empty() && parts.back().end == i) {
      // A word stays in one font for as long as it can, since only there do its letters join and take their marks.
      Part& last = parts.back();
      const bool belongs =
          script == HB_SCRIPT_INHERITED || script == last.script || (last.shaped && script == HB_SCRIPT_COMMON);
      const bool joiner = letter == 0x200C || letter == 0x200D;
      if (belongs && (joiner || has(last.font, letter))) {
        last.end = i + 1;
        last.shaped = true;
        continue;
      }
    }
    parts.push_back({i, i + 1, faces[i], fonts_.glyph(letter, faces[i]).font, script, needs_shaping(letter)});
  }
  if (run.from_right) std::reverse(parts.begin(), parts.end());
  return parts;
}

void Shaper::shape(std::u32string_view letters, const Part& part, bool from_right, std::vector<SetGlyph>& glyphs) {
  const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(), hb_buffer_destroy);
  // With the whole line as context, a letter takes its joined form even beside one from another font.
  hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const std::uint32_t*>(letters.data()),
                      static_cast<int>(letters.size()), static_cast<unsigned>(part.first),
                      static_cast<int>(part.end - part.first));
  hb_buffer_set_direction(buffer.get(), from_right ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_set_script(buffer.get(), static_cast<hb_script_t>(part.script));
  hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_font_t* font = opened(part.font);
  hb_shape(font, buffer.get(), nullptr, 0);

  const unsigned count = hb_buffer_get_length(buffer.get());
  const std::span found(hb_buffer_get_glyph_infos(buffer.get(), nullptr), count);
  const std::span places(hb_buffer_get_glyph_positions(buffer.get(), nullptr), count);
  const double em = hb_face_get_upem(hb_font_get_face(font));
  std::set<std::size_t> bounds{part.end};
  for (const hb_glyph_info_t& glyph : found) bounds.insert(glyph.cluster);
  for (std::size_t i = 0; i < count; ++i) {
    glyphs.push_back({{part.font, found[i].codepoint, places[i].x_advance / em},
                      {places[i].x_offset / em, -places[i].y_offset / em},
                      found[i].cluster,
                      *bounds.upper_bound(found[i].cluster)});
  }
}

const std::vector<SetGlyph>& Shaper::line(std::string_view text, Face face) {
  constexpr std::size_t most_remembered = 4096;
  if (lines_.size() > most_remembered) lines_.clear();
  const auto [entry, fresh] = lines_.try_emplace({face, std::string(text)});
  std::vector<SetGlyph>& glyphs = entry->second;
  if (!fresh) return glyphs;

  const std::u32string letters = code_points(text);
  std::vector<Face> faces;
  for (const char32_t letter : letters) faces.push_back(face_after(letter, faces.empty() ? face : faces.back(), face));
  for (const DirectedRun& run : directed_runs(letters)) {
    for (const Part& part : parts_of(letters, run, faces)) {
      if (part.shaped) {
        shape(letters, part, run.from_right, glyphs);
      } else {
        const char32_t letter = run.from_right ? mirror_image(letters[part.first]) : letters[part.first];
        glyphs.push_back({fonts_.glyph(letter, part.face), {}, part.first, part.end, letter});
      }
    }
  }
  return glyphs;
}

}  // namespace bowline
