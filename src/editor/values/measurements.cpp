#include "editor/values/measurements.hpp"

#include <algorithm>

#include "drawing/core/symbols.hpp"
#include "drawing/structure/bodies.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "editor/spatial/spatial_values.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/tolerances.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A longer chain could not be read, and a body with more legs is too crowded to mark.
constexpr std::size_t most_links = 24;
constexpr double angle_radius = 30;

bool takes_values(Workspace& workspace) {
  return !workspace.practising() && workspace.shown.method == Method::maxwell && !workspace.scene().is_exploded();
}

class Measurer {
 public:
  Measurer(Workspace& workspace, Panes& panes)
      : panes_(panes),
        model_(workspace.model()),
        structure_(workspace.structure()),
        scene_(workspace.scene()),
        view_(panes.view(Pane::space)),
        px_(scene_.style.unit) {}

  std::vector<Measurement> all;

  void measure(const Picked& item) {
    if (!model_.spatial) return std::visit([&](auto id) { add(id); }, item);
    for (Measurement& each : spatial_measurements(model_, scene_, view_, item)) all.push_back(std::move(each));
  }

  void add(JointId id) { all.push_back({joint_value(model_, id), on_device(id) - Vec2{0, 26 * px_}}); }
  void add(MemberId id) { add_line({model_.members[id].first, model_.members[id].second}, true); }

  void add(BodyId id) {
    const Body& body = model_.bodies[id];
    if (body.radius)
      return all.push_back({plain_value("radius", *body.radius, model_.units.length,
                                        [id](Model& model) -> Quantity& { return *model.bodies[id].radius; }),
                            on_device(body.joints[0])});
    const std::vector<JointPair> lines = body.lines();
    const auto way = [&](JointPair ends) { return unit(on_device(ends[1]) - on_device(ends[0])); };
    for (std::size_t i = 0; i < lines.size(); ++i)
      add_line(lines[i],
               i == 0 || lines[i][0] != lines[i - 1][1] ||
                   distance(way(lines[i]), way(lines[i - 1])) > tolerances::invisible,
               lines.size() <= most_links);
  }

  void add(SupportId id) {
    const Support& support = model_.supports[id];
    if (!support.has_angle()) return;
    all.push_back({plain_value("angle", support.angle, "degrees from x to its reaction; 90 on level ground",
                               [id](Model& model) -> Quantity& { return model.supports[id].angle; }),
                   on_device(support.joint) + Vec2{0, 44 * px_}});
  }

  void add(ContactId id) {
    all.push_back({plain_value("angle", model_.contacts[id].angle, "degrees from x to its force on the body",
                               [id](Model& model) -> Quantity& { return model.contacts[id].angle; }),
                   on_device(model_.contacts[id].joint)});
  }

  void add(LoadId id) {
    const Load& load = model_.loads[id];
    auto value = load_value(model_, id);
    if (!value) return;
    Vec2 at = midpoint(on_device(load.joint), on_device(load.form == LoadForm::spread ? load.to : load.joint)) -
              Vec2{0, 52 * px_};
    for (const ExternalId external : structure_.externals.ids()) {
      if (structure_.externals[external].load != id) continue;
      const ExternalArrow arrow = lay_out_externals(scene_, view_)[external];
      at = arrow.far + 12 * px_ * unit(arrow.far - arrow.near);
    }
    all.push_back({std::move(*value), at});
  }

  /// Its sag, its uniform load, and then the loads that hang on it.
  void add(CableId id) {
    const PlacedCable& cable = structure_.cables[id];
    const auto at = [&](double x) { return view_.to_device(cable_point(scene_, id, x)); };
    all.push_back({sag_value(model_, id), cable.horizontal
                                              ? at(cable.span() / 2)
                                              : view_.to_device(cable.below_chord(cable.sag_x, cable.sag_depth / 2))});
    if (cable.uniform != 0 || cable.loads.empty())
      all.push_back({cable_uniform_value(model_, id), at(0.62 * cable.span())});
    for (std::size_t i = 0; i < cable.loads.size(); ++i) {
      const Vec2 knot = at(cable.loads[i].x);
      const Vec2 reach{0, 60 * px_};
      all.push_back({cable_load_value(model_, id, i), knot - reach, Segment{knot - reach, knot + reach}});
    }
  }

