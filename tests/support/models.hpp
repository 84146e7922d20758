#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "analysis/analysis.hpp"
#include "geometry/noise.hpp"
#include "kinds/kinds.hpp"
#include "support/paths.hpp"

namespace bowline {

/// Repeatable on every platform, which the standard distributions are not.
class Dice {
 public:
  explicit Dice(std::size_t seed) : seed_(seed) {}

  double between(double low, double high) { return low + (high - low) * (noise(seed_, ++thrown_) + 1) / 2; }
  std::size_t below(std::size_t count) { return static_cast<std::size_t>(between(0, static_cast<double>(count))); }
  bool chance(double odds) { return between(0, 1) < odds; }
  Vec2 point(double reach) { return {between(-reach, reach), between(-reach, reach)}; }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::size_t seed_;
  std::size_t thrown_ = 0;
};

/// A determinate truss grown by Henneberg's two steps, well clear of being a mechanism. Its joints fall
/// anywhere, so members cross and loads land on inner joints. On a lattice, they also line up and overlap.
Model random_truss(Dice& dice, std::size_t joints, bool on_lattice = false);
/// The same truss, scaled, moved, and listed in another order.
Model disguised(Model model, Dice& dice, double scale, Vec2 offset);

std::vector<std::filesystem::path> case_files(const std::string& folder);
Model example(const std::string& name);
/// The plane models of the gallery, the cases and the templates.
std::vector<Model> stock_models();
/// Those of the gallery and the cases that are in three dimensions.
std::vector<Model> stock_spatial_models();
/// `body` is what follows the format in a model file.
Model model_of(const std::string& body);
Analysis analysed(const Model& model, const AnalysisOptions& options = {});

MemberId member_named(const Structure& structure, const std::string& name);
JointId joint_named(const Structure& structure, const std::string& name);
/// The constructed force.
double drawn_force(const Analysis& analysis, const std::string& member);
/// The message of the InputError that this throws, or "accepted".
std::string refusal(const std::function<void()>& action);

/// An empty folder that goes when the test ends.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }
  std::filesystem::path write(const std::string& name, const std::string& bytes) const;

 private:
  std::filesystem::path folder_;
};

struct Outcome {
  int status;
  std::string out;
  std::string errors;
};
/// An argument. On Windows a path is no string.
struct Word {
  Word(const char* text) : text_(text) {}
  Word(std::string text) : text_(std::move(text)) {}
  Word(const std::filesystem::path& path) : text_(path.string()) {}

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};
Outcome bowline_says(const std::vector<Word>& words);

}  // namespace bowline
