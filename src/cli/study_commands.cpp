#include "cli/study_commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "formats/results/result_paths.hpp"
#include "formats/results/study_reports.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

SweepFindings question_of(const SweepRequest& request, const Model& model) {
  if (!request.minimize.empty()) return {request.minimize, Goal{Goal::Kind::minimum}};
  if (!request.maximize.empty()) return {request.maximize, Goal{Goal::Kind::maximum}};
  if (request.until.empty()) return {request.shown.empty() ? "" : request.shown[0]};
  const std::size_t sign = request.until.rfind('=');
  if (sign == std::string::npos) throw InputError("--until takes PATH=VALUE, such as members.A-B=0");
  return {std::string(trimmed(request.until.substr(0, sign))),
          Goal{Goal::Kind::crossing, about_file("--until", [&] {
                 return Formulas(model).value(parse_quantity(request.until.substr(sign + 1)));
               })}};
}

void write_plots(const ModelRequest& model, const ReportForm& form, const std::vector<Plot>& plots,
                 const std::string& title, std::ostream& errors) {
  refuse_to_overwrite(model.file, form.picture);
  const Fonts fonts;
  std::vector<Page> pages(plots.size());
  std::ranges::transform(plots, pages.begin(),
                         [&](const Plot& plot) { return plot_page(plot, title, form.paper, fonts); });
  for (const auto& file : write_pages(form.picture, pages, title, fonts)) errors << "Wrote " << file.string() << '\n';
}

}  // namespace

Status run_sweep(const SweepRequest& request, std::ostream& out, std::ostream& errors) {
  const Model model = requested_model(request.model);
  const Sweep sweep = about_file(request.model.file, [&] { return Sweep(model, request.parameter, request.rows); });
  SweepFindings findings = question_of(request, model);
  const Structure structure = resolve(model);
  const Forces forces = solve(structure).forces;
  std::vector<std::string> paths = request.shown;
  if (findings.goal && std::ranges::find(paths, findings.path) == paths.end())
    paths.insert(paths.begin(), findings.path);
  for (const std::string& path : paths) about_file(request.model.file, [&] { check_path(structure, forces, path); });
  if (paths.empty() && !request.form.picture.empty())
    throw InputError("a picture needs a result to plot; name one with --show");
  std::vector<Plot> plots;
  for (const std::string& path : paths) {
    if (path != findings.path && request.form.picture.empty()) continue;
    const Survey survey = sweep.survey(reader_of(path));
    plots.push_back(
        sweep.plot(survey, path_title(structure, path), path == findings.path ? findings.goal : std::nullopt));
    if (path != findings.path) continue;
    findings.poles = survey.poles();
    if (findings.goal) findings.found = survey.find(*findings.goal);
  }
  if (!request.form.picture.empty()) write_plots(request.model, request.form, plots, model.title, errors);
  if (paths.empty()) paths = result_paths(structure, forces);
  out << (request.form.json  ? sweep_json(sweep, findings)
          : request.form.csv ? sweep_csv(sweep, paths)
                             : sweep_text(sweep, paths));
  const bool missed = findings.goal && findings.found.empty();
  if (const std::string words = findings.in_words(sweep); !words.empty() && (!request.form.json || missed))
    (request.form.json || request.form.csv ? errors : out) << words << '\n';
  return missed ? Status::failed : Status::done;
}

Status run_influence(const InfluenceRequest& request, std::ostream& out, std::ostream& errors) {
  const Model model = requested_model(request.model);
  const Structure structure = resolve(model);
  Influences influences = about_file(request.model.file, [&] { return influences_of(model); });
  std::vector<std::string> names;
  for (const InfluenceLine& line : influences.lines) names.push_back(line.name);
  for (const std::string& name : request.names) {
    if (std::ranges::find(names, name) == names.end())
      throw InputError(fmt::format(R"({}: there is no influence line of "{}"; there are {})", request.model.file, name,
                                   listed(names, 20)));
  }
  std::erase_if(influences.lines, [&](const InfluenceLine& line) {
    return !request.names.empty() && std::ranges::find(request.names, line.name) == request.names.end();
  });
  if (!request.form.picture.empty()) {
    std::vector<Plot> plots;
    for (const InfluenceLine& line : influences.lines) {
      plots.push_back(influence_plot(structure, line));
      plots.back().cursors.clear();
      plots.back().across = fmt::format("Least {}; most {}", extreme_in_words(structure, line, line.least),
                                        extreme_in_words(structure, line, line.most));
    }
    write_plots(request.model, request.form, plots, model.title, errors);
  }
  out << (request.form.json  ? influences_json(influences)
          : request.form.csv ? influences_csv(structure, influences)
                             : influences_text(structure, influences));
  return Status::done;
}

}  // namespace bowline
