#include "output/outputs.hpp"

#include <atomic>

#include "core/atomic_file.hpp"
#include "core/log.hpp"
#include "core/math.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "core/thread_pool.hpp"
#include "core/version.hpp"
#include "image/exr.hpp"
#include "image/png.hpp"
#include "output/file_names.hpp"
#include "output/pack.hpp"

namespace pleinair {
namespace {

std::vector<MatteSet> matte_sets_of(const Shot& shot) {
  if (!has_kind(shot.output().layout.aovs, Aov::Kind::Mattes)) return {};
  const auto both = MatteSet::both_of(labels_of(shot.subjects()));
  return {both.begin(), both.end()};
}

/// A file for each name that `chosen` lists, or for all.
void add_plain_mattes(std::vector<OutputFile>& files, const FramePattern& pattern, const Aov& aov,
                      const std::vector<MatteSet>& sets, const Setting& output) {
  constexpr std::size_t kMostUnasked = 64;
  std::vector<std::string> all;
  for (const MatteSet& set : sets) all.insert(all.end(), set.names().begin(), set.names().end());
  std::set<std::string> wanted;
  for (const Setting& name : output.has("mattes") ? output["mattes"].items() : std::vector<Setting>()) {
    if (std::ranges::count(all, name.text()) == 0)
      name.location().fail("no object or material is named '{}'{}", name.text(), suggestion(name.text(), all));
    wanted.insert(name.text());
  }
  if (wanted.empty() && all.size() > kMostUnasked) {
    throw InputError("-o {}: each frame would have {} mattes; list those that you want in output.mattes, or write EXR",
                     pattern.text(), all.size());
  }
  for (std::size_t set = 0; set < sets.size(); ++set) {
    const std::vector<std::string> plain = plain_names(sets[set].names());
    for (std::size_t name = 0; name < plain.size(); ++name) {
      if (!wanted.empty() && !wanted.contains(sets[set].names()[name])) continue;
      files.push_back({.pattern = pattern.labelled("{aov}", sets[set].kind() + "_" + plain[name], false),
                       .aovs = {aov},
                       .matte = {{set, name}}});
    }
  }
}

std::vector<OutputFile> files_of(const Shot& shot, const FramePattern& pattern, bool exr,
                                 const std::vector<MatteSet>& mattes) {
  const FrameLayout& layout = shot.output().layout;
  const FramePattern whole = pattern.labelled("{slice}", "whole", true);
  const bool layered = exr && pattern.text().find("{aov}") == std::string::npos;
  std::vector<OutputFile> files = {{.pattern = whole.labelled("{aov}", "beauty", true), .picture = true}};
  for (const Aov& aov : layout.aovs) {
    if (layered)
      files.front().aovs.push_back(aov);
    else if (!exr && aov.kind == Aov::Kind::Mattes)
      add_plain_mattes(files, whole, aov, mattes, shot.scene()["output"]);
    else
      files.push_back({.pattern = whole.labelled("{aov}", aov.name, false), .aovs = {aov}});
  }
  for (std::size_t slice = 0; layout.cuts > 0 && slice <= layout.cuts; ++slice) {
    files.push_back(
        {pattern.labelled("{aov}", "beauty", true).labelled("{slice}", fmt::format("slice{}", slice + 1), false), true,
         slice});
  }
  return files;
}

/// DWA takes any channel that ends in Y for luminance, and compresses it as it would a photograph. Neither
/// it nor PXR24 keeps the bits of a Cryptomatte's ids.
std::string compression_of(const OutputFile& file, const OutputSettings& output) {
  const bool has_y = std::ranges::any_of(file.aovs, [](const Aov& aov) {
    return std::ranges::any_of(aov.channels, [](const std::string& channel) { return channel.ends_with(".Y"); });
  });
  const std::string& asked = output.exr_compression;
  if (has_kind(file.aovs, Aov::Kind::Mattes) && (asked == "pxr24" || asked.starts_with("dwa"))) return "piz";
  return has_y && asked.starts_with("dwa") ? "piz" : asked;
}

void warn_of_other_format(const Setting& output, bool exr) {
  using Keys = std::vector<std::string_view>;
  for (const std::string_view key : exr ? Keys{"png_bits", "display", "view", "mattes"}
                                        : Keys{"exr_compression", "exr_type", "exr_rounding", "color_space"}) {
    if (output.has(key) && output[key].node().given()) {
      warn(fmt::format("{}: 'output.{}' has no effect here; it needs an output name that ends in {}",
                       output[key].node().key_location.text(), key, exr ? ".png" : ".exr"));
    }
  }
}

}  // namespace

Outputs::Outputs(const Shot& shot, const std::string& pattern, std::size_t frame_count)
    : shot_(shot),
      exr_(extension_of(pattern) == ".exr"),
      mattes_(matte_sets_of(shot)),
      files_(files_of(shot, FramePattern(pattern), exr_, mattes_)) {
  if (!exr_ && extension_of(pattern) != ".png")
    throw InputError("-o {}: the format is unknown; end the name in .exr or .png", pattern);
  if (frame_count > 1 && !FramePattern(pattern).numbered()) {
    throw InputError(
        "-o {}: this names one file for {} frames; put #### in the file's name, or choose one frame with --frames",
        pattern, frame_count);
  }
  for (const OutputFile& file : files_) shot.scene().reject_as_output(file.pattern);
  if (const std::string& name = files_.front().pattern.text(); name.find('{') != std::string::npos) {
    warn(fmt::format("-o {}: only {{aov}} and {{slice}} are filled in; other braces stay in the name", pattern));
  }
  const OutputSettings& output = shot.output();
  if (!exr_ && output.overscan > 0) note("PNG has no data window, so the overscan is cropped; write EXR to keep it");
  warn_of_other_format(shot.scene()["output"], exr_);
  if (const Setting keys = shot.scene()["output"]; !exr_ && keys.has("mattes") && mattes_.empty())
    warn(keys["mattes"].location().text() + ": 'output.mattes' has no effect here; it needs the AOV cryptomatte");
  const Setting asked = shot.scene()["output"]["exr_compression"];
  if (exr_ && std::ranges::any_of(
                  files_, [&](const OutputFile& file) { return compression_of(file, output) != asked.text(); })) {
    warn(
        fmt::format("{}: {} would blur the Y of position and normals, or a Cryptomatte's ids, so files that hold them "
                    "are written as piz; put {{aov}} in the output's name to give them files of their own",
                    asked.location().text(), asked.text()));
  }

  Digest digest;
  if (exr_) {
    digest.add(output.exr_compression)
        .add(output.exr_rounding)
        .add(bytes_of(output.exr_type))
        .add(shot.camera().fps)
        .add(shot.colors().exr_space());
    digest.add_bytes(&shot.colors().exr_from_linear(), sizeof(glm::mat3));
  } else {
    digest.add(bytes_of(output.png_type)).add(ColorPipeline::digest_of(shot.colors().png_encoder()));
  }
  format_digest_ = digest.hex();
  Digest names;
  for (const Label& label : labels_of(shot.subjects()).all) names.add(label.object).add(label.material);
  labels_digest_ = names.hex();
}

void Outputs::prepare_folders(int frame) const {
  sweep_folders();
  for (const OutputFile& file : files_) AtomicFile(file.pattern.file(frame)).write("probe");
}

void Outputs::sweep_folders() const {
  for (const OutputFile& file : files_) remove_abandoned_temporaries(file.pattern.file(0).parent_path());
}

std::string Outputs::fingerprint(const OutputFile& file, int frame, const std::string& picture_digest) const {
  Digest digest;
  digest.add(picture_digest).add(format_digest_).add(file.picture).add(file.slice ? *file.slice + 1 : 0);
  if (exr_) digest.add(frame);  // for the time code
  if (file.slice) digest.add(shot_.plates_digest(frame));
  if (file.matte) digest.add(file.matte->first).add(file.matte->second);
  for (const Aov& aov : file.aovs) {
    digest.add(aov.name);
    if (aov.kind == Aov::Kind::Mattes) digest.add(labels_digest_);
    if (aov.kind == Aov::Kind::Motion) digest.add(shot_.motion_digest(frame));
  }
  return digest.hex();
}

FileState Outputs::state_of(int frame) const {
  const std::string picture_digest = shot_.picture_digest(frame);
  FileState worst = FileState::Current;
  for (const OutputFile& file : files_)
    worst = std::max(worst, inspect_frame_file(file.pattern.file(frame), fingerprint(file, frame, picture_digest)));
  return worst;
}

std::string Outputs::encode(const OutputFile& file, int frame, const RenderedFrame& rendered,
                            const std::string& fingerprint, std::string spare, int threads) const {
  const OutputSettings& output = shot_.output();
  const ColorPipeline& colors = shot_.colors();
  auto texts = seal_texts(fingerprint);
  texts[exr_ ? "software" : "Software"] = fmt::format("pleinair {}", version_number());
  const Readout plate = file.slice ? plate_of(rendered, *file.slice) : Readout();
  const Readout& picture = file.slice ? plate : rendered.picture;

  if (exr_) {
    const Pose pose = shot_.pose(frame);
    PictureHeader original;
    if (const Reel* reel = shot_.reel_if_any()) original = reel->header_for(frame);
    if (!original.time_code) original.time_code = {smpte_time_code(frame, shot_.camera().fps), 0};
    texts["pleinair:colorspace"] = colors.exr_space();
    texts["pleinair:version"] = version_number();
    if (output.layout.cuts > 0) texts["pleinair:plates"] = std::to_string(output.layout.cuts + 1);
    for (std::size_t i = 0; has_kind(file.aovs, Aov::Kind::Mattes) && i < mattes_.size(); ++i)
      mattes_[i].add_manifest(texts);
    return encode_exr(pack_exr(rendered, frame, file.picture ? &picture : nullptr, file.aovs, shot_),
                      {.overscan = output.overscan,
                       .compression = compression_of(file, output),
                       .camera_from_world = pose.exr_camera_from_world(),
                       .ndc_from_world = pose.exr_ndc_from_world(shot_.scene().aspect()),
                       .fps = shot_.camera().fps,
                       .time_code = *original.time_code,
                       .pixel_aspect = original.pixel_aspect,
                       .chromaticities = colors.exr_chromaticities(),
                       .texts = texts},
                      std::move(spare), threads);
  }
  if (file.matte)
    return encode_png(pack_matte(rendered.size, mattes_[file.matte->first].plain(rendered, file.matte->second), shot_),
                      false, texts);
  if (file.picture) {
    texts["pleinair:colorspace"] = colors.png_space();
    return encode_png(pack_png(rendered.size, picture, shot_), !colors.png_encoder(), texts);
  }
  return encode_png(pack_png(rendered, frame, file.aovs.front(), shot_, texts),
                    file.aovs.front().kind == Aov::Kind::Color, texts);
}

void Outputs::write(int frame, RenderedFrame& rendered, int threads) const {
  reject_non_finite(rendered.picture, frame);
  const std::string picture_digest = shot_.picture_digest(frame);
  std::atomic<double> encode_ms = 0;
  std::atomic<double> write_ms = 0;
  const auto files = static_cast<int>(files_.size());
  const int threads_a_file = ceil_div(threads, files);
  parallel_for(files, threads, [&](int index) {
    const OutputFile& file = files_[static_cast<std::size_t>(index)];
    thread_local std::string bytes;  // kept for its memory
    const double start_ms = thread_cpu_ms();
    bytes = encode(file, frame, rendered, fingerprint(file, frame, picture_digest), std::move(bytes), threads_a_file);
    seal(bytes);
    encode_ms += thread_cpu_ms() - start_ms;
    const Stopwatch writing;
    write_file(file.pattern.file(frame), bytes);
    write_ms += writing.ms();
  });
  rendered.stats.stages.insert(rendered.stats.stages.end(), {{"encode", encode_ms}, {"write", write_ms}});
}

}  // namespace pleinair
