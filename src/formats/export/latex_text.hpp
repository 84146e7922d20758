#pragma once

#include <string>
#include <string_view>

namespace bowline {

/// One line as LaTeX source that prints it and does nothing else. What is marked as italic, subscripts and mathematical
/// signs are set as maths. Letters of other scripts are kept as they are, in the order in which they were typed.
std::string latex_of(std::string_view line);

/// Whether LaTeX source holds letters that the standard fonts of pdfLaTeX lack.
bool needs_unicode_engine(std::string_view source);

}  // namespace bowline
