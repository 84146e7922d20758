#include "cli/subcommands.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "formats/share/live_page.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/written_units.hpp"
#include "model/resolve/resolve.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

void assign(const ModelRequest& request, Model& model) {
  std::string place;
  try {
    for (const std::string& assignment : request.assignments) {
      place = "--set " + assignment;
      set_parameter(model, assignment);
      take_written_units(model);
    }
    place = fmt::format("with --set {}", fmt::join(request.assignments, " --set "));
    if (!request.assignments.empty()) resolve(model);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}: {}", request.file, place, error.what()));
  }
}

Analysis analysed(const ModelRequest& request, AnalysisOptions options = {}) {
  options.pencil.error = request.pencil;
  return analyse(resolve(requested_model(request)), options);
}

Status status_of(const Analysis& analysis) { return analysis.succeeded() ? Status::done : Status::failed; }

}  // namespace

Model requested_model(const ModelRequest& request) {
  Model model = load_model(request.file);
  assign(request, model);
  return model;
}

void refuse_to_overwrite(const std::string& input, const std::string& output) {
  std::error_code absent;
  if (std::filesystem::equivalent(input, output, absent))
    throw InputError(output + ": the output would replace the input");
}

Status run_solve(const SolveRequest& request, std::ostream& out) {
  const Analysis analysis = analysed(request.model);
  const Wording wording(analysis);
  out << (request.json  ? results_json(analysis)
          : request.csv ? results_table(analysis, wording, ',')
                        : results_text(analysis, wording));
  return status_of(analysis);
}

Status run_draw(const DrawRequest& request, std::ostream& out, std::ostream& errors) {
  refuse_to_overwrite(request.model.file, request.output);
  const Analysis analysis =
      analysed(request.model, {.reading = request.anticlockwise ? Reading::anticlockwise : Reading::clockwise,
                               .preferences = {.substitute_members = true}});
  for (const auto& file : write_sheet(request.output, analysis, request.sheet, Fonts(), request.dots_per_inch))
    out << "Wrote " << file.string() << '\n';
  if (!analysis.succeeded()) errors << "bowline: " << request.model.file << ": " << badge_for(analysis).text << ".\n";
  return status_of(analysis);
}

Status run_convert(const ConvertRequest& request, std::ostream& out) {
  refuse_to_overwrite(request.input, request.output);
  const DxfDrawing drawing = load_dxf(request.input);
  const Import made =
      about_file(request.input, [&] { return import_drawing(drawing, request.options, model_stem(request.input)); });
  write_atomically(request.output, model_text(made.model));
  for (const std::string& line : made.report) out << line << '\n';
  out << "Wrote " << request.output << ". It has no supports or loads yet; add them in the window.\n";
  return Status::done;
}

Status run_share(const ShareRequest& request, std::ostream& out) {
  Shared shared{requested_model(request.model)};
  if (request.step > 0) {
    if (request.purpose == SharedAs::exercise) throw InputError("--step: an exercise has no steps");
    const Analysis analysis = analyse(resolve(shared.model), {.preferences = {.substitute_members = true}});
    const Wording wording(analysis);
    const std::size_t count = make_lesson(analysis, wording).slides.size();
    if (request.step > count) throw InputError(fmt::format("--step: {} has {} steps", request.model.file, count));
    shared.slide = request.step - 1;
    shared.convention = Shared::Convention{};
  }
  shared = about_file(request.model.file, [&] { return for_others(shared, request.purpose); });
  if (request.output.empty()) {
    out << link_to(request.address, shared) << '\n';
    return Status::done;
  }
  if (!is_live_page(request.output)) throw InputError(request.output + ": a live page’s name must end in .html");
  write_atomically(request.output, live_page(read_installed_page(), shared));
  out << "Wrote " << request.output << '\n';
  return Status::done;
}

Status run_window(const ModelRequest& request, const WindowOpener& open) {
  open(
      request.file, [&](Model& model) { assign(request, model); }, request.pencil);
  return Status::done;
}

}  // namespace bowline
