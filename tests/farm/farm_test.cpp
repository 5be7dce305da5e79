#include <csignal>
#include <numeric>
#include <random>
#include <thread>

#include "core/process.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "farm/slurm.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kCamera = R"(interpolation: linear
keys:
  - {frame: 1, position: [0, -3000, 1500], look_at: [0, 0, 300]}
  - {frame: 4, position: [300, -3000, 1500]}
  - {frame: 8, position: [900, -2800, 1500]}
)";

struct Farm {
  Folder folder;

  Farm() {
    write_dem(folder / "a.tif", 64, 60,
              [](double x, double y) { return 300 + 200 * std::sin(x / 400) * std::cos(y / 300); });
    folder.write("camera.yaml", kCamera);
    folder.write("scene.yaml",
                 "version: 2\nterrain: {dem: a.tif, biome: alpine}\ncamera: camera.yaml\noutput: {size: [192, 108], "
                 "aovs: depth}\nnature: none\nsky: {clouds: {cover: 0}}");
  }

  Outcome render(const std::string& words) const {
    return pleinair_in(folder, "render scene.yaml --device cpu " + words);
  }
  [[nodiscard]] Outcome verify(const std::string& words) const {
    return pleinair_in(folder, "verify scene.yaml " + words);
  }

  [[nodiscard]] std::vector<std::string> command(const std::string& pattern) const {
    return {program(), "render", folder / "scene.yaml", "--device=cpu", "--progress=none", "-o", folder / pattern};
  }

  /// Every file there, hidden ones too.
  [[nodiscard]] std::map<std::string, std::string> files(const std::string& name) const {
    std::map<std::string, std::string> found;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(folder / name, ignored))
      found[entry.path().filename()] = contents(entry.path());
    return found;
  }

  void await_file(const std::string& name) const {
    for (const Stopwatch clock; !fs::exists(folder / name) && clock.ms() < 60'000;)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
};

}  // namespace

TEST_CASE("verify names the missing, damaged and stale frames, and only those are rendered again") {
  const Farm farm;
  const std::string output = GENERATE(as<std::string>(), "-o out/#.png", "-o out/#.exr");
  const std::string extension = output.substr(output.size() - 4);
  REQUIRE(farm.render(output).status == 0);
  CHECK(farm.verify(output).status == 0);

  fs::remove(farm.folder / (extension == ".png" ? "out/depth.1.png" : "out/1.exr"));
  fs::resize_file(farm.folder / ("out/2" + extension), 2000);
  farm.folder.write("camera.yaml", replace_all(kCamera, "900", "950"));
  const Outcome found = farm.verify(output);
  CHECK(found.status == 1);
  CHECK(found.out == "1-2,5-8\n");
  CHECK(found.err == "note: missing: 1\nnote: damaged: 2\nnote: stale: 5-8\n");

  const auto kept = fs::last_write_time(farm.folder / ("out/3" + extension));
  CHECK_MENTIONS(farm.render(output + " --skip-existing").out, "Rendered 6 frames");
  CHECK(fs::last_write_time(farm.folder / ("out/3" + extension)) == kept);
  CHECK(farm.verify(output).status == 0);
}

TEST_CASE("a fingerprint follows contents, not paths or budgets") {
  const Farm farm;
  REQUIRE(farm.render("-o out/#.png --frames 1").status == 0);
  fs::create_directory(farm.folder / "moved");
  fs::rename(farm.folder / "a.tif", farm.folder / "moved/b.tif");
  const std::string words = "-o out/#.png --frames 1 --set terrain.dem=moved/b.tif --set cache.gpu_memory=2GiB";
  CHECK(farm.verify(words).status == 0);
  CHECK(farm.verify(words + " --set terrain.exaggeration=2").status == 1);
  CHECK(farm.verify(words + " --size 96x54").status == 1);
  write_dem(farm.folder / "moved/b.tif", 64, 60, [](double, double) { return 300; });
  CHECK(farm.verify(words).status == 1);
}

