#pragma once

#include <unordered_map>

#include "marking/answers/questions.hpp"

namespace bowline {

/// Finds a question by any of the names that books and students give it: "B-A" or "F_AB" for a member, "Ay" or
/// "vertical reaction at A" for "Ry at A", "Mmax" for "Max M".
class QuestionNames {
 public:
  QuestionNames(const Structure& structure, const std::vector<Question>& questions);

  /// Nothing if the name could mean two, or none.
  std::optional<std::size_t> find(const std::string& name) const;
  std::optional<std::size_t> find_exactly(const std::string& name) const;

 private:
  /// A spelling of a higher rank hides those below: a member named HA comes before the thrust at A.
  enum class Rank { loose, usual, own };
  struct Meaning {
    std::optional<std::size_t> question;  ///< empty if there are two
    Rank rank = Rank::loose;
    bool is_member = false;
  };

  void add(const std::string& spelling, std::size_t question, Rank rank, bool is_member = false);
  void add_member(const Structure& structure, const Question& question, std::size_t index);
  void add_support_names(const Structure& structure, const std::vector<Question>& questions);
  const Meaning* meaning_of(const std::string& spelling) const;

  std::unordered_map<std::string, std::size_t> exact_;
  std::unordered_map<std::string, Meaning> spellings_;
};

/// The words of a name, in lower case. Any dash, stroke or bracket parts them.
std::vector<std::string> words_of_name(std::string_view name);

}  // namespace bowline
