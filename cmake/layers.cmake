add_library(bowline_warnings INTERFACE)
target_compile_options(bowline_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
  -Wno-missing-field-initializers $<$<BOOL:${BOWLINE_STRICT}>:-Werror>)

# Parsing the standard library is most of the cost of a small file, so every layer shares one precompiled copy.
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/precompiled.cpp CONTENT "")
add_library(bowline_precompiled OBJECT ${CMAKE_BINARY_DIR}/precompiled.cpp)
target_link_libraries(bowline_precompiled PRIVATE fmt::fmt bowline_warnings)
target_precompile_headers(bowline_precompiled PRIVATE
  <algorithm> <array> <cmath> <filesystem> <functional> <map> <memory> <optional> <set> <span> <string>
  <unordered_map> <utility> <variant> <vector> <fmt/format.h>)

# bowline_layer(NAME [COLD] [USES layers...] [WITH libraries...]) builds src/NAME. A COLD layer does little work
# at run time, and is optimised lightly to keep the first build short.
# A layer's include path holds only links to itself and the layers that it uses, so an
# include against the direction of the design does not compile.
function(bowline_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "COLD" "" "USES;WITH")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.cpp)
  add_library(bowline_${name} STATIC ${sources})
  # The project's own headers and templates are most of the rest of the cost, so a layer is compiled as one file. Names
  # that are private to a file must therefore differ within its layer.
  set_target_properties(bowline_${name} PROPERTIES UNITY_BUILD ${BOWLINE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  set(visible ${CMAKE_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${visible})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src/${name} ${visible}/${name} SYMBOLIC)
  target_include_directories(bowline_${name} PUBLIC ${visible})
  list(TRANSFORM layer_USES PREPEND bowline_)
  target_link_libraries(bowline_${name} PUBLIC ${layer_USES} fmt::fmt PRIVATE ${layer_WITH} bowline_warnings)
  target_precompile_headers(bowline_${name} REUSE_FROM bowline_precompiled)
  if(layer_COLD)
    target_compile_options(bowline_${name} PRIVATE $<$<CONFIG:Release>:-Og>)
  endif()
endfunction()
