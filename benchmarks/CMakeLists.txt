find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bowline_benchmarks ${sources})
target_link_libraries(bowline_benchmarks PRIVATE bowline_files bowline_warnings benchmark::benchmark_main)
