#pragma once

#include <string>

#include "model/model.hpp"

namespace bowline {

/// The round scales at which lengths or forces are printed, for a ruler in centimetres or, with US
/// units, in inches. A scale is in millimetres of paper for one unit of the diagram.
class PrintScale {
 public:
  PrintScale(const Units& units, Measure measure);

  /// The largest round scale that is no larger than this one.
  double settle(double scale) const;
  /// "1 cm = 5 kN", or "1 cm = 0.5 m (1:50)".
  std::string statement(double scale) const;
  const std::string& unit_name() const { return unit_name_; }

 private:
  double ruler_mark() const { return inches_ ? 25.4 : 10; }

  std::string unit_name_;
  bool is_length_;
  bool inches_;
};

}  // namespace bowline
