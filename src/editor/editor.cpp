#include "editor/editor.hpp"

#include <fmt/format.h>

#include <utility>

#include "drawing/diagrams/traces.hpp"
#include "editor/commands/commands.hpp"
#include "editor/document/folder_listing.hpp"
#include "editor/drafting.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/free_bodies/free_body_tools.hpp"
#include "editor/sharing.hpp"
#include "formats/model/model_file.hpp"
#include "formats/share/live_page.hpp"
#include "model/input_error.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A mechanism swings for this long after each change, and then rests displaced.
constexpr double sway_period = 1.6;
constexpr double sway_time = 2.25 * sway_period;

Model pasted(const std::string& text, const Model& into) {
  Model model;
  try {
    model = parse_model(text);
  } catch (const InputError&) {
    throw InputError("the clipboard holds no part of a Bowline model");
  }
  if (&drafting_of(model) != &drafting_of(into))
    throw InputError(fmt::format("what was copied is {}, and this model is {}", drafting_of(model).description(),
                                 drafting_of(into).description()));
  convert_units(model, into.units.length, into.units.force);
  return copy_of(model, everything_in(model, resolve(model)));
}

}  // namespace

Editor::Editor(const UserFolders& folders)
    : filing(workspace, folders.state), settings_store_(folders.config), tool_(make_select_tool(workspace, panes)) {
  panes.is_held = [this] { return is_editing(); };
  const auto held = std::make_shared<std::string>();
  clipboard = {[held] { return *held; }, [held](const std::string& text) { *held = text; }};
  try {
    workspace.settings = settings_store_.load();
  } catch (const InputError& error) {
    filing.problem = error.what();
  }
}

void Editor::perform(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    workspace.editing.notice = {Mood::caution, capitalised(error.what()) + "."};
  }
}

void Editor::attempt(const std::function<void()>& action) {
  perform(action);
  tool_revision_ = workspace.document().revision();
  if (workspace.document().generation() != tool_generation_) settle_tool();
  if (!tool_->finished()) return;
  const auto successor = tool_->successor();
  use(resting_tool());
  if (successor) perform([&] { use(*successor); });
}

ToolKind Editor::resting_tool() const {
  if (workspace.practice.free_body.is_open()) return ToolKind::free_body_force;
  return workspace.practising() ? ToolKind::mark : ToolKind::select;
}

/// A tool's half-done work may name things that an edit from elsewhere has removed.
void Editor::settle_tool() {
  const Document& document = workspace.document();
  if (std::exchange(tool_revision_, document.revision()) != document.revision()) tool_->abandon();
  if (std::exchange(tool_generation_, document.generation()) == document.generation()) return;
  workspace.shown.method = Method::maxwell;
  const auto& draft = workspace.model().draft;
  if (draft) workspace.shown.presenting = false;
  if (draft && !draft->free_bodies.empty() && draft->points.empty()) perform([&] { use(ToolKind::free_body_force); });
  if (workspace.practice.free_body.is_open()) return;

  use(draft && draft->letters.empty() && draft->points.empty() && workspace.study().analysis.figure ? ToolKind::letter
      : workspace.structure().is_empty()                                                            ? ToolKind::member
                                                                                                    : resting_tool());
}

bool Editor::is_editing() const {
  if (workspace.practising()) return false;
  const bool aiming =
      tool_kind_ != ToolKind::select && tool_kind_ != ToolKind::section && pointer_ && pointer_->pane == Pane::space;
  return aiming || field_.is_open() || !entry_.empty() || captured_ == Pane::space || tool_->going_on_from();
}

bool Editor::has_value() { return !measurements_of(workspace, panes, workspace.selection).empty(); }

void Editor::type_value() {
  tool_->abandon();
  field_.open({workspace.selection});
}

void Editor::close_field() {
  if (field_.is_open() && tool_kind_ != ToolKind::select) workspace.selection.clear();
  field_.close();
}

void Editor::take_value(int step) {
  const std::size_t before = workspace.document().revision();
  field_.take(step);
  if (workspace.document().revision() != before) panes.reveal(std::nullopt);
  if (!field_.is_open() && tool_kind_ != ToolKind::select) workspace.selection.clear();
}

