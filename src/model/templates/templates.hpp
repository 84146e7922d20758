#pragma once

#include <span>
#include <string_view>

#include "model/model.hpp"

namespace bowline {

class TemplateBuilder;

struct TemplateSizes {
  double span = 12;
  double height = 3;
  int panels = 6;
  double load = 10;  ///< at each loaded joint

  bool operator==(const TemplateSizes&) const = default;
};

/// A standard truss.
struct Template {
  std::string_view name;
  TemplateSizes usual;
  int fewest_panels;
  int panel_step;  ///< 2 where the count must be even; 0 where the form fixes it
  void (*build)(TemplateBuilder& builder, int panels);
  void (*build_spatial)(Model& model, int panels) = nullptr;  ///< in its place
};

constexpr int most_template_panels = 200;

std::span<const Template> templates();
/// Span, height and load become parameters. Throws InputError for sizes that the form cannot take.
Model make_from_template(const Template& form, const TemplateSizes& sizes, const Units& units = {});

}  // namespace bowline
