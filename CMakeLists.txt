cmake_minimum_required(VERSION 3.25)
project(Gustbench VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "A workbench for wind-tunnel experiments with active grids")
set(GUSTBENCH_RELEASE_DATE 2026-12-24)

option(GUSTBENCH_WERROR "Treat compiler warnings as errors" OFF)
set(GUSTBENCH_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")
include(CTest)
include(packaging/cmake/Compiler.cmake)
include(packaging/cmake/Modules.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network PrintSupport SerialBus SerialPort Svg Widgets)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
pkg_check_modules(HDF5 REQUIRED IMPORTED_TARGET hdf5)
pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(DEFLATE REQUIRED IMPORTED_TARGET libdeflate)
# Only its header: the library is loaded at run time, under X11.
pkg_check_modules(XCB REQUIRED xcb)
find_package(ZLIB REQUIRED)

include(packaging/cmake/Precompiled.cmake)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(translations)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

include(packaging/cmake/Install.cmake)
include(packaging/cmake/Debian.cmake)
