#pragma once

#include "drawing/diagrams/highlight.hpp"
#include "editor/commands/command_id.hpp"

namespace bowline {

/// All that the editor does one way for a plane model, and another for a spatial one.
class Drafting {
 public:
  virtual ~Drafting() = default;

  /// It follows "this model is".
  virtual const char* description() const = 0;
  virtual bool offers(const CommandId& command) const = 0;
  /// A modelling tool. Throws InputError for one that is not offered.
  virtual std::unique_ptr<Tool> make_tool(Workspace& workspace, Panes& panes, ToolKind kind) const = 0;
  virtual std::unique_ptr<Tool> make_paste(Workspace& workspace, Panes& panes, Model copy) const = 0;

  virtual std::string force_pane_title(const Analysis& analysis) const = 0;
  /// The grid and other aids to drawing on the space diagram.
  virtual void draw_aids(Workspace& /*workspace*/, const View& /*view*/, Canvas& /*behind*/,
                         Canvas& /*in_front*/) const {}
  /// Fills a force pane that has no diagram. False if there is nothing to put in place of one.
  virtual bool write_working(Workspace& /*workspace*/, Canvas& /*canvas*/, const Box& /*room*/) const { return false; }
  virtual std::string place_in_words(const Study& study, JointId joint) const = 0;
  /// Empty while it is not known.
  virtual std::string value_in_words(const Scene& scene, ForceId force) const = 0;
};

const Drafting& plane_drafting();
const Drafting& spatial_drafting();
inline const Drafting& drafting_of(const Model& model) { return model.spatial ? spatial_drafting() : plane_drafting(); }

}  // namespace bowline
