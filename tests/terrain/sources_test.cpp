#include <gdal.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <bit>
#include <thread>

#include "core/text.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

void write_level(const std::string& file, double height, int bands = 1) {
  RasterFile{.bands = bands}.write(file, [&](int x, int, int band) { return height + x + 1000 * band; });
}

std::string vrt_of(const std::string& source, bool relative = true) {
  return fmt::format(
      R"(<VRTDataset rasterXSize="65" rasterYSize="65"><GeoTransform>500000,30,0,5000000,0,-30</GeoTransform>
    <VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename relativeToVRT="{:d}">{}</SourceFilename>
    <SourceProperties RasterXSize="65" RasterYSize="65" DataType="Float32" BlockXSize="65" BlockYSize="1"/>
    </SimpleSource></VRTRasterBand></VRTDataset>)",
      relative, markup_escaped(source));
}

template <class Number>
void put_big_endian(std::string& bytes, std::size_t at, Number number) {
  auto stored = std::bit_cast<std::array<char, sizeof number>>(number);
  std::ranges::reverse(stored);
  bytes.resize(std::max(bytes.size(), at + stored.size()));
  std::ranges::copy(stored, &bytes[at]);
}

/// An Arc/Info binary grid of floats, 65 samples square in one block. GDAL reads the format but does not write it.
void write_arc_grid(const Folder& folder, const std::string& name, double height) {
  constexpr int kShorts = 65 * 65 * 2;
  std::string header = "GRID1.2";
  for (const auto& [at, value] : {std::pair{16, 2}, {288, 1}, {292, 1}, {296, 65}, {304, 65}})
    put_big_endian(header, static_cast<std::size_t>(at), value);
  for (const std::size_t at : {256U, 264U}) put_big_endian(header, at, 30.0);
  std::string bounds;
  for (const double edge : {0.0, 0.0, 1950.0, 1950.0}) put_big_endian(bounds, bounds.size(), edge);
  std::string index("\0\0\x27\x0A\xFF\xFF", 6);
  std::string samples = index;
  for (const auto& [at, value] : {std::pair{24, 54}, {100, 50}, {104, kShorts}})
    put_big_endian(index, static_cast<std::size_t>(at), value);
  put_big_endian(samples, 100, std::int16_t{kShorts});
  for_each_cell({65, 65}, [&](int x, int) { put_big_endian(samples, samples.size(), static_cast<float>(height + x)); });
  for (const auto& [file, bytes] :
       {std::pair{"hdr", header}, {"dblbnd", bounds}, {"w001001x", index}, {"w001001", samples}, {"sta", bounds}})
    folder.write(fmt::format("{}/{}.adf", name, file), bytes);
}

void add_statistics(const std::string& file) {
  GDALDatasetH dataset = GDALOpen(file.c_str(), GA_ReadOnly);
  REQUIRE(GDALComputeRasterStatistics(GDALGetRasterBand(dataset, 1), FALSE, nullptr, nullptr, nullptr, nullptr, nullptr,
                                      nullptr) == CE_None);
  GDALClose(dataset);
  REQUIRE(fs::exists(file + ".aux.xml"));
}

/// Answers every request on loopback with one file, and counts the connections.
class Listener {
 public:
  explicit Listener(std::string body)
      : body_(std::move(body)), socket_(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    REQUIRE((::bind(socket_, generic, length) == 0 && ::listen(socket_, 16) == 0 &&
             ::getsockname(socket_, generic, &length) == 0));
    port = ntohs(address.sin_port);
    thread_ = std::thread([this] { serve(); });
  }
  ~Listener() {
    ::shutdown(socket_, SHUT_RDWR);
    thread_.join();
    ::close(socket_);
  }
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;

  int port = 0;
  std::atomic<int> connections = 0;

 private:
  void serve() {
    for (int client = ::accept(socket_, nullptr, nullptr); client >= 0; client = ::accept(socket_, nullptr, nullptr)) {
      ++connections;
      std::string request(4096, '\0');
      static_cast<void>(::read(client, request.data(), request.size()) > 0);
      const std::string body = request.find(" /hill.tif ") == std::string::npos ? "" : body_;
      const std::string reply =
          fmt::format("HTTP/1.1 {}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n{}",
                      body.empty() ? "404 No" : "200 OK", body.size(), request.starts_with("HEAD") ? "" : body);
      static_cast<void>(::write(client, reply.data(), reply.size()) > 0);
      ::close(client);
    }
  }

