# `cpack` in the build folder makes gustbench_VERSION_ARCHITECTURE.deb there.
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME gustbench)
set(CPACK_PACKAGE_CONTACT "The Gustbench authors <maintainers@gustbench.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for wind-tunnel experiments with active grids")
set(CPACK_PACKAGE_DESCRIPTION [[
Gustbench designs protocols for an active grid and predicts their wind, runs
them while spectrum, shape factor and Langevin power curve form, and analyses
the runs or older measurements. A simulated tunnel lets all of it be tried
without hardware. The drivers for real devices are untried on hardware.]])
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianDocuments.cmake)
set(CPACK_GUSTBENCH_RELEASE_DATE ${GUSTBENCH_RELEASE_DATE})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What dpkg-shlibdeps cannot see. The plug-ins that Qt loads for X11, drawing off screen, SVG icons and CAN
# come with libqt6gui6, libqt6svg6 and libqt6serialbus6, which it does see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, hicolor-icon-theme, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-qpa-plugins, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS python3-h5py)
include(CPack)
