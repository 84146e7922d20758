#pragma once

#include <functional>

#include "formats/json/json_fields.hpp"

namespace bowline {

using JointFinder = std::function<JointId(const Field&)>;

/// The parts of a model file that concern bodies and cables. Each throws InputError.
Body read_body(const Field& field, const JointFinder& joint);
Contact read_contact(const Field& field, const Model& model, const JointFinder& joint);
Coupling read_coupling(const Field& field, const JointFinder& joint);
Load read_body_load(const Field& field, const Model& model, const JointFinder& joint);
Cable read_cable(const Field& field, const JointFinder& joint);

}  // namespace bowline
