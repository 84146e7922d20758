#include "model/formula.hpp"

#include <fmt/format.h>
#include <muParser.h>

#include <algorithm>
#include <array>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t longest_formula = 2000;
// Squares and products of numbers in this range stay well inside a double's.
constexpr double largest_number = 1e30;
constexpr double smallest_number = 1e-60;

struct Function {
  const char* name;
  double (*apply)(double);
};

constexpr std::array<Function, 8> functions{{
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"abs", [](double x) { return std::abs(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"sind", [](double x) { return unit_at_degrees(x).y; }},
    {"cosd", [](double x) { return unit_at_degrees(x).x; }},
    {"tand", [](double x) { return unit_at_degrees(x).y / unit_at_degrees(x).x; }},
}};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_name_character(char c) { return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

void check_parameter_name(const std::string& name) {
  if (name.empty() || name.size() > 64 || is_digit(name[0]) || !std::ranges::all_of(name, is_name_character)) {
    throw InputError("a parameter's name is up to 64 letters, digits and _, and does not start with a digit");
  }
  if (name == "pi" || std::ranges::any_of(functions, [&](const Function& function) { return name == function.name; })) {
    throw InputError("this name already has a meaning in formulas");
  }
}

/// The parser also knows assignment, lists and conditions, which are no part of the file format.
void check_characters(const std::string& formula) {
  if (formula.size() > longest_formula) {
    throw InputError(fmt::format("a formula may have at most {} characters", longest_formula));
  }
  for (const char32_t letter : code_points(formula)) {
    const char plain = letter < 128 ? static_cast<char>(letter) : '?';
    if (is_name_character(plain) || std::string_view("+-*/^(). \t").find(plain) != std::string_view::npos) continue;
    throw InputError(fmt::format(R"(the formula "{}" may not hold "{}"{})", formula, to_utf8(letter),
                                 plain == ',' ? "; write decimals with a point, and no separator for thousands" : ""));
  }
}

std::unique_ptr<mu::Parser> parser_with(const std::map<std::string, double>& constants) {
  auto parser = std::make_unique<mu::Parser>();
  parser->ClearFun();
  parser->ClearConst();
  parser->DefineConst("pi", pi);
  for (const Function& function : functions) parser->DefineFun(function.name, function.apply);
  for (const auto& [name, number] : constants) parser->DefineConst(name, number);
  return parser;
}

double first_result(mu::Parser& parser, const std::string& formula) {
  check_characters(formula);
  try {
    parser.SetExpr(formula);
    return parser.Eval();
  } catch (const mu::ParserError& error) {
    const std::string& token = error.GetToken();
    if (error.GetCode() == mu::ecUNASSIGNABLE_TOKEN && !token.empty() && is_name_character(token[0]) &&
        !is_digit(token[0])) {
      throw InputError(fmt::format(R"(the formula "{}" uses "{}", which is not a parameter or a function)", formula,
                                   trimmed(token)));
    }
    throw InputError(fmt::format(R"(the formula "{}" cannot be read: {})", formula, error.GetMsg()));
  }
}

Place place_of(const Model& model, ParameterId id) {
  return {"parameters", id.index(), "parameter " + model.parameters[id].name};
}

}  // namespace

Formulas::Formulas(const Model& model) {
  std::vector<ParameterId> waiting;
  for (const ParameterId id : model.parameters.ids()) waiting.push_back(id);
  // A parameter may use others in any order: go round until none is left, or none can be worked out.
  while (!waiting.empty()) {
    std::vector<ParameterId> stuck;
    std::string first_cause;
    for (const ParameterId id : waiting) {
      const Parameter& parameter = model.parameters[id];
      try {
        check_parameter_name(parameter.name);
        if (parameters_.contains(parameter.name)) throw InputError("another parameter has this name");
        const double number = value(parameter.value);
        parameters_[parameter.name] = number;
        if (parser_) parser_->DefineConst(parameter.name, number);
      } catch (const InputError& error) {
        if (stuck.empty()) first_cause = error.what();
        stuck.push_back(id);
      }
    }
    if (stuck.size() == waiting.size()) {
      const std::string& formula = model.parameters[stuck[0]].value.formula;
      const auto awaited = std::ranges::find_if(
          stuck, [&](ParameterId id) { return with_name_replaced(formula, model.parameters[id].name, "") != formula; });
      if (awaited != stuck.end()) {
        first_cause =
            fmt::format("it depends on {}, which is faulty or defined in a circle", model.parameters[*awaited].name);
      }
      throw ModelError(place_of(model, stuck[0]), first_cause);
    }
    waiting = std::move(stuck);
  }
}

Formulas::~Formulas() = default;

double Formulas::value(const Quantity& quantity) {
  const double number = quantity.is_formula() ? evaluate(quantity.formula) : quantity.number;
  const auto what = [&] {
    return quantity.is_formula() ? fmt::format(R"(the result of "{}")", quantity.formula) : to_text(quantity);
  };
  if (!std::isfinite(number)) throw InputError(what() + " is not a finite number");
  if (std::abs(number) > largest_number)
    throw InputError(fmt::format("{} is too large; the limit is {}", what(), largest_number));
  if (number != 0 && std::abs(number) < smallest_number) {
    throw InputError(fmt::format("{} is too small; use 0, or at least {}", what(), smallest_number));
  }
  return number;
}

double Formulas::evaluate(const std::string& formula) {
  if (!parser_) parser_ = parser_with(parameters_);
  return first_result(*parser_, formula);
}

std::function<double(double)> Formulas::function_of_x(const std::string& formula) const {
  std::map<std::string, double> constants = parameters_;
  constants.erase("x");
  const std::shared_ptr<mu::Parser> parser = parser_with(constants);
  const auto variable = std::make_shared<double>(0);
  parser->DefineVar("x", variable.get());
  first_result(*parser, formula);
  return [parser, variable](double x) {
    *variable = x;
    return parser->Eval();
  };
}

Quantity parse_quantity(std::string_view text) {
  if (const auto number = parse_number(text)) return {*number};
  if (trimmed(text).empty()) throw InputError("give a number or a formula");
  return {0, std::string(trimmed(text))};
}

std::string to_text(const Quantity& quantity) {
  return quantity.is_formula() ? quantity.formula : fmt::format("{}", quantity.number + 0.0);
}

std::string with_name_replaced(std::string_view formula, std::string_view name, std::string_view replacement) {
  std::string result;
  for (std::size_t at = 0; at < formula.size();) {
    std::size_t end = at;
    while (end < formula.size() && (is_name_character(formula[end]) || formula[end] == '.')) ++end;
    const std::string_view word = formula.substr(at, std::max<std::size_t>(end - at, 1));
    result += word == name ? replacement : word;
    at += word.size();
  }
  return result;
}

void set_parameter(Model& model, std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  if (equals == std::string_view::npos) throw InputError("write it as NAME=VALUE");
  const std::string_view name = trimmed(assignment.substr(0, equals));
  std::vector<std::string> names;
  for (Parameter& parameter : model.parameters) {
    if (parameter.name == name) {
      parameter.value = parse_quantity(assignment.substr(equals + 1));
      return;
    }
    names.push_back(parameter.name);
  }
  throw InputError(
      fmt::format(R"(the model has no parameter "{}"; it has {})", name, names.empty() ? "none" : listed(names)));
}

}  // namespace bowline
