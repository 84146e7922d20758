#include "marking/free_bodies/arrow_label.hpp"

#include "marking/written_value.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {

std::string plain_name(std::string_view name) {
  std::string plain;
  for (const char32_t c : code_points(lower_case(name))) {
    if (std::u32string_view(U" _-−–'′’(){}[],").find(c) == std::u32string_view::npos) plain += to_utf8(c);
  }
  return plain;
}

ArrowLabel read_label(const DraftArrow& arrow, const Units& units) {
  const std::string_view text = trimmed(arrow.label);
  const std::size_t equals = text.rfind('=');
  const std::string_view last = equals == std::string_view::npos ? text : trimmed(text.substr(equals + 1));
  ArrowLabel label{plain_name(text.substr(0, text.find('='))), std::nullopt,
                   last.starts_with('-') || last.starts_with("−")};
  if (!number_at_start(last)) return label;
  const Answer answer = read_answers("", last)[0];
  const auto factor = factor_into(units, {arrow.is_couple() ? 1 : 0, 1}, answer.unit);
  if (!answer.fault.empty() || !factor) return label;
  label.size = std::abs(answer.value) * *factor;
  if (equals == std::string_view::npos) label.name.clear();
  return label;
}

}  // namespace bowline