bool Editor::press_on_value(const Pointer& pointer) {
  const auto first = std::exchange(first_click_, std::nullopt);
  if (pointer.pane != Pane::space || pointer.modifiers != Modifiers{}) return false;
  if (first && pointer.repeated && distance(first->at, pointer.at) < panes.reach()) {
    tool_->abandon();
    // The first click was not meant for the tool.
    if (workspace.document().revision() != first->revision) workspace.editing.undo();
    workspace.editing.notice = {};
    captured_.reset();
    field_.open(first->target);
    return true;
  }
  const bool selecting = tool_kind_ == ToolKind::select;
  const auto target = tool_->going_on_from() ? std::nullopt : value_at(workspace, panes, pointer.at, !selecting);
  if (target) first_click_ = {*target, pointer.at, workspace.document().revision()};
  // The select tool would take a mark for open paper, and let go of what it belongs to.
  if (target && target->on_mark && selecting) pan_began_ = pointer.at;
  return pan_began_.has_value();
}

void Editor::right_click(const Pointer& pointer) {
  if (tool_->abandon()) return;
  const bool resting = tool_kind_ == resting_tool();
  if (!resting) use(resting_tool());
  std::vector<Picked> under;
  for (const Subject& subject : workspace.practising() ? std::vector<Subject>{} : panes.pick(pointer)) {
    if (const auto item = picked_of(workspace.study().analysis, subject)) under.push_back(*item);
  }
  if (!resting && under.empty()) return;
  if (std::ranges::none_of(under, [&](const Picked& item) { return workspace.selection.contains(item); }))
    workspace.selection = under.empty() ? Selection{} : Selection{under[0]};
  menu_wanted_ = true;
}

void Editor::press(Button button, const Pointer& pointer) {
  if (captured_) return;
  if (field_.is_open()) {
    if (field_.covers(pointer.at)) return;
    take_value(0);
    return close_field();
  }
  move(pointer);
  captured_ = pointer.pane;
  workspace.editing.notice = {};
  if (tool_->takes_words() && !entry_.empty()) take_entry();
  if (button != Button::left || !tool_->works_in(pointer.pane)) {
    pan_began_ = pointer.at;
  } else if (!press_on_value(pointer)) {
    attempt([&] { tool_->press(pointer); });
  }
}

void Editor::move(const Pointer& pointer) {
  settle_tool();
  const auto last = std::exchange(pointer_, pointer);
  if (pan_began_) {
    if (last && pointer.at != last->at) panes.pan(pointer.pane, pointer.at - last->at);
    return;
  }
  if (tool_->works_in(pointer.pane)) attempt([&] { tool_->move(pointer); });
  workspace.hovered.clear();
  if (tool_->picks())
    workspace.hovered = tool_kind_ == ToolKind::select || tool_kind_ == ToolKind::letter
                            ? panes.pick_or_surround(pointer)
                            : panes.pick(pointer);
}

void Editor::release(Button button, const Pointer& pointer) {
  if (!std::exchange(captured_, std::nullopt)) return;
  settle_tool();
  if (const auto began = std::exchange(pan_began_, std::nullopt)) {
    if (button == Button::right && distance(*began, pointer.at) < panes.reach() / 2) right_click(pointer);
  } else {
    if (first_click_ && distance(first_click_->at, pointer.at) > panes.reach() / 2) first_click_.reset();
    attempt([&] { tool_->release(pointer); });
  }
}

void Editor::leave() {
  pointer_.reset();
  workspace.hovered.clear();
}

void Editor::scroll(const Pointer& pointer, double notches) {
  panes.zoom(pointer.pane, std::pow(1.2, std::clamp(notches, -10.0, 10.0)), pointer.at);
  move(pointer);
}

void Editor::take_entry() {
  workspace.editing.notice = {};
  // What is refused stays, to be put right.
  attempt([&] {
    if (tool_->takes_entries()) tool_->enter(entry_.text());
    entry_.clear();
  });
  if (entry_.empty() && !workspace.practising()) panes.reveal(tool_->going_on_from());
}

