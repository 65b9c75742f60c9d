add_library(nidaqmx-standin MODULE NiDaqmx.cpp)
set_target_properties(nidaqmx-standin PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(gustbench-tests nidaqmx-standin)

# Qt looks for CAN plug-ins in this folder beside the program.
add_library(can-standin MODULE CanAdapter.cpp)
target_link_libraries(can-standin PRIVATE Qt6::Network Qt6::SerialBus)
set_target_properties(can-standin PROPERTIES AUTOMOC ON
                      LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/canbus)
add_dependencies(gustbench-tests can-standin)

file(GLOB emulatorSources ${PROJECT_SOURCE_DIR}/tests/core/devices/emulators/*.cpp)
add_executable(grid-benchmark EXCLUDE_FROM_ALL GridBenchmark.cpp ${emulatorSources})
target_link_libraries(grid-benchmark PRIVATE test_support gustbench_resources)
target_precompile_headers(grid-benchmark REUSE_FROM precompiled_widgets)
