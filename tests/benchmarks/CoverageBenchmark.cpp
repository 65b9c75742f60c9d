#include "tests/core/turbulence/Coverage.h"
#include "tests/core/turbulence/PopeCoverage.h"

#include <cstdio>

// Prints how often the 95 % bands cover the truth over 200 seeded records. The aim is 88 to 99 %.

namespace {

constexpr int seeds = 200;

void print(const gustbench::test::PopeStudy& study)
{
    std::printf("  warnings of a filter: %g\n", study.filterWarnings);
    for (const auto& [name, coverage] : study.coverage)
        std::printf("  %-40s %5.1f %% of %g\n", qPrintable(name), 100 * coverage.share(), coverage.given);
}

void studyPopesSpectrum()
{
    using namespace gustbench::test;
    constexpr std::size_t samples = 1 << 18;
    std::printf("Pope's spectrum, unfiltered\n");
    PopeStudy unfiltered(samples);
    for (int seed = 1; seed <= seeds; ++seed)
        unfiltered.addAll(seed);
    print(unfiltered);
    for (const double cutoffHz : {1000, 2000, 3000}) {
        for (const auto& [name, gain] : filtersAt(cutoffHz)) {
            std::printf("%s at %g Hz\n", qPrintable(name), cutoffHz);
            PopeStudy filtered(samples, gain);
            for (int seed = 1; seed <= seeds / 4; ++seed)
                filtered.addSmallScales(seed);
            print(filtered);
        }
    }
}

} // namespace

int main()
{
    using namespace gustbench;

    studyPopesSpectrum();
    for (const auto& [intermittency, samples] : {std::pair(0.0, 5000), {0.0, 100000}, {0.1, 100000}}) {
        std::printf("%d samples, variance of the log amplitude %g\n", samples, intermittency);
        for (const auto& [name, share] : test::coverageOf({intermittency}, seeds, samples)) {
            std::printf("  %-26s %5.1f %%%s\n", qPrintable(name), 100 * share,
                        Range{0.8799, 0.9901}.contains(share) ? "" : "  outside the aim");
        }
    }
}
