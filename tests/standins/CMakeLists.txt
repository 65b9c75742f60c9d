add_library(nidaqmx-standin MODULE NiDaqmx.cpp)
set_target_properties(nidaqmx-standin PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(gustbench-tests nidaqmx-standin)
