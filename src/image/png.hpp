#pragma once

#include <map>
#include <string>

#include "image/packed_pixels.hpp"

namespace pleinair {

/// The bytes of a PNG file, from straight alpha in one to four channels of bytes or shorts. Data, unlike a picture, is
/// not tagged as sRGB.
std::string encode_png(PackedPixels pixels, bool srgb, const std::map<std::string, std::string>& texts = {});

/// A whole tEXt chunk: length, type, name, text and checksum.
std::string png_text_chunk(const std::string& name, const std::string& text);

}  // namespace pleinair
