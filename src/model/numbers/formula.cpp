#include "model/numbers/formula.hpp"

#include <fmt/format.h>
#include <muParser.h>

#include <algorithm>
#include <array>

#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t longest_formula = 2000;
// Squares and products of numbers in this range stay well inside a double's.
constexpr double largest_number = 1e30;
constexpr double smallest_number = 1e-60;

struct NamedFunction {
  const char* name;
  double (*apply)(double);
};

struct PairFunction {
  const char* name;
  double (*apply)(double, double);
};

/// No parameter may take the name of one of these.
constexpr std::array<NamedFunction, 8> reserved_functions{{
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"abs", [](double x) { return std::abs(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"sind", [](double x) { return unit_at_degrees(x).y; }},
    {"cosd", [](double x) { return unit_at_degrees(x).x; }},
    {"tand", [](double x) { return unit_at_degrees(x).y / unit_at_degrees(x).x; }},
}};

/// Stored models may have parameters with these names, so only a bracket after one makes it the function.
constexpr std::array<NamedFunction, 22> further_functions{{
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
    {"atan", [](double x) { return std::atan(x); }},
    {"asind", [](double x) { return degrees(std::asin(x)); }},
    {"acosd", [](double x) { return degrees(std::acos(x)); }},
    {"atand", [](double x) { return degrees(std::atan(x)); }},
    {"sinh", [](double x) { return std::sinh(x); }},
    {"cosh", [](double x) { return std::cosh(x); }},
    {"tanh", [](double x) { return std::tanh(x); }},
    {"asinh", [](double x) { return std::asinh(x); }},
    {"acosh", [](double x) { return std::acosh(x); }},
    {"atanh", [](double x) { return std::atanh(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"ln", [](double x) { return std::log(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"log2", [](double x) { return std::log2(x); }},
    {"cbrt", [](double x) { return std::cbrt(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"round", [](double x) { return std::round(x); }},
    {"sign", [](double x) { return x > 0   ? 1
                                   : x < 0 ? -1
                                           : x; }},
}};

constexpr std::array<PairFunction, 6> pair_functions{{
    {"min", [](double a, double b) { return -worse(-a, -b); }},
    {"max", [](double a, double b) { return worse(a, b); }},
    {"pow", [](double a, double b) { return std::pow(a, b); }},
    {"hypot", [](double a, double b) { return std::hypot(a, b); }},
    {"atan2", [](double y, double x) { return std::atan2(y, x); }},
    {"atan2d", [](double y, double x) { return degrees(std::atan2(y, x)); }},
}};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_name_character(char c) { return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

void check_parameter_name(const std::string& name) {
  if (name.empty() || name.size() > 64 || is_digit(name[0]) || !std::ranges::all_of(name, is_name_character)) {
    throw InputError("a parameter's name is up to 64 letters, digits and _, and does not start with a digit");
  }
  if (name == "pi" || std::ranges::count(reserved_functions, name, &NamedFunction::name) > 0) {
    throw InputError("this name already has a meaning in formulas");
  }
}

/// Where the name begins that stands just before a place, or the place itself if none does.
std::size_t start_of_name(std::string_view formula, std::size_t end) {
  while (end > 0 && is_name_character(formula[end - 1])) --end;
  return end;
}

/// Whether every comma parts the two arguments of a function that takes two.
bool commas_part_arguments(std::string_view formula) {
  std::vector<bool> takes_two{false};
  for (std::size_t at = 0; at < formula.size(); ++at) {
    if (formula[at] == '(') {
      const std::size_t name = start_of_name(formula, at);
      takes_two.push_back(std::ranges::count(pair_functions, formula.substr(name, at - name), &PairFunction::name) > 0);
    }
    if (formula[at] == ')' && takes_two.size() > 1) takes_two.pop_back();
    if (formula[at] == ',' && !takes_two.back()) return false;
  }
  return true;
}

/// The parser also knows assignment, lists and conditions, which are no part of the file format.
void check_characters(const std::string& formula) {
  if (formula.size() > longest_formula) {
    throw InputError(fmt::format("a formula may have at most {} characters", longest_formula));
  }
  const std::string_view marks = commas_part_arguments(formula) ? "+-*/^(). \t," : "+-*/^(). \t";
  for (const char32_t letter : code_points(formula)) {
    const char plain = letter < 128 ? static_cast<char>(letter) : '?';
    if (is_name_character(plain) || marks.find(plain) != std::string_view::npos) continue;
    throw InputError(fmt::format(R"(the formula "{}" may not hold "{}"{})", formula, to_utf8(letter),
                                 plain == ',' ? "; write decimals with a point, and no separator for thousands" : ""));
  }
}

std::unique_ptr<mu::Parser> parser_with(const std::map<std::string, double>& constants) {
  auto parser = std::make_unique<mu::Parser>();
  parser->ClearFun();
  parser->ClearConst();
  parser->DefineConst("pi", pi);
  for (const NamedFunction& function : reserved_functions) parser->DefineFun(function.name, function.apply);
  for (const NamedFunction& function : further_functions) parser->DefineFun(function.name, function.apply);
  for (const PairFunction& function : pair_functions) parser->DefineFun(function.name, function.apply);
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
      const auto awaited =
          std::ranges::find_if(stuck, [&](ParameterId id) { return uses_name(formula, model.parameters[id].name); });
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
    at += word.size();
    result += word == name && !formula.substr(at).starts_with('(') ? replacement : word;
  }
  return result;
}

bool uses_name(std::string_view formula, std::string_view name) {
  return with_name_replaced(formula, name, "") != formula;
}

std::vector<std::string> split_list(std::string_view text) {
  std::vector<std::string> items(1);
  int depth = 0;
  for (const char c : text) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (c == ',' && depth == 0) {
      items.emplace_back();
    } else {
      items.back() += c;
    }
  }
  return items;
}

std::vector<std::string> inner_formulas(std::string_view formula) {
  struct Bracket {
    std::size_t open;
    std::size_t argument;
  };
  std::vector<Bracket> brackets;
  std::vector<std::string> parts;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    if (formula[at] == '(') brackets.push_back({at, at + 1});
    if (brackets.empty() || (formula[at] != ',' && formula[at] != ')')) continue;
    const auto [open, argument] = brackets.back();
    const std::string_view text = formula.substr(argument, at - argument);
    parts.emplace_back(text);
    brackets.back().argument = at + 1;
    if (formula[at] == ',') continue;
    brackets.pop_back();
    if (argument > open + 1)
      parts.push_back(fmt::format("({})-({})", formula.substr(open + 1, argument - open - 2), text));
    if (const std::size_t name = start_of_name(formula, open); name < open)
      parts.emplace_back(formula.substr(name, at + 1 - name));
  }
  return parts;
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
