#pragma once

#include "formats/model/body_json.hpp"

namespace bowline {

/// The parts of a model file for hoists, moving loads and sizing. Each throws InputError.
Hoist read_hoist(const Field& field);
Train read_train(const Field& field, const JointFinder& joint);
Sizing read_sizing(const Field& field);

}  // namespace bowline
