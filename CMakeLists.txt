cmake_minimum_required(VERSION 3.25)
project(Bowline VERSION 0.1.0 LANGUAGES C CXX)

option(BOWLINE_TESTS "Build the tests" OFF)
option(BOWLINE_STRICT "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(third_party/dependencies.cmake)
include(cmake/layers.cmake)
include(cmake/embed.cmake)
add_subdirectory(src)

if(BOWLINE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
