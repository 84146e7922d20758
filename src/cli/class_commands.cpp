#include "cli/class_commands.hpp"

#include <fmt/format.h>

#include <chrono>
#include <utility>

#include "course/class_marking.hpp"
#include "course/variants.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

/// Says how far a batch has got, about once a second. A quick one says nothing.
class ProgressReport {
 public:
  ProgressReport(std::ostream& errors, std::size_t total) : errors_(errors), total_(total) {}

  void one_more(const char* verb) {
    ++done_;
    if (Clock::now() - last_ < std::chrono::seconds(1)) return;
    last_ = Clock::now();
    errors_ << fmt::format("{} {} of {}\n", verb, done_, total_) << std::flush;
  }

 private:
  using Clock = std::chrono::steady_clock;
  std::ostream& errors_;
  std::size_t total_;
  std::size_t done_ = 0;
  Clock::time_point last_ = Clock::now();
};

}  // namespace

Status run_check(const CheckRequest& request, std::ostream& out, std::ostream& errors) {
  refuse_to_overwrite(request.model.file, request.gradebook);
  for (const std::string& file : request.files) refuse_to_overwrite(file, request.gradebook);
  const Analysis analysis = analyse(resolve(requested_model(request.model)));
  const Key key = about_file(request.model.file, [&] { return Key(analysis); });
  const Fonts fonts;
  ClassMarker marker(key, request.percent / 100, request.sheet_folder, fonts, request.paper);
  ProgressReport progress(errors, request.files.size());
  std::size_t correct = 0;
  std::size_t unread = 0;
  std::vector<std::string> flagged;
  const char* before = "{\"submissions\": [\n";
  for (const std::string& file : request.files) {
    const MarkedFile marked = marker.mark_next(file);
    if (!marked.error.empty()) errors << "bowline: " << marked.error << '\n';
    correct += marked.correct() ? 1U : 0U;
    unread += marked.error.empty() ? 0U : 1U;
    if (!marked.marks.flags.empty()) flagged.push_back(file);
    if (request.json) {
      out << std::exchange(before, ",\n") << trimmed(feedback_json(marked));
    } else {
      out << feedback_text(key, marked);
    }
    progress.one_more("Marked");
  }
  if (request.json) out << "\n]}\n";
  if (!request.json && request.files.size() > 1)
    out << fmt::format("\n{} of {} are correct{}.\n", correct, request.files.size(),
                       unread > 0 ? fmt::format(", and {} could not be read", unread) : "");
  if (!request.json && request.files.size() > 1 && !flagged.empty())
    out << fmt::format("Look at {} before you hand the marks back.\n", listed(flagged, 20));
  if (!request.gradebook.empty()) write_atomically(request.gradebook, marker.gradebook());
  if (unread == request.files.size()) return Status::bad_input;
  return correct == request.files.size() ? Status::done : Status::failed;
}

Status run_variants(const VariantsRequest& request, std::ostream& out, std::ostream& errors) {
  const Model model = requested_model(request.model);
  // Tried through first, so that too narrow a range leaves no half-made set behind.
  about_file(request.model.file, [&] {
    VariantMaker trial(model, request.seed);
    for (std::size_t i = 0; i < request.count; ++i) trial.next();
  });
  VariantMaker maker(model, request.seed);
  const Fonts fonts;
  ProgressReport progress(errors, request.count);
  for (std::size_t i = 0; i < request.count; ++i) {
    maker.write_next(request.folder, request.paper, fonts);
    progress.one_more("Made");
  }
  out << fmt::format("Wrote {} to {}, each with its worksheet and key.\n", counted(request.count, "variant"),
                     request.folder);
  return Status::done;
}

}  // namespace bowline
