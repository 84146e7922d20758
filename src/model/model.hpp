#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "geometry/vec2.hpp"
#include "model/draft.hpp"
#include "model/id.hpp"

namespace bowline {

using ParameterId = Id<struct ParameterTag>;
using JointId = Id<struct JointTag>;
using MemberId = Id<struct MemberTag>;
using SupportId = Id<struct SupportTag>;
using LoadId = Id<struct LoadTag>;
using DimensionId = Id<struct DimensionTag>;
using BodyId = Id<struct BodyTag>;
using ContactId = Id<struct ContactTag>;
using CableId = Id<struct CableTag>;
using HoistId = Id<struct HoistTag>;
using CouplingId = Id<struct CouplingTag>;
using TrainId = Id<struct TrainTag>;  ///< a model has at most one

/// A number as its author gave it: a formula over the parameters or, when that is empty, a plain value.
struct Quantity {
  double number = 0;
  std::string formula;

  bool is_formula() const { return !formula.empty(); }
  bool operator==(const Quantity&) const = default;
};

/// A spatial direction, of any length but zero.
using Triple = std::array<Quantity, 3>;
inline Triple upward() { return {{{0}, {0}, {1}}}; }

/// An object's keys as its file listed them, joined by commas, so that saving keeps their order.
using KeyOrder = std::string;

struct Units {
  std::string length = "m";
  std::string force = "kN";
  KeyOrder keys;
  bool operator==(const Units&) const = default;
};

/// What a parameter measures, so that it can be labelled and converted with the model.
enum class Measure { none, length, force };

struct Parameter {
  std::string name;
  Quantity value;
  std::optional<Quantity> min;
  std::optional<Quantity> max;
  Measure measure = Measure::none;
  KeyOrder keys;
  bool operator==(const Parameter&) const = default;
};

struct Joint {
  std::string name;
  Quantity x;
  Quantity y;
  bool held = false;  ///< stays put when the truss is reshaped from its force diagram
  Quantity z;
  bool operator==(const Joint&) const = default;
};

enum class MemberKind { bar, cable, spring };

struct Member {
  JointId first;
  JointId second;
  std::string name;  ///< empty for the default, "first-second"
  MemberKind kind = MemberKind::bar;
  std::optional<Quantity> stiffness;  ///< EA
  std::optional<Quantity> weight;     ///< per unit length, in place of the model's self-weight
  KeyOrder keys;
  Quantity rate;  ///< of a spring: force for each unit of stretch
  Quantity free_length;

  bool joins(JointId joint) const { return first == joint || second == joint; }
  bool operator==(const Member&) const = default;
};

enum class Turn { clockwise, anticlockwise };

using JointPair = std::array<JointId, 2>;

/// A rigid member that may bend. A joint that two share is a pin.
struct Body {
  std::string name;
  std::vector<JointId> joints;
  KeyOrder keys;
  std::optional<Quantity> radius;  ///< makes it a wheel about its first joint
  /// Makes a wheel a pulley, whose rope comes on at its second joint, goes round this way, and leaves at its third.
  std::optional<Turn> turn;
  std::vector<JointPair> segments;  ///< between its joints; with none, it is drawn through them in order
  std::optional<Quantity> weight;   ///< per unit length

  bool has(JointId joint) const { return std::ranges::find(joints, joint) != joints.end(); }
  std::vector<JointPair> lines() const {
    std::vector<JointPair> all = segments;
    for (std::size_t i = 1; i < joints.size() && segments.empty(); ++i) all.push_back({joints[i - 1], joints[i]});
    return all;
  }
  template <class Visit>
  void for_each_joint(const Visit& visit) {
    for (JointId& joint : joints) visit(joint);
    for (JointPair& segment : segments) std::ranges::for_each(segment, visit);
  }
  bool operator==(const Body&) const = default;
};

/// A joint that bears on a body which it is not part of.
struct Contact {
  std::string name;
  JointId joint;
  BodyId body;
  Quantity angle{90};  ///< of the force on the body
  KeyOrder keys;
  std::optional<Quantity> friction;  ///< with one, `angle` is its normal
  Triple direction = upward();       ///< if spatial, in place of the angle

  bool operator==(const Contact&) const = default;
};

/// A universal joint passes a couple along its direction, square to its crosspiece. A hinge passes any but that.
enum class CouplingKind { universal, hinge };

/// In a spatial model, makes the ball joint between two bodies pass couples too.
struct Coupling {
  std::string name;
  JointId joint;
  CouplingKind kind = CouplingKind::universal;
  Triple direction = upward();
  KeyOrder keys;

  bool operator==(const Coupling&) const = default;
};

struct CableLoad {
  Quantity x;      ///< level, from the cable's first end
  Quantity force;  ///< downward
  KeyOrder keys;

  bool operator==(const CableLoad&) const = default;
};

/// A cable whose shape is to be found.
struct Cable {
  std::string name;
  JointId from;
  JointId to;
  std::vector<CableLoad> loads;
  std::optional<Quantity> uniform;     ///< per unit of level length
  std::optional<Quantity> horizontal;  ///< its pull, if that is given in place of a sag
  Quantity sag_x;
  Quantity sag_depth;  ///< below the chord
  KeyOrder keys;
  KeyOrder sag_keys;

