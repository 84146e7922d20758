#pragma once

#include <tuple>
#include <variant>

#include "editor/memo.hpp"
#include "formats/results/study_reports.hpp"

namespace bowline {

class Workspace;

enum class ChartKind { none, sweep, influence };

/// The graph under the panes: a result against a parameter, or an influence line.
class Charts {
 public:
  struct Picture {
    Plot plot;
    std::string words;          ///< what was found, or why there is no plot
    std::vector<double> found;  ///< places worth going to
  };

  explicit Charts(Workspace& workspace) : workspace_(workspace) {}

  ChartKind open = ChartKind::none;
  std::string parameter;
  std::string path;
  std::optional<Goal> goal;
  std::string line;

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
  void advance(double seconds);

 private:
  Picture sweep_picture();
  Picture influence_picture();
  /// While a large model is dragged, its chart waits for the drop.
  Model steady_model();

  Workspace& workspace_;
  std::optional<double> played_to_;  ///< as a share of the range
  bool moving_ = false;
  std::optional<Model> last_model_;
  Memo<std::size_t, std::vector<std::string>> paths_;
  Memo<std::tuple<Model, std::string, std::string, std::optional<Goal>>, Picture> sweep_;
  Memo<Model, std::variant<Influences, std::string>> influences_;
  Memo<std::size_t, std::vector<std::pair<ParameterId, double>>> impending_;
};

}  // namespace bowline
