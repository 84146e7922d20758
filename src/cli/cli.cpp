#include "cli/cli.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/class_commands.hpp"
#include "cli/study_commands.hpp"
#include "model/text.hpp"
#include "model/version.hpp"

namespace bowline {
namespace {

/// CLI11's own range lets "nan" through.
CLI::Validator between(double least, double most) {
  return {[=](const std::string& text) {
            const auto value = parse_number(text);
            return value && *value >= least && *value <= most
                       ? ""
                       : fmt::format("expected a number from {} to {}, and got {}", least, most, text);
          },
          ""};
}

template <class Enum>
void add_choice(CLI::App& command, const std::string& flag, Enum& value, const std::vector<std::string>& names,
                const std::string& help) {
  const auto take = [&value, names](const std::string& name) {
    value = static_cast<Enum>(std::find(names.begin(), names.end(), lower_case(name)) - names.begin());
  };
  command.add_option_function<std::string>(flag, take, help)
      ->check(CLI::IsMember(names, CLI::ignore_case))
      ->type_name("");
}

CLI::Option* add_model(CLI::App& command, ModelRequest& request, bool with_pencil = true) {
  command.add_option("--set", request.assignments, "Give a parameter a value; may be repeated")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
  if (with_pencil) {
    command.add_option("--pencil", request.pencil, "Draw each parallel up to this far off, as a hand would")
        ->type_name("DEGREES")
        ->check(between(0, 10));
  }
  return command.add_option("MODEL", request.file, "A .bowline.json file")->type_name("");
}

void add_paper(CLI::App& command, Paper& paper) {
  add_choice(command, "--paper", paper, {"a4", "a3", "letter"}, "The size of a sheet; a4 unless given");
}

CLI::App* add_check(CLI::App& app, CheckRequest& request) {
  CLI::App* command = app.add_subcommand("check", "Mark drafts, DXF diagrams or tables against a model");
  add_model(*command, request.model, false)->required();
  command->add_option("SUBMISSION", request.files, "One file for each student")->type_name("")->required();
  command
      ->add_option("--tolerance", request.percent,
                   "Of the largest force for a drawing, and of each value for a table; 2 unless given")
      ->type_name("PERCENT")
      ->check(between(0, 100));
  command->add_option("--free-bodies", request.free_bodies, "Mark only these free-body diagrams, such as whole,ABC")
      ->type_name("NAMES");
  command->add_flag("--json", request.json, "Print the marks as JSON");
  command->add_option("--gradebook", request.gradebook, "Write a CSV with a row for each file")->type_name("FILE");
  command->add_option("--sheets", request.sheet_folder, "Write a marked PDF for each file here")->type_name("FOLDER");
  add_paper(*command, request.paper);
  return command;
}

CLI::App* add_variants(CLI::App& app, VariantsRequest& request) {
  CLI::App* command =
      app.add_subcommand("variants", "Make a different problem for each student, with worksheets and keys");
  add_model(*command, request.model, false)->required();
  command->add_option("-n,--count", request.count, "How many")->type_name("N")->required()->check(between(1, 999));
  command->add_option("-o,--output", request.folder, "Where they go")->type_name("FOLDER")->required();
  command->add_option("--seed", request.seed, "The same seed gives the same variants; 1 unless given")
      ->type_name("N")
      ->check(between(0, 1e15));
  add_paper(*command, request.paper);
  return command;
}

CLI::App* add_solve(CLI::App& app, SolveRequest& request) {
  CLI::App* command = app.add_subcommand("solve", "Print the forces by both methods");
  add_model(*command, request.model)->required();
  command->add_flag("--csv", request.csv, "Print the table as CSV")
      ->excludes(command->add_flag("--json", request.json, "Print everything as JSON"));
  return command;
}

CLI::App* add_draw(CLI::App& app, DrawRequest& request) {
  CLI::App* command = app.add_subcommand("draw", "Write a sheet, to scale, as SVG, PDF, PNG, DXF or TikZ");
  add_model(*command, request.model)->required();
  command->add_option("-o,--output", request.output, "Its ending sets the format")->type_name("FILE")->required();
  add_choice(*command, "--kind", request.sheet.kind, {"solution", "worksheet", "handout", "bodies"},
             "What the sheet is; solution unless given");
  add_paper(*command, request.sheet.paper);
  add_choice(*command, "--orientation", request.sheet.orientation, {"best", "portrait", "landscape"},
             "Which way up; whichever gives larger diagrams unless given");
  add_choice(*command, "--signs", request.sheet.notation.signs, {"letters", "tension", "compression"},
             "T and C, or which is positive");
  command->add_option("--dpi", request.dots_per_inch, "Of a PNG; 200 unless given")
      ->type_name("N")
      ->check(between(30, 600));
  command->add_flag("--funicular", request.sheet.showing.funicular,
                    "Show the funicular polygon that gave the reactions");
  command->add_flag_callback(
      "--exploded", [&request] { request.sheet.showing.exploded = 1; }, "Draw the bodies of a frame apart");
  command->add_flag("--reactions-given", request.sheet.notation.reactions_given,
                    "In a handout, skip the steps that find the reactions");
  command->add_flag("--number-inner", request.sheet.notation.number_inner_spaces, "Number the inner spaces");
  command->add_flag("--anticlockwise", request.anticlockwise, "Read Bow's letters anticlockwise");
  return command;
}

void add_report_form(CLI::App& command, ReportForm& form) {
  command.add_flag("--csv", form.csv, "Print the table as CSV")
      ->excludes(command.add_flag("--json", form.json, "Print everything as JSON"));
  command.add_option("-o,--output", form.picture, "Also write the graph, as SVG, PDF, PNG, DXF or TikZ")
      ->type_name("FILE");
  add_paper(command, form.paper);
}

CLI::App* add_sweep(CLI::App& app, SweepRequest& request) {
  CLI::App* command =
      app.add_subcommand("sweep", "Vary a parameter from its min to its max, and find where a result does something");
  add_model(*command, request.model, false)->required();
  command->add_option("--vary", request.parameter, "The parameter")->type_name("NAME")->required();
  CLI::Option* until =
      command->add_option("--until", request.until, "Find where a result, such as members.A-B, has a value")
          ->type_name("PATH=VALUE");
  CLI::Option* least = command->add_option("--minimize", request.minimize, "Find where a result is least")
                           ->type_name("PATH")
                           ->excludes(until);
  command->add_option("--maximize", request.maximize, "Find where a result is greatest")
      ->type_name("PATH")
      ->excludes(until, least);
  command->add_option("--show", request.shown, "A result for the table and the graph; may be repeated")
      ->type_name("PATH")
      ->allow_extra_args(false);
  command->add_option("--rows", request.rows, "How many values; 101 unless given")
      ->type_name("N")
      ->check(between(2, Sweep::most_rows));
  add_report_form(*command, request.form);
  return command;
}

CLI::App* add_influence(CLI::App& app, InfluenceRequest& request) {
  CLI::App* command =
      app.add_subcommand("influence", "Give the influence lines and the envelope for a model's moving load");
  add_model(*command, request.model, false)->required();
  command->add_option("--of", request.names, "Only this result; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  add_report_form(*command, request.form);
  return command;
}

CLI::App* add_convert(CLI::App& app, ConvertRequest& request) {
  CLI::App* command = app.add_subcommand("convert", "Make a model from the lines of a DXF drawing");
  command->add_option("DRAWING", request.input, "A .dxf file")->type_name("")->required();
  command->add_option("-o,--output", request.output, "The model to write")->type_name("FILE")->required();
  command->add_option("--layer", request.options.layers, "Take only this layer; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  const auto add_block_choice = [&](const char* flag, bool taken, const char* help) {
    const auto choose = [&request, taken](const std::vector<std::string>& names) {
      for (const std::string& name : names) request.options.blocks[name] = taken;
    };
    command->add_option_function<std::vector<std::string>>(flag, choose, help)
        ->type_name("NAME")
        ->allow_extra_args(false);
  };
  add_block_choice("--block", true, "Make members of this block's lines; may be repeated");
  add_block_choice("--symbol", false, "Leave this block's lines out; may be repeated");
  command
      ->add_option_function<double>(
          "--weld", [&request](double gap) { request.options.weld = gap; },
          "Join ends this close; a thousandth of the drawing's size unless given")
      ->type_name("LENGTH")
      ->check(between(0, 1e15));
  command->add_option("--units", request.options.length_unit, "What the drawing's numbers are, whatever the file says")
      ->type_name("")
      ->transform(CLI::IsMember({"mm", "cm", "m", "in", "ft"}, CLI::ignore_case));
  return command;
}

CLI::App* add_share(CLI::App& app, ShareRequest& request) {
  CLI::App* command = app.add_subcommand("share", "Print a link to a model, or write it as a live page for a browser");
  add_model(*command, request.model, false)->required();
  CLI::App* form = command->add_option_group("Form");
  form->add_option("--link", request.address, "Print a link to Bowline's page at this address")->type_name("ADDRESS");
  form->add_option("-o,--output", request.output, "Write one HTML file")->type_name("FILE");
  form->require_option(1);
  add_choice(*command, "--as", request.purpose, {"model", "exercise", "presentation"},
             "How it opens; model unless given");
  command->add_option("--step", request.step, "Open at this step")->type_name("N")->check(between(1, 1e9));
  return command;
}

}  // namespace

int run_command_line(std::vector<std::string> arguments, std::ostream& out, std::ostream& errors,
                     const WindowOpener& open) {
  CLI::App app(
      "Graphical statics: Bow's notation and a constructed Maxwell diagram, checked by a numeric solver.\nWith no "
      "subcommand it opens the window.",
      "bowline");
  app.set_version_flag("--version", fmt::format("Bowline {}", program_version()));
  app.footer(
      "Exit status: 0 done; 1 the structure cannot carry its loads, the methods disagree, or a submission is wrong;\n2 "
      "bad input or usage.");
  app.require_subcommand(0, 1);
  app.allow_windows_style_options(false);  // a word that begins with a slash is a path there too
  ModelRequest window;
  SolveRequest solve;
  DrawRequest draw;
  ConvertRequest convert;
  CheckRequest check;
  VariantsRequest variants;
  SweepRequest sweep;
  InfluenceRequest influence;
  ShareRequest share;
  add_model(app, window);
  const CLI::App* solving = add_solve(app, solve);
  const CLI::App* drawing = add_draw(app, draw);
  const CLI::App* converting = add_convert(app, convert);
  const CLI::App* checking = add_check(app, check);
  const CLI::App* varying = add_variants(app, variants);
  const CLI::App* sweeping = add_sweep(app, sweep);
  const CLI::App* rolling = add_influence(app, influence);
  const CLI::App* sharing = add_share(app, share);
  try {
    std::reverse(arguments.begin(), arguments.end());  // CLI11 takes them from the back
    app.parse(arguments);
    if (app.get_subcommands().empty()) return static_cast<int>(run_window(window, open));
    if (app.count("MODEL") + app.count("--set") + app.count("--pencil") > 0)
      throw CLI::ValidationError("the model and its options go after the subcommand");
    Status status = Status::done;
    if (solving->parsed()) status = run_solve(solve, out);
    if (drawing->parsed()) status = run_draw(draw, out, errors);
    if (converting->parsed()) status = run_convert(convert, out);
    if (checking->parsed()) status = run_check(check, out, errors);
    if (varying->parsed()) status = run_variants(variants, out, errors);
    if (sweeping->parsed()) status = run_sweep(sweep, out, errors);
    if (rolling->parsed()) status = run_influence(influence, out, errors);
    if (sharing->parsed()) status = run_share(share, out);
    if (out.flush()) return static_cast<int>(status);
    errors << "bowline: the output could not be written\n";
  } catch (const CLI::Success& request) {
    return app.exit(request, out, errors);
  } catch (const CLI::ParseError& error) {
    errors << "bowline: " << error.what() << "\nRun bowline --help to see how it is used.\n";
  } catch (const std::exception& error) {
    errors << "bowline: " << error.what() << '\n';
  }
  return static_cast<int>(Status::bad_input);
}

}  // namespace bowline