  std::string body_;
  int socket_;
  std::thread thread_;
};

}  // namespace

TEST_CASE("the fingerprint and the disk cache follow the heights, however deep they lie") {
  const Folder folder;
  const CapturedLog log;
  const std::string leaf = folder / "data/leaf.tif";
  fs::create_directory(folder / "data");
  std::string keys = "dem: outer.vrt";
  std::function<void(double)> write = [&](double height) { write_level(leaf, height); };
  const auto converted = [&](const std::string& name, const std::string& flags, int bands) {
    return [&, name, flags, bands](double height) {
      write_level(folder / "scratch.tif", height - 1000 * (bands - 1), bands);
      fs::remove_all(folder / name);
      convert_raster(folder / "scratch.tif", folder / name, flags);
    };
  };
  SECTION("a VRT of a VRT") {
    folder.write("data/inner.vrt", vrt_of("leaf.tif"));
    folder.write("outer.vrt", vrt_of("data/inner.vrt"));
  }
  SECTION("a netCDF subdataset in a VRT") {
    write = converted("data/a b.nc", "-of netCDF", 2);
    folder.write("outer.vrt", vrt_of(GENERATE(R"(NETCDF:"data/a b.nc":Band2)", "NETCDF:data/a b.nc:Band2")));
  }
  SECTION("a netCDF variable by its name") {
    write = converted("a.nc", "-of netCDF", 2);
    write(0);
    CHECK_MENTIONS(error_of([&] { load_shot(folder, "terrain: {dem: a.nc}"); }),
                   "set terrain.variable to one of: Band1, Band2");
    keys = "dem: a.nc, variable: Band2";
  }
  SECTION("a file in an archive in a VRT") {
    write = [&](double height) {
      fs::remove(folder / "a.zip");
      converted("b.asc", "-of AAIGrid", 1)(height);
      VSILFILE* member = VSIFOpenL(("/vsizip/" + folder / "a.zip/b.asc").c_str(), "wb");
      const std::string text = contents(folder / "b.asc");
      REQUIRE(VSIFWriteL(text.data(), 1, text.size(), member) == text.size());
      REQUIRE(VSIFCloseL(member) == 0);
    };
    folder.write("outer.vrt", vrt_of("/vsizip/" + folder / "a.zip/b.asc", false));
  }
  SECTION("a Zarr folder") {
    write = converted("a.zarr", "-of Zarr", 1);
    keys = "dem: a.zarr";
  }
  SECTION("an Arc/Info folder") {
    write = [&](double height) { write_arc_grid(folder, "grid", height); };
    keys = GENERATE("dem: grid", "dem: grid/hdr.adf");
  }
  std::vector<std::string> digests;
  for (const double height : {2100, 2200, 2100}) {
    write(height);
    // So small a budget sends the pyramid to the disk.
    const auto shot = load_shot(folder, "cache: {cpu_memory: 256KiB}\nterrain: {" + keys + "}",
                                "keys: [{frame: 1, position: [0, 0, 9000]}]");
    CHECK(shot->terrain().check_disk_cache() == 1);
    CHECK(shot->terrain().relief().summary().low == height);
    digests.push_back(shot->picture_digest(1));
  }
  CHECK(digests[0] != digests[1]);
}

TEST_CASE("statistics in a sidecar leave frames current, and a nodata value there does not") {
  const Folder folder;
  const CapturedLog log;
  write_level(folder / "a.tif", 500);
  const auto [name, format] =
      GENERATE(std::pair{"b.tif", "GTiff"}, std::pair{"b.asc", "AAIGrid"}, std::pair{"b.nc", "netCDF"});
  convert_raster(folder / "a.tif", folder / name, std::string("-of ") + format);
  folder.write("outer.vrt", vrt_of(name));
  const auto digests = [&, name = name] {
    return std::pair(load_shot(folder, fmt::format("terrain: {{dem: {}}}", name))->picture_digest(1),
                     load_shot(folder, "terrain: {dem: outer.vrt}")->picture_digest(1));
  };
  const auto before = digests();
  add_statistics(folder / name);
  CHECK(digests() == before);

  const std::string plain = load_shot(folder, "terrain: {dem: a.tif}")->terrain().digest();
  folder.write("a.tif.aux.xml",
               R"(<PAMDataset><PAMRasterBand band="1"><NoDataValue>500</NoDataValue></PAMRasterBand></PAMDataset>)");
  CHECK(load_shot(folder, "terrain: {dem: a.tif}")->terrain().digest() != plain);
}

