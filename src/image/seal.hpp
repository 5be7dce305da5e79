#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>

namespace pleinair {

/// The header texts that a frame needs in order to be sealed: its fingerprint and room for a checksum.
std::map<std::string, std::string> seal_texts(const std::string& fingerprint);

/// Writes the checksum of an encoded EXR or PNG into its own header.
void seal(std::string& bytes);

/// From best to worst.
enum class FileState : std::uint8_t { Current, Stale, Damaged, Missing };

/// Any changed byte makes a sealed file damaged. A readable image from elsewhere is stale.
FileState inspect_frame_file(const std::filesystem::path& file, const std::string& fingerprint);

}  // namespace pleinair