  void add(HoistId id) {
    all.push_back({plain_value("load", model_.hoists[id].load, model_.units.force,
                               [id](Model& model) -> Quantity& { return model.hoists[id].load; }),
                   view_.to_device(structure_.hoists[id].bounds().centre())});
  }

  void add(TrainId /*id*/) {
    const PlacedTrain& train = *structure_.train;
    for (std::size_t i = 0; i < train.axles.size(); ++i) {
      const Vec2 foot = view_.to_device(
          train.deck.point_at(std::clamp(train.position - train.axles[i].behind, 0.0, train.deck.length())));
      const Vec2 top = foot - Vec2{0, 70 * px_};
      all.push_back({plain_value("load", model_.train->axles[i].force, model_.units.force,
                                 [i](Model& model) -> Quantity& { return model.train->axles[i].force; }),
                     top, Segment{foot, top}});
    }
  }

  void add(DimensionId id) {
    all.push_back({dimension_value(structure_, id), view_.to_device(structure_.dimensions[id].line.at(0.5))});
  }

  void add(SpaceId /*id*/) {}

  void add_chains() {
    if (!panes_.shows_chains()) return;
    const Box picture = bounds_of(panes_.diagram(Pane::space));
    const Box room{view_.frame.low + px_ * Vec2{24, 54}, view_.frame.high - px_ * Vec2{0, 36}};
    // Under a beam or a cable are its funicular polygon and its diagrams.
    const bool above = structure_.bounds.size().y == 0 || !structure_.cables.empty();
    const double level =
        above ? std::max(picture.low.y - 10 * px_, room.low.y) : std::min(picture.high.y + 22 * px_, room.high.y);
    add_chain(&Vec2::x, {0, level});
    add_chain(&Vec2::y, {std::max(picture.low.x - 10 * px_, room.low.x), 0});
  }

 private:
  Vec2 on_device(JointId id) const { return view_.to_device(structure_.joints[id].at); }

  void add_line(JointPair ends, bool with_angle, bool marked = true) {
    ends = from_foot(ends, structure_.joints[ends[0]].at, structure_.joints[ends[1]].at);
    const Segment line{on_device(ends[0]), on_device(ends[1])};
    const Vec2 way = unit(line.vector());
    const Vec2 outward = perpendicular(upright(way));
    marked = marked && length(line.vector()) > 40 * px_;
    all.push_back({length_value(structure_, ends), line.at(0.5) - 30 * px_ * outward, line,
                   marked ? ValueMark::length : ValueMark::none,
                   scene_.wording.distance(length(line.vector()) / view_.scale)});
    if (!with_angle) return;
    const double slope = degrees(std::atan2(std::abs(way.y), std::abs(way.x)));
    const bool slants = std::min(std::abs(way.x), std::abs(way.y)) > tolerances::invisible;
    all.push_back({slope_value(structure_, ends),
                   line.from + (angle_radius + 22) * px_ * unit(way + Vec2{way.x < 0 ? -1.0 : 1.0, 0}), line,
                   marked && slants ? ValueMark::angle : ValueMark::none, brief(slope) + "°"});
  }

  bool covers_label(const Box& box) const {
    return std::ranges::any_of(panes_.diagram(Pane::space), [&](const Item& item) {
      const auto* text = std::get_if<Text>(&item.shape);
      return text != nullptr && text->spine().bounds().grown(0.35 * text->size).overlaps(box);
    });
  }

