cmake_minimum_required(VERSION 3.22)
project(pleinair VERSION 0.1.0 DESCRIPTION "Turns real terrain into paintings that move" LANGUAGES C CXX)

option(PLEINAIR_WERROR "Treat warnings as errors" OFF)
option(PLEINAIR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -ftree-vectorize -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(scripts/cmake/dependencies.cmake)
include(scripts/cmake/generated.cmake)

add_library(pleinair_options INTERFACE)
# No fused multiply-add: terrain and brushes must come out the same on every processor.
target_compile_options(pleinair_options INTERFACE -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow
                       -Wno-missing-field-initializers $<$<BOOL:${PLEINAIR_WERROR}>:-Werror>)
if(PLEINAIR_SANITIZE)
  target_compile_options(pleinair_options INTERFACE -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(pleinair_options INTERFACE -fsanitize=address,undefined)
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/main\\.cpp$")
add_library(pleinair_library STATIC ${library_sources} ${generated_sources})
target_include_directories(pleinair_library PUBLIC src shaders)
target_link_libraries(pleinair_library PUBLIC pleinair_options pleinair_dependencies)
target_precompile_headers(pleinair_library PRIVATE <algorithm> <filesystem> <functional> <future> <map> <memory>
                          <optional> <string> <vector> <fmt/core.h> <glm/glm.hpp>)

add_executable(pleinair src/cli/main.cpp)
target_link_libraries(pleinair PRIVATE pleinair_library)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
