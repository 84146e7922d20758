#pragma once

namespace bowline {

/// Makes a write past a size limit fail with a message, as on a full disk, where it would end the program.
void survive_failed_writes();
/// No other running process has the same.
long process_number();
/// Whether a window can be opened on an X server, even if the desktop is of another kind.
bool has_x_display();

}  // namespace bowline
