#pragma once

#include "gui/backend/picture_texture.hpp"
#include "gui/widgets/widgets.hpp"
#include "lessons/by_hand/working.hpp"

namespace bowline {

/// Returns its height.
double draw_menu_bar(Ui& ui);
void draw_context_menu(Ui& ui);
/// One line of a menu. `menu` is the start of its landmark's name.
void draw_menu_item(Ui& ui, std::string_view menu, const Command& command);
double tool_strip_width(const Ui& ui, double window_width);
void draw_tool_strip(Ui& ui, const Box& box);
void draw_step_bar(Ui& ui, const Box& box);
double step_bar_height(const Ui& ui, double width);
void draw_chart_panel(Ui& ui, const Box& box);
void draw_status_line(Ui& ui, const Box& box);
/// The keys that the tools need, for a tablet.
void draw_touch_bar(Ui& ui, const Box& box);

/// The inspector's pages.
void draw_results(Ui& ui);
void draw_force_table(Ui& ui);
void draw_properties(Ui& ui);
void draw_model_properties(Ui& ui);
void draw_body(Ui& ui, BodyId id);
void draw_cable(Ui& ui, CableId id);
void draw_contact(Ui& ui, ContactId id);
void draw_hoist(Ui& ui, HoistId id);
void draw_train(Ui& ui);
void draw_sizing(Ui& ui);
/// Offers the usual coefficients of pairs of materials.
void draw_friction(Ui& ui, const std::function<void(Model&, const Quantity&)>& set);
void draw_remove_button(Ui& ui, const char* label, const Picked& item);
/// Nothing unless there are parts to draw apart.
void draw_explode_slider(Ui& ui);
void draw_envelope(Ui& ui);
void draw_lines(Ui& ui, const std::vector<WorkingLine>& lines);
void draw_working(Ui& ui, const FreeBody& body);
/// A body's free-body diagram, force polygon, sums and internal forces.
void draw_piece_pictures(Ui& ui, PieceId piece);
void draw_practice(Ui& ui);
void draw_free_body_page(Ui& ui);
void draw_tolerance(Ui& ui);
/// A joint's free body beside its force polygon.
void draw_joint_pictures(Ui& ui, JointId joint);

/// After the other panels, as it rings one of their controls.
void draw_tour(Ui& ui, const Tour::Card& card, const Box& box);

/// The two diagrams, and the bar between them.
class PaneBoard {
 public:
  void draw(Ui& ui, const Box& box);

 private:
  std::array<Box, 2> divide(Ui& ui, const Box& box);
  void take_pointer(Ui& ui, Pane pane, bool hovered);

  PictureTexture scan_;
  std::size_t generation_ = 0;
  double share_ = 0.58;
  std::optional<Button> held_;
  std::optional<Pointer> last_;
};

class Inspector {
 public:
  void draw(Ui& ui, const Box& box);

 private:
  enum class Page { results, properties, methods, practice };

  void follow(Ui& ui, bool pointer_inside);

  Page page_ = Page::results;
  Selection seen_;
  Method method_ = Method::maxwell;
  bool turned_by_selection_ = false;
};

}  // namespace bowline
