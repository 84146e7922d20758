#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <klu.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fstream>

#include "analysis/words/result_table.hpp"
#include "editor/editor.hpp"
#include "formats/model/model_file.hpp"
#include "kinds/kinds.hpp"
#include "kinds/live.hpp"
#include "model/resolve/resolve.hpp"
#include "platform/files.hpp"
#include "solve/linear/equations.hpp"
#include "trusses.hpp"

namespace bowline {
namespace {

/// The least of many timings, in seconds, which is the one least disturbed.
template <class Work>
double best_time(const Work& work) {
  using Clock = std::chrono::steady_clock;
  std::chrono::duration<double> best{HUGE_VAL};
  const auto until = Clock::now() + std::chrono::milliseconds(400);
  for (int round = 0; round < 3 || Clock::now() < until; ++round) {
    const auto start = Clock::now();
    work();
    best = std::min<std::chrono::duration<double>>(best, Clock::now() - start);
  }
  return best.count();
}

/// KLU's own factor and solve of the equilibrium matrix, with its pattern analysed beforehand.
double bare_klu(const Model& model) {
  // If freed factors went back to the system, page faults would pad the baseline.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, 1 << 25);
  Equations equations = equilibrium_equations(resolve(model));
  std::ranges::stable_sort(equations.matrix.entries, {}, &SparseMatrix::Entry::column);
  const auto size = static_cast<int>(equations.matrix.rows);
  std::vector<int> starts(equations.matrix.columns + 1);
  std::vector<int> rows;
  std::vector<double> values;
  for (const auto& entry : equations.matrix.entries) {
    rows.push_back(static_cast<int>(entry.row));
    values.push_back(entry.value);
    starts[entry.column + 1] = static_cast<int>(rows.size());
  }
  klu_common common;
  klu_defaults(&common);
  klu_symbolic* pattern = klu_analyze(size, starts.data(), rows.data(), &common);
  const double time = best_time([&] {
    Vector right = equations.right;
    klu_numeric* factors = klu_factor(starts.data(), rows.data(), values.data(), pattern, &common);
    klu_solve(pattern, factors, size, 1, right.data(), &common);
    klu_free_numeric(&factors, &common);
  });
  klu_free_symbolic(&pattern, &common);
  return time;
}

void report(benchmark::State& state, double time, double baseline) {
  state.SetIterationTime(time);
  state.counters["klu_ms"] = 1e3 * baseline;
  state.counters["times_klu"] = time / baseline;
}

/// Move one joint, construct, solve and cross-check.
void live_update(benchmark::State& state, Model (*make)(std::size_t)) {
  const Model model = make(static_cast<std::size_t>(state.range(0)));
  Analysis analysis = analyse(resolve(model));
  const JointId joint(model.joints.size() / 2 - 1);
  const Vec2 home = analysis.structure.joints[joint].at;
  auto live = std::make_unique<LiveUpdate>();
  double shift = 0.01;
  const auto update = [&] {
    shift = -shift;
    const Vec2 to = home + Vec2{shift, shift};
    if (live->move(analysis, joint, to)) return;
    move_joint(analysis.structure, joint, to);
    analysis = analyse(std::move(analysis.structure));
    live = std::make_unique<LiveUpdate>();
  };
  while (state.KeepRunning()) report(state, best_time(update), bare_klu(model));
  state.counters["afresh_ms"] = 1e3 * best_time([&] { benchmark::DoNotOptimize(analyse(analysis.structure)); });
  state.counters["error"] = analysis.check.max_relative_error.value_or(-1);
}

/// All that the window does for one movement of a dragged joint, short of painting.
void drag_frame(benchmark::State& state) {
  const Model model = pratt_truss(static_cast<std::size_t>(state.range(0)));
  Editor editor;
  editor.panes.set_frame(Pane::space, {{0, 0}, {800, 700}});
  editor.panes.set_frame(Pane::forces, {{800, 0}, {1400, 700}});
  editor.workspace.replace(model);
  editor.advance(0);
  const Vec2 joint = editor.workspace.structure().joints[JointId(model.joints.size() / 2)].at;
  editor.panes.zoom(Pane::space, 25 / editor.panes.view(Pane::space).scale,
                    editor.panes.view(Pane::space).to_device(joint));
  const Vec2 grip = editor.panes.view(Pane::space).to_device(joint);
  editor.press(Button::left, {Pane::space, grip});
  double shift = 20;
  while (state.KeepRunning()) {
    report(state, best_time([&] {
             editor.move({Pane::space, grip + Vec2{11, shift = -shift}});
             editor.advance(0);
             for (const Pane pane : {Pane::space, Pane::forces})
               benchmark::DoNotOptimize(editor.overlay(pane).behind.size() + editor.panes.diagram(pane).size());
             const Study& study = editor.workspace.study();
             for (std::size_t row = 0; row < 40; ++row)
               benchmark::DoNotOptimize(result_row(study.analysis, study.wording, study.analysis.check.rows[row]));
           }),
           bare_klu(model));
  }
  if (!editor.workspace.document().in_gesture()) state.SkipWithError("the joint was not dragged");
}

/// The whole of `bowline solve --json`, as a process of its own. The second argument adds or removes a member.
void whole_command(benchmark::State& state) {
  Model model = pratt_truss(static_cast<std::size_t>(state.range(0)));
  if (state.range(1) > 0) model.members.add({JointId(1), JointId(4)});
  if (state.range(1) < 0) model.members.erase(MemberId(6));
  std::string file =
      (std::filesystem::temp_directory_path() / fmt::format("bowline-{}.bowline.json", ::getpid())).string();
  std::string peak = file + ".peak";
  write_atomically(file, model_text(model));
  // A process begun from this one would inherit its high-water mark, so GNU time stands between.
  const std::string command =
      fmt::format("/usr/bin/time -q -f %M -o '{}' '{}' solve '{}' --json >/dev/null", peak, BOWLINE_PROGRAM, file);
  while (state.KeepRunning())
    state.SetIterationTime(best_time([&] { benchmark::DoNotOptimize(std::system(command.c_str())); }));
  double kilobytes = 0;
  std::ifstream(peak) >> kilobytes;
  state.counters["peak_MB"] = kilobytes / 1024;
  std::filesystem::remove(file);
  std::filesystem::remove(peak);
}

void once(benchmark::internal::Benchmark* run) { run->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond); }

BENCHMARK_CAPTURE(live_update, pratt, pratt_truss)->Arg(101)->Arg(997)->Arg(9997)->Arg(99997)->Apply(once);
BENCHMARK_CAPTURE(live_update, tangled, tangled_truss)->Arg(101)->Arg(997)->Arg(9997)->Apply(once);
BENCHMARK(drag_frame)->Arg(997)->Arg(9997)->Apply(once);
BENCHMARK(whole_command)->ArgsProduct({{101, 997, 9997, 99997}, {0, 1, -1}})->Apply(once);

}  // namespace
}  // namespace bowline
