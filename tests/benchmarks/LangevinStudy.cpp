// The default Langevin curve of a known turbine with the faults of real records, over 40 seeds each. It takes
// about a minute.

#include "tests/core/turbine/CurveStudy.h"

#include <QCoreApplication>

#include <cstdio>

using namespace gustbench;
using test::CurveStudy;

namespace {

constexpr int seeds = 40;

CurveStudy printed(const char* name, const test::FieldTurbine& turbine)
{
    const CurveStudy study = CurveStudy::of(turbine, seeds);
    std::printf(
        "%-26s %4.1f points, %5.2f %% RMS, %5.1f %% covered, %3.0f %% firm; correlation %.2f; of %d records, "
        "%d have the slope, %d name the probe and %d pass all checks\n",
        name, study.points, 100 * study.rms, 100 * study.covered, 100 * study.firm, study.correlation, seeds,
        study.goodSlopes, study.probeNamed, study.passed);
    return study;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    bool passed = true;
    for (const auto& [name, turbine] : test::curableTurbines()) {
        const CurveStudy study = printed(name, turbine);
        passed = passed && study.rms < 0.02 && study.covered >= 0.88;
    }
    for (const double correlation : {0.9, 0.7, 0.5}) {
        const QByteArray name = "probe at " + QByteArray::number(correlation);
        passed = printed(name.constData(), {.correlation = correlation}).probeNamed == seeds && passed;
    }
    return passed ? 0 : 1;
}
