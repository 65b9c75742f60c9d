// Usage: KernelBenchmark basics WIND.npy LAG...
//        KernelBenchmark drift WIND.npy POWER.npy
// Times a kernel on samples in memory, and prints the best time and the results as JSON, for speed.py.

#include "core/base/Json.h"
#include "core/formats/Import.h"
#include "core/turbine/ChannelPair.h"
#include "core/turbulence/BasicStatistics.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>

using namespace gustbench;

namespace {

Channel inMemory(const QString& path, double rateHz)
{
    return Channel::of(path, {}, rateHz, openRecord(path).channel().readAll());
}

double bestSeconds(const std::function<void()>& work)
{
    double bestS = infinity;
    for (int repeat = 0; repeat < 5; ++repeat) {
        QElapsedTimer timer;
        timer.start();
        work();
        bestS = std::min(bestS, static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }
    return bestS;
}

/// The first pass of `analyze`, which also sums the moments of the signal and six more of its increments.
QJsonObject timeBasics(const QStringList& words)
{
    const Series series = Series::of(inMemory(words.at(0), 20000));
    StatisticsPlan plan{.welchLength = 65536};
    for (const QString& lag : words.mid(1))
        plan.lags.push_back(lag.toULongLong());
    BasicStatistics basics;
    const double seconds = bestSeconds([&] { basics = basicStatisticsOf(series, plan); });
    QJsonArray moments;
    for (int order = 2; order <= 6; ++order)
        moments.append(jsonNumbers(basics.total.increments.structureFunction(order)));
    return {{"seconds", seconds}, {"density", jsonNumbers(basics.spectrum.density)}, {"moments", moments}};
}

QJsonObject timeDrift(const QStringList& words)
{
    const Pairing pairing{{{inMemory(words.at(0), 5000), inMemory(words.at(1), 5000)}}};
    const DriftSettings settings = DriftSettings::of(5000, 0.2, 5, {0.012, 0.0774});
    DriftField field;
    const double seconds = bestSeconds([&] { field = driftFieldOf(pairing, settings); });
    QJsonArray counts;
    for (const DriftCell& cell : field.cells)
        counts.append(real(cell.count));
    return {{"seconds", seconds}, {"counts", counts}};
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    if (words.size() < 3) {
        std::fputs("This program is started by speed.py.\n", stderr);
        return 2;
    }
    std::puts(jsonText((words.front() == "basics" ? timeBasics : timeDrift)(words.mid(1))).constData());
}
