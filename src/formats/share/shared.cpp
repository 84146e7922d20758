#include "formats/share/shared.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formats/json/json_fields.hpp"
#include "formats/model/model_file.hpp"
#include "formats/share/packing.hpp"
#include "formats/text_file.hpp"
#include "marking/exercise.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::string_view link_format = "bowline-link/1";
constexpr std::string_view link_key = "model=";
constexpr std::size_t most_link_bytes = 8U << 20U;
const Field::Names method_words{"maxwell", "separated joints", "joints", "sections", "inspection"};

template <class Owner>
using NamedFlag = std::pair<const char*, bool Owner::*>;

constexpr std::array<NamedFlag<Shared>, 3> view_flags{
    {{"presenting", &Shared::presenting}, {"exploded", &Shared::exploded}, {"unsaved", &Shared::unsaved}}};
constexpr std::array<NamedFlag<Shared::Convention>, 4> convention_flags{
    {{"anticlockwise", &Shared::Convention::anticlockwise},
     {"number_inner_spaces", &Shared::Convention::number_inner_spaces},
     {"reactions_given", &Shared::Convention::reactions_given},
     {"substitute_members", &Shared::Convention::substitute_members}}};

void read_flag(const Field& owner, const char* key, bool& flag) {
  if (const auto field = owner.optional(key)) flag = field->flag();
}

double number_within(const Field& field, double least, double most) {
  const Json& json = field.json();
  if (json.kind != Json::Kind::number || json.number < least || json.number > most)
    field.fail(fmt::format("expected a number from {} to {}", least, most));
  return json.number;
}

Cut read_cut(const Field& field, const Model& model) {
  Cut cut;
  for (const Field& place : field.list()) {
    const std::vector<Field> parts = place.list(2, "[member, share]");
    const MemberId member(
        static_cast<std::size_t>(number_within(parts[0], 0, static_cast<double>(model.members.size()) - 1)));
    if (cut.size() >= model.members.size()) field.fail("it crosses more members than there are");
    cut.push_back({member, number_within(parts[1], 0, 1)});
  }
  return cut;
}

}  // namespace

Shared for_others(Shared shared, SharedAs purpose) {
  shared.file.clear();
  shared.unsaved = false;
  if (purpose == SharedAs::exercise)
    return {.model = as_exercise(std::move(shared.model)), .convention = shared.convention};
  if (purpose == SharedAs::presentation) {
    shared.model.draft.reset();
    if (!std::exchange(shared.presenting, true) && shared.method == Method::maxwell && !shared.exploded)
      shared.slide = shared.slide.value_or(0);
  }
  if (auto& draft = shared.model.draft; draft && draft->scan) draft->scan->file = draft->scan->name();
  return shared;
}

std::string packed(const Shared& shared) {
  Json view = Json::object();
  view.set("format", Json::of(std::string(link_format)));
  if (shared.slide) view.set("step", Json::of(*shared.slide + 1));
  if (shared.method != Method::maxwell)
    view.set("method", Json::of(std::string(method_words.begin()[static_cast<int>(shared.method)])));
  Json cut = Json::list();
  for (const CutPlace& place : shared.cut)
    cut.items.push_back(Json::list({Json::of(place.member.index()), Json::of(place.along)}));
  if (!cut.items.empty()) view.set("cut", std::move(cut));
  if (!shared.file.empty()) view.set("file", Json::of(shared.file));
  for (const auto& [key, flag] : view_flags) {
    if (shared.*flag) view.set(key, Json::flag(true));
  }
  if (shared.convention) {
    Json convention = Json::object();
    for (const auto& [key, flag] : convention_flags) {
      if (*shared.convention.*flag != Shared::Convention{}.*flag)
        convention.set(key, Json::flag(*shared.convention.*flag));
    }
    view.set("convention", std::move(convention));
  }
  return packed_text(fmt::format("{}\n{}", trimmed(write_json(view, 0)), model_text(shared.model)));
}

Shared unpack_shared(std::string_view text, std::size_t most_bytes) {
  const std::string whole = decode_text(unpacked_text(text, most_bytes));
  const std::size_t first_line = std::min(whole.find('\n'), whole.size());
  const Json json = parse_json(std::string_view(whole).substr(0, first_line));
  const Field view(json, "");
  if (json.kind != Json::Kind::object) view.fail("expected an object");
  if (view.required("format").text() != link_format) throw InputError("it was made by a later version of Bowline");
  Shared shared{parse_model(std::string_view(whole).substr(first_line))};
  if (const auto step = view.optional("step"))
    shared.slide = static_cast<std::size_t>(number_within(*step, 1, 1e9)) - 1;
  if (const auto method = view.optional("method")) shared.method = static_cast<Method>(method->one_of(method_words));
  if (const auto cut = view.optional("cut")) shared.cut = read_cut(*cut, shared.model);
  if (const auto file = view.optional("file")) shared.file = file->text();
  for (const auto& [key, flag] : view_flags) read_flag(view, key, shared.*flag);
  if (const auto convention = view.optional("convention")) {
    Shared::Convention& chosen = shared.convention.emplace(Shared::Convention{});
    for (const auto& [key, flag] : convention_flags) read_flag(*convention, key, chosen.*flag);
  }
  return shared;
}

std::string link_to(const std::string& address, const Shared& shared) {
  const std::string page(trimmed(address.substr(0, address.find('#'))));
  const std::string start = lower_case(page);
  if (!start.starts_with("https://") && !start.starts_with("http://") && !start.starts_with("file://"))
    throw InputError("a link needs the address where Bowline’s page is posted, beginning with https://");
  const std::string text = packed(shared);
  if (text.size() > longest_link || model_text(shared.model).size() > most_link_bytes / 2)
    throw InputError(fmt::format(
        "this model is too large for a link, whose limit is {} characters. Export a live page instead", longest_link));
  std::string link;
  for (const char c : page) link += c == ' ' ? "%20" : std::string(1, c);
  return fmt::format("{}#{}{}", link, link_key, text);
}

Shared read_link(std::string_view link) {
  link = trimmed(link.substr(link.find('#') + 1));
  if (!link.starts_with(link_key))
    throw InputError(fmt::format("That is not a link to a model, which would have #{} in it.", link_key));
  link.remove_prefix(link_key.size());
  try {
    if (link.size() > longest_link + 10)
      throw InputError(fmt::format("it is longer than the limit of {} characters", longest_link));
    return unpack_shared(link, most_link_bytes);
  } catch (const InputError& error) {
    throw InputError(fmt::format(
        "The link cannot be opened: {}. Copy the whole of it again, or ask for the model’s file.", error.what()));
  }
}

}  // namespace bowline
