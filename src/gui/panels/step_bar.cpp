#include "editor/practice/practice_picture.hpp"
#include "gui/panels/panels.hpp"
#include "gui/widgets/slider.hpp"

namespace bowline {
namespace {

std::string joined(const Study& study, const FreeBody& body) {
  std::string words;
  for (const WorkingLine& line : write_out(study.analysis, study.wording, body)) {
    const bool same_line = line.kind == WorkingLine::Kind::result;
    words += (words.empty() ? "" : same_line ? "   →   " : "\n") + line.text;
  }
  return words;
}

/// With the inspector hidden, the other methods' working is written here.
std::string words_for(Workspace& workspace) {
  const Study& study = workspace.study();
  if (workspace.practising()) return practice_caption(workspace);
  if (workspace.shown.method == Method::maxwell) {
    return workspace.shown.progress().finished() && !study.advice.text.empty()
               ? study.advice.text
               : workspace.shown.progress().slide.caption;
  }
  if (const Section* section = workspace.shown.section())
    return section->fault.empty() ? joined(study, section->body) : section->fault;
  if (workspace.shown.method == Method::sections)
    return "Drag a cut across the truss, or click a member to be given one.";
  if (workspace.shown.method == Method::separated_joints)
    return "Each joint is in balance by itself. A member in tension pulls on both its joints, and one in compression "
           "pushes on both.";
  if (workspace.shown.method == Method::joints) {
    for (const Stage& stage : study.stages()) {
      if (stage.joint && workspace.selection.contains(*stage.joint)) return joined(study, stage.body);
    }
    return "Click a joint to see its two sums. Each unknown member is taken to be in tension.";
  }
  for (const Sighting& sighting : study.sightings()) {
    if (workspace.selection.contains(sighting.joint)) return sighting.text;
  }
  return "Shaded members carry no force, and ticks mark equal pairs. Click a joint to see the rule.";
}

void draw_scrubber(Ui& ui, float width) {
  const std::size_t count = ui.workspace.shown.slide_count();
  const double steps = std::max(static_cast<double>(count) - 1, 1.0);
  std::vector<double> ticks;
  for (const Chapter& chapter : ui.workspace.study().lesson.chapters)
    ticks.push_back(static_cast<double>(chapter.first) / steps);
  if (const auto share =
          slider_track(ui, "scrubber", width, static_cast<double>(ui.workspace.shown.slide()) / steps, ticks)) {
    ui.later([&ui, count, slide = static_cast<std::size_t>(std::lround(*share * steps))] {
      ui.editor.show(Method::maxwell);
      ui.workspace.shown.playback.go_to(slide, count);
    });
  }
}

void draw_chapters(Ui& ui, float most_width) {
  const Lesson& lesson = ui.workspace.study().lesson;
  const std::size_t now = lesson.chapter_of(ui.workspace.shown.slide());
  float widest = ui.px(64);
  for (const Chapter& chapter : lesson.chapters) widest = std::max(widest, text_width(chapter.title));
  ImGui::SetNextItemWidth(std::min(widest + ImGui::GetFrameHeight() + ui.px(16), most_width));
  if (!begin_choices(ui, "chapters", lesson.chapters[now].title)) {
    tooltip(ui, "Go to a chapter");
    return;
  }
  for (std::size_t i = 0; i < lesson.chapters.size(); ++i) {
    if (!ImGui::Selectable(fmt::format("{}##{}", PanelFonts::shaped(lesson.chapters[i].title), i).c_str(), i == now))
      continue;
    ui.later([&ui, first = lesson.chapters[i].first, count = lesson.slides.size()] {
      ui.editor.show(Method::maxwell);
      ui.workspace.shown.playback.go_to(first, count);
    });
  }
  ImGui::EndCombo();
}

/// Set as the diagrams' labels are, so that a point's letter looks the same in both.
void write_caption(Ui& ui, const std::string& words, Colour colour, const ImFont& face) {
  constexpr double ems_in_a_line = 1.21;
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const double width = ImGui::GetContentRegionAvail().x;
  const Box clip{vec(ImGui::GetWindowPos()), vec(ImGui::GetWindowPos()) + vec(ImGui::GetWindowSize())};
  const double room = ImGui::GetContentRegionAvail().y;
  const Style style{ui.palette, 1, 1};
  const double usual = any_imgui::size_of(face) / ems_in_a_line;
  // A long one is set smaller, and only one that would then be hard to read has to be scrolled.
  for (int tenths = 10;; --tenths) {
    Canvas canvas(clip, style, ui.workspace.shown.fonts());
    const Label label{words, {colour}, usual * tenths / 10};
    // The leading under the last line is not worth a scroll bar.
    const double height = std::max(canvas.paragraph(label, corner, width) - 0.4 * label.size, 1.0);
    if (height > room && label.size - usual / 10 > ui.px(11.5)) continue;
    reserve({width, height});
    return ui.painter.paint(canvas.finish(), clip);
  }
}

void draw_speed(Ui& ui) {
  double& speed = ui.workspace.shown.playback.speed;
  ImGui::SetNextItemWidth(ui.px(46));
  if (ImGui::BeginCombo("##speed", fmt::format("{}×", speed).c_str(), ImGuiComboFlags_NoArrowButton)) {
    for (const double option : {0.5, 1.0, 1.5, 2.0, 4.0}) {
      if (ImGui::Selectable(fmt::format("{}×", option).c_str(), option == speed)) speed = option;
    }
    ImGui::EndCombo();
  }
  ui.mark("speed");
  tooltip(ui, "Speed of play");
}

void draw_controls(Ui& ui) {
  const float side = ImGui::GetFrameHeight();
  const char* play = ui.workspace.shown.playback.playing() ? icon::pause : icon::play;
  for (const auto& [symbol, action] : {std::pair(icon::first, Operation::first_step),
                                       {icon::back, Operation::step_back},
                                       {play, Operation::play},
                                       {icon::next, Operation::next_step},
                                       {icon::last, Operation::reveal}}) {
    command_button(ui, symbol, action, {side, side});
    ImGui::SameLine(0, ui.px(4));
  }
  const std::size_t count = ui.workspace.shown.slide_count();
  const float count_width =
      text_width(fmt::format("Step {0} of {0}", std::string(std::to_string(count).size(), '0'))) + ui.px(10);
  const float after = count_width + side + ui.px(ui.workspace.shown.presenting ? 280 : 62);
  draw_chapters(ui, 0.55F * (ImGui::GetContentRegionAvail().x - after));
  ImGui::SameLine(0, ui.px(4));
  draw_scrubber(ui, std::max(ImGui::GetContentRegionAvail().x - after, ui.px(24)));
  ImGui::SameLine();
  const float left = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  text(fmt::format("Step {} of {}", ui.workspace.shown.slide() + 1, count), ui.palette.muted);
  ImGui::SameLine(left + count_width);
  draw_speed(ui);
  ImGui::SameLine();
  command_button(ui, icon::screen, Operation::present, {side, side});

  if (!ui.workspace.shown.presenting) return;
  ImGui::SameLine();
  draw_badge(ui, ImGui::GetWindowPos().x + ImGui::GetWindowWidth() - ui.px(14));
}

/// A hint's later parts matter least, and give way first.
std::string hint_within(std::string hint, float room) {
  while (text_width(hint) > room && hint.find("  ·  ") != std::string::npos) hint.resize(hint.rfind("  ·  "));
  return room < text_width(hint) / 2 ? "" : fitted(hint, room);
}

}  // namespace

double step_bar_height(const Ui& ui, double width) {
  // Room for the longest usual caption, so that the diagrams do not move from one step to the next.
  const double size = any_imgui::size_of(ui.workspace.shown.presenting ? *ui.faces.lecture : *ui.faces.caption);
  const double lines = std::clamp(std::ceil(330 * 0.43 * size / width), 3.0, 5.0);
  return std::round(ImGui::GetFrameHeight() + ui.px(22) + lines * 1.17 * size);
}

void draw_step_bar(Ui& ui, const Box& box) {
  begin_panel("steps", box, {ui.px(14), ui.px(6)});
  rule(ui, box.low, {box.high.x, box.low.y});
  if (!ui.workspace.practising()) draw_controls(ui);
  if (ui.workspace.practising()) ImGui::Spacing();
  ImGui::BeginChild("caption");
  const Notice& notice = ui.workspace.editing.notice;
  const ImFont* face = ui.workspace.shown.presenting ? ui.faces.lecture : ui.faces.caption;
  if (ui.workspace.shown.presenting && !notice.text.empty()) {
    write_caption(ui, notice.text, ui.palette.of(notice.mood), *face);
  } else {
    write_caption(ui, words_for(ui.workspace), ui.palette.ink, *face);
  }
  ImGui::EndChild();
  ImGui::End();
}

void draw_status_line(Ui& ui, const Box& box) {
  begin_panel("status", box, {ui.px(12), ui.px(5)});
  rule(ui, box.low, {box.high.x, box.low.y});
  const Notice& notice = ui.workspace.editing.notice;
  if (!ui.editor.entry().empty()) {
    text(ui.editor.entry() + "|", ui.palette.accent, ui.faces.bold);
    ImGui::SameLine(0, ui.px(16));
  }
  if (!notice.text.empty()) {
    text(fitted(fmt::format("{}  {}", icon_of(notice.mood), notice.text), ImGui::GetContentRegionAvail().x),
         ui.palette.of(notice.mood));
    tooltip(ui, notice.text);
  } else if (!ui.editor.entry().empty()) {
    text("Enter takes it  ·  Esc clears it", ui.palette.muted);
  } else {
    const float room = ImGui::GetContentRegionAvail().x - ui.px(10);
    const std::string under = fitted(describe_hovered(ui.workspace), room);
    text(hint_within(ui.editor.hint(), room - (under.empty() ? 0 : text_width(under) + ui.px(20))), ui.palette.muted);
    ImGui::SameLine();
    right_aligned(under, ui.palette.ink);
  }
  ImGui::End();
}

}  // namespace bowline
