#include "platform/system_fonts.hpp"

#include <algorithm>
#include <set>

#include "platform/windows/wide.hpp"

namespace bowline {
namespace {

class ChosenFont {
 public:
  explicit ChosenFont(const std::wstring& family)
      : font_(
            CreateFontW(0, 0, 0, 0, FW_NORMAL, 0, 0, 0, DEFAULT_CHARSET, OUT_OUTLINE_PRECIS, 0, 0, 0, family.c_str())) {
    SelectObject(device_, font_);
  }
  ~ChosenFont() {
    DeleteDC(device_);
    DeleteObject(font_);
  }
  ChosenFont(const ChosenFont&) = delete;
  ChosenFont& operator=(const ChosenFont&) = delete;

  bool has(wchar_t letter) const {
    WORD glyph = 0xFFFF;
    GetGlyphIndicesW(device_, &letter, 1, &glyph, GGI_MARK_NONEXISTING_GLYPHS);
    return glyph != 0xFFFF && GetFontData(device_, 0, 0, nullptr, 0) != GDI_ERROR;
  }

  /// The whole collection, if it is one of several in a file.
  std::string file() const {
    constexpr DWORD collection = 0x66637474;  // "ttcf"
    for (const DWORD table : {collection, DWORD{0}}) {
      const DWORD size = GetFontData(device_, table, 0, nullptr, 0);
      std::string bytes(size == GDI_ERROR ? 0 : size, 0);
      if (!bytes.empty() && GetFontData(device_, table, 0, bytes.data(), size) == size) return bytes;
    }
    return "";
  }

  /// All that are installed.
  std::set<std::wstring> families() const {
    std::set<std::wstring> names;
    LOGFONTW any{};
    any.lfCharSet = DEFAULT_CHARSET;
    const auto add = [](const LOGFONTW* font, const TEXTMETRICW*, DWORD, LPARAM to) {
      // NOLINTNEXTLINE(performance-no-int-to-ptr): GDI hands a pointer on as a number
      if (font->lfFaceName[0] != L'@') reinterpret_cast<std::set<std::wstring>*>(to)->insert(font->lfFaceName);
      return 1;
    };
    EnumFontFamiliesExW(device_, &any, add, reinterpret_cast<LPARAM>(&names), 0);
    return names;
  }

 private:
  HDC device_ = CreateCompatibleDC(nullptr);
  HFONT font_;
};

}  // namespace

std::vector<std::string> system_fonts_for(char32_t code_point) {
  // GDI cannot be asked about these.
  if (code_point > 0xFFFF) return {"Segoe UI Symbol", "Segoe UI Historic", "Segoe UI Emoji", "SimSun-ExtB"};
  const auto has_it = [&](const std::wstring& family) {
    return ChosenFont(family).has(static_cast<wchar_t>(code_point));
  };
  for (const wchar_t* family : {L"Segoe UI", L"Segoe UI Symbol", L"Nirmala UI", L"Microsoft YaHei", L"Yu Gothic",
                                L"Malgun Gothic", L"Leelawadee UI", L"Ebrima"}) {
    if (has_it(family)) return {narrowed(family)};
  }
  for (const std::wstring& family : ChosenFont(std::wstring()).families()) {
    if (has_it(family)) return {narrowed(family)};
  }
  return {};
}

std::string read_system_font(const std::string& name) { return ChosenFont(widened(name)).file(); }

}  // namespace bowline
