#include "editor/practice/practice.hpp"

#include <fmt/format.h>

#include "drawing/sheets/sheet_parts.hpp"
#include "formats/straightened_scan.hpp"
#include "geometry/polygon.hpp"
#include "marking/hints.hpp"
#include "marking/mark.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {

Practice::Practice(Editing& editing, LiveStudy& live)
    : tolerance(usual_tolerance), free_body(editing, *this), editing_(editing), live_(live) {}

const Key& Practice::key() {
  const Analysis& analysis = live_.study().analysis;
  return key_.get(live_.serial(), [&] { return Key(analysis); });
}

const Marks& Practice::marked() {
  return marks_.get({document_.revision(), tolerance}, [&] {
    Submission work = submission_of(*document_.model().draft);
    work.free_bodies.clear();  // they are checked on their own board
    return mark(key(), work, tolerance);
  });
}

void Practice::check() {
  if (free_body.is_open()) return free_body.check();
  marked();
  checked_ = document_.revision();
  hinted_.reset();
}

const Marks* Practice::marks() { return checked_ == document_.revision() ? &marked() : nullptr; }

void Practice::ask_for_hint() {
  if (free_body.is_open()) return free_body.ask_for_hint();
  const Draft& draft = *document_.model().draft;
  hint_level_ = hint() != nullptr ? std::min(hint_level_ + 1, fullest_hint) : 1;
  Marks marks = marked();
  if (draft.letters.empty() && draft.points.empty()) std::fill(marks.letters.begin(), marks.letters.end(), "");
  hint_ = std::make_shared<const Hint>(hint_for(key(), marks, hint_level_));
  hinted_ = document_.revision();
}

const Hint* Practice::hint() const { return hinted_ == document_.revision() ? hint_.get() : nullptr; }

void Practice::letter_all() {
  const Analysis& analysis = live_.study().analysis;
  const Wording usual(analysis, {.own_space_names = false});
  editing_.edit("Letter the spaces", [&](Model& model) {
    model.draft->letters.clear();
    for (std::size_t i = 0; analysis.figure && i < analysis.figure->spaces.size(); ++i)
      model.draft->letters.push_back({alphabetic_name(i), usual.space(SpaceId(i))});
  });
}

Box Practice::room_for_strings() {
  if (!key().funicular || !key().funicular->needs_strings) return {};
  Box box = document_.structure().bounds;
  box.low.y -= 0.6 * key().funicular->size;
  box.high.y += 0.1 * key().funicular->size;
  return box;
}

void Practice::lay_scan(const std::filesystem::path& file) {
  const Image image = load_image(file);
  const double width = 20.0 * image.width / std::max(image.width, image.height);
  editing_.edit("Lay a scan", [&](Model& model) {
    model.draft->scan = {
        std::filesystem::absolute(file).string(), {-width / 2, width * image.height / image.width / 2}, {width, 0}};
  });
}

void Practice::straighten_scan(const std::array<Vec2, 4>& corners, Paper paper) {
  const auto view = Perspective::of_corners(corners);
  if (!view) throw InputError("those four points are not the corners of a sheet; click them again");
  if (scan_image() == nullptr) throw InputError("there is no photograph to straighten");
  const Vec2 size = paper_size(paper, view->looks_wide()) / 10;
  const std::filesystem::path file =
      save_straightened(straightened(*scan_image(), *document_.model().draft->scan, *view, size), scan_file());
  const auto flattened = [&](Vec2 place) {
    const auto on_sheet = view->to_sheet(place);
    return on_sheet ? Vec2{(on_sheet->x - 0.5) * size.x, (on_sheet->y - 0.5) * size.y} : place;
  };
  editing_.edit("Straighten the photograph", [&](Model& model) {
    model.draft->scan = {std::filesystem::absolute(file).string(), {-size.x / 2, size.y / 2}, {size.x, 0}};
    move_drawing(*model.draft, flattened);
  });
  editing_.notice = {Mood::good,
                     fmt::format("Straightened to {} by {} cm, and saved as {}. Now click two points of the load line.",
                                 brief(size.x, 3), brief(size.y, 3), file.filename().string())};
}

/// A draft that has been handed in may have its scan beside it.
std::filesystem::path Practice::scan_file() const {
  const std::filesystem::path file = document_.model().draft->scan->file;
  std::error_code absent;
  return std::filesystem::exists(file, absent) ? file
                                               : document_.path().parent_path() / document_.model().draft->scan->name();
}

const Image* Practice::scan_image() {
  if (!document_.is_draft() || free_body.is_open() || !document_.model().draft->scan) return nullptr;
  const auto& image = image_.get(document_.model().draft->scan->file, [&]() -> std::optional<Image> {
    try {
      return load_image(scan_file());
    } catch (const InputError& error) {
      editing_.notice = {Mood::caution, std::string("The scan is not shown: ") + error.what() + "."};
      return std::nullopt;
    }
  });
  return image ? &*image : nullptr;
}

std::optional<std::array<Vec2, 4>> Practice::scan_corners() {
  const Image* image = scan_image();
  if (image == nullptr) return std::nullopt;
  const Scan& scan = *document_.model().draft->scan;
  const Vec2 down = -static_cast<double>(image->height) / image->width * perpendicular(scan.across);
  return std::array{scan.corner, scan.corner + scan.across, scan.corner + scan.across + down, scan.corner + down};
}

Box Practice::board_bounds() {
  const Draft& draft = *document_.model().draft;
  Box box;
  for (const NamedPoint& point : draft.points) box.include(point.at);
  for (const DraftLine& line : draft.lines) {
    if (!line.endless && !line.in_space) box.include(Box::around(line.from, line.to));
  }
  if (const auto corners = scan_corners()) box.include(bounds_of(*corners));
  return box;
}

void move_drawing(Draft& draft, const std::function<Vec2(Vec2)>& moved) {
  for (NamedPoint& point : draft.points) point.at = moved(point.at);
  for (DraftLine& line : draft.lines) {
    if (!line.in_space) line = {moved(line.from), moved(line.to), line.endless};
  }
}

}  // namespace bowline
