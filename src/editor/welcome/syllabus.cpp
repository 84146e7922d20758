#include "editor/welcome/syllabus.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace bowline {
namespace {

struct PlannedTopic {
  const char* title;
  std::vector<std::pair<const char*, const char*>> lines;  ///< an example's name, and what it teaches
};

std::vector<PlannedTopic> course_plan() {
  return {
      {"Forces and resultants",
       {{"resultant", "Adding forces head to tail in a force polygon."},
        {"hanging-lamp", "Three forces in balance close a triangle."},
        {"general-system", "A funicular polygon finds the resultant’s line."},
        {"couple", "No resultant force, and still a turning effect."},
        {"three-links", "The equilibrium of a rigid body, by Culmann’s line."}}},
      {"First trusses",
       {{"triangle", "Bow’s notation on the smallest truss. Start here."},
        {"fink-roof", "The Maxwell diagram, drawn joint by joint."},
        {"warren-bridge", "Tension and compression, and the method of sections."},
        {"idle-members", "Spotting members that carry nothing, by inspection."},
        {"wall-crane", "A cantilever truss, held on a wall."},
        {"howe-roof-wind", "Finding the reactions when the loads slant."},
        {"inclined-roller", "A roller’s reaction is square to its surface."},
        {"pratt-self-weight", "Sharing the members’ weight among the joints."}}},
      {"Harder trusses",
       {{"k-truss", "A curved section, where no straight cut will do."},
        {"compound-fink", "Getting past a stall with a substitute member."},
        {"complex-truss", "A trial point, where no joint can go first."},
        {"crossing-members", "Lettering members that cross without a joint."},
        {"inner-load", "Leading an inner load out to the load line."},
        {"three-hinged-arch", "A hinge gives the equation for a fourth reaction."},
        {"counters", "Cables that go slack instead of pushing."}}},
      {"Stability and redundancy",
       {{"mechanism", "With too few members a truss is a mechanism."},
        {"redundant-panel", "With too many, statics finds only some forces."},
        {"redundant-with-stiffness", "Stiffness decides what statics cannot."}}},
      {"Frames and machines",
       {{"jib-frame", "Two-force members, and members that bend."},
        {"a-frame", "Taking a frame apart into free bodies."},
        {"crane", "What a rope and a pulley do to a frame."},
        {"pliers", "The mechanical advantage of a pair of levers."},
        {"toggle-press", "A huge force from links that are nearly in line."},
        {"lifting-tongs", "A grip that comes from the load itself."},
        {"slider-crank", "How a force on a piston becomes a torque."},
        {"lift-table", "The force in the ram of a scissor linkage."},
        {"gear-pair", "Tooth force, pressure angle and torque ratio."},
        {"spring-hatch", "Finding where a spring balances a weight."}}},
      {"Beams and bending",
       {{"simple-beam", "Reactions, and shear force and bending moment diagrams."},
        {"overhanging-beam", "Hogging over a support, and uplift."},
        {"cantilever", "A fixed end, and a distributed load that varies."},
        {"hinged-beam", "The bending moment is zero at a hinge."},
        {"branched-post", "Shear, moment and axial force along each branch."},
        {"leaning-wall", "Fluid pressure as a distributed load."},
        {"closed-frame", "Why statics cannot see inside a closed ring."}}},
      {"Cables and arches",
       {{"cable", "A cable hangs in its loads’ funicular polygon."},
        {"parabolic-cable", "The shapes that distributed loads give a cable."},
        {"cable-under-a-truss", "A cable’s pulls become the loads on what holds it."},
        {"chain", "Each shape of chain suits one set of loads."},
        {"line-of-thrust", "An arch bends where its line of thrust leaves it."}}},
      {"Friction",
       {{"block", "The cone of friction, and when a block slips."},
        {"incline", "The angle of friction on a slope."},
        {"ladder", "Three forces meet at a point. Will the foot slip?"},
        {"hoist", "What friction in the pulleys costs a hoist."}}},
      {"Moving loads and design",
       {{"rolling-truck", "Influence lines for the members of a truss."},
        {"rolling-beam", "Where a moving load bends a beam most."},
        {"lightest-pratt", "Sweeping a parameter for the least weight."},
        {"constant-force", "Finding a form by drawing its forces first."}}},
      {"Three dimensions",
       {{"tripod", "One joint, solved in plan and elevation."},
        {"space-bracket", "The method of joints in three dimensions."},
        {"space-truss", "Six restraints hold a rigid body in space."},
        {"sign-boom", "Taking moments about an axis."},
        {"hinged-bar", "What hinges and bearings can and cannot take."},
        {"universal-joint", "Passing a torque round a corner."},
        {"wrench", "Reducing any system to a force and a couple."}}},
      {"Test yourself",
       {{"find-the-mistake", "Checking a Maxwell diagram line by line."},
        {"find-the-wrong-string", "Checking the funicular polygon of a beam."},
        {"free-bodies", "Drawing free-body diagrams, and having them marked."}}},
  };
}

/// In lower case, with a space before each.
std::string searchable_words(std::string_view text) {
  std::string words = " " + lower_case(text);
  std::ranges::replace_if(
      words, [](char c) { return std::string_view("-,.:;?()\t\n").find(c) != std::string_view::npos; }, ' ');
  return words;
}

}  // namespace

std::vector<Topic> syllabus() {
  std::vector<Example> left = gallery();
  std::vector<Topic> topics;
  for (const PlannedTopic& planned : course_plan()) {
    Topic& topic = topics.emplace_back(Topic{planned.title});
    for (const auto& [name, teaches] : planned.lines) {
      const auto example = std::ranges::find(left, std::string(name), &Example::name);
      if (example == left.end()) continue;
      topic.entries.push_back({std::move(*example), teaches});
      left.erase(example);
    }
  }
  // One that the plan lacks can still be opened.
  if (!left.empty()) topics.push_back({"More"});
  for (Example& example : left) topics.back().entries.push_back({std::move(example), ""});
  return topics;
}

bool matches(const Topic& topic, const Topic::Entry& entry, std::string_view sought) {
  const Model& model = entry.example.model;
  const std::string about = searchable_words(topic.title + " " + model.title + " " + entry.teaches + " " + model.notes);
  return std::ranges::all_of(split(searchable_words(sought), ' '), [&](std::string word) {
    // "Trusses" and "cables" find a truss and a cable.
    if (word.size() > 3 && word.ends_with('s')) word.resize(word.size() - (word.ends_with("sses") ? 2 : 1));
    return about.find(' ' + word) != std::string::npos;
  });
}

}  // namespace bowline
