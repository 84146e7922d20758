include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(WIN32)
  # These start other programs, or need the fonts of a Linux system.
  list(FILTER sources EXCLUDE REGEX "/tests/(linux/|gui/[^/]*window_test|support/(process|mock_portal)|formats/lettering)")
else()
  list(FILTER sources EXCLUDE REGEX "/tests/windows/")
endif()
add_executable(bowline_tests ${sources})
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
# Only these see Dear ImGui.
file(GLOB headless CONFIGURE_DEPENDS gui/headless/*.cpp)
set_property(SOURCE ${headless} PROPERTY COMPILE_OPTIONS
  "-isystem$<JOIN:$<TARGET_PROPERTY:lib::imgui,INTERFACE_INCLUDE_DIRECTORIES>,;-isystem>")
set_target_properties(bowline_tests PROPERTIES UNITY_BUILD ${BOWLINE_UNITY} UNITY_BUILD_MODE GROUP)
target_include_directories(bowline_tests PRIVATE .)
target_link_libraries(bowline_tests PRIVATE bowline_cli bowline_gui bowline_warnings lib::gtest lib::stb)
# The work is done in the libraries, so optimising the tests would only slow the build.
target_compile_options(bowline_tests PRIVATE -O0)
# Only one file knows where the checkout is, so a cache of the others serves any checkout.
set_property(SOURCE support/paths.cpp PROPERTY COMPILE_DEFINITIONS
  BOWLINE_TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}" BOWLINE_PROGRAM="$<TARGET_FILE:bowline>")
target_precompile_headers(bowline_tests PRIVATE <filesystem> <fmt/format.h> <gmock/gmock.h> <gtest/gtest.h>)
add_dependencies(bowline_tests bowline)
if(WIN32)
  return()
endif()

target_link_libraries(bowline_tests PRIVATE lib::libsystemd)
gtest_discover_tests(bowline_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)

# Debian's own interpreter is the one that sees Debian's jsonschema.
find_program(SCHEMA_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME Packaging.Schema COMMAND ${SCHEMA_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/packaging/schema_test.py)
add_test(NAME Packaging.Install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/install_test.sh ${CMAKE_BINARY_DIR})
