find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(CLI11 REQUIRED)
find_package(glm REQUIRED)
find_package(nlohmann_json REQUIRED)
# Through pkg-config, since Debian 12's CMake package for OpenImageIO names a folder that is not installed.
pkg_check_modules(packages REQUIRED IMPORTED_TARGET
                  egl OpenImageIO OpenColorIO OpenEXR Imath gdal yaml-cpp fmt libxxhash libzstd libdeflate libisal lcms2 assimp)

# By hand, since Debian has OpenCV's CMake package only with all its modules.
find_path(OPENCV_HEADERS opencv2/video/tracking.hpp PATH_SUFFIXES opencv4 REQUIRED)
# The shared one loads five more libraries, which would slow every command's start.
find_library(OPENCV_FLOW NAMES libopencv_video.a opencv_video REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)

# For GL alone: glad's EGL loader opens the default display, which a headless node does not have.
find_program(GLAD_PROGRAM glad REQUIRED)
set(glad_folder ${PROJECT_BINARY_DIR}/glad)
add_custom_command(
  OUTPUT ${glad_folder}/src/gl.c
  COMMAND ${GLAD_PROGRAM} --quiet --reproducible --api gl:core=4.5 --extensions GL_EXT_memory_object,GL_KHR_parallel_shader_compile
          --out-path ${glad_folder} c
  COMMENT "Generating the GL loader" VERBATIM)
add_library(glad STATIC ${glad_folder}/src/gl.c)
file(MAKE_DIRECTORY ${glad_folder}/include)
target_include_directories(glad SYSTEM PUBLIC ${glad_folder}/include)

add_library(pleinair_dependencies INTERFACE)
target_link_libraries(pleinair_dependencies INTERFACE
                      glad PkgConfig::packages CLI11::CLI11 glm::glm nlohmann_json::nlohmann_json Threads::Threads
                      ${OPENCV_FLOW} ${OPENCV_IMGPROC} ${OPENCV_CORE} ${CMAKE_DL_LIBS})
target_include_directories(pleinair_dependencies SYSTEM INTERFACE ${OPENCV_HEADERS})
