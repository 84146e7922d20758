#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "model/model.hpp"

namespace mu {
class Parser;
}

namespace bowline {

/// Evaluates quantities over a model's parameters.
class Formulas {
 public:
  /// Throws ModelError for a parameter with a bad name or formula, or one that depends on itself.
  explicit Formulas(const Model& model);
  ~Formulas();
  Formulas(const Formulas&) = delete;
  Formulas& operator=(const Formulas&) = delete;

  /// Throws InputError unless the result is a finite number of a workable size.
  double value(const Quantity& quantity);
  /// A formula as a function of x, which may give a value that is not finite. Throws InputError.
  std::function<double(double)> function_of_x(const std::string& formula) const;

 private:
  double evaluate(const std::string& formula);

  std::map<std::string, double> parameters_;
  std::unique_ptr<mu::Parser> parser_;  ///< made on first use, as most models have no formula
};

/// A plain number where the text is one, otherwise a formula.
Quantity parse_quantity(std::string_view text);
std::string to_text(const Quantity& quantity);

/// The formula with every use of one name replaced.
std::string with_name_replaced(std::string_view formula, std::string_view name, std::string_view replacement);
bool uses_name(std::string_view formula, std::string_view name);
/// A typed list, parted at each comma that is outside brackets.
std::vector<std::string> split_list(std::string_view text);
/// What each pair of brackets holds, the difference of a function's two arguments, and each call, innermost first.
std::vector<std::string> inner_formulas(std::string_view formula);

/// Applies `NAME=VALUE`. Throws InputError.
void set_parameter(Model& model, std::string_view assignment);

}  // namespace bowline
