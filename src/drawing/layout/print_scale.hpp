#pragma once

#include <string>

#include "model/model.hpp"

namespace bowline {

/// The round scales at which lengths or forces are printed, for a ruler in centimetres or, with US
/// units, in inches. A scale is in millimetres of paper for one unit of the diagram.
class PrintScale {
 public:
  /// What is to be laid off `by_hand`, with a plain ruler, keeps to the scales that are easy to divide by.
  PrintScale(const Units& units, Measure measure, bool by_hand = false);

  /// The largest round scale that is no larger than this one.
  double settle(double scale) const;
  /// "1 cm = 5 kN", or "1 cm = 0.5 m (1:50)".
  std::string statement(double scale) const;
  const std::string& unit_name() const { return unit_name_; }
  /// The ruler's unit, in millimetres and by name.
  double mark() const { return inches_ ? 25.4 : 10; }
  const char* mark_name() const { return inches_ ? "in" : "cm"; }

 private:
  std::string unit_name_;
  bool is_length_;
  bool inches_;
  bool by_hand_;
};

}  // namespace bowline