  /// `level` gives the coordinate on the device that is the same all along the chain.
  void add_chain(Axis axis, Vec2 level) {
    const std::vector<double> stations = stations_along(model_, axis);
    if (stations.size() > most_links + 1) return;
    const double near = tolerances::invisible * structure_.bounds.diagonal();
    const auto index_of = [&](Vec2 place) {
      const auto found =
          std::ranges::find_if(stations, [&](double each) { return std::abs(each - place.*axis) <= near; });
      return static_cast<std::size_t>(found - stations.begin());
    };
    DisjointSets tied(stations.size());
    for (const PlacedDimension& own : structure_.dimensions) {
      const std::size_t from = index_of(own.measured.from);
      const std::size_t to = index_of(own.measured.to);
      if (std::max(from, to) < stations.size() && length(own.line.vector()) - std::abs(own.line.vector().*axis) <= near)
        tied.merge(from, to);
    }
    const auto place = [&](double station) {
      Vec2 at = level;
      at.*axis = view_.to_device(Vec2{station, station}).*axis;
      return at;
    };
    for (std::size_t i = 1; i < stations.size(); ++i) {
      if (tied.find(i - 1) == tied.find(i)) continue;
      const Segment line{place(stations[i - 1]), place(stations[i])};
      const Vec2 aside = 9 * px_ * (axis == &Vec2::x ? Vec2{0, -1} : Vec2{-1, 0});
      // Where the pane leaves it no clear room it is not drawn, and Tab still reaches it.
      const ValueMark mark =
          covers_label(Box::around(line.from, line.to + 1.6 * aside)) ? ValueMark::none : ValueMark::bay;
      all.push_back({bay_value(model_, axis, stations[i - 1], stations[i]), line.at(0.5) + aside, line, mark,
                     scene_.wording.distance(stations[i] - stations[i - 1])});
    }
  }

  Panes& panes_;
  const Model& model_;
  const Structure& structure_;
  const Scene scene_;
  const View& view_;
  double px_;
};

bool is_on_label(const Measurement& each, Vec2 pointer, double px) {
  if (each.mark == ValueMark::none) return false;
  const Vec2 along = each.mark == ValueMark::angle ? Vec2{1, 0} : unit(each.line->vector());
  const double half = std::min(30 * px, length(each.line->vector()) / 2);
  return std::abs(dot(pointer - each.at, along)) <= half && std::abs(cross(pointer - each.at, along)) <= 14 * px;
}

const Item* label_under(const DisplayList& diagram, Vec2 pointer) {
  const Item* nearest = nullptr;
  double least = HUGE_VAL;
  for (const Item& item : diagram) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text == nullptr || item.ink.subject == Subject{}) continue;
    const double gap = distance(pointer, text->spine());
    if (gap >= std::min(least, text->size)) continue;
    least = gap;
    nearest = &item;
  }
  return nearest;
}

/// In a lettered figure a spread load is drawn as the forces that stand for it.
std::optional<LoadId> spread_behind(const Analysis& analysis, const Subject& subject) {
  const auto* force = std::get_if<ForceId>(&subject);
  const FigureForce* further = force != nullptr && analysis.figure ? analysis.figure->further_force(*force) : nullptr;
  std::optional<LoadId> nearest;
  double least = HUGE_VAL;
  for (const Spread& spread : analysis.structure.spreads) {
    if (further == nullptr || further->role != ForceRole::load || further->body != spread.body) continue;
    for (const SpreadPart& part : spread.parts) {
      const double gap = distance(further->at, Segment{part.point_at(part.low()), part.point_at(part.high())});
      if (gap < least) nearest = spread.load;
      least = std::min(least, gap);
    }
  }
  return nearest;
}

}  // namespace

std::vector<Measurement> measurements_of(Workspace& workspace, Panes& panes, const Selection& selection) {
  if (!takes_values(workspace)) return {};
  Measurer measurer(workspace, panes);
  if (selection.size() == 1) measurer.measure(*selection.begin());
  for (const DimensionId id : workspace.model().dimensions.ids()) {
    if (workspace.settings.showing.dimensions && selection != Selection{id}) measurer.measure(id);
  }
  measurer.add_chains();
  return std::move(measurer.all);
}

