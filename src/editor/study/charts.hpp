#pragma once

#include <tuple>
#include <variant>

#include "editor/document/editing.hpp"
#include "editor/edits/selection.hpp"
#include "editor/study/live_study.hpp"
#include "formats/results/study_reports.hpp"

namespace bowline {

enum class ChartKind { none, sweep, influence };

/// The graph under the panes: a result against a parameter, or an influence line.
class Charts {
 public:
  struct Picture {
    Plot plot;
    std::string words;          ///< what was found, or why there is no plot
    std::vector<double> found;  ///< places worth going to
  };

  Charts(Editing& editing, LiveStudy& live, const Selection& selection)
      : editing_(editing), live_(live), selection_(selection) {}

  ChartKind open = ChartKind::none;
  std::string parameter;
  std::string path;
  std::optional<Goal> goal;
  std::string line;

  /// Closes the chart, and drops the choices that were about the last model.
  void forget();
  /// A choice that the model does not have is first replaced by one that it has.
  Picture picture();
  const std::vector<std::string>& paths();
  std::vector<std::string> parameters() const;
  /// Nothing, with the reason in `fault`, where there are none.
  const Influences* influences(std::string* fault = nullptr);
  const std::vector<std::pair<ParameterId, double>>& impending();
  /// The open chart as CSV. Throws InputError.
  std::string table();

  /// Shows the model at a place along the foot of the chart, until `settle` keeps it.
  void move_to(double place);
  void settle();
  bool playing() const { return played_to_.has_value(); }
  void play();
  void stop();
  void advance(double seconds, double speed);

 private:
  Picture sweep_picture();
  Picture influence_picture();
  /// While a large model is dragged, its chart waits for the drop.
  Model steady_model();

  Editing& editing_;
  const Document& document_ = editing_.document();
  LiveStudy& live_;
  const Selection& selection_;
  std::optional<double> played_to_;  ///< as a share of the range
  bool moving_ = false;
  std::optional<Model> last_model_;
  Memo<std::size_t, std::vector<std::string>> paths_;
  Memo<std::tuple<Model, std::string, std::string, std::optional<Goal>>, Picture> sweep_;
  Memo<Model, std::variant<Influences, std::string>> influences_;
  Memo<std::size_t, std::vector<std::pair<ParameterId, double>>> impending_;
};

}  // namespace bowline
