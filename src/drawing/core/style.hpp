#pragma once

#include "analysis/words/explanation.hpp"
#include "analysis/words/wording.hpp"
#include "drawing/core/display_list.hpp"

namespace bowline {

/// Why something is lit.
enum class Light { step, pointer };

struct Palette {
  Colour paper;
  Colour ink;
  Colour muted;
  Colour faint;
  Colour grid;
  Colour tension;
  Colour compression;
  Colour zero;
  Colour external;
  Colour construction;
  Colour accent;   ///< what is being drawn or asked for
  Colour glow;     ///< behind what the step in hand is about
  Colour pointed;  ///< behind what is pointed at or selected
  Colour caution;
  Colour alarm;

  Colour of(Sense sense) const;
  Colour of(Mood mood) const;
  Colour of(Light light) const { return light == Light::step ? glow : pointed; }
  bool operator==(const Palette&) const = default;
};

Palette palette_for(bool dark, bool swap_senses);

struct Style {
  Palette palette = palette_for(false, false);
  double unit = 1;    ///< device units in one nominal pixel, by which every symbol and label is sized
  double weight = 1;  ///< of lines

  bool operator==(const Style&) const = default;
};

}  // namespace bowline
