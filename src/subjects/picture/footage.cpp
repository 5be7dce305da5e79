#include "subjects/picture/footage.hpp"

#include "core/limits.hpp"

namespace pleinair {

Reel::Reel(const Setting& path) : pattern_(path.text()), files_(pattern_.existing()), still_(!pattern_.numbered()) {
  if (files_.empty()) path.location().fail("no file matches '{}'; check the path and the number of #", path.text());
  if (still_) files_ = {{1, files_.begin()->second}};
  if (std::max(std::abs(first()), std::abs(last())) > limits::kFrameNumber ||
      static_cast<std::size_t>(last() - first()) >= limits::kFrameCount) {
    path.location().fail("frames {} to {} are past the limit of {} frames, numbered up to {}; renumber or split them",
                         first(), last(), limits::kFrameCount, limits::kFrameNumber);
  }
}

Reel::Reel(const std::vector<std::filesystem::path>& files) : still_(files.size() == 1) {
  for (const std::filesystem::path& file : files) files_.emplace(files_.size(), file);
}

const std::filesystem::path& Reel::file(int frame) const {
  const auto found = still_ ? files_.begin() : files_.find(frame);
  if (found != files_.end()) return found->second;
  throw InputError(
      "{}: frame {} is missing from a sequence that runs from {} to {}; {}", pattern_.file(frame).string(), frame,
      first(), last(),
      frame < first() || frame > last()
          ? "choose frames within those"
          : "export it, or copy the frame before it. Strokes need it to ride on, unless picture.motion is none");
}

glm::ivec2 Reel::size() const { return read_picture_header(file(first())).size; }

PictureHeader Reel::header_for(int frame) const {
  PictureHeader header = read_picture_header(file(frame));
  if (still_ && frame != first()) header.time_code.reset();
  return header;
}

void Reel::add_to(Digest& digest, int frame, const std::filesystem::path& cache_folder) const {
  digest.add(contents_.of(file(frame), cache_folder));
}

Picture Footage::read(int frame) const {
  if (given) return *given;
  Picture picture = colors.read_picture(reel->file(frame), keys, keys_name);
  if (picture.size() != size) {
    throw InputError("{}: it is {}x{}, but {} is {}x{}; export all frames at one size", reel->file(frame).string(),
                     picture.width(), picture.height(), reel->file(reel->first()).string(), size.x, size.y);
  }
  return picture;
}

}  // namespace pleinair
