find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
set(catalogue ${CMAKE_CURRENT_SOURCE_DIR}/gustbench_de.ts)

# `cmake --build build -t update-translations` brings the catalogue in line with the sources.
# It holds no line numbers, which would change with every edit.
add_custom_target(update-translations
    COMMAND Qt6::lupdate -locations none -no-obsolete -I . app core widgets -ts ${catalogue}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

# Every program that has the resources gets the compiled catalogue too, under ":/translations".
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/gustbench_de.qm)
add_custom_command(OUTPUT ${compiled}
    COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${compiled}
    DEPENDS ${catalogue} VERBATIM)
add_library(gustbench_translations OBJECT)
target_link_libraries(gustbench_translations PRIVATE Qt6::Core)
qt_add_resources(gustbench_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})
target_link_libraries(gustbench_resources INTERFACE gustbench_translations $<TARGET_OBJECTS:gustbench_translations>)