TEST_CASE("after SIGKILL at any moment the folder can be trusted") {
  const Farm farm;
  REQUIRE(farm.render("-o clean/#.png").status == 0);
  const auto clean = farm.files("clean");
  std::mt19937 random(8);
  int interrupted = 0;
  for (int round = 0; interrupted < 30 && round < 90; ++round) {
    const auto before = farm.files("out");
    // Its return shows that this run has reached its writing.
    const std::string marker = fmt::format("{}.png", 1 + round % 4);
    fs::remove(farm.folder / ("out/" + marker));
    Process task(farm.command("out/#.png"));
    if (round % 6 != 0) farm.await_file("out/" + marker);
    std::this_thread::sleep_for(std::chrono::microseconds(random() % (round % 6 == 0 ? 700'000 : 40'000)));
    task.send_signal(SIGKILL);
    interrupted += task.finish().status == 128 + SIGKILL;

    const auto after = farm.files("out");
    for (const auto& [name, bytes] : after) CHECK((name.starts_with('.') || bytes == clean.at(name)));
    for (const auto& [name, bytes] : before) CHECK((name.starts_with('.') || name == marker || after.contains(name)));
  }
  CHECK(interrupted == 30);
  farm.folder.write("out/.pleinair-00.tmp", "left by a killed task");
  REQUIRE(farm.render("-o out/#.png --skip-existing").status == 0);
  CHECK((farm.files("out") == clean));
}

TEST_CASE("two tasks may write the same frames") {
  const Farm farm;
  REQUIRE(farm.render("-o clean/#.exr").status == 0);
  Process first(farm.command("out/#.exr"));
  Process second(farm.command("out/#.exr"));
  CHECK(first.finish().status == 0);
  CHECK(second.finish().status == 0);
  CHECK((farm.files("out") == farm.files("clean")));
}

TEST_CASE("SIGTERM and SIGINT stop a long job and leave only whole frames") {
  const Farm farm;
  const int signal = GENERATE(SIGTERM, SIGINT);
  std::vector<std::string> command = farm.command("out/#.exr");
  command.emplace_back("--frames=1-5000");
  Process task(command);
  farm.await_file("out/2.exr");
  task.send_signal(signal);
  CHECK(task.finish().status == 128 + signal);
  const auto files = farm.files("out");
  CHECK(files.size() < 50);
  for (const auto& [name, bytes] : files)
    CHECK(farm.verify("-o out/#.exr --frames " + fs::path(name).stem().string()).status == 0);
}

TEST_CASE("an output that cannot be written exits 4, and the good frame survives") {
  const Farm farm;
  REQUIRE(farm.render("-o out/#.exr --frames 1").status == 0);
  const auto before = farm.files("out");
  std::vector<std::string> command = farm.command("out/#.exr");
  command.insert(command.begin(),
                 {"sh", "-c", R"(ulimit -f 20; MESA_SHADER_CACHE_DISABLE=true exec "$@" --set style.seed=2)", "sh"});
  const Outcome limited = run_in(farm.folder, command);
  CHECK(limited.status == 4);
  CHECK_MENTIONS(limited.err, "free some space");
  CHECK((farm.files("out") == before));

  const Outcome blocked = farm.render("-o scene.yaml/#.exr");
  CHECK(blocked.status == 4);
  CHECK(blocked.out.find("Progress") == std::string::npos);
}

TEST_CASE("Slurm's array counts chunks, within its default size") {
  std::vector<int> frames(100'000);
  std::iota(frames.begin(), frames.end(), 1001);
  CHECK(cut_into_chunks(frames, 10).size() == 1000);
  CHECK(cut_into_chunks({1001, 1002, 1003, 1007, 1008}, 2) ==
        std::vector<std::vector<int>>{{1001}, {1002, 1003}, {1007, 1008}});

  const Farm farm;
  const std::string pattern = "it's $(touch x) \"a\"/#.png";
  const Outcome dry =
      run_in(farm.folder, {program(), "submit", "scene.yaml", "-o", pattern, "--chunk-size=3", "--partition=big gpu",
                           "--gpus=1", "--time=5:00", "--sbatch=--account=film", "--device=cpu", "--dry-run"});
  CHECK_MENTIONS(dry.out,
                 "#SBATCH --array=0-2\n#SBATCH --requeue\n#SBATCH --gpus=1\n#SBATCH --account=film\n#SBATCH "
                 "--partition=\"big gpu\"\n#SBATCH --time=5:00\n");
  REQUIRE(run_in(farm.folder, {"env", "SLURM_ARRAY_TASK_ID=1", "bash", farm.folder.write("job.sh", dry.out)}).status ==
          0);
  CHECK(run_in(farm.folder, {program(), "verify", "scene.yaml", "-o", pattern}).out == "1-2,6-8\n");
  CHECK_FALSE(fs::exists(farm.folder / "x"));
  CHECK(run_in(farm.folder, {program(), "submit", "scene.yaml", "-o", "o/#.png", "--job-name=a\nrm x", "--dry-run"})
            .status == 2);
  CHECK(pleinair_in(farm.folder, "submit scene.yaml -o o/#.png --dry-run --set cache.gpu_memory=1MiB").status == 2);
}

}  // namespace pleinair::testing
