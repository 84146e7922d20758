#include "editor/free_bodies/free_body_board.hpp"

#include <fmt/format.h>

#include "editor/practice/practice.hpp"
#include "marking/free_bodies/actions.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
#include "marking/hints.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A typed draft may call a free body by another of its names.
bool is_diagram_of(const Structure& structure, const DraftFreeBody& drawn, const Isolated& part) {
  try {
    return isolated_named(structure, drawn.of) == part;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::optional<Isolated> FreeBodyBoard::isolated() const {
  return open_ && generation_ == document_.generation() && document_.is_draft() ? std::optional(part_) : std::nullopt;
}

void FreeBodyBoard::isolate(const Isolated& part) {
  const Structure& structure = document_.structure();
  if (const std::string why = why_no_free_bodies(practice_.key()); !why.empty()) throw InputError(why);
  actions_on(practice_.key(), simplest(structure, part));
  part_ = simplest(structure, part);
  name_ = name_of(structure, part_);
  for (const DraftFreeBody& drawn : document_.model().draft->free_bodies) {
    if (is_diagram_of(structure, drawn, part_)) name_ = drawn.of;
  }
  generation_ = document_.generation();
  open_ = true;
}

void FreeBodyBoard::open() {
  if (generation_ == document_.generation()) return isolate(part_);
  const Structure& structure = document_.structure();
  const std::vector<DraftFreeBody>& drawn = document_.model().draft->free_bodies;
  // The first that has been drawn, or else the first that has few enough forces.
  std::vector<Isolated> parts = isolable(structure, most_actions);
  if (!drawn.empty())
    std::stable_partition(parts.begin(), parts.end(),
                          [&](const Isolated& part) { return is_diagram_of(structure, drawn[0], part); });
  try {
    isolate(parts.front());
  } catch (const InputError&) {
    isolate(parts.back());
  }
}

const std::vector<DraftArrow>& FreeBodyBoard::arrows() const {
  const std::vector<DraftFreeBody>& drawn = document_.model().draft->free_bodies;
  const auto found = std::ranges::find(drawn, name_, &DraftFreeBody::of);
  return found == drawn.end() ? no_arrows_ : found->arrows;
}

void FreeBodyBoard::change_arrows(Draft& draft, const std::string& of,
                                  const std::function<void(std::vector<DraftArrow>&)>& change) {
  auto found = std::ranges::find(draft.free_bodies, of, &DraftFreeBody::of);
  if (found == draft.free_bodies.end()) found = draft.free_bodies.insert(found, {of});
  change(found->arrows);
  if (found->arrows.empty()) draft.free_bodies.erase(found);
}

bool FreeBodyBoard::edit(const std::string& action, const std::function<void(std::vector<DraftArrow>&)>& change) {
  return editing_.edit(action, [&](Model& model) { change_arrows(*model.draft, name_, change); });
}

const FreeBodyMarks& FreeBodyBoard::marked() {
  return marks_.get({now(), practice_.tolerance}, [&] {
    // Of two that disagree the later is faulted, and it should be the one in view.
    std::vector<DraftFreeBody> drawn = document_.model().draft->free_bodies;
    std::erase_if(drawn, [&](const DraftFreeBody& each) { return each.of == name_; });
    drawn.push_back({name_, arrows()});
    return mark_free_bodies(practice_.key(), drawn, practice_.tolerance);
  });
}

void FreeBodyBoard::check() {
  marked();
  checked_ = document_.revision();
  hinted_.reset();
}

void FreeBodyBoard::ask_for_hint() {
  hint_level_ = hint() != nullptr ? std::min(hint_level_ + 1, fullest_hint) : 1;
  hint_ = std::make_shared<const FreeBodyHint>(hint_for(document_.structure(), *marked().find(part_), hint_level_));
  hinted_ = now();
}

const FreeBodyMarks* FreeBodyBoard::marks() {
  return checked_ == document_.revision() && !arrows().empty() ? &marked() : nullptr;
}

const MarkedFreeBody* FreeBodyBoard::own_marks() { return marks() != nullptr ? marks()->find(part_) : nullptr; }

const FreeBodyHint* FreeBodyBoard::hint() const { return hinted_ == now() ? hint_.get() : nullptr; }

std::string FreeBodyBoard::caption() {
  const Structure& structure = document_.structure();
  if (const FreeBodyHint* help = hint()) return help->text;
  if (const MarkedFreeBody* own = own_marks())
    return fmt::format("{} of {}. {}", own->earned, own->worth, hint_for(structure, *own, 2).text);
  return fmt::format(
      "This is {}, with all else taken away. Draw each force and couple that acts on it.{}", in_words(structure, part_),
      isolable(structure, 2).size() > 1 ? " To isolate another part, click it in the space diagram." : "");
}

}  // namespace bowline