bool Editor::edit_entry(const Shortcut& shortcut) {
  const bool in_field = field_.is_open();
  Entry& entry = in_field ? field_.entry() : entry_;
  if (!in_field && entry.empty())
    return !shortcut.modifiers.control && tool_->takes_words() && shortcut.key.size() == 1;
  if (shortcut.modifiers.control) {
    if (shortcut.key == "V") entry.insert(clipboard.read());
    if (shortcut.key == "A") entry.offer(entry.text());
    if (shortcut.key == "V" || shortcut.key == "A") return true;
    if (in_field && shortcut.key == "S") take_value(0);
    close_field();
    return false;
  }
  if (shortcut.key == "Escape") {
    in_field ? close_field() : entry.clear();
  } else if (shortcut.key == "Enter" || shortcut.key == "Tab") {
    in_field ? take_value(shortcut.key == "Enter" ? 0 : shortcut.modifiers.shift ? -1 : 1) : take_entry();
  } else {
    entry.edit(shortcut.key);
  }
  return true;
}

void Editor::key(const Shortcut& shortcut) {
  settle_tool();
  first_click_.reset();
  if (edit_entry(shortcut)) return;
  if (shortcut.key == "Escape") {
    escape();
  } else if (shortcut.key == "Enter") {
    tool_->abandon();
  } else if (const Command* command = command_for(shortcut, workspace.practising()); command != nullptr && !captured_) {
    run(*command, *this);
  }
}

void Editor::type(char32_t character) {
  const bool starts = std::u32string_view(U"0123456789.-@(").find(character) != std::u32string_view::npos;
  if (field_.is_open()) {
    field_.entry().insert(to_utf8(character));
  } else if (tool_->takes_entries() && (starts || tool_->takes_words() || !entry_.empty())) {
    entry_.insert(to_utf8(character));
  }
}

std::string Editor::hint() const {
  return field_.is_open() ? "Enter takes it  ·  Tab takes it and goes on to the next  ·  Esc leaves it as it was"
                          : tool_->hint();
}

void Editor::open(const std::filesystem::path& path) {
  if (is_live_page(path)) {
    open_live_page(*this, path);
  } else if (!workspace.practising() ||
             !has_ending(path.string(), std::array<std::string, 3>{".png", ".jpg", ".jpeg"})) {
    filing.open(path);
  } else if (filing.lay_scan(path)) {
    panes.fit(Pane::forces);
    perform([&] { use(ToolKind::scan); });
  }
}

void Editor::escape() {
  workspace.editing.notice = {};
  if (tool_->abandon()) return;
  if (tool_kind_ != resting_tool()) {
    use(resting_tool());
  } else if (!workspace.selection.empty()) {
    workspace.selection.clear();
  } else if (workspace.shown.presenting) {
    present(false);
  } else if (workspace.charts.open != ChartKind::none) {
    show_chart(ChartKind::none);
  } else {
    explode(0);
    show(Method::maxwell);
    workspace.shown.playback.finish();
  }
}

std::unique_ptr<Tool> Editor::make_tool(ToolKind kind) {
  const Drafting& drafting = drafting_of(workspace.model());
  if (kind == ToolKind::free_body_force || kind == ToolKind::free_body_couple ||
      (kind == ToolKind::rubber && workspace.practice.free_body.is_open()))
    return make_free_body_tool(workspace, panes, kind);
  workspace.practice.free_body.close();
  switch (kind) {
    case ToolKind::paste: return drafting.make_paste(workspace, panes, pasted(clipboard.read(), workspace.model()));
    case ToolKind::letter:
    case ToolKind::pole:
    case ToolKind::mark: return make_naming_tool(workspace, panes, kind);
    case ToolKind::scan:
    case ToolKind::sheet_corners: return make_scan_tool(workspace, panes, kind);
    case ToolKind::lay_off:
    case ToolKind::parallel:
    case ToolKind::join:
    case ToolKind::measure:
    case ToolKind::rubber: return make_ruling_tool(workspace, panes, kind);
    default: return drafting.make_tool(workspace, panes, kind);
  }
}

void Editor::use(ToolKind kind) {
  tool_generation_ = workspace.document().generation();
  tool_->abandon();
  tool_ = make_tool(kind);
  tool_kind_ = kind;
  entry_.clear();
  field_.close();
  first_click_.reset();
  if (kind != ToolKind::select && kind != ToolKind::section) {
    if (workspace.shown.method == Method::sections) workspace.shown.method = Method::maxwell;
    constexpr std::array of_selection{ToolKind::mirror, ToolKind::rotate, ToolKind::scale, ToolKind::array};
    if (std::ranges::count(of_selection, kind) == 0) workspace.selection.clear();
    workspace.settings.showing.exploded = 0;
    workspace.shown.playback.finish();
  }
  if (pointer_) move(*pointer_);
}

