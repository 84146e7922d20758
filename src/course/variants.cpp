#include "course/variants.hpp"

#include <fmt/format.h>

#include "formats/export/sheet_file.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "geometry/noise.hpp"
#include "geometry/rounding.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

bool varies(const Parameter& parameter) { return parameter.min && parameter.max && !parameter.value.is_formula(); }

bool is_fair(const Model& model, const Analysis& original) {
  try {
    const Analysis analysis = analyse(resolve(model));
    const auto warnings = [](const Analysis& each) { return explain(each, Wording(each)).warnings.size(); };
    return analysis.succeeded() && analysis.structure.total_load() > 0 && warnings(analysis) <= warnings(original) &&
           analysis.numeric.classification.verdict() == original.numeric.classification.verdict();
  } catch (const InputError&) {
    return false;  // such as a span that makes a member vanish
  }
}

}  // namespace

VariantMaker::VariantMaker(Model model, std::uint64_t seed) : model_(std::move(model)), seed_(seed) {
  model_.draft.reset();
  if (std::ranges::none_of(model_.parameters, varies))
    throw InputError("variants need a parameter with a min and a max");
}

Model VariantMaker::next() {
  const Analysis original = analyse(resolve(model_));
  for (int attempt = 0; attempt < 2000; ++attempt) {
    Model variant = model_;
    Formulas formulas(model_);
    std::vector<double> values;
    for (Parameter& parameter : variant.parameters) {
      if (!varies(parameter)) continue;
      const double low = formulas.value(*parameter.min);
      const double high = formulas.value(*parameter.max);
      // Round numbers, as in a textbook, until they begin to run out.
      const double step = round_number_below(std::max(high - low, 1e-30) / (attempt < 200 ? 12 : 120));
      parameter.value = {
          std::clamp(to_multiple(std::lerp(low, high, (noise(seed_, ++draws_) + 1) / 2), step), low, high)};
      values.push_back(parameter.value.number);
    }
    if (!used_.insert(values).second || !is_fair(variant, original)) continue;
    variant.title = fmt::format("{}, variant {}", model_.title.empty() ? "Problem" : model_.title, ++made_);
    return variant;
  }
  throw InputError(fmt::format("the parameters’ ranges give only {}", counted(made_, "sound variant")));
}

void VariantMaker::write_next(const std::filesystem::path& folder, Paper paper, const Fonts& fonts) {
  const Model variant = next();
  const Analysis analysis = analyse(resolve(variant));
  const auto file = [&](std::string_view ending) { return folder / fmt::format("variant-{:03}{}", made_, ending); };
  make_folder(folder);
  write_atomically(file(model_suffix), model_text(variant));
  write_sheet(file("-worksheet.pdf"), analysis, {SheetKind::worksheet, paper}, fonts);
  write_sheet(file("-key.pdf"), analysis, {SheetKind::solution, paper}, fonts);
  write_atomically(file("-key.csv"), results_csv(analysis, Wording(analysis)));
}

}  // namespace bowline
