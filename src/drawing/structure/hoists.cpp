#include "drawing/structure/hoists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drawing/core/symbols.hpp"
#include "model/text.hpp"
#include "solve/hoists.hpp"

namespace bowline {
namespace {

/// Part i hangs at x = i, and a lead line that runs down at x = -1.
class HoistPicture {
 public:
  HoistPicture(const Scene& scene, const View& view, HoistId id, Canvas& canvas)
      : scene_(scene),
        id_(id),
        hoist_(scene.analysis.structure.hoists[id]),
        canvas_(canvas),
        pitch_(hoist_.pitch * view.scale),
        corner_(view.to_device(hoist_.corner)),
        drop_(hoist_.height() * view.scale),
        parts_(static_cast<int>(hoist_.parts)),
        down_(hoist_.lead == Lead::down) {}

  void draw() {
    draw_line();
    draw_blocks();
    write_table();
  }

 private:
  Vec2 at(double x, bool upper) const { return corner_ + Vec2{x * pitch_, upper ? 0 : drop_}; }
  /// Whether the sheave between this part and the next is in the upper block.
  bool turns_above(int part) const { return (part + (down_ ? 1 : 2)) % 2 == (down_ ? 0 : 1); }
  Pen steel(double width) const { return {{canvas_.palette().ink, Layer::structure, id_}, width}; }
  Label force_label(const std::string& text) const {
    return {text, {canvas_.palette().external, Layer::labels, id_}, 12, Face::bold};
  }

  std::size_t rows_found() const {
    const auto found = scene_.progress.stages.find(id_);
    return found == scene_.progress.stages.end() ? 0 : found->second;
  }

  void draw_line() {
    const Pen rope{{canvas_.palette().tension, Layer::structure, id_}, 1.8};
    const Pen pull{{canvas_.palette().external, Layer::loads, id_}, 2.1};
    const double lead = down_ ? -1 : 0;
    const Vec2 free_end = at(lead, true) + Vec2{0, (down_ ? 0.55 : 0.3) * drop_};
    canvas_.line({at(lead, down_), free_end}, rope);
    const Vec2 tip = free_end + Vec2{0, canvas_.px(down_ ? 40 : -40)};
    canvas_.arrow({free_end, tip}, pull);
    canvas_.write(force_label("lead"), midpoint(free_end, tip) - Vec2{canvas_.px(9), 0}, 1);
    for (int part = down_ ? 0 : 1; part < parts_; ++part) canvas_.line({at(part, true), at(part, false)}, rope);
    for (int part = down_ ? -1 : 0; part + 1 < parts_; ++part) {
      const bool upper = turns_above(part);
      const Vec2 centre = at(part + 0.5, upper);
      canvas_.arc(centre, 0.44 * pitch_, 0, full_turn, steel(1.1));
      canvas_.arc(centre, pitch_ / 2, 0, upper ? -pi : pi, rope);
      canvas_.line({centre, centre + Vec2{0, (upper ? -0.8 : 0.8) * pitch_}}, steel(2));
      canvas_.ring(centre, 2.6, steel(1.3));
    }
    const Vec2 dead_end = at(parts_ - 1, turns_above(parts_ - 1));
    canvas_.line({dead_end, dead_end + Vec2{0, (turns_above(parts_ - 1) ? -0.8 : 0.8) * pitch_}}, steel(2));
    canvas_.ring(dead_end, 2.6, steel(1.3));
  }

