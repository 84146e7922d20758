#include "construct/frame/reliance.hpp"

#include <algorithm>
#include <optional>

namespace bowline {
namespace {

using Lists = std::vector<std::vector<std::size_t>>;

/// Gives each unknown to a free body that is to find it, moving others along to make room.
class Matching {
 public:
  Matching(const std::vector<std::size_t>& equations, const Lists& unknowns)
      : equations_(equations), unknowns_(unknowns), found_by_(equations.size()), finders_(unknowns.size()) {
    for (std::size_t unknown = 0; unknown < unknowns.size(); ++unknown) place(unknown);
  }

  std::optional<std::size_t> finder_of(std::size_t unknown) const { return finders_[unknown]; }

 private:
  void place(std::size_t fresh) {
    std::vector<std::optional<std::size_t>> offered(equations_.size());
    std::vector<std::size_t> movable{fresh};
    for (std::size_t next = 0; next < movable.size(); ++next) {
      for (const std::size_t body : unknowns_[movable[next]]) {
        if (offered[body]) continue;
        offered[body] = movable[next];
        if (found_by_[body].size() < equations_[body]) {
          shift_into(body, offered);
          return;
        }
        movable.insert(movable.end(), found_by_[body].begin(), found_by_[body].end());
      }
    }
  }

  void shift_into(std::size_t last, const std::vector<std::optional<std::size_t>>& offered) {
    for (std::optional<std::size_t> body = last; body;) {
      const std::size_t unknown = *offered[*body];
      found_by_[*body].push_back(unknown);
      std::swap(body, finders_[unknown]);
      if (body) std::erase(found_by_[*body], unknown);
    }
  }

  const std::vector<std::size_t>& equations_;
  const Lists& unknowns_;
  Lists found_by_;
  std::vector<std::optional<std::size_t>> finders_;
};

}  // namespace

std::vector<std::size_t> reliance(const std::vector<std::size_t>& equations, const Lists& unknowns) {
  const Matching matching(equations, unknowns);
  // One more than the last stands for whatever lies beyond statics.
  const std::size_t beyond = equations.size();
  Lists needs(beyond + 1);
  for (std::size_t unknown = 0; unknown < unknowns.size(); ++unknown) {
    for (const std::size_t body : unknowns[unknown])
      needs[body].push_back(matching.finder_of(unknown).value_or(beyond));
  }
  std::vector<std::size_t> counts;
  for (std::size_t body = 0; body < beyond; ++body) {
    std::vector<bool> seen(beyond + 1);
    std::vector<std::size_t> needed{body};
    seen[body] = true;
    for (std::size_t next = 0; next < needed.size(); ++next) {
      for (const std::size_t other : needs[needed[next]]) {
        if (!seen[other]) needed.push_back(other);
        seen[other] = true;
      }
    }
    counts.push_back(seen[beyond] ? beyond + 1 : needed.size());
  }
  return counts;
}

}  // namespace bowline
