#pragma once

#include "model/model.hpp"

namespace bowline {

/// Each fills a model that has the parameters span, height and load.
void build_tripod(Model& model, int panels);
void build_tetrahedron(Model& model, int panels);
/// Square and tapering, with one diagonal in each face of each panel.
void build_tower(Model& model, int panels);

}  // namespace bowline
