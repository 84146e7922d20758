bowline_layer(embedded)
bowline_layer(geometry HOT box_tree line polygon weld)
bowline_layer(model HOT structure/structure structure/forces structure/near_misses resolve/resolve text
  USES geometry WITH PkgConfig::muparser)
bowline_layer(platform USES model WITH PkgConfig::fontconfig PkgConfig::libsystemd Threads::Threads)
bowline_layer(construct HOT truss core/funicular figure/figure USES model)
bowline_layer(solve HOT linear drag_solver solve USES model WITH Eigen3::Eigen suitesparse)
bowline_layer(analysis HOT cross_check USES construct solve WITH Eigen3::Eigen)
bowline_layer(lessons HOT playback/progress USES analysis)
bowline_layer(kinds USES lessons)
bowline_layer(studies HOT reshape USES kinds WITH Eigen3::Eigen)
bowline_layer(marking HOT diagram/best_overlay diagram/laid_over USES kinds WITH Eigen3::Eigen)
bowline_layer(drawing HOT core diagrams/force_diagram structure/space_ structure/external_arrows
  USES marking embedded platform WITH PkgConfig::freetype2 PkgConfig::fribidi PkgConfig::harfbuzz)
bowline_layer(formats HOT json USES drawing studies
  WITH nlohmann_json::nlohmann_json PkgConfig::cairo PkgConfig::freetype2 PkgConfig::libexif PkgConfig::stb
    PkgConfig::zlib)
bowline_layer(course USES formats)
bowline_layer(editor USES course)
bowline_layer(gui USES editor WITH imgui PkgConfig::freetype2 glfw glad ${CMAKE_DL_LIBS})
bowline_layer(cli USES course WITH CLI11::CLI11)

file(GLOB embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/examples/*)
bowline_embed(bowline_embedded ${embedded} ${BOWLINE_FONTS} ${BOWLINE_NOTICES})
# Its one hot loop is vectorised only at this level.
set_source_files_properties(solve/linear/rank.cpp PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
set_property(SOURCE model/version.cpp PROPERTY COMPILE_DEFINITIONS BOWLINE_VERSION="${PROJECT_VERSION}")

add_executable(bowline main.cpp)
target_link_libraries(bowline PRIVATE bowline_cli bowline_gui bowline_warnings)
set_target_properties(bowline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
