#pragma once

#include "cli/subcommands.hpp"
#include "studies/sweep.hpp"

namespace bowline {

/// How a sweep or a set of influence lines is to be given.
struct ReportForm {
  bool json = false;
  bool csv = false;
  std::string picture;
  Paper paper = Paper::a4;
};

struct SweepRequest {
  ModelRequest model;
  std::string parameter;
  std::size_t rows = Sweep::usual_rows;
  std::string until;
  std::string minimize;
  std::string maximize;
  std::vector<std::string> shown;
  ReportForm form;
};

struct InfluenceRequest {
  ModelRequest model;
  std::vector<std::string> names;
  ReportForm form;
};

/// Each throws InputError for bad input.
Status run_sweep(const SweepRequest& request, std::ostream& out, std::ostream& errors);
Status run_influence(const InfluenceRequest& request, std::ostream& out, std::ostream& errors);

}  // namespace bowline
