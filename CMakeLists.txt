cmake_minimum_required(VERSION 3.22)
project(pleinair VERSION 0.1.0 DESCRIPTION "Turns real terrain into paintings that move" LANGUAGES C CXX)

option(PLEINAIR_WERROR "Treat warnings as errors" OFF)
option(PLEINAIR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(PLEINAIR_BATCH "Compile each folder as one unit, which is faster from scratch" OFF)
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
target_compile_options(pleinair_options INTERFACE -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow
                       $<$<BOOL:${PLEINAIR_WERROR}>:-Werror>)
if(PLEINAIR_SANITIZE)
  target_compile_options(pleinair_options INTERFACE -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(pleinair_options INTERFACE -fsanitize=address,undefined)
endif()

function(batch_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PLEINAIR_BATCH} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    # Small folders of tests share a batch, since most of their time goes on the same headers.
    if(folder MATCHES "/tests/(brush|cli|core|farm|gpu|model|released|scene|selftest)$")
      set(group small)
    elseif(folder MATCHES "/tests/(frame|subjects|subjects/(clouds|drawings|land|models|particles|picture|water))$")
      set(group subjects)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/main\\.cpp$")
file(GLOB_RECURSE painting_sources CONFIGURE_DEPENDS src/paint/*.cpp src/subjects/*.cpp src/frame/*.cpp)
file(GLOB_RECURSE numeric_sources CONFIGURE_DEPENDS src/brush/*.cpp src/core/*.cpp src/terrain/*.cpp)
list(REMOVE_ITEM library_sources ${painting_sources} ${numeric_sources})

# Unoptimized, their loops over samples would take most of the sanitizers' run.
add_library(pleinair_numeric OBJECT ${numeric_sources})
target_compile_options(pleinair_numeric PRIVATE -Wno-missing-field-initializers $<$<BOOL:${PLEINAIR_SANITIZE}>:-O1>)

# Where uniforms are filled in, a member that is left out would silently be 0.
add_library(pleinair_painting OBJECT ${painting_sources})
target_compile_options(pleinair_painting PRIVATE -Werror=missing-field-initializers)
add_library(pleinair_library STATIC ${library_sources} ${generated_sources} $<TARGET_OBJECTS:pleinair_painting>
            $<TARGET_OBJECTS:pleinair_numeric>)
target_compile_options(pleinair_library PUBLIC -Wno-missing-field-initializers)
if(PLEINAIR_SANITIZE)
  # Linked first, so that of each inline function their optimized copy is the one kept.
  target_link_options(pleinair_library INTERFACE $<FILTER:$<TARGET_OBJECTS:pleinair_numeric>,INCLUDE,[.]o$>)
endif()
foreach(target pleinair_numeric pleinair_painting pleinair_library)
  target_include_directories(${target} PUBLIC src shaders)
  target_link_libraries(${target} PUBLIC pleinair_options pleinair_dependencies)
  target_precompile_headers(${target} PRIVATE <algorithm> <filesystem> <functional> <future> <map> <memory> <optional>
                            <string> <vector> <fmt/core.h> <glm/glm.hpp>)
endforeach()
batch_by_folder(pleinair_numeric ${numeric_sources})
batch_by_folder(pleinair_painting ${painting_sources})
batch_by_folder(pleinair_library ${library_sources})

add_executable(pleinair src/cli/main.cpp)
target_link_libraries(pleinair PRIVATE pleinair_library)

add_executable(flat_quads scripts/benchmarking/flat_quads.cpp)
target_link_libraries(flat_quads PRIVATE pleinair_library)
target_compile_definitions(flat_quads PRIVATE PLEINAIR_BENCHMARKING="${PROJECT_SOURCE_DIR}/scripts/benchmarking")

include(scripts/cmake/packaging.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
