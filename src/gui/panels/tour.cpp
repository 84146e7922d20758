#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

struct Stop {
  const char* landmark;
  const char* words;
};

constexpr std::array<Stop, 5> stops{{
    {"space", "This is the structure, with a letter in every space between its forces. Drag a joint or a load."},
    {"forces",
     "Here each space is a point and each force a line, as long as it is large. Point at one to find its partner."},
    {"steps", "Play the construction, or step through it with the arrow keys. F5 fills the screen for a class."},
    {"badge",
     "A numeric solver checks the drawing all the time. The pencil slider below shows what a shaky hand does to it."},
    {"tools", "Draw your own with these tools, or start from the gallery or a template at the foot of the strip."},
}};

}  // namespace

void draw_tour(Ui& ui) {
  std::optional<std::size_t>& step = ui.editor.tour_step;
  if (!step) return;
  const Stop& stop = stops.at(*step);
  if (*step > 0) {
    const Box lit = ui.landmarks[stop.landmark].grown(-1);
    ImGui::GetForegroundDrawList()->AddRect(im(lit.low), im(lit.high), packed(ui.palette.accent), ui.px(4), 0,
                                            ui.px(2));
  }
  text(fmt::format("Tour, {} of {}", *step + 1, stops.size()), ui.palette.accent, ui.faces.bold);
  paragraph(stop.words, ui.palette.ink);
  const bool last = *step + 1 == stops.size();
  bool done = false;
  if (button(ui, last ? "Done" : "Next", true)) {
    done = last;
    *step += last ? 0 : 1;
  }
  if (!last) {
    ImGui::SameLine();
    done = button(ui, "Skip the tour");
  }
  if (done) step.reset();
  ui.workspace.settings.toured = true;
  separator();
}

}  // namespace bowline
