#pragma once

#include <ostream>

#include "cli/cli.hpp"
#include "formats/dxf/dxf_import.hpp"
#include "formats/export/sheet_file.hpp"
#include "formats/share/shared.hpp"

namespace bowline {

enum class Status {
  done = 0,
  failed = 1,  ///< the structure cannot carry its loads, the two methods disagree, or a submission is wrong
  bad_input = 2
};

/// Which model, and how it is to be worked.
struct ModelRequest {
  std::string file;
  std::vector<std::string> assignments;
  double pencil = 0;
};

struct SolveRequest {
  ModelRequest model;
  bool json = false;
  bool csv = false;
};

struct DrawRequest {
  ModelRequest model;
  std::string output;
  SheetOptions sheet;
  bool anticlockwise = false;
  double dots_per_inch = usual_dots_per_inch;
};

struct ConvertRequest {
  std::string input;
  std::string output;
  ImportOptions options;
};

struct ShareRequest {
  ModelRequest model;
  SharedAs purpose = SharedAs::shown;
  std::size_t step = 0;  ///< from 1; none for the answer
  std::string address;
  std::string output;
};

/// Each throws InputError for bad input.
Model requested_model(const ModelRequest& request);
void refuse_to_overwrite(const std::string& input, const std::string& output);
Status run_solve(const SolveRequest& request, std::ostream& out);
Status run_draw(const DrawRequest& request, std::ostream& out, std::ostream& errors);
Status run_convert(const ConvertRequest& request, std::ostream& out);
Status run_share(const ShareRequest& request, std::ostream& out);
Status run_window(const ModelRequest& request, const WindowOpener& open);

}  // namespace bowline
