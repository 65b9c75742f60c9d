# Icons, example recipes and rigs, and the manual are compiled into both programs, under ":/".
set(resourceFolder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resourceFolder}/*)
add_library(gustbench_resources OBJECT)
target_link_libraries(gustbench_resources PRIVATE Qt6::Core)
qt_add_resources(gustbench_resources resources PREFIX / BASE ${resourceFolder} FILES ${resources})

file(GLOB commandSources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
list(FILTER commandSources EXCLUDE REGEX "/main\\.cpp$")
add_library(gustbench_commands OBJECT ${commandSources})
target_link_libraries(gustbench_commands PUBLIC gustbench_widgets Qt6::Widgets)
target_precompile_headers(gustbench_commands REUSE_FROM precompiled_widgets)

add_executable(gustbench-cli cli/main.cpp)
target_link_libraries(gustbench-cli PRIVATE gustbench_commands gustbench_resources)
target_precompile_headers(gustbench-cli REUSE_FROM precompiled_widgets)

add_executable(write-man-pages man/main.cpp)
target_link_libraries(write-man-pages PRIVATE gustbench_commands gustbench_resources)
target_precompile_headers(write-man-pages REUSE_FROM precompiled_widgets)
set_target_properties(write-man-pages PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set_source_files_properties(man/main.cpp PROPERTIES
                            COMPILE_DEFINITIONS GUSTBENCH_RELEASE_DATE="${GUSTBENCH_RELEASE_DATE}")
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/man/gustbench-cli.1
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${PROJECT_BINARY_DIR}/man
    COMMAND write-man-pages ${PROJECT_BINARY_DIR}/man
    DEPENDS write-man-pages
    COMMENT "Writing the man pages" VERBATIM)
add_custom_target(man-pages ALL DEPENDS ${PROJECT_BINARY_DIR}/man/gustbench-cli.1)

add_executable(gustbench WIN32 gui/main.cpp)
target_link_libraries(gustbench PRIVATE gustbench_widgets gustbench_resources Qt6::Widgets)
target_precompile_headers(gustbench REUSE_FROM precompiled_widgets)
