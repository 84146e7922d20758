#include "editor/practice.hpp"

#include "editor/workspace.hpp"
#include "geometry/rounding.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {

Draft Practice::fresh_draft() {
  const Analysis exact = analyse(workspace_.structure());
  // From the loads alone, so that the scale says nothing of the answer.
  return {round_number_above(std::max(Key(exact).analysis.structure.total_load(), 1e-20) / 10)};
}

const Key& Practice::key() {
  const Analysis& analysis = workspace_.study().analysis;
  return key_.get(workspace_.study_serial(), [&] { return Key(analysis); });
}

const Marks& Practice::marked() {
  return marks_.get({workspace_.document().revision(), tolerance},
                    [&] { return mark(key(), submission_of(*workspace_.model().draft), tolerance); });
}

void Practice::check() {
  marked();
  checked_ = workspace_.document().revision();
  hinted_.reset();
}

const Marks* Practice::marks() { return checked_ == workspace_.document().revision() ? &marked() : nullptr; }

void Practice::ask_for_hint() {
  const Draft& draft = *workspace_.model().draft;
  hint_level_ = hint() != nullptr ? std::min(hint_level_ + 1, fullest_hint) : 1;
  Marks marks = marked();
  if (draft.letters.empty() && draft.points.empty()) std::fill(marks.letters.begin(), marks.letters.end(), "");
  // With the diagram right and no force entered, the forces are what is left to do.
  if (marks.correct() && draft.answers.empty() && hint_level_ > 1)
    mark_answers(key(), {.scale = draft.scale}, tolerance, marks);
  hint_ = hint_for(key(), marks, hint_level_);
  hinted_ = workspace_.document().revision();
}

const Hint* Practice::hint() const { return hinted_ == workspace_.document().revision() ? &hint_ : nullptr; }

void Practice::letter_all() {
  const std::size_t count = workspace_.study().analysis.figure ? workspace_.study().analysis.figure->spaces.size() : 0;
  workspace_.edit("Letter the spaces", [&](Model& model) {
    model.draft->letters.clear();
    for (std::size_t i = 0; i < count; ++i) model.draft->letters.push_back({alphabetic_name(i), alphabetic_name(i)});
  });
}

void Practice::lay_scan(const std::filesystem::path& file) {
  const Image image = load_image(file);
  const double width = 20.0 * image.width / std::max(image.width, image.height);
  workspace_.edit("Lay a scan", [&](Model& model) {
    model.draft->scan = {
        std::filesystem::absolute(file).string(), {-width / 2, width * image.height / image.width / 2}, {width, 0}};
  });
}

const Image* Practice::scan_image() {
  if (!workspace_.practising() || !workspace_.model().draft->scan) return nullptr;
  const std::filesystem::path file = workspace_.model().draft->scan->file;
  const auto& image = image_.get(file.string(), [&]() -> std::optional<Image> {
    try {
      // A draft that has been handed in may have its scan beside it.
      std::error_code absent;
      return load_image(
          std::filesystem::exists(file, absent) ? file : workspace_.document().path().parent_path() / file.filename());
    } catch (const InputError& error) {
      workspace_.notice = {Mood::caution, std::string("The scan is not shown: ") + error.what() + "."};
      return std::nullopt;
    }
  });
  return image ? &*image : nullptr;
}

std::optional<std::array<Vec2, 4>> Practice::scan_corners() {
  const Image* image = scan_image();
  if (image == nullptr) return std::nullopt;
  const Scan& scan = *workspace_.model().draft->scan;
  const Vec2 down = -static_cast<double>(image->height) / image->width * perpendicular(scan.across);
  return std::array{scan.corner, scan.corner + scan.across, scan.corner + scan.across + down, scan.corner + down};
}

}  // namespace bowline
