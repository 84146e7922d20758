#include "model/templates/templates.hpp"

#include <fmt/format.h>

#include <array>

#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/spatial_templates.hpp"
#include "model/templates/template_builder.hpp"

namespace bowline {
namespace {

using Builder = TemplateBuilder;

void deck(Builder& b, int panels) {
  for (int i = 0; i < panels; ++i) b.chain({b.at(i, panels), b.at(i + 1, panels)});
  for (int i = 1; i < panels; ++i) b.load(b.at(i, panels));
}

/// A Pratt bridge's diagonals fall toward midspan, and a Howe's rise.
template <bool Falling>
void posted_bridge(Builder& b, int n) {
  deck(b, n);
  b.symmetric([&] { b.chain({b.at(0, n), b.at(1, n, 1)}); });
  for (int i = 1; i < n; ++i) {
    b.chain({b.at(i, n), b.at(i, n, 1)});
    if (i + 1 == n) break;
    const int start = (2 * i < n) == Falling ? 1 : 0;
    b.chain({b.at(i, n, 1), b.at(i + 1, n, 1)});
    b.chain({b.at(i, n, start), b.at(i + 1, n, 1 - start)});
  }
}

void warren_bridge(Builder& b, int n) {
  deck(b, n);
  for (int i = 0; i < n; ++i) {
    b.chain({b.at(i, n), b.at(2 * i + 1, 2 * n, 1), b.at(i + 1, n)});
    if (i > 0) b.chain({b.at(2 * i - 1, 2 * n, 1), b.at(2 * i + 1, 2 * n, 1)});
  }
}

/// A Howe roof's diagonals fall toward midspan, and a Pratt's rise.
template <bool Falling>
void posted_roof(Builder& b, int n) {
  b.symmetric([&] {
    const auto top = [&](int i) { return b.at(i, n, i, n / 2); };
    for (int i = 0; i < n / 2; ++i) {
      b.chain({b.at(i, n), b.at(i + 1, n), top(i + 1), top(i)});
      b.chain({Falling ? top(i) : b.at(i, n), Falling ? b.at(i + 1, n) : top(i + 1)});
      b.load(top(i + 1));
    }
  });
}

void fink_roof(Builder& b, int /*panels*/) {
  b.symmetric([&] {
    const JointId purlin = b.at(1, 4, 1, 2);
    const JointId apex = b.at(1, 2, 1);
    b.chain({b.at(1, 3), purlin, b.at(0, 1), b.at(1, 3), apex, purlin});
    b.chain({b.at(1, 3), b.at(2, 3)});
    b.load(purlin);
    b.load(apex);
  });
}

/// The struts stand square to the rafters, which puts the main one's foot at span/4 + height²/span.
void compound_fink_roof(Builder& b, int /*panels*/) {
  b.require_height_below(0.5);
  std::vector<JointId> feet;
  b.symmetric([&] {
    const auto top = [&](int i) { return b.at(i, 8, i, 4); };
    const JointId near = b.at("span/8 + height^2/(2*span)", "0");
    const JointId foot = b.at("span/4 + height^2/span", "0");
    const JointId high = b.at("span*3/8 + height^2/(2*span)", "height/2");
    b.chain({top(0), top(1), top(2), top(3), top(4), high, foot, near, top(0)});
    b.chain({top(1), near, top(2), high, top(3)});
    b.chain({top(2), foot});
    for (int i = 1; i <= 4; ++i) b.load(top(i));
    feet.push_back(foot);
  });
  b.chain({feet[0], feet[1]});
}

void scissors_roof(Builder& b, int /*panels*/) {
  b.symmetric([&] {
    const JointId purlin = b.at(1, 4, 1, 2);
    const JointId crossing = b.at(1, 2, 1, 3);
    b.chain({purlin, b.at(0, 1), crossing, purlin, b.at(1, 2, 1), crossing});
    b.load(purlin);
    b.load(b.at(1, 2, 1));
  });
}

void gambrel_roof(Builder& b, int /*panels*/) {
  b.symmetric([&] {
    const JointId knee = b.at(1, 5, 2, 3);
    b.chain({knee, b.at(0, 1), b.at(1, 5), knee, b.at(1, 2, 1), b.at(1, 2), knee});
    b.chain({b.at(1, 5), b.at(1, 2)});
    b.load(knee);
    b.load(b.at(1, 2, 1));
  });
}

void k_truss(Builder& b, int n) {
  deck(b, n);
  b.chain({b.at(1, 2), b.at(1, 2, 1)});
  b.symmetric([&] {
    b.chain({b.at(0, n), b.at(1, n, 1)});
    for (int i = 1; i < n / 2; ++i) {
      const JointId middle = b.at(i, n, 1, 2);
      b.chain({b.at(i, n), middle, b.at(i, n, 1), b.at(i + 1, n, 1), middle, b.at(i + 1, n)});
    }
  });
}

/// A Pratt bridge with each panel halved by a hanger and a strut.
void baltimore(Builder& b, int n) {
  deck(b, 2 * n);
  b.symmetric([&] {
    for (int i = 0; i < n / 2; ++i) {
      const JointId middle = b.at(2 * i + 1, 2 * n, 1, 2);
      b.chain({b.at(i, n), middle, b.at(i + 1, n), b.at(i + 1, n, 1)});
      b.chain({b.at(2 * i + 1, 2 * n), middle, b.at(std::max(i, 1), n, 1), b.at(i + 1, n, 1)});
    }
  });
}

void cantilever(Builder& b, int n) {
  for (int i = 0; i < n; ++i) {
    b.chain({b.at(i + 1, n, 1), b.at(i, n, 1), b.at(i, n, i, n), b.at(i + 1, n, i + 1, n), b.at(i, n, 1)});
    b.load(b.at(i + 1, n, 1));
  }
  b.support(b.at(0, 1, 1), SupportKind::pin);
  b.support(b.at(0, 1), SupportKind::roller, 0);
}

constexpr std::array<Template, 16> all{{
    {"Pratt bridge", {18, 4, 6}, 2, 1, posted_bridge<true>},
    {"Howe bridge", {18, 4, 6}, 2, 1, posted_bridge<false>},
    {"Warren bridge", {16, 3, 4}, 2, 1, warren_bridge},
    {"K truss", {18, 5, 6}, 4, 2, k_truss},
    {"Baltimore bridge", {24, 6, 4}, 2, 2, baltimore},
    {"Cantilever", {8, 3, 4}, 1, 1, cantilever},
    {"Pratt roof", {12, 4, 6}, 2, 2, posted_roof<false>},
    {"Howe roof", {12, 4, 6}, 2, 2, posted_roof<true>},
    {"Fink roof", {9, 3, 4}, 4, 0, fink_roof},
    {"Compound Fink roof", {16, 4, 8}, 8, 0, compound_fink_roof},
    {"Scissors roof", {8, 4, 4}, 4, 0, scissors_roof},
    {"Gambrel roof", {10, 4.5, 4}, 4, 0, gambrel_roof},
    {"King-post roof", {8, 3, 4}, 4, 0, posted_roof<true>},
    {"Tripod", {4, 4, 1}, 1, 0, nullptr, build_tripod},
    {"Tetrahedron", {4, 3.5, 1}, 1, 0, nullptr, build_tetrahedron},
    {"Tower", {4, 9, 3}, 1, 1, nullptr, build_tower},
}};

void check_sizes(const Template& form, const TemplateSizes& sizes) {
  if (!(sizes.span > 0) || !(sizes.height > 0)) throw InputError("the span and the height must be greater than zero");
  if (form.panel_step == 0) return;
  if (sizes.panels < form.fewest_panels || sizes.panels > most_template_panels || sizes.panels % form.panel_step != 0) {
    throw InputError(fmt::format("this form needs {} number of panels from {} to {}",
                                 form.panel_step == 2 ? "an even" : "a", form.fewest_panels, most_template_panels));
  }
}

Parameter parameter(const char* name, double value, double least, double most, Measure measure) {
  return {name,
          {value},
          Quantity{to_figures(std::min(least * value, most * value), 3)},
          Quantity{to_figures(std::max(least * value, most * value), 3)},
          measure};
}

}  // namespace

std::span<const Template> templates() { return all; }

Model make_from_template(const Template& form, const TemplateSizes& sizes, const Units& units) {
  check_sizes(form, sizes);
  Model model{.title = std::string(form.name), .units = units};
  model.parameters.add(parameter("span", sizes.span, 0.75, 2, Measure::length));
  model.parameters.add(parameter("height", sizes.height, 0.25, 1.4, Measure::length));
  model.parameters.add(parameter("load", sizes.load, 0, 3, Measure::force));
  const int panels = form.panel_step == 0 ? form.usual.panels : sizes.panels;
  model.spatial = form.build_spatial != nullptr;
  if (model.spatial) {
    form.build_spatial(model, panels);
  } else {
    Builder builder(model);
    form.build(builder, panels);
    builder.finish();
  }
  resolve(model);
  return model;
}

}  // namespace bowline
