#include "formats/share/live_page.hpp"

#include "model/input_error.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"

namespace bowline {
namespace {

constexpr std::string_view model_tag = R"(<script type="text/plain" id="model">)";

/// Where it starts, and its length up to the next tag.
std::pair<std::size_t, std::size_t> text_after(std::string_view page, std::string_view tag) {
  const std::size_t at = page.find(tag);
  const std::size_t end = at == std::string_view::npos ? at : page.find('<', at + tag.size());
  if (end == std::string_view::npos) throw InputError("the page is not one of Bowline’s");
  return {at + tag.size(), end - at - tag.size()};
}

std::string as_page_text(const std::string& words) {
  std::string text;
  for (const char c : words) text += c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c);
  return text;
}

}  // namespace

std::string read_installed_page() {
  const std::filesystem::path folder = program_folder();
  std::error_code unknown;
  for (const char* place : {"web/index.html", "../web/index.html", "../share/bowline/web/index.html", "index.html"}) {
    if (!folder.empty() && std::filesystem::is_regular_file(folder / place, unknown))
      return read_bytes((folder / place).lexically_normal());
  }
  throw InputError(
      "a live page is made from the browser build, which is not installed. Put its index.html in a folder named web "
      "beside the program; scripts/web.sh makes it");
}

std::string live_page(std::string page, const Shared& shared) {
  const auto fill = [&](std::string_view tag, const std::string& text) {
    const auto [start, size] = text_after(page, tag);
    page.replace(start, size, text);
  };
  fill(model_tag, packed(shared));
  fill("<title>", as_page_text(shared.model.title.empty() ? "Bowline" : shared.model.title));
  return page;
}

bool is_live_page(const std::filesystem::path& path) {
  const std::string ending = lower_case(path.extension().string());
  return ending == ".html" || ending == ".htm";
}

Shared load_live_page(const std::filesystem::path& path) {
  const std::string page = read_bytes(path);
  return about_file(path.string(), [&] {
    const auto [start, size] = text_after(page, model_tag);
    if (size == 0) throw InputError("the page holds no model");
    return for_others(unpack_shared(std::string_view(page).substr(start, size), largest_file), SharedAs::shown);
  });
}

}  // namespace bowline