TEST_CASE("a terrain that is read from the disk cache keeps none of its DEM in GDAL's memory") {
  const Folder folder;
  RasterFile{.size = {1024, 1024}}.write(folder / "a.tif", [](int x, int y, int) { return 500 + 0.01 * (x + y); });
  for (const char* start : {"building the cache", "finding it built"}) {
    const auto shot = load_shot(folder, "terrain: {dem: a.tif}\ncache: {folder: cache, cpu_memory: 16MiB}");
    INFO(start);
    CHECK(GDALGetCacheUsed64() == 0);
  }
}

TEST_CASE("no data file opens a connection, unless the network is allowed") {
  const Folder folder;
  write_level(folder / "local.tif", 500);
  const Listener listener(contents(folder / "local.tif"));
  const std::string url = fmt::format("http://127.0.0.1:{}/hill.tif", listener.port);
  const auto info = [&](const std::string& words) {
    return run_in(folder, {"env", "no_proxy=*", "sh", "-c", R"(exec "$0" info )" + words, program()});
  };
  folder.write("inner.vrt", vrt_of("/vsicurl/" + url, false));
  const std::vector<std::string> files = {
      contents(folder / "inner.vrt"), vrt_of("inner.vrt"), vrt_of(url, false),
      vrt_of("NETCDF:\"" + url + "\":z", false), vrt_of("/vsizip//vsicurl/" + url + ".zip/a.tif", false),
      vrt_of(fmt::format("PG:host=127.0.0.1 port={} dbname=a table=b", listener.port), false),
      // These connect from inside GDAL: as a warp opens its source, and as a map service reads a tile.
      fmt::format(
          R"(<VRTDataset rasterXSize="65" rasterYSize="65" subClass="VRTWarpedDataset"><VRTRasterBand dataType="Float32" band="1"
        subClass="VRTWarpedRasterBand"/><GDALWarpOptions><SourceDataset>/vsicurl/{}</SourceDataset></GDALWarpOptions></VRTDataset>)",
          url),
      fmt::format(
          R"(<GDAL_WMS><Service name="TMS"><ServerUrl>{}</ServerUrl></Service><DataWindow><UpperLeftX>500000</UpperLeftX>
        <UpperLeftY>5000000</UpperLeftY><LowerRightX>501950</LowerRightX><LowerRightY>4998050</LowerRightY><TileLevel>0</TileLevel>
        <TileCountX>1</TileCountX><TileCountY>1</TileCountY></DataWindow><BlockSizeX>65</BlockSizeX><BlockSizeY>65</BlockSizeY>
        <BandsCount>1</BandsCount><ZeroBlockOnServerException>true</ZeroBlockOnServerException></GDAL_WMS>)",
          url)};
  for (const std::string& file : files) {
    INFO(file);
    folder.write("hill.tif", file);
    for (const char* words : {"hill.tif", "local.tif --set terrain.color=hill.tif"}) {
      const Outcome refused = info(words);
      CHECK(refused.status == 2);
      CHECK_MENTIONS(refused.err, "hill.tif: it reads");
      CHECK_MENTIONS(refused.err, "--allow-network");
    }
  }
  CHECK(listener.connections == 0);

  CHECK_MENTIONS(info("inner.vrt --allow-network").out, "500.0 to 564.0 m");
  CHECK(listener.connections > 0);
  CHECK_MENTIONS(pleinair_in(folder, "submit local.tif -o a.#.png --size 16x9 --dry-run --allow-network").out,
                 "--allow-network");
}

}  // namespace pleinair::testing
