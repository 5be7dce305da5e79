find_package(Catch2 REQUIRED)
set(PLEINAIR_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH "Real DEMs and cameras; tests that need them skip without")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(pleinair_tests ${support_sources} ${test_sources})
target_include_directories(pleinair_tests PRIVATE .)
target_link_libraries(pleinair_tests PRIVATE pleinair_library Catch2::Catch2)
target_compile_definitions(pleinair_tests PRIVATE PLEINAIR_ROOT="${PROJECT_SOURCE_DIR}" PLEINAIR_DATA="${PLEINAIR_DATA}"
                           PLEINAIR_BUILD="${PROJECT_BINARY_DIR}")
target_compile_options(pleinair_tests PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(pleinair_tests PRIVATE support/testing.hpp)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS -O0)
# As strictly as the subjects for which it is the example.
set_source_files_properties(support/kites.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS -Werror=missing-field-initializers)
list(FILTER support_sources EXCLUDE REGEX "/(main|kites)\\.cpp$")
batch_by_folder(pleinair_tests ${support_sources} ${test_sources})
add_dependencies(pleinair_tests pleinair)

# One test a file, named and labelled by its folder. CTest's log gives the time of each slow case.
foreach(source IN LISTS test_sources)
  cmake_path(GET source STEM stem)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME label)
  string(REGEX REPLACE "_test$" "" name ${stem})
  add_test(NAME ${label}/${name} COMMAND pleinair_tests --min-duration 3 --filenames-as-tags "[#${stem}]")
  set_tests_properties(${label}/${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77 TIMEOUT 1500)
endforeach()

# A second driver: Zink, which turns GL into Vulkan, on Mesa's software Vulkan.
add_test(NAME zink/goldens COMMAND pleinair_tests "[goldens]")
add_test(NAME zink/purity COMMAND pleinair_tests "[all-aovs-purity]")
add_test(NAME zink/new_subject COMMAND pleinair_tests --filenames-as-tags "[#new_subject_test]")
add_test(NAME zink/nature COMMAND pleinair_tests "[nature-purity]")
add_test(NAME zink/mirror COMMAND pleinair_tests "[mirror-purity]")
add_test(NAME zink/models COMMAND pleinair_tests "[model-purity]")
add_test(NAME zink/particles COMMAND pleinair_tests "[particles-purity]")
add_test(NAME zink/mattes COMMAND pleinair_tests "[mattes]")
add_test(NAME zink/picture COMMAND pleinair_tests "[picture-alpha]")
set_tests_properties(zink/goldens zink/purity zink/new_subject zink/nature zink/mirror zink/models zink/particles
                     zink/picture zink/mattes
                     PROPERTIES LABELS zink TIMEOUT 600
                     ENVIRONMENT "MESA_LOADER_DRIVER_OVERRIDE=zink;LIBGL_ALWAYS_SOFTWARE=1")

# The longest start first.
set_tests_properties(paint/pops PROPERTIES COST 1000)
set_tests_properties(paint/purity selftest/selftest compare/diff frame/hours frame/new_subject clouds/clouds
                     nature/walks land/descent output/outputs output/comp PROPERTIES COST 100)

file(GLOB system_tests CONFIGURE_DEPENDS system/*_test.sh)
foreach(script IN LISTS system_tests)
  cmake_path(GET script STEM stem)
  string(REGEX REPLACE "_test$" "" name ${stem})
  add_test(NAME system/${name} COMMAND ${script} ${PROJECT_BINARY_DIR})
  set_tests_properties(system/${name} PROPERTIES LABELS system SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
