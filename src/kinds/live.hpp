#pragma once

#include <memory>

#include "analysis/analysis.hpp"

namespace bowline {

/// Keeps one analysis of a determinate plane truss up to date while a joint is dragged, far more cheaply than
/// `analyse` would. Both methods still do their own work, and are still compared.
class LiveUpdate {
 public:
  LiveUpdate();
  ~LiveUpdate();
  LiveUpdate(const LiveUpdate&) = delete;
  LiveUpdate& operator=(const LiveUpdate&) = delete;

  /// The analysis is the same one each time, made with an exact pencil. False if it must be made afresh, as it is then
  /// unfit for use.
  bool move(Analysis& analysis, JointId joint, Vec2 to);

 private:
  struct Methods;
  std::unique_ptr<Methods> methods_;
};

}  // namespace bowline
