find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bowline_benchmarks ${sources})
target_link_libraries(bowline_benchmarks PRIVATE bowline_editor bowline_warnings lib::suitesparse
  benchmark::benchmark_main)
target_compile_definitions(bowline_benchmarks PRIVATE BOWLINE_PROGRAM="$<TARGET_FILE:bowline>")
add_dependencies(bowline_benchmarks bowline)
