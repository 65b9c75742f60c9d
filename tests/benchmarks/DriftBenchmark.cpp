// A drift field from 9e6 samples over the 328 lags from 12 to 77.4 ms at 5 kHz, against NumPy's bincount.
// Both use one core, so processor time is compared, which other work on the computer disturbs less.

#include "core/base/Files.h"
#include "core/turbine/ChannelPair.h"
#include "tests/core/stochastic/KnownProcess.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

using namespace gustbench;

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    Record record = test::KnownProcess{.rateHz = 5000}.record(1);
    // A hot-wire's small eddies throw successive samples into different cells, which costs time.
    std::vector<double> wind = record.channels[0].readAll();
    Random random(2);
    for (double& speed : wind)
        speed += 0.1 * random.normal();
    record.channels[0] = Channel::of("u", "m/s", 5000, wind);

    const DriftSettings settings = LangevinSettings::forRun(5000, 5000, 0).drift;
    double bestS = infinity;
    for (int repeat = 0; repeat < 5; ++repeat) {
        const std::clock_t start = std::clock();
        const DriftField field = driftFieldOf({{{record.channels[0], record.channels[1]}}}, settings);
        bestS = std::min(bestS, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }

    const QTemporaryDir folder;
    for (const Channel& channel : record.channels) {
        const std::vector<double> samples = channel.readAll();
        writeWholeFile(folder.filePath(channel.name),
                       QByteArray::fromRawData(reinterpret_cast<const char*>(samples.data()),
                                               std::ssize(std::as_bytes(std::span(samples)))));
    }
    QProcess python;
    python.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    python.start("/usr/bin/python3", {"-B", "tests/benchmarks/drift_baseline.py", folder.filePath("u"),
                                      folder.filePath("power")});
    python.waitForFinished(-1);
    const double baselineS = python.readAllStandardOutput().trimmed().toDouble();
    if (!(baselineS > 0)) {
        std::fputs("The NumPy baseline did not run. Start this program in the top folder of the sources.\n",
                   stderr);
        return 1;
    }
    std::printf("Drift field, 9e6 samples, 328 lags: %.3f s; NumPy %.1f s (best of 8 lags, times 328); %.0f "
                "times as fast\n",
                bestS, baselineS, baselineS / bestS);
    return 0;
}