  bool operator==(const Cable&) const = default;
};

/// Whether the lead line runs down from the upper block, or is pulled up from the lower one.
enum class Lead { down, up };

struct Hoist {
  std::string name;
  Quantity parts{2};
  Quantity friction;  ///< the share of the line's force that each sheave loses
  Quantity load;
  Lead lead = Lead::down;
  std::optional<Quantity> line_pull;  ///< what it takes to draw the empty line off its drum
  std::optional<Quantity> hook;       ///< the weight of the lower block
  KeyOrder keys;

  bool operator==(const Hoist&) const = default;
};

struct Axle {
  Quantity behind;  ///< the train's position
  Quantity force;   ///< downward
  KeyOrder keys;

  bool operator==(const Axle&) const = default;
};

/// Loads that roll together along a line of joints.
struct Train {
  std::vector<JointId> deck;
  std::vector<Axle> axles;
  Quantity position;  ///< along the deck from its first joint
  KeyOrder keys;

  bool operator==(const Train&) const = default;
};

/// Allowable stresses, to which the members are sized.
struct Sizing {
  Quantity tension;
  std::optional<Quantity> compression;  ///< where it differs
  Quantity density;                     ///< weight for each unit of volume
  KeyOrder keys;

  bool operator==(const Sizing&) const = default;
};

/// The last three are spatial, about an axis. A bearing takes the two forces square to it, and a hinge those and the
/// two couples square to it. A thrust is a hinge that takes the force along it too. A pin is a socket, with no couple.
enum class SupportKind { pin, roller, fixed, rough, bearing, hinge, thrust };

struct Support {
  JointId joint;
  SupportKind kind = SupportKind::pin;
  Quantity angle{90};  ///< of a roller's reaction or a rough surface's normal, in degrees
  KeyOrder keys;
  Quantity friction{0.3};
  Triple direction = upward();  ///< if spatial, in place of the angle

  bool has_direction() const { return kind != SupportKind::pin && kind != SupportKind::fixed; }

  bool has_angle() const { return kind == SupportKind::roller || kind == SupportKind::rough; }
  bool operator==(const Support&) const = default;
};

enum class LoadForm { components, polar, unknown, couple, unknown_couple, spread };

/// Its form says which of the other fields it uses. A couple's size is its `magnitude`. A spread load runs
/// from `joint` to `to`, with intensities `x` and `y` there unless it has a `profile`.
struct Load {
  JointId joint;
  LoadForm form = LoadForm::components;
  Quantity x;
  Quantity y;
  Quantity magnitude;
  Quantity angle{270};  ///< degrees
  std::string unknown;  ///< the name of a magnitude to be found
  KeyOrder keys;
  BodyId body;
  JointId to;
  bool placed = true;      ///< a couple may be given no joint
  bool projected = false;  ///< a spread is per unit of length across the load
  std::string profile;     ///< a formula in x, the distance from `joint`

  /// A spatial force or couple has components x, y and z, and `direction` takes the place of the angle.
  Quantity z;
  Triple direction{{{0}, {0}, {-1}}};

  void set_parts(const Triple& parts) {
    x = parts[0];
    y = parts[1];
    z = parts[2];
  }
  bool is_on_body() const { return form >= LoadForm::couple; }
  bool operator==(const Load&) const = default;
};

/// If spatial, the last three are along x, z and y.
enum class DimensionKind { aligned, horizontal, vertical, depth };

struct Dimension {
  JointId from;
  JointId to;
  DimensionKind kind = DimensionKind::aligned;
  Quantity offset;  ///< of its line from the first joint: leftward when aligned, else along +y or +x
  KeyOrder keys;
  Triple direction;  ///< if spatial, the way that the offset runs; zero for the usual way
  bool operator==(const Dimension&) const = default;
};

/// A name shown in place of a space's standard letter.
struct SpaceName {
  std::string letter;
  std::string name;
  bool operator==(const SpaceName&) const = default;
};

/// The document: authored input only. Everything else is derived from it by `resolve`.
struct Model {
  std::string title;
  std::string notes;
  Units units;
  bool spatial = false;
  IdVector<ParameterId, Parameter> parameters;
  IdVector<JointId, Joint> joints;
  IdVector<MemberId, Member> members;
  IdVector<BodyId, Body> bodies;
  IdVector<ContactId, Contact> contacts;
  IdVector<CableId, Cable> cables;
  IdVector<CouplingId, Coupling> couplings;
  IdVector<HoistId, Hoist> hoists;
  std::optional<Train> train;
  std::optional<Sizing> sizing;
  IdVector<SupportId, Support> supports;
  IdVector<LoadId, Load> loads;
  std::optional<Quantity> self_weight;  ///< of every member, per unit length
  IdVector<DimensionId, Dimension> dimensions;
  std::vector<SpaceName> space_names;
  std::optional<Draft> draft;
  KeyOrder keys;

  std::string member_name(const Member& member) const {
    return member.name.empty() ? joints[member.first].name + "-" + joints[member.second].name : member.name;
  }
  bool operator==(const Model&) const = default;
};

}  // namespace bowline
