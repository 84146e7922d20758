#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <malloc.h>
#include <unistd.h>

#include <chrono>

#include "course/class_marking.hpp"
#include "formats/submission/submission_file.hpp"
#include "geometry/noise.hpp"
#include "kinds/kinds.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "platform/files.hpp"
#include "trusses.hpp"

namespace bowline {
namespace {

/// Shaky tables of points, of which two in three have a wild point.
std::vector<std::filesystem::path> write_class(const Key& key, const std::filesystem::path& folder, std::size_t size) {
  make_folder(folder);
  std::vector<std::filesystem::path> files;
  for (std::size_t student = 0; student < size; ++student) {
    std::string text = "point,x,y\n";
    for (const SpaceId id : key.points) {
      const double slip = student % 3 != 0 && id.index() == student % key.points.size() ? 0.3 : 0.005;
      const Vec2 at = key.place_of(id) + slip * key.largest_force * unit_at(pi * noise(student, id.index()));
      text += fmt::format("{},{:.3f},{:.3f}\n", key.wording.point(id), at.x, at.y);
    }
    write_atomically(files.emplace_back(folder / fmt::format("{}.csv", student)), text);
  }
  return files;
}

void mark_a_class(benchmark::State& state) {
  const Template& fink = templates()[9];
  const Analysis analysis = analyse(resolve(make_from_template(fink, fink.usual)));
  const Key key(analysis);
  const Fonts fonts;
  const auto folder = std::filesystem::temp_directory_path() / fmt::format("bowline-class-{}", ::getpid());
  const auto files = write_class(key, folder, static_cast<std::size_t>(state.range(0)));
  const auto heap = [] { return static_cast<double>(::mallinfo2().uordblks + ::mallinfo2().hblkhd); };
  double most_heap = 0;
  while (state.KeepRunning()) {
    ClassMarker marker(key, usual_tolerance, {}, fonts);
    const double before = heap();
    for (const auto& file : files) {
      benchmark::DoNotOptimize(feedback_json(marker.mark_next(file)));
      most_heap = std::max(most_heap, heap() - before - static_cast<double>(marker.gradebook().capacity()));
    }
  }
  state.counters["each"] = {static_cast<double>(files.size()),
                            benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
  state.counters["heap_growth_besides_gradebook"] = most_heap;
  std::filesystem::remove_all(folder);
}

std::string points_with(const Key& key, double slip, bool scattered) {
  std::string text = "point,x,y\n";
  for (const SpaceId id : key.points) {
    const double error = id == key.points[key.points.size() / 2] ? slip : 0;
    const Vec2 at = scattered ? Vec2{noise(1, id.index()), noise(2, id.index())}
                              : key.place_of(id) + error * key.largest_force * unit_at(1);
    text += fmt::format("{},{},{}\n", key.wording.point(id), at.x, at.y);
  }
  return text;
}

std::string one_slip(const Key& key) { return points_with(key, 0.3, false); }
std::string random_points(const Key& key) { return points_with(key, 0, true); }

std::string random_forces(const Key& key) {
  std::string text = "spaces,force\n";
  for (const Question& question : key.questions) {
    if (question.is_member)
      text += fmt::format("{},{}\n", key.wording.spaces(*question.force),
                          key.largest_force * noise(3, question.force->index()));
  }
  return text;
}

/// Reading, marking and feedback for one table, against the same for a truss a tenth of the size.
void mark_a_large_truss(benchmark::State& state, std::string (*write)(const Key&)) {
  const auto least_time = [&](std::size_t members) {
    const Analysis analysis = analyse(resolve(pratt_truss(members)));
    const Key key(analysis);
    const std::string text = write(key);
    double least = HUGE_VAL;
    for (int run = 0; run < 3; ++run) {
      const auto start = std::chrono::steady_clock::now();
      benchmark::DoNotOptimize(feedback_lines(key, mark(key, read_table(text))));
      least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return least;
  };
  while (state.KeepRunning()) {
    const double time = least_time(static_cast<std::size_t>(state.range(0)));
    state.SetIterationTime(time);
    state.counters["times_a_tenth"] = time / least_time(static_cast<std::size_t>(state.range(0)) / 10);
  }
}

void large_sizes(benchmark::internal::Benchmark* each) {
  each->Arg(997)->Arg(9997)->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(mark_a_large_truss, one_slip, one_slip)->Apply(large_sizes);
BENCHMARK_CAPTURE(mark_a_large_truss, random_points, random_points)->Apply(large_sizes);
BENCHMARK_CAPTURE(mark_a_large_truss, random_forces, random_forces)->Apply(large_sizes);
BENCHMARK(mark_a_class)->Arg(50)->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace bowline
