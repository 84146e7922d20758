#pragma once

#include "editor/tools/tool.hpp"
#include "model/input_error.hpp"

namespace bowline {

/// The three clicks of a dimension: two joints, and the place of its line. `Base` is the tool that knows the view.
template <class Base>
class DimensionSteps : public Base {
 public:
  using Base::Base;

  void press(const Pointer& pointer) final {
    this->move(pointer);
    if (ends_.size() == 2) {
      this->workspace().edit("Add dimension", [&](Model& model) { model.dimensions.add(aimed()); });
      ends_.clear();
      return;
    }
    const std::optional<JointId> joint = aimed_joint();
    if (!joint) throw InputError("a dimension runs between two joints");
    if (ends_.empty() || ends_[0] != *joint) ends_.push_back(*joint);
  }

  bool abandon() final { return !std::exchange(ends_, {}).empty(); }

  std::string hint() const final {
    if (ends_.size() < 2) return ends_.empty() ? "Click the first joint" : "Click the second joint";
    return std::string("Click where the line goes: ") + placings();
  }

 protected:
  const std::vector<JointId>& ends() const { return ends_; }

  virtual std::optional<JointId> aimed_joint() const = 0;
  /// Once it has both ends.
  virtual Dimension aimed() const = 0;
  /// Which place gives which kind.
  virtual const char* placings() const = 0;

 private:
  std::vector<JointId> ends_;
};

}  // namespace bowline
