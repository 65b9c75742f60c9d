set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    # Without fused multiply-adds a seed gives the same protocol on every processor.
    add_compile_options(-ffp-contract=off)
    # Designated initialisers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
    if(GUSTBENCH_WERROR)
        add_compile_options(-Werror)
    endif()
    if(GUSTBENCH_SANITIZE)
        # The least optimisation at which the tests are quick, and the least debugging data that names lines.
        set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -fno-omit-frame-pointer")
        add_compile_options(-fsanitize=${GUSTBENCH_SANITIZE} -fno-sanitize-recover=all)
        add_link_options(-fsanitize=${GUSTBENCH_SANITIZE})
        # An index beyond a container's size, but within its memory, is seen only by its own assertions.
        add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
    endif()
    find_program(MOLD_PROGRAM mold)
    if(MOLD_PROGRAM)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

find_program(CCACHE_PROGRAM ccache)
if(UNIX AND CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Relative paths let every checkout on a computer share one cache.
    # The sloppiness is what ccache asks for to work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1 CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()
