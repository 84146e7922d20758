#pragma once

#include "editor/practice/practice.hpp"
#include "editor/study/charts.hpp"
#include "editor/study/shown.hpp"

namespace bowline {

/// The parts that tools, commands and panels share. Each uses only those above it, and the workspace keeps them in
/// step as the document changes.
class Workspace {
  Document document_;

 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  LongWork long_work;
  Settings settings;
  Selection selection;
  std::vector<Subject> hovered;
  Chosen chosen;
  Editing editing{document_, [this] { charts.stop(); }, [this] { drop_stale_references(); }};
  LiveStudy live{document_, settings, chosen, long_work};
  Shown shown{editing, settings, selection, live};
  Practice practice{editing, live};
  Charts charts{editing, live, selection};

  /// Puts another model in hand, and forgets all that was about the last.
  void replace(Model model, std::filesystem::path path = {}, bool unsaved = false);

  /// Short for what nearly everything asks of the parts.
  const Document& document() const { return document_; }
  const Model& model() const { return document_.model(); }
  const Structure& structure() const { return document_.structure(); }
  bool practising() const { return document_.is_draft(); }
  bool edit(const std::string& name, const Edit& change) { return editing.edit(name, change); }
  const Study& study() { return live.study(); }
  Scene scene() { return shown.scene(); }

 private:
  /// Forgets whatever pointed at items that have gone or been renumbered.
  void drop_stale_references();

  std::vector<std::size_t> connections_;
  std::size_t forces_counted_ = 0;
};

}  // namespace bowline
