#include "tests/core/turbulence/Coverage.h"

#include <cstdio>

// Prints how often the 95 % bands cover the truth over 200 seeded records. The aim is 88 to 99 %.

int main()
{
    using namespace gustbench;

    for (const auto& [intermittency, samples] : {std::pair(0.0, 5000), {0.0, 100000}, {0.1, 100000}}) {
        std::printf("%d samples, variance of the log amplitude %g\n", samples, intermittency);
        for (const auto& [name, share] : test::coverageOf({intermittency}, 200, samples)) {
            std::printf("  %-26s %5.1f %%%s\n", qPrintable(name), 100 * share,
                        Range{0.8799, 0.9901}.contains(share) ? "" : "  outside the aim");
        }
    }
}
