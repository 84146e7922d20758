#pragma once

#include "marking/free_bodies/actions.hpp"

namespace bowline {

ExpectedForce known_force(ExpectedForce::Source source, std::string name, Vec2 at, Vec2 force);

/// One resultant; one for each length between joints; a rectangle and a triangle; two triangles; or equal strips.
Ways ways_of_spread(const Structure& structure, const Spread& spread);
/// The loads that hang on a cable.
std::vector<Ways> ways_of_cable_loads(const Key& key, CableId cable);
/// The same actions with each load apart from the weight that has joined it. Nothing if none has any.
std::optional<ExpectedForces> with_weights_apart(const Structure& structure, const ExpectedForces& actions);
/// On the whole structure, the weights and axles that are shared among the joints may be drawn where they really are.
Ways ways_of_shared_loads(const Structure& structure, const ExpectedForces& at_joints);

}  // namespace bowline
