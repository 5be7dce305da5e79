#pragma once

#include <OpenImageIO/filesystem.h>
#include <OpenImageIO/imageio.h>

#include <filesystem>
#include <memory>
#include <vector>

namespace pleinair {

/// A file that OpenImageIO has open, with its alpha left as stored. Failures are InputErrors that name it.
class ImageFile {
 public:
  /// `side_limit` applies to the parts that are read. With `bytes`, they stand in for the file.
  ImageFile(const std::filesystem::path& file, int side_limit, std::string_view bytes = {});

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] OIIO::ImageInput& input() { return *input_; }

  /// A range of one part's channels, side by side and with integers scaled to 0..1. The input stays at that part.
  std::vector<float> read(int part, int first_channel, int end_channel);

 private:
  [[noreturn]] void fail(const std::string& reason) const;

  std::string name_;
  int side_limit_;
  OIIO::Filesystem::IOMemReader memory_;
  std::unique_ptr<OIIO::ImageInput> input_;
};

}  // namespace pleinair
