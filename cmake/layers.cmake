add_library(bowline_warnings INTERFACE)
target_compile_options(bowline_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
  -Wno-missing-field-initializers $<$<BOOL:${BOWLINE_STRICT}>:-Werror>)

# Parsing the standard library is most of the cost of a small file, so every layer shares one precompiled copy.
# Emscripten refuses one that was made with other flags.
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/precompiled.cpp CONTENT "")
add_library(bowline_precompiled OBJECT ${CMAKE_BINARY_DIR}/precompiled.cpp)
target_link_libraries(bowline_precompiled PRIVATE lib::fmt bowline_warnings)
target_precompile_headers(bowline_precompiled PRIVATE
  <algorithm> <array> <cmath> <filesystem> <functional> <map> <memory> <optional> <set> <span> <string>
  <unordered_map> <utility> <variant> <vector> <fmt/format.h>)

# bowline_layer(NAME [HOT paths...] [FOLDERS folders...] [USES layers...] [WITH libraries...]) builds src/NAME: all of it,
# or its own files and those of the FOLDERS.
# Optimising is most of the cost of a build, and most code runs once for each click. So only the HOT files and folders,
# where a large model spends its time, are optimised fully.
# A layer's include path holds only links to itself and the layers that it uses, so an
# include against the direction of the design does not compile.
function(bowline_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "HOT;FOLDERS;USES;WITH")
  set(folder ${PROJECT_SOURCE_DIR}/src/${name})
  file(GLOB_RECURSE cold CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(layer_FOLDERS)
    list(JOIN layer_FOLDERS "|" folders)
    list(FILTER cold INCLUDE REGEX "/src/${name}/((${folders})/)?[^/]+$")
  endif()
  set(hot)
  foreach(path ${layer_HOT})
    set(within ${cold})
    list(FILTER within INCLUDE REGEX "/src/${name}/${path}")
    list(APPEND hot ${within})
    list(REMOVE_ITEM cold ${within})
  endforeach()
  set(visible ${CMAKE_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${visible})
  file(CREATE_LINK ${folder} ${visible}/${name} SYMBOLIC)
  list(TRANSFORM layer_USES PREPEND bowline_)

  add_library(bowline_${name} STATIC ${cold})
  target_compile_options(bowline_${name} PRIVATE $<$<CONFIG:Release>:${BOWLINE_COLD}>)
  set(targets bowline_${name})
  if(hot)
    add_library(bowline_${name}_hot OBJECT ${hot})
    target_sources(bowline_${name} PRIVATE $<TARGET_OBJECTS:bowline_${name}_hot>)
    list(APPEND targets bowline_${name}_hot)
  endif()
  foreach(target ${targets})
    # The project's own headers and templates are read and made once if a layer is compiled as one file. Names that are
    # private to a file must therefore differ within its layer.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${BOWLINE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
    target_include_directories(${target} PUBLIC ${visible})
    target_link_libraries(${target} PUBLIC ${layer_USES} lib::fmt PRIVATE ${layer_WITH} bowline_warnings)
    if(NOT EMSCRIPTEN)
      target_precompile_headers(${target} REUSE_FROM bowline_precompiled)
    endif()
  endforeach()
endfunction()
