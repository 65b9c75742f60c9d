find_package(Qt6 REQUIRED COMPONENTS Test)
# Its definitions hold the checkout's path, which would keep ccache from sharing any test.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

file(GLOB supportSources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(test_support STATIC ${supportSources})
target_link_libraries(test_support PUBLIC gustbench_widgets Qt6::Test Qt6::Widgets)
set_source_files_properties(support/Test.cpp PROPERTIES
                            COMPILE_DEFINITIONS GUSTBENCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One program holds every test class, to keep linking short. CTest runs each FooTest.cpp by itself.
file(GLOB_RECURSE testSources CONFIGURE_DEPENDS core/*.cpp core/*.h widgets/*.cpp widgets/*.h
     scenarios/*.cpp scenarios/*.h)
add_executable(gustbench-tests main.cpp ${testSources})
set_target_properties(gustbench-tests PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${testSources}")
target_link_libraries(gustbench-tests PRIVATE test_support gustbench_resources Qt6::Network Qt6::SerialBus)
target_precompile_headers(test_support REUSE_FROM precompiled_widgets)
target_precompile_headers(gustbench-tests REUSE_FROM precompiled_widgets)
add_dependencies(gustbench-tests gustbench gustbench-cli man-pages)

set(timeoutS 900)
if(GUSTBENCH_SANITIZE)
    set(timeoutS 3600)
endif()
# Each class is labelled by its folder. All but these, and those of the drivers, are also labelled "quick".
set(slowTests AxisUnits Commands Delivery DesignWorkspace EveryView Exchange FullDisk Language MainWindow Manual
              Meaning OwnTunnel RigPanels RunAndRig SimulatedWind WholeLoop)
foreach(source IN LISTS testSources)
    if(NOT source MATCHES "/tests/(core|widgets|scenarios)/(.*/)?([A-Za-z0-9]+)Test\\.cpp$")
        continue()
    endif()
    set(labels ${CMAKE_MATCH_1})
    set(name ${CMAKE_MATCH_3})
    add_test(NAME ${name}Test COMMAND gustbench-tests ${name}Test)
    if(name MATCHES "Driver$")
        list(APPEND labels drivers)
        # Emulated devices keep to the clock, and a driver rightly stops a run when they are starved for seconds.
        set_tests_properties(${name}Test PROPERTIES RUN_SERIAL ON)
    elseif(NOT name IN_LIST slowTests)
        list(APPEND labels quick)
    endif()
    set_tests_properties(${name}Test PROPERTIES TIMEOUT ${timeoutS} LABELS "${labels}"
                         ENVIRONMENT QTEST_FUNCTION_TIMEOUT=${timeoutS}000
                         SKIP_REGULAR_EXPRESSION "Totals: 2 passed, 0 failed")
endforeach()

foreach(folder benchmarks fuzz standins)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
        add_subdirectory(${folder})
    endif()
endforeach()
