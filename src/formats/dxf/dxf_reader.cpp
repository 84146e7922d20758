#include "formats/dxf/dxf_reader.hpp"

#include <fmt/format.h>

#include "formats/dxf/dxf_binary.hpp"
#include "formats/dxf/dxf_entities.hpp"
#include "formats/dxf/dxf_text.hpp"
#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t deepest_block = 32;
constexpr std::size_t most_from_blocks = 1'000'000;

std::string unit_named_by(double code) {
  const std::map<double, const char*> names{{1, "in"}, {2, "ft"},  {3, "mi"},  {4, "mm"},  {5, "cm"},  {6, "m"},
                                            {7, "km"}, {10, "yd"}, {13, "µm"}, {14, "dm"}, {21, "ft"}, {22, "in"}};
  return names.contains(code) ? names.at(code) : "";
}

/// Names in a drawing's tables match whatever their case.
std::string key_of(const DxfRecord& record) { return lower_case(dxf_name(record.text(2))); }

class DrawingReader {
 public:
  DxfDrawing read(std::span<const DxfRecord> records) {
    std::vector<std::span<const DxfRecord>> entity_sections;
    for (auto record = records.begin(); record != records.end(); ++record) {
      const auto until = [&](std::string_view end) {
        const auto first = record + 1;
        record = std::find_if(first, records.end(), [&](const DxfRecord& each) {
          return each.kind == end || each.kind == "ENDSEC" || each.kind == "BLOCK";
        });
        return std::span(first, record--);
      };
      if (record->kind == "SECTION" && record->text(2) == "HEADER") read_header(*record);
      if (record->kind == "LAYER") read_layer(*record);
      if (record->kind == "BLOCK_RECORD") block_records_[record->text(5)] = &*record;
      if (record->kind == "BLOCK") {
        Block& block = blocks_[key_of(*record)] = {&*record, dxf_name(record->text(2))};
        block.records = until("ENDBLK");
      } else if (record->kind == "SECTION" && record->text(2) == "ENTITIES") {
        entity_sections.push_back(until("ENDSEC"));
      }
    }
    name_dynamic_blocks();
    for (const std::span<const DxfRecord> section : entity_sections) {
      for (const DxfEntity& entity : dxf_entities(section))
        place(entity, {.origin = {.layout = entity.in_paper_space ? 1U : 0U}});
    }
    place_layouts();
    return std::move(drawing_);
  }

 private:
  struct Layer {
    std::string name;
    bool frozen = false;
    bool off = false;
  };

  struct Block {
    const DxfRecord* head = nullptr;
    std::string name;
    std::span<const DxfRecord> records;
    std::optional<std::vector<DxfEntity>> entities;  ///< read when first placed
    Vec3 base;
    bool open = false;
  };

  /// What an entity takes from the blocks that hold it.
  struct Context {
    Placement placement;
    DxfOrigin origin;
    const Layer* layer = nullptr;  ///< stands for layer 0
    std::size_t depth = 0;
  };

  void read_header(const DxfRecord& header) {
    for (std::size_t i = 0; i + 1 < header.groups.size(); ++i) {
      if (trimmed(header.groups[i].value) == "$INSUNITS")
        drawing_.length_unit = unit_named_by(header.groups[i + 1].number());
    }
  }

  void read_layer(const DxfRecord& record) {
    layers_[key_of(record)] = {dxf_name(record.text(2)), (record.flags() & 1U) != 0, record.number(62, 7) < 0};
  }

  /// A dynamic block that has been stretched is stored without a name, and points to the one that its user knows.
  void name_dynamic_blocks() {
    for (const auto& [handle, record] : block_records_) {
      const auto block = blocks_.find(key_of(*record));
      const auto original = block_records_.find(record->text(1005));
      if (block != blocks_.end() && block->first.starts_with("*u") && original != block_records_.end() &&
          !original->first.empty())
        block->second.name = dxf_name(original->second->text(2));
    }
  }

  /// The sheets of paper space other than the current one are stored as blocks.
  void place_layouts() {
    std::size_t sheets = 1;
    for (auto& [key, block] : blocks_) {
      const std::string_view name = std::string_view(key).substr(std::min<std::size_t>(1, key.size()));
      if ((key[0] != '*' && key[0] != '$') || (name != "model_space" && !name.starts_with("paper_space"))) continue;
      const std::size_t layout = name == "model_space" ? 0 : name == "paper_space" ? 1 : ++sheets;
      for (const DxfEntity& entity : dxf_entities(block.records)) place(entity, {.origin = {.layout = layout}});
    }
  }

  const Layer& layer_of(const DxfEntity& entity, const Context& context) {
    if (context.layer != nullptr && entity.layer == "0") return *context.layer;
    const Layer*& known = layers_as_written_[entity.layer];
    if (known == nullptr) known = &layers_.try_emplace(lower_case(entity.layer), Layer{entity.layer}).first->second;
    return *known;
  }

  void skip(const std::string& kind, std::size_t count, const Context& context) {
    if (count > 0 && !context.origin.in_paper_space()) drawing_.skipped[kind] += count;
  }

  /// Long names and texts count for more, so that the limit bounds memory too.
  void spend(std::size_t entities, std::size_t letters, const DxfEntity& entity) {
    spent_ += entities * (1 + letters / 100);
    if (spent_ > most_from_blocks)
      throw InputError(fmt::format("line {}: the blocks expand to more than the limit of {} entities", entity.line,
                                   most_from_blocks));
  }