void draw_measurements(const std::vector<Measurement>& all, std::optional<Vec2> pointer, Canvas& canvas) {
  const Palette& palette = canvas.palette();
  for (const Measurement& each : all) {
    if (each.mark == ValueMark::none || !canvas.shows(each.line->bounds())) continue;
    const bool lit = pointer && is_on_label(each, *pointer, canvas.px(1));
    const Segment& line = *each.line;
    const Vec2 way = unit(line.vector());
    Label label{each.label,
                {lit || each.mark != ValueMark::bay ? palette.accent : palette.muted},
                11.5,
                lit ? Face::bold : Face::regular};
    if (each.mark == ValueMark::angle) {
      const Vec2 level{way.x < 0 ? -1.0 : 1.0, 0};
      canvas.line({line.from, line.from + canvas.px(angle_radius + 8) * level}, {label.ink, 0.8, true});
      canvas.arc(line.from, canvas.px(angle_radius), angle_of(level), std::atan2(cross(level, way), dot(level, way)),
                 {label.ink, 1});
    } else {
      const Vec2 shift = each.mark == ValueMark::bay ? Vec2{} : 0.7 * (each.at - line.at(0.5));
      draw_dimension(canvas, line, {line.from + shift, line.to + shift}, {});
      for (const Vec2 end : {line.from + shift, line.to + shift})
        canvas.line({end - canvas.px(6) * perpendicular(way), end + canvas.px(6) * perpendicular(way)},
                    {{palette.muted}, 0.7});
      const auto fits = [&] { return canvas.width(label) + canvas.px(4) < length(line.vector()); };
      if (!fits()) label.text.resize(label.text.find(' '));
      if (!fits() && !lit) continue;
    }
    const Vec2 along = each.mark == ValueMark::angle ? Vec2{1, 0} : upright(way);
    const Vec2 half = canvas.width(label) / 2 * along;
    canvas.line({each.at - half, each.at + half}, {{palette.paper.faded(0.9)}, 13 / canvas.weight()});
    canvas.write(label, each.at, 0.5, along);
  }
}

std::optional<ValueTarget> value_at(Workspace& workspace, Panes& panes, Vec2 pointer, bool only_labels) {
  if (!takes_values(workspace)) return std::nullopt;
  const double px = workspace.shown.style().unit;
  const std::vector<Subject> under = panes.pick({Pane::space, pointer});
  const bool on_point =
      !under.empty() && (std::holds_alternative<JointId>(under[0]) || std::holds_alternative<HandleId>(under[0]));
  const std::vector<Measurement> shown = measurements_of(workspace, panes, workspace.selection);
  for (std::size_t i = 0; i < shown.size() && !on_point; ++i) {
    if (is_on_label(shown[i], pointer, px)) return ValueTarget{workspace.selection, i, true};
  }
  // A tool that is aimed at a joint means the joint, whatever is written beside it.
  if (only_labels && !under.empty() && std::holds_alternative<JointId>(under[0])) return std::nullopt;
  const Item* label = label_under(panes.diagram(Pane::space), pointer);
  std::optional<Subject> subject;
  if (label != nullptr) subject = label->ink.subject;
  if (!only_labels && !under.empty()) subject = under[0];
  if (!subject) return std::nullopt;
  const auto spread = spread_behind(workspace.study().analysis, *subject);
  const auto item = spread ? std::optional<Picked>(*spread) : picked_of(workspace.study().analysis, *subject);
  if (!item) return std::nullopt;

  Measurer measurer(workspace, panes);
  measurer.measure(*item);
  const std::vector<Measurement>& own = measurer.all;
  if (own.empty()) return std::nullopt;
  ValueTarget target{{*item}};
  // A member's label is its force, and a joint's its name: neither is what is typed.
  if (label != nullptr && label->ink.subject == *subject && !std::holds_alternative<MemberId>(*item) &&
      !std::holds_alternative<JointId>(*item))
    target.label = std::get<Text>(label->shape).spine().at(0.5);
  if (std::holds_alternative<HandleId>(*subject)) return target;
  // Away from its point loads, a cable stands for its uniform load if it has one.
  if (std::holds_alternative<CableId>(*item) && own.size() > 1 && !own[1].line) target.index = 1;
  double least = std::holds_alternative<CableId>(*item) ? 26 * px : HUGE_VAL;
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (!own[i].line || distance(pointer, *own[i].line) >= least) continue;
    least = distance(pointer, *own[i].line);
    target.index = i;
  }
  return target;
}

}  // namespace bowline