void Editor::show(Method method) {
  if (workspace.shown.method == method) return;
  workspace.shown.method = method;
  workspace.shown.playback.finish();
  if (method == Method::sections || tool_kind_ == ToolKind::section)
    use(method == Method::sections ? ToolKind::section : ToolKind::select);
}

void Editor::show_chart(ChartKind kind) {
  workspace.charts.stop();
  workspace.charts.open = kind;
  if (kind != ChartKind::none) workspace.shown.playback.finish();
}

void Editor::explode(double share) {
  if (share > 0) {
    use(ToolKind::select);
    workspace.shown.playback.finish();
  }
  workspace.settings.showing.exploded = share;
}

void Editor::present(bool on) {
  workspace.shown.presenting = on;
  workspace.selection.clear();
  if (tool_kind_ != ToolKind::section) use(ToolKind::select);
  if (on && workspace.shown.method == Method::maxwell && workspace.charts.open == ChartKind::none &&
      workspace.settings.showing.exploded == 0 && workspace.shown.progress().finished())
    workspace.shown.playback.go_to(0, workspace.shown.slide_count());
}

void Editor::advance(double seconds) {
  settle_tool();
  since_change_ = std::exchange(swayed_revision_, tool_revision_) != tool_revision_ ? 0 : since_change_ + seconds;
  if (workspace.shown.playback.moving()) {
    const double reading_time = 1.2 + static_cast<double>(workspace.shown.caption().size()) / 45;
    workspace.shown.playback.advance(seconds, workspace.shown.slide_count(), reading_time);
  }
  workspace.charts.advance(seconds, workspace.shown.playback.speed);
  panes.advance(seconds);
  filing.advance(seconds);
  tour.follow();
  try {
    settings_store_.keep(workspace.settings);
  } catch (const InputError& error) {
    workspace.editing.notice = {Mood::caution, std::string("The settings were not kept: ") + error.what() + "."};
  }
}

std::optional<double> Editor::sway() {
  // Nearly every half-drawn truss is a mechanism, and showing so would only be in the way.
  const bool carried_beam = !workspace.structure().bodies.empty() && workspace.study().analysis.stands();
  if (tool_kind_ != ToolKind::select || carried_beam || workspace.study().analysis.numeric.motion.empty() ||
      workspace.structure().is_free_system())
    return std::nullopt;
  return workspace.editing.frozen_load ? 1 : std::sin(full_turn * std::min(since_change_, sway_time) / sway_period);
}

Highlight Editor::overlay(Pane pane) {
  settle_tool();
  Highlight result = overlay_pane(workspace, panes, pane, sway());
  const View& view = panes.view(pane);
  const bool pointed = pointer_ && pointer_->pane == pane;
  Canvas canvas = workspace.scene().canvas(view);
  if (pane == Pane::space)
    draw_measurements(measurements_of(workspace, panes, workspace.selection),
                      pointed && !captured_ && !tool_->going_on_from() ? std::optional(pointer_->at) : std::nullopt,
                      canvas);
  if (field_.is_open()) {
    if (pane == Pane::space) field_.draw(canvas);
  } else if (pointed && tool_->works_in(pane)) {
    tool_->draw(pane, canvas);
    if (pane == Pane::space && tool_kind_ == ToolKind::select && !captured_)
      draw_cursor(workspace.scene(), view, pointer_->at, canvas);
    if (!entry_.empty() && !workspace.practising())
      entry_.draw(canvas, entry_.box(canvas, pointer_->at + canvas.px(1) * Vec2{54, 50}, view.frame),
                  canvas.palette().accent);
  }
  append(result.in_front, canvas.finish());
  return result;
}

DisplayList Editor::parallels() {
  return workspace.shown.method == Method::maxwell && !workspace.practising()
             ? draw_parallels(workspace.scene(), panes.view(Pane::space), panes.view(Pane::forces),
                              {&panes.diagram(Pane::space), &panes.diagram(Pane::forces)})
             : DisplayList{};
}

std::optional<double> Editor::next_change() {
  if (workspace.shown.playback.phase() < 1 || panes.gliding() || workspace.charts.playing() ||
      (sway() && since_change_ < sway_time))
    return 1.0 / 60;
  return workspace.shown.playback.playing() || filing.autosave_is_behind() ? std::optional(0.1) : std::nullopt;
}

}  // namespace bowline
