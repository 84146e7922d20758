if(EMSCRIPTEN)
  set(systems posix web)
  set(system_libraries lib::minizip)
  set(numbers lib::fast_float)
elseif(WIN32)
  set(systems desktop windows)
  set(system_libraries lib::glfw ole32 shell32 uuid
    -Wl,--wrap=_ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)  # for platform/windows/narrow_paths.cpp
  set(graphics lib::glad imm32)
else()
  set(systems desktop posix linux)
  set(system_libraries lib::glfw lib::fontconfig lib::libsystemd Threads::Threads)
  set(graphics lib::glad)
endif()

bowline_layer(embedded)
bowline_layer(geometry HOT box_tree line polygon weld read_double WITH ${numbers})
bowline_layer(model HOT structure/structure structure/forces structure/near_misses resolve/resolve text
  USES geometry WITH lib::muparser)
bowline_layer(platform FOLDERS ${systems} USES model embedded WITH ${system_libraries} ${graphics})
bowline_layer(construct HOT truss core/funicular figure/figure USES model)
bowline_layer(solve HOT linear drag_solver solve USES model WITH lib::eigen lib::suitesparse)
bowline_layer(analysis HOT cross_check rows/rows USES construct solve WITH lib::eigen)
bowline_layer(lessons HOT playback/progress USES analysis)
bowline_layer(kinds USES lessons)
bowline_layer(studies HOT reshape USES kinds WITH lib::eigen)
bowline_layer(marking HOT diagram/best_overlay diagram/laid_over USES kinds WITH lib::eigen)
bowline_layer(drawing HOT core diagrams/force_diagram structure/space_ structure/external_arrows
  USES marking embedded platform WITH lib::freetype2 lib::fribidi lib::harfbuzz)
bowline_layer(formats HOT json USES drawing studies
  WITH lib::json lib::cairo lib::freetype2 lib::libexif lib::stb lib::zlib)
bowline_layer(course USES formats)
bowline_layer(editor USES course)
bowline_layer(gui USES editor WITH lib::imgui lib::freetype2 ${graphics})
bowline_layer(cli USES course WITH lib::cli11)

file(GLOB embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/examples/*)
bowline_embed(bowline_embedded ${embedded} ${BOWLINE_FONTS} ${BOWLINE_NOTICES})
# Its one hot loop is vectorised only at this level.
set_source_files_properties(solve/linear/rank.cpp PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
set_property(SOURCE model/version.cpp PROPERTY COMPILE_DEFINITIONS BOWLINE_VERSION="${PROJECT_VERSION}")
# A program with no window then links no graphics.
set_property(SOURCE platform/web/native_window.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)

if(NOT EMSCRIPTEN)
  add_executable(bowline main.cpp)
  target_link_libraries(bowline PRIVATE bowline_cli bowline_gui bowline_warnings)
  set_target_properties(bowline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
endif()
