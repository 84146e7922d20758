#pragma once

#include "editor/document/editing.hpp"
#include "editor/memo.hpp"
#include "marking/free_bodies/isolated.hpp"

namespace bowline {

class Key;
class Practice;
struct FreeBodyHint;
struct FreeBodyMarks;
struct MarkedFreeBody;

/// The free body that has the place of the student's board, while one does. Marks and hints last until the draft next
/// changes.
class FreeBodyBoard {
 public:
  FreeBodyBoard(Editing& editing, Practice& practice) : editing_(editing), practice_(practice) {}

  /// Nothing while the board is for the force diagram.
  std::optional<Isolated> isolated() const;
  bool is_open() const { return isolated().has_value(); }
  /// These throw InputError for what cannot be isolated. Opening goes back to the last free body.
  void isolate(const Isolated& part);
  void open();
  void close() { open_ = false; }

  const std::vector<DraftArrow>& arrows() const;
  /// A diagram that is left with no arrow leaves the draft.
  static void change_arrows(Draft& draft, const std::string& of,
                            const std::function<void(std::vector<DraftArrow>&)>& change);
  /// As the draft has it.
  const std::string& name() const { return name_; }
  bool edit(const std::string& action, const std::function<void(std::vector<DraftArrow>&)>& change);

  void check();
  void ask_for_hint();
  /// Nothing until they are asked for.
  const FreeBodyMarks* marks();
  const MarkedFreeBody* own_marks();
  const FreeBodyHint* hint() const;
  /// The hint, the marks, or what to do next.
  std::string caption();

 private:
  using Moment = std::pair<std::size_t, std::string>;

  Moment now() const { return {document_.revision(), name_}; }
  const FreeBodyMarks& marked();

  Editing& editing_;
  const Document& document_ = editing_.document();
  Practice& practice_;
  bool open_ = false;
  std::optional<std::size_t> generation_;  ///< of the document that `part_` belongs to
  Isolated part_;
  std::string name_;
  std::vector<DraftArrow> no_arrows_;
  Memo<std::pair<Moment, double>, FreeBodyMarks> marks_;
  std::optional<std::size_t> checked_;  ///< a revision
  std::optional<Moment> hinted_;
  int hint_level_ = 0;
  std::shared_ptr<const FreeBodyHint> hint_;
};

}  // namespace bowline
