#include "formats/submission/submission_file.hpp"

#include <fmt/format.h>

#include "formats/model/model_file.hpp"
#include "formats/submission/free_body_table.hpp"
#include "formats/text_file.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

bool is_same_problem(const Structure& a, const Structure& b) {
  const auto same_joint = [](const PlacedJoint& p, const PlacedJoint& q) { return p.at == q.at; };
  const auto same_force = [](const External& p, const External& q) {
    // A cable's pull is filled in only by the analysis.
    return p.joint == q.joint && (p.cable || (p.force == q.force && p.direction == q.direction));
  };
  const auto same_spread = [](const Spread& p, const Spread& q) { return p.size == q.size; };
  const auto same_couple = [](const Couple& p, const Couple& q) { return p.moment == q.moment; };
  const auto same_cable = [](const PlacedCable& p, const PlacedCable& q) {
    return p.total_load() == q.total_load() && p.horizontal == q.horizontal && p.sag_depth == q.sag_depth;
  };
  return std::ranges::equal(a.spreads, b.spreads, same_spread) &&
         std::ranges::equal(a.couples, b.couples, same_couple) && std::ranges::equal(a.cables, b.cables, same_cable) &&
         a.members.size() == b.members.size() && std::ranges::equal(a.joints, b.joints, same_joint) &&
         std::ranges::equal(a.externals, b.externals, same_force);
}

Submission read_saved_draft(const Key& key, std::string_view text) {
  const Model model = parse_model(text);
  if (!model.draft) throw InputError("this is a model with no draft in it; a draft is saved from practice mode");
  Submission submission = submission_of(*model.draft);
  submission.for_another_problem = !is_same_problem(resolve(model), key.analysis.structure);
  return submission;
}

/// A file may have a table of arrows beside its other tables, or that alone.
std::vector<Submission> read_tables(const Key& key, const std::string& text) {
  const auto arrows = read_free_body_table(text, key);
  if (!arrows) return read_table(text);
  std::vector<Submission> readings(1);
  try {
    std::vector<Submission> others = read_table(arrows->rest);
    mark(key, others);
    readings = std::move(others);
  } catch (const InputError&) {
    // What is left is only titles and notes.
    if (arrows->free_bodies.empty() && arrows->faults.empty())
      throw InputError("its table of free bodies has no arrows");
  }
  for (Submission& reading : readings) {
    reading.free_bodies = arrows->free_bodies;
    reading.unread_arrows = arrows->faults;
  }
  return readings;
}

Marks mark_bytes(const Key& key, const std::string& bytes, const std::string& ending, double tolerance) {
  if (ending == ".dxf") return mark(key, read_lettered_drawing(parse_dxf(bytes)), tolerance);
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError("this is a workbook or a document; save the table as CSV");
  if (bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8") || bytes.starts_with("%PDF"))
    throw InputError("this is a picture; lay it under a draft in the window, click its points, and save the draft");
  const std::string text = decode_text(bytes);
  return trimmed(text).starts_with('{') ? mark(key, read_saved_draft(key, text), tolerance)
                                        : mark(key, read_tables(key, text), tolerance);
}

}  // namespace

Marks mark_file(const Key& key, const std::filesystem::path& path, double tolerance) {
  const std::string bytes = read_bytes(path);
  return about_file(path.string(),
                    [&] { return mark_bytes(key, bytes, lower_case(path.extension().string()), tolerance); });
}

}  // namespace bowline
