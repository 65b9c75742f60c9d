#include "tests/fuzz/Harness.h"

#include <cstddef>

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    gustbench::fuzz::readAs(FUZZED_FORMAT, {bytes, size});
    return 0;
}
