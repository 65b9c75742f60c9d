# Icons, example recipes and rigs, and the manual are compiled into both programs, under ":/".
set(resourceFolder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resourceFolder}/*)
add_library(gustbench_resources OBJECT)
target_link_libraries(gustbench_resources PRIVATE Qt6::Core)
qt_add_resources(gustbench_resources resources PREFIX / BASE ${resourceFolder} FILES ${resources})

file(GLOB commandSources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(gustbench-cli ${commandSources})
target_link_libraries(gustbench-cli PRIVATE gustbench_widgets gustbench_resources Qt6::Widgets)
target_precompile_headers(gustbench-cli REUSE_FROM precompiled_widgets)

add_executable(gustbench WIN32 gui/main.cpp)
target_link_libraries(gustbench PRIVATE gustbench_widgets gustbench_resources Qt6::Widgets)
target_precompile_headers(gustbench REUSE_FROM precompiled_widgets)
