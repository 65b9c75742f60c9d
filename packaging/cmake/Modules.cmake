# gustbench_module(FOLDER [MOC] [PUBLIC libraries...] [PRIVATE libraries...])
#
# Makes a library of FOLDER's sources. A module may include only itself and the modules declared
# before it; the build fails on any other include.
function(gustbench_module folder)
    cmake_parse_arguments(ARG "MOC" "" "PUBLIC;PRIVATE" ${ARGN})
    file(RELATIVE_PATH module ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    string(REPLACE "/" "_" target ${module})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    if(NOT sources MATCHES "\\.cpp")
        return()
    endif()

    get_property(modules GLOBAL PROPERTY GUSTBENCH_MODULES)
    string(REPLACE "/" "_" earlierTargets "${modules}")
    list(APPEND modules ${module})
    set_property(GLOBAL PROPERTY GUSTBENCH_MODULES ${modules})

    list(JOIN modules "," allowed)
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${target}.includes-checked)
    set(check ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckIncludes.cmake)
    add_custom_command(OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/${folder} -DALLOWED=${allowed} -P ${check}
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${sources} ${check}
        COMMENT "Checking the includes of ${module}" VERBATIM)

    add_library(${target} STATIC ${sources} ${stamp})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC ${earlierTargets} ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    # Left to itself, AUTOMOC overlooks a file that is added later.
    set_target_properties(${target} PROPERTIES AUTOMOC ${ARG_MOC} AUTOGEN_TARGET_DEPENDS "${sources}")
    string(REGEX REPLACE "/.*" "" layer ${module})
    if(layer STREQUAL "core")
        target_compile_definitions(${target} PRIVATE GUSTBENCH_IN_CORE)
    endif()
    target_precompile_headers(${target} REUSE_FROM precompiled_${layer})
endfunction()

# Gives one name to all modules declared so far.
function(gustbench_layer name)
    get_property(modules GLOBAL PROPERTY GUSTBENCH_MODULES)
    string(REPLACE "/" "_" targets "${modules}")
    add_library(${name} INTERFACE)
    target_link_libraries(${name} INTERFACE ${targets})
endfunction()