  void place(const DxfEntity& entity, const Context& context) {
    const Layer& layer = layer_of(entity, context);
    const DxfOrigin& origin = context.origin;
    if (origin.in_block())
      spend(std::max<std::size_t>(entity.lines.size(), 1),
            layer.name.size() + (entity.words ? entity.words->text.size() : 0), entity);
    // Freezing a block's layer hides all of it. Switching it off hides only the parts that take that layer.
    if (entity.invisible || layer.frozen || (layer.off && !entity.copies)) {
      skip(entity.invisible ? "invisible" : layer.frozen ? "on a frozen layer" : "on a layer that is off", 1, context);
      return;
    }
    for (const Segment3& line : entity.lines)
      drawing_.lines.push_back(
          {placed(line.from, context, entity), placed(line.to, context, entity), layer.name, origin});
    if (entity.dot) drawing_.dots.push_back({plan_of(placed(*entity.dot, context, entity)), layer.name, origin});
    if (entity.words) {
      const Placement box = context.placement.of(entity.words->placement);
      const Vec2 anchor = entity.words->anchor;
      drawing_.texts.push_back(
          {entity.words->text,
           plan_of(placed(entity.words->placement.origin, context, entity)),
           {box.axes[0].x < 0 ? 1 - anchor.x : anchor.x, box.axes[1].y < 0 ? 1 - anchor.y : anchor.y},
           length(box.axes[1]),
           layer.name,
           origin});
    }
    if (entity.copies) place_copies(entity, *entity.copies, layer, context);
    if (origin.insertion) drawing_.insertions[*origin.insertion].fills += entity.fills;
    if (!origin.in_block()) skip(entity.unused_kind, entity.unused, context);
  }

  static Vec3 placed(Vec3 point, const Context& context, const DxfEntity& entity) {
    if (!context.origin.in_block()) return point;
    const Vec3 at = context.placement.of(point);
    if (!(length(at) < 1e16 && length(context.placement.of_vector({1, 1, 1})) < 1e16))
      throw InputError(
          fmt::format("line {}: the blocks round this entity scale it past any workable size", entity.line));
    return at;
  }

  void place_copies(const DxfEntity& entity, const DxfEntity::Copies& copies, const Layer& layer,
                    const Context& context) {
    constexpr unsigned in_another_file = 4;
    const auto found = blocks_.find(lower_case(copies.block));
    if (found == blocks_.end() ||
        (found->second.records.empty() && (found->second.head->flags() & in_another_file) != 0)) {
      skip(fmt::format(R"(INSERT of "{}", which is not in this file)", excerpt(copies.block)), 1, context);
      return;
    }
    Block& block = found->second;
    if (block.open)
      throw InputError(fmt::format(R"(line {}: the block "{}" holds itself)", entity.line, excerpt(block.name)));
    if (context.depth == deepest_block)
      throw InputError(fmt::format("line {}: blocks are nested more than {} deep", entity.line, deepest_block));
    if (!block.entities) {
      block.entities = dxf_entities(block.records);
      block.base = {block.head->number(10, 0), block.head->number(20, 0), block.head->number(30, 0)};
    }
    spend(std::min(copies.columns * copies.rows, most_from_blocks + 1), block.name.size(), entity);
    block.open = true;
    for (std::size_t i = 0; i < copies.columns * copies.rows; ++i) {
      const std::size_t row = i / copies.columns;
      const Placement cell{.origin = static_cast<double>(i % copies.columns) * copies.to_next_column +
                                     static_cast<double>(row) * copies.to_next_row};
      Context inner{context.placement.of(cell),
                    {drawing_.insertions.add({block.name, context.origin.insertion}), context.origin.layout},
                    &layer,
                    context.depth + 1};
      // Attributes are stored where they are shown, and not in the block's axes.
      for (const DxfEntity& attribute : copies.attributes) place(attribute, inner);
      inner.placement = inner.placement.of(copies.first).of(Placement{.origin = -block.base});
      for (const DxfEntity& part : *block.entities) place(part, inner);
    }
    block.open = false;
  }

  DxfDrawing drawing_;
  std::map<std::string, Layer> layers_;
  std::map<std::string, const Layer*> layers_as_written_;
  std::map<std::string, Block> blocks_;
  std::map<std::string_view, const DxfRecord*> block_records_;  ///< by handle
  std::size_t spent_ = 0;
};

DxfDrawing parse_text(std::string_view bytes) {
  const std::string text = decode_dxf(bytes);
  return DrawingReader().read(dxf_records(text));
}

}  // namespace

std::map<std::string, std::size_t> DxfDrawing::layers() const {
  std::map<std::string, std::size_t> counts;
  for (const DxfLine& line : lines) ++counts[line.layer];
  return counts;
}

DxfDrawing DxfDrawing::in_layout(std::size_t layout) const {
  DxfDrawing part = *this;
  const auto elsewhere = [&](const auto& entity) { return entity.origin.layout != layout; };
  std::erase_if(part.lines, elsewhere);
  std::erase_if(part.texts, elsewhere);
  std::erase_if(part.dots, elsewhere);
  return part;
}

DxfDrawing parse_dxf(std::string_view bytes) {
  if (bytes.starts_with("AC10")) throw InputError("this is a DWG drawing; save it as DXF");
  if (!is_binary_dxf(bytes)) return parse_text(bytes);
  const std::string text = text_of_binary_dxf(bytes);
  return about_file("as text DXF", [&] { return parse_text(text); });
}

}  // namespace bowline
