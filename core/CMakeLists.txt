# In the order of their dependencies: a module sees only those above it, and none sees a widget.
gustbench_module(platform PUBLIC Qt6::Core Threads::Threads)
gustbench_module(base)
gustbench_module(signal PRIVATE Eigen3::Eigen PkgConfig::FFTW)
gustbench_module(stochastic PRIVATE Eigen3::Eigen Boost::headers)
gustbench_module(turbulence PRIVATE Eigen3::Eigen Boost::headers PkgConfig::HIGHWAY)
gustbench_module(atmosphere PRIVATE Boost::headers)
gustbench_module(turbine PRIVATE Eigen3::Eigen Boost::headers)
gustbench_module(calibration PRIVATE Eigen3::Eigen Boost::headers)
gustbench_module(protocol)
gustbench_module(formats PUBLIC PkgConfig::HDF5 PRIVATE PkgConfig::MATIO ZLIB::ZLIB)
gustbench_module(storage PRIVATE PkgConfig::DEFLATE PkgConfig::MATIO)
gustbench_module(devices PRIVATE Qt6::Network Qt6::SerialBus Qt6::SerialPort)
gustbench_module(experiment)
gustbench_module(run)
gustbench_module(figure)
gustbench_module(analysis)
gustbench_module(inspect)
gustbench_layer(gustbench_core)

set_source_files_properties(base/Version.cpp PROPERTIES COMPILE_DEFINITIONS GUSTBENCH_VERSION="${PROJECT_VERSION}")

if(GUSTBENCH_SANITIZE)
    # Qt 6.4 stores the function code of a Modbus exception with its sign extended, outside its own enum.
    set_source_files_properties(devices/modbus/ModbusLink.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=enum
                                SKIP_PRECOMPILE_HEADERS ON)
endif()
