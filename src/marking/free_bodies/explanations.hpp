#pragma once

#include "marking/free_bodies/pins.hpp"

namespace bowline {

/// What is wrong with a match that has a fault, in words for the student.
MarkedItem explain_fault(const Key& key, const ReadFreeBody& diagram, const ArrowMatch& match);
/// Why an arrow does not belong.
MarkedItem explain_extra(const Key& key, const ReadFreeBody& diagram, const ReadArrow& arrow);
/// "at B", or "at (2, 0)" where there is no joint.
std::string place_in_words(const Structure& structure, const ReadFreeBody& diagram, Vec2 at);

}  // namespace bowline