  void draw_blocks() {
    const Vec2 off{0, 0.8 * pitch_};
    const Segment upper{at(down_ ? -0.8 : 0.7, true) - off, at(parts_ - 0.7, true) - off};
    const Segment lower{at(-0.3, false) + off, at(parts_ - 0.7, false) + off};
    canvas_.line(lower, steel(4.5));
    const Vec2 tip = lower.at(0.5) + Vec2{0, canvas_.px(44)};
    canvas_.arrow({lower.at(0.5), tip}, {{canvas_.palette().external, Layer::loads, id_}, 2.1});
    canvas_.write(force_label(scene_.wording.force(hoist_.load)), tip + canvas_.px(1) * Vec2{10, -12}, 0);
    if (!down_ && parts_ == 1) return;
    canvas_.line(upper, steel(4.5));
    const Vec2 anchor = upper.at(0.5) - Vec2{0, canvas_.px(24)};
    canvas_.line({upper.at(0.5), anchor}, steel(2));
    draw_wall(canvas_, anchor, {0, -1}, id_);
    if (rows_found() > 0 && scene_.showing.values)
      canvas_.write(force_label(scene_.wording.force(scene_.analysis.graphical.hoists[id_].anchor) + " at rest"),
                    anchor + canvas_.px(1) * Vec2{26, 9}, 0);
  }

  /// Columns are thinned out where they would run together.
  void write_row(double y, const std::string& name, const std::vector<std::string>& cells, int first, Colour colour,
                 Face face) {
    const double cell = canvas_.px(11 + 7.2 * scene_.wording.notation().figures);
    const auto stride = static_cast<int>(std::clamp(std::ceil(cell / pitch_), 1.0, 1e3));
    canvas_.write({name, {canvas_.palette().muted}, 10.5}, {at(down_ ? -1 : 0, true).x - canvas_.px(24), y}, 1);
    for (int i = 0; i < std::ssize(cells); ++i) {
      if ((i + first + (down_ ? 1 : 0)) % stride == 0)
        canvas_.write({cells[static_cast<std::size_t>(i)], {colour}, 10.5, face}, {at(i + first, true).x, y});
    }
  }

  void write_table() {
    if (!scene_.showing.values) return;
    const HoistForces& forces = scene_.analysis.graphical.hoists[id_];
    const Palette& palette = canvas_.palette();
    double y = at(0, false).y + 0.8 * pitch_ + canvas_.px(48);
    const std::array rows{std::pair("at rest", &forces.resting), std::pair("raising", &forces.raising),
                          std::pair("lowering", &forces.lowering)};
    for (const auto& [name, line] : std::span(rows).first(rows_found())) {
      std::vector<std::string> cells;
      if (down_) cells.push_back(scene_.wording.number(line->lead));
      for (const double part : line->parts) cells.push_back(scene_.wording.number(part));
      write_row(y += canvas_.px(17), name, cells, down_ ? -1 : 0, palette.tension, Face::bold);
    }
    if (!scene_.progress.finished()) return;
    std::array<std::vector<std::string>, 3> ratios;
    for (const HoistRatio& ratio : hoist_ratios(hoist_, hoist_.parts)) {
      ratios[0].push_back(std::to_string(ratio.parts));
      ratios[1].push_back(figures(ratio.raising));
      ratios[2].push_back(figures(ratio.lowering));
    }
    canvas_.write({"Lead pull over frictionless pull, calculated", {palette.muted}, 10.5, Face::bold},
                  {at(down_ ? -1 : 0, true).x - canvas_.px(68), y += canvas_.px(28)}, 0);
    for (std::size_t i = 0; i < 3; ++i)
      write_row(y += canvas_.px(16), std::array{"parts", "raising", "lowering"}.at(i), ratios.at(i), 0,
                i == 0 ? palette.muted : palette.ink, Face::regular);
  }

  const Scene& scene_;
  HoistId id_;
  const PlacedHoist& hoist_;
  Canvas& canvas_;
  double pitch_;
  Vec2 corner_;
  double drop_;
  int parts_;
  bool down_;
};

}  // namespace

void draw_hoists(const Scene& scene, const View& view, Canvas& canvas) {
  for (const HoistId id : scene.analysis.structure.hoists.ids()) HoistPicture(scene, view, id, canvas).draw();
}

}  // namespace bowline
