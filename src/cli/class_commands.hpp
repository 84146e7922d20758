#pragma once

#include "cli/subcommands.hpp"

namespace bowline {

struct CheckRequest {
  ModelRequest model;
  std::vector<std::string> files;
  double percent = 2;
  std::string free_bodies;
  bool json = false;
  std::string gradebook;
  std::string sheet_folder;
  Paper paper = Paper::a4;
};

struct VariantsRequest {
  ModelRequest model;
  std::size_t count = 0;
  std::uint64_t seed = 1;
  std::string folder;
  Paper paper = Paper::a4;
};

Status run_check(const CheckRequest& request, std::ostream& out, std::ostream& errors);
Status run_variants(const VariantsRequest& request, std::ostream& out, std::ostream& errors);

}  // namespace bowline
