#pragma once

#include <cstddef>

/// Input past these is refused. docs/limits.md lists them for users.
namespace pleinair::limits {

constexpr std::size_t kYamlBytes = std::size_t{4} << 20;
constexpr std::size_t kCameraFileBytes = std::size_t{256} << 20;
constexpr std::size_t kFbxValues = 16'000'000;
constexpr int kYamlDepth = 32;
constexpr std::size_t kYamlNodes = 250'000;
constexpr int kFrameNumber = 10'000'000;
constexpr std::size_t kFrameCount = 1'000'000;
constexpr int kImageSide = 16'384;
constexpr int kBrushSide = 8'192;
constexpr std::size_t kBrushes = 64;
constexpr int kDemSide = 1 << 20;
constexpr double kStrokesPerFrame = 2'000'000;
constexpr std::size_t kTilesPerFrame = 200'000;
constexpr std::size_t kPlantsPerFrame = 500'000;
constexpr std::size_t kBedsPerFrame = 60'000;
constexpr int kLakeMapSide = 2'048;
constexpr std::size_t kLakes = 10'000;
constexpr std::size_t kModelFileBytes = std::size_t{256} << 20;
constexpr std::size_t kModelTriangles = 2'000'000;
constexpr int kTextureSide = 8'192;
constexpr std::size_t kModelTexels = 300'000'000;
constexpr std::size_t kModelCopies = 100'000;
constexpr std::size_t kTrianglesPerFrame = 50'000'000;
constexpr std::size_t kVectorFileBytes = std::size_t{64} << 20;
constexpr std::size_t kEditVertices = 1'000'000;
constexpr std::size_t kEditSegmentsInCell = 50'000;
constexpr std::size_t kEditSegmentsInBlock = 500'000;
constexpr std::size_t kMorphs = 4;
constexpr std::size_t kParticles = 1'500'000;
constexpr int kStoneFrames = 100'000;
constexpr double kCoordinateM = 1e8;

}  // namespace pleinair::limits
