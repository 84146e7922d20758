#include "editor/sharing.hpp"

#include "editor/commands/commands.hpp"
#include "formats/share/live_page.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

void show_as_shared(Editor& editor, const Shared& shared) {
  Settings& settings = editor.workspace.settings;
  Shown& shown = editor.workspace.shown;
  if (const auto& convention = shared.convention) {
    settings.reading = convention->anticlockwise ? Reading::anticlockwise : Reading::clockwise;
    settings.notation.number_inner_spaces = convention->number_inner_spaces;
    settings.notation.reactions_given = convention->reactions_given;
    settings.substitute_members = convention->substitute_members;
  }
  shown.presenting = false;
  editor.advance(0);
  if (editor.workspace.practising()) return;
  // By the commands, which pass over whatever does not apply to this model.
  if (shared.method != Method::maxwell) run(command_of(shared.method), editor);
  if (shown.method == Method::sections) shown.cut = shared.cut;
  if (shared.exploded) run(command_of(Operation::explode), editor);
  if (shared.presenting) run(command_of(Operation::present), editor);
  shared.slide ? shown.playback.go_to(*shared.slide, shown.slide_count()) : shown.playback.finish();
}

void open_shared(Editor& editor, const std::function<Shared()>& read) {
  editor.filing.attempt([&] {
    const Shared shared = read();
    editor.filing.after_asking([&editor, shared] {
      editor.filing.attempt([&] {
        editor.workspace.replace(shared.model);
        show_as_shared(editor, shared);
      });
    });
  });
}

}  // namespace

Shared shared_now(Workspace& workspace) {
  Shown& shown = workspace.shown;
  const Settings& settings = workspace.settings;
  const bool at_answer = workspace.practising() || shown.slide() + 1 == shown.slide_count();
  return {workspace.model(),
          at_answer ? std::nullopt : std::optional(shown.slide()),
          shown.method,
          shown.method == Method::sections ? shown.cut : Cut{},
          shown.presenting,
          settings.showing.exploded > 0,
          {{settings.reading == Reading::anticlockwise, settings.notation.number_inner_spaces,
            settings.notation.reactions_given, settings.substitute_members}},
          workspace.document().path().string(),
          workspace.document().modified()};
}

void follow_link(Editor& editor, const std::string& link) {
  open_shared(editor, [&] { return for_others(read_link(link), SharedAs::shown); });
}

void open_live_page(Editor& editor, const std::filesystem::path& path) {
  open_shared(editor, [&] { return load_live_page(path); });
}

std::string session_of(Editor& editor) { return packed(shared_now(editor.workspace)); }

void resume_session(Editor& editor, const std::string& session) {
  editor.filing.attempt([&] {
    const Shared shared = unpack_shared(session, largest_file);
    editor.filing.resume(shared.model, shared.file, shared.unsaved);
    show_as_shared(editor, shared);
  });
}

}  // namespace bowline
