#pragma once

#include "editor/editor.hpp"
#include "formats/share/shared.hpp"

namespace bowline {

/// What is in hand, as it is being shown.
Shared shared_now(Workspace& workspace);
/// Each asks first if there is work to lose, and puts any fault in the filing's `problem`.
void follow_link(Editor& editor, const std::string& link);
void open_live_page(Editor& editor, const std::filesystem::path& path);

/// All that a page needs to carry on after a reload.
std::string session_of(Editor& editor);
void resume_session(Editor& editor, const std::string& session);

}  // namespace bowline
