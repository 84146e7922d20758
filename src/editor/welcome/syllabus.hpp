#pragma once

#include "formats/gallery.hpp"

namespace bowline {

struct Topic {
  struct Entry {
    Example example;
    std::string teaches;
  };

  std::string title;
  std::vector<Entry> entries;
};

/// Every example of the gallery, once, in the order that a course takes them.
std::vector<Topic> syllabus();

/// Whether each word that is sought begins some word about the example, in any case.
bool matches(const Topic& topic, const Topic::Entry& entry, std::string_view sought);

}  // namespace bowline
