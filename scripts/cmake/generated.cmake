# Sets generated_sources: the embedded files and the version.
set(generated_folder ${PROJECT_BINARY_DIR}/generated)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     shaders/* configs/light/hours.yaml configs/biomes/*.yaml configs/plants/*.yaml configs/styles/*.yaml configs/spec/*.yaml
     configs/versions/*.yaml src/*.html src/*.png)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(
  OUTPUT ${generated_folder}/embedded.cpp
  COMMAND ${CMAKE_COMMAND} "-DROOT=${PROJECT_SOURCE_DIR}" "-DFILES=${embedded}"
          "-DOUTPUT=${generated_folder}/embedded.cpp" -P ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
  DEPENDS ${embedded_paths} ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
  COMMENT "Embedding shaders and presets" VERBATIM)

add_custom_target(
  pleinair_version
  BYPRODUCTS ${generated_folder}/version.cpp
  COMMAND ${CMAKE_COMMAND} "-DROOT=${PROJECT_SOURCE_DIR}" "-DVERSION=${PROJECT_VERSION}"
          "-DOUTPUT=${generated_folder}/version.cpp" -P ${CMAKE_CURRENT_LIST_DIR}/version.cmake
  VERBATIM)

set(generated_sources ${generated_folder}/embedded.cpp ${generated_folder}/version.cpp)
set_source_files_properties(${generated_sources} PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS -Wno-overlength-strings)
