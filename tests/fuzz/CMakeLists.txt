option(GUSTBENCH_FUZZ "Build a libFuzzer program for each parser (needs Clang)" OFF)
if(NOT GUSTBENCH_FUZZ)
    # Compiled all the same, so that the compiler's warnings and clang-tidy see them.
    add_library(fuzz_harness OBJECT Harness.cpp Target.cpp)
    target_compile_definitions(fuzz_harness PRIVATE FUZZED_FORMAT="text")
    target_link_libraries(fuzz_harness PRIVATE core_formats)
    target_precompile_headers(fuzz_harness REUSE_FROM precompiled_core)
    return()
endif()

# The parsers are compiled again, with the sanitizers. HDF5 and matio have fuzzers of their own.
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB parserSources CONFIGURE_DEPENDS ${core}/platform/*.cpp ${core}/base/*.cpp ${core}/formats/text/*.cpp
     ${core}/formats/time/*.cpp ${core}/formats/binary/*.cpp)
list(REMOVE_ITEM parserSources ${core}/base/Version.cpp ${core}/formats/binary/Matlab.cpp)
foreach(name signal/Channel signal/Units formats/DataFile formats/ImportOptions formats/Labels formats/MissingCodes
             formats/Reading)
    list(APPEND parserSources ${core}/${name}.cpp)
endforeach()

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_library(fuzzed_parsers STATIC ${parserSources} Harness.cpp)
target_include_directories(fuzzed_parsers PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzzed_parsers PUBLIC Qt6::Core Threads::Threads ZLIB::ZLIB)
target_compile_definitions(fuzzed_parsers PUBLIC _GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
target_compile_options(fuzzed_parsers PUBLIC -O1 -gline-tables-only -fsanitize=fuzzer-no-link ${sanitizers})
target_link_options(fuzzed_parsers PUBLIC -fsanitize=fuzzer ${sanitizers})
target_precompile_headers(fuzzed_parsers PRIVATE <QDateTime> <QJsonObject> <QStringList> <QVariant> <algorithm> <functional>)

add_custom_target(fuzzers)
foreach(format text toa5 lvm wnd tdms npy outb mat raw)
    add_executable(fuzz-${format} Target.cpp)
    target_compile_definitions(fuzz-${format} PRIVATE FUZZED_FORMAT="${format}")
    target_link_libraries(fuzz-${format} PRIVATE fuzzed_parsers)
    add_dependencies(fuzzers fuzz-${format})
endforeach()
