include(GNUInstallDirs)

set(man_page ${PROJECT_BINARY_DIR}/pleinair.1.gz)
add_custom_command(
  OUTPUT ${man_page}
  COMMAND ${PROJECT_SOURCE_DIR}/scripts/packaging/write-man-page $<TARGET_FILE:pleinair> ${man_page}
  DEPENDS pleinair scripts/packaging/write-man-page
  COMMENT "Writing the manual page" VERBATIM)
add_custom_target(man_page ALL DEPENDS ${man_page})

install(TARGETS pleinair)
install(DIRECTORY configs camera_paths DESTINATION ${CMAKE_INSTALL_DATADIR}/pleinair PATTERN spec EXCLUDE)
install(FILES scripts/blender/composite.py DESTINATION ${CMAKE_INSTALL_DATADIR}/pleinair/blender)
install(PROGRAMS scripts/gpu-check DESTINATION ${CMAKE_INSTALL_DATADIR}/pleinair/scripts)
install(DIRECTORY scripts/gpu_checking DESTINATION ${CMAKE_INSTALL_DATADIR}/pleinair/scripts PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES ${man_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES scripts/packaging/pleinair.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME pleinair)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "pleinair maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A headless renderer that paints elevation data in brush strokes, as frame-coherent\nEXR or PNG sequences for compositing.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# EGL loads its drivers at run time, so no scan of the program finds them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libegl-mesa0, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, python3, slurm-client")
include(CPack)
