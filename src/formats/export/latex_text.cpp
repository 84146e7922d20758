#include "formats/export/latex_text.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "drawing/text/direction.hpp"
#include "lessons/playback/italics.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Characters, and how each is written. The spellings are separated by spaces.
struct Spellings {
  std::u32string_view characters;
  std::string_view written;

  std::optional<std::string> of(char32_t c) const {
    const std::size_t place = characters.find(c);
    return place == std::u32string_view::npos ? std::nullopt : std::optional(split(written, ' ').at(place));
  }
};

// The straight quote is not in LaTeX's default encoding, and babel makes it a command. Braces break up ligatures.
constexpr Spellings latex_in_text{
    U"\\{}$&#%_^~<>|\"`‘’“”–—…\u00A0\u2009\u202F",
    R"(\textbackslash{} \{ \} \$ \& \# \% \_ \textasciicircum{} \textasciitilde{} \textless{} \textgreater{} )"
    R"(\textbar{} \texttt{\char34} \textasciigrave{} {`} {'} {``} {''} {--} {---} \dots{} ~ \, \,)"};
// The text has its own spaces round a sign, and braces keep TeX from adding more.
constexpr Spellings latex_signs{
    U"−×·⋅±≈≠≤≥→←↑↓∑∠∞√∥⊥µ⅓",
    R"({-} {\times} {\cdot} {\cdot} {\pm} {\approx} {\neq} {\leq} {\geq} {\rightarrow} {\leftarrow} {\uparrow} )"
    R"({\downarrow} {\Sigma} {\angle} {\infty} {\surd} {\parallel} {\perp} {\mu} \frac{1}{3})"};
constexpr Spellings latex_greek{
    U"αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
    R"(\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi \pi \rho \sigma \tau )"
    R"(\upsilon \varphi \chi \psi \omega \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Phi \Psi \Omega)"};
constexpr Spellings latex_raised{U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵀ°′″", R"(0 1 2 3 4 5 6 7 8 9 + - T \circ \prime \prime\prime)"};
constexpr Spellings latex_lowered{U"₀₁₂₃₄₅₆₇₈₉₊₋ₓ", "0 1 2 3 4 5 6 7 8 9 + - x"};
constexpr Spellings latex_accents{U"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030C\u0327",
                                  R"(\` \' \^ \~ \= \u \. \" \r \v \c)"};

bool is_ascii_letter(char32_t c) { return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z'); }
bool is_ascii_digit(char32_t c) { return c >= U'0' && c <= U'9'; }
bool is_greek_letter(char32_t c) { return c >= 0x370 && c < 0x400; }

class LatexLine {
 public:
  explicit LatexLine(std::string_view line) : letters_(code_points(line)) {}

  std::string written() {
    while (next_ < letters_.size()) next_ += take();
    enter(Mode::text);
    return std::move(source_);
  }

 private:
  enum class Mode { text, maths, raised, lowered };

  /// Zero past either end.
  char32_t at(std::ptrdiff_t offset) const {
    const std::size_t place = next_ + static_cast<std::size_t>(offset);
    return place < letters_.size() ? letters_[place] : 0;
  }

  void enter(Mode mode) {
    if (mode == mode_) return;
    const bool in_script = mode_ == Mode::raised || mode_ == Mode::lowered;
    if (in_script) source_ += '}';
    if (mode == Mode::text || mode_ == Mode::text) source_ += '$';
    if (mode == Mode::raised || mode == Mode::lowered) {
      if (in_script) source_ += "{}";  // TeX refuses a second script of one kind on a letter
      source_ += mode == Mode::raised ? "^{" : "_{";
    }
    mode_ = mode;
  }

  void put(Mode mode, const std::string& piece) {
    // A letter would run on into the name of a command.
    if (mode == mode_ && after_command_ && is_ascii_letter(static_cast<unsigned char>(piece[0]))) source_ += ' ';
    enter(mode);
    source_ += piece;
    after_command_ = piece[0] == '\\' && is_ascii_letter(static_cast<unsigned char>(piece.back()));
  }

  /// "Rx at A" and "ΣFy", but not "My roof".
  bool is_component() const {
    if (at(0) < U'A' || at(0) > U'Z' || at(1) < U'x' || at(1) > U'z') return false;
    if (is_ascii_letter(at(-1)) || is_ascii_letter(at(2))) return false;
    const std::u32string_view rest = std::u32string_view(letters_).substr(next_ + 2);
    return at(-1) == U'Σ' || at(-1) == U'\u00A0' ||
           std::ranges::any_of(std::array{U" at ", U" on ", U"(", U" =", U" +", U" −"},
                               [&](const char32_t* sequel) { return rest.starts_with(sequel); });
  }

  std::size_t take_italic_word() {
    std::string word;
    while (is_ascii_letter(at(std::ssize(word)))) word += static_cast<char>(at(std::ssize(word)));
    put(Mode::maths, word.size() == 1 ? word : "\\mathit{" + word + "}");
    return word.size();
  }

  /// Writes what comes next, and returns how many characters that was.
  std::size_t take() {
    const char32_t c = at(0);
    if (is_italic_mark(c)) italic_ = c == italic_on;
    if (is_italic_mark(c) || is_direction_mark(c)) return 1;
    if (const auto accent = is_ascii_letter(c) ? latex_accents.of(at(1)) : std::nullopt) {
      put(Mode::text, *accent + "{" + to_utf8(c) + "}");
      return 2;
    }
    if (is_component()) {
      put(Mode::maths, to_utf8(c));
      put(Mode::lowered, to_utf8(at(1)));
      return 2;
    }
    if (italic_ && is_ascii_letter(c)) return take_italic_word();
    put_character(c);
    return 1;
  }

  void put_character(char32_t c) {
    // One Greek letter is a symbol, and several are a word.
    const bool alone = !is_greek_letter(at(-1)) && !is_greek_letter(at(1));
    if (const auto symbol = alone ? latex_greek.of(c) : std::nullopt) return put(Mode::maths, *symbol);
    if (const auto sign = latex_signs.of(c)) return put(Mode::maths, *sign);
    if (const auto raised = latex_raised.of(c)) return put(Mode::raised, *raised);
    if (const auto lowered = latex_lowered.of(c)) return put(Mode::lowered, *lowered);
    if (const auto escaped = latex_in_text.of(c)) return put(Mode::text, *escaped);
    // The point e1 is e with a subscript.
    if (italic_ && is_ascii_digit(c) && (is_ascii_letter(at(-1)) || mode_ == Mode::lowered))
      return put(Mode::lowered, to_utf8(c));
    if (c <= U' ' || (c >= 0x7F && c < 0xA0)) return put(Mode::text, at(-1) == U' ' ? "\\ " : " ");
    const bool ligature = c == at(-1) && (c == U'-' || c == U'\'' || c == U',');
    put(Mode::text, (ligature ? "{}" : "") + to_utf8(c));
  }

  std::u32string letters_;
  std::size_t next_ = 0;
  std::string source_;
  Mode mode_ = Mode::text;
  bool italic_ = false;
  bool after_command_ = false;
};

}  // namespace

std::string latex_of(std::string_view line) { return LatexLine(line).written(); }

bool needs_unicode_engine(std::string_view source) {
  constexpr char32_t last_latin = 0x24F;
  return std::ranges::any_of(code_points(source), [](char32_t c) { return c > last_latin; });
}

}  // namespace bowline
