#pragma once

#include "drawing/core/canvas.hpp"
#include "drawing/core/view.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"

namespace bowline {

/// The view in which a free body fills a frame, with room round it for arrows.
View free_body_view(const Analysis& analysis, const Isolated& isolated, const Box& frame, double unit);

/// A free body with nothing on it: the lines that it is made of, in the model's lengths.
std::vector<Segment> lines_of(const Analysis& analysis, const Isolated& isolated);
std::vector<JointId> joints_of(const Structure& structure, const Isolated& isolated);

/// A free body alone with a student's arrows. With `marked`, each has its verdict, and a ring shows each gap.
/// `suggested` are drawn dashed.
void draw_free_body(Canvas& canvas, const View& view, const Analysis& analysis, const Isolated& isolated,
                    const std::vector<DraftArrow>& arrows, const MarkedFreeBody* marked = nullptr,
                    const std::vector<DraftArrow>& suggested = {});
/// One arrow, as it would be drawn after the others.
void draw_next_arrow(Canvas& canvas, const View& view, std::vector<DraftArrow> arrows, const DraftArrow& next,
                     const Pen& pen);
/// The arrow that is drawn at a place on the device.
std::optional<std::size_t> arrow_under(const std::vector<DraftArrow>& arrows, const View& view, double unit, Vec2 at,
                                       double reach);

/// The arrows that would put a diagram right.
std::vector<DraftArrow> corrections_to(const MarkedFreeBody& marked);

}  // namespace bowline
