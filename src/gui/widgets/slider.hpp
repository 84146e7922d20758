#pragma once

#include "gui/widgets/widgets.hpp"

namespace bowline {

/// A track with a knob on it, at a share of its length, and a tick at each of `ticks`. While it is held, it returns the
/// share that is pointed at.
std::optional<double> slider_track(Ui& ui, const std::string& name, float width, double share,
                                   const std::vector<double>& ticks = {});

/// Starts a row with a label and a track. The rest of the row is for the value, so that the knob never covers it.
std::optional<double> slider_row(Ui& ui, const std::string& label, const std::string& name, double share);
/// Ends such a row.
void slider_value(const Ui& ui, const std::string& value);

}  // namespace bowline
