#pragma once

#include <initializer_list>
#include <map>
#include <set>
#include <string>

#include "model/model.hpp"

namespace bowline {

/// Builds a truss whose joints are formulas in `span` and `height`.
class TemplateBuilder {
 public:
  explicit TemplateBuilder(Model& model) : model_(model) {}

  /// The joint at `along / parts` of the span and `up / levels` of the height.
  JointId at(int along, int parts, int up = 0, int levels = 1);
  /// The joint at these formulas.
  JointId at(const std::string& x, const std::string& y);
  void chain(std::initializer_list<JointId> joints);
  void load(JointId joint);
  void support(JointId joint, SupportKind kind, double angle = 90);
  /// Runs `half` for the left half and again, reflected, for the right. What they share is made once.
  template <class Half>
  void symmetric(const Half& half) {
    half();
    reflected_ = true;
    half();
    reflected_ = false;
  }
  /// Throws InputError unless the height is less than this share of the span.
  void require_height_below(double share) const;
  /// Numbers the joints from left to right, and puts a truss that has no supports on a pin and a roller.
  void finish();

 private:
  JointId joint(const std::string& x, const std::string& y);

  Model& model_;
  std::map<std::pair<std::string, std::string>, JointId> joints_;
  std::set<std::pair<JointId, JointId>> members_;
  std::set<JointId> loaded_;
  bool reflected_ = false;
};

}  // namespace bowline
