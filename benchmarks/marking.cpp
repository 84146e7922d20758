#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <malloc.h>
#include <unistd.h>

#include "files/class_marking.hpp"
#include "files/text_file.hpp"
#include "geometry/noise.hpp"
#include "model/resolve.hpp"
#include "model/templates.hpp"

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

BENCHMARK(mark_a_class)->Arg(50)->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace bowline
