#include <cstdlib>
#include <random>

#include "formats/export/sheet_formats.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "formats/text_file.hpp"
#include "harness.hpp"
#include "kinds/kinds.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace {

/// The numbers and the quoted values of a JSON text.
std::vector<std::string_view> values_in(std::string_view text) {
  std::vector<std::string_view> values;
  for (std::size_t at = text.find_first_of("\"-0123456789"); at < text.size();
       at = text.find_first_of("\"-0123456789", at)) {
    const std::size_t end = text[at] == '"' ? std::min(text.find('"', at + 1), text.size() - 1) + 1
                                            : std::min(text.find_first_not_of("-+.e0123456789", at), text.size());
    if (end == text.size() || text[end] != ':') values.push_back(text.substr(at, end - at));
    at = end;
  }
  return values;
}

}  // namespace

/// Most changes of a byte only break the JSON. Swapping a whole value reaches the solvers.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed) {
  constexpr std::array extremes{"0", "1", "-1", "90", "180", "1e-7", "1e-13", "1e-200", "1e9", "1e29", "-1e29"};
  std::minstd_rand dice(seed);
  const std::string_view old(reinterpret_cast<const char*>(data), size);
  const std::vector<std::string_view> values = values_in(old);
  if (values.empty() || dice() % 4 == 0) return LLVMFuzzerMutate(data, size, room);
  const std::string_view target = values[dice() % values.size()];
  const std::string_view other =
      dice() % 3 == 0 ? extremes.at(dice() % extremes.size()) : values[dice() % values.size()];
  std::string text(old);
  text.replace(static_cast<std::size_t>(target.data() - old.data()), target.size(), other);
  return text.copy(reinterpret_cast<char*>(data), room);
}

/// What is accepted is solved, reported, drawn with no NaN, and saved in a form that opens again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bowline;
  static const Fonts fonts;
  return try_bytes(data, size, [](std::string_view bytes) {
    const Model model = parse_model(decode_text(bytes));
    const Analysis analysis = analyse(resolve(model));
    const std::string output = results_json(analysis) + svg_of(make_sheets(analysis, {}, fonts).front());
    for (const char* fault : {"nan\"", "nan ", "nan,", "inf\"", "inf "}) {
      if (output.find(fault) != std::string::npos && bytes.find(std::string_view(fault, 3)) == std::string_view::npos)
        std::abort();
    }
    try {
      parse_model(model_text(model));
    } catch (const InputError&) {
      std::abort();
    }
  });
}
