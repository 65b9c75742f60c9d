// Usage: grid-benchmark [SECONDS]
// Plays a protocol on 80 emulated CANopen drives at 100 Hz and prints how evenly their SYNCs arrived. Then it
// stops runs on an emulated Modbus fan, and prints how long each stop took to reach the drive.

#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Runs.h"

#include <QCoreApplication>
#include <QLoggingCategory>
#include <QTemporaryDir>

#include <algorithm>
#include <cstdio>
#include <future>
#include <set>

using namespace gustbench;
using namespace gustbench::test;
using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

namespace {

void measureTicks(double durationS)
{
    constexpr double periodMs = 10;
    EmulatedCanDrives drives(4, 20);
    QJsonObject json = drives.link();
    json["max_stall_s"] = 10;
    const Rig rig({{"grid", json}});
    const std::shared_ptr<Grid> grid = rig.createDevices().grid;
    const std::shared_ptr<const Protocol> protocol = swingPlan(durationS, rig).protocol;
    grid->connect();
    grid->prepare(protocol, {});
    grid->start();
    const Clock::time_point start = Clock::now();
    std::this_thread::sleep_for(std::chrono::duration<double>(durationS));
    const Clock::time_point end = Clock::now();
    const QString fault = grid->status().fault;
    grid->stop();

    // The ticks' beat is unknown here: take the phase at which the arrivals crowd in.
    std::vector<double> timesMs;
    std::vector<int> counts(1000);
    for (const Clock::time_point time : drives.syncTimes())
        if (time >= start && time < end) {
            timesMs.push_back(Milliseconds(time - start).count());
            ++counts[static_cast<std::size_t>(std::fmod(timesMs.back(), periodMs) * 100)];
        }
    const double phaseMs = real(std::ranges::max_element(counts) - counts.begin()) / 100 - 0.3;
    std::vector<double> latenessMs;
    std::set<double> beats;
    for (const double timeMs : timesMs) {
        const double beat = std::floor((timeMs - phaseMs) / periodMs);
        beats.insert(beat);
        latenessMs.push_back(timeMs - phaseMs - beat * periodMs);
    }
    std::ranges::sort(latenessMs);
    const double expected = *beats.rbegin() - *beats.begin() + 1;
    std::printf(
        "80 shafts at 100 Hz for %g s: %.0f of %.0f ticks missed; lateness median %.2f ms, 99th percentile "
        "%.2f ms. %s\n",
        durationS, expected - real(beats.size()), expected, latenessMs[latenessMs.size() / 2],
        latenessMs[latenessMs.size() * 99 / 100], qPrintable(fault));
}

void measureStops()
{
    const QTemporaryDir folder;
    const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(folder.path());
    std::vector<double> delaysMs;
    for (int trial = 0; trial < 20; ++trial) {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        QJsonObject fan = drive.link();
        fan["driver"] = "modbus-tcp";
        fan["max_rate_per_s"] = 10;
        const RunOptions options{.armed = true, .monitor = std::make_shared<RunMonitor>()};
        const Progress progress;
        auto run = std::async(std::launch::async, [&] {
            return executeRun(*campaign, Rig({{"fan", fan}}), swingPlan(60), options, progress);
        });
        while (options.monitor->state().timeS < 0.1 + 0.013 * trial &&
               run.wait_for(1ms) != std::future_status::ready) {
        }
        const Clock::time_point asked = Clock::now();
        progress.cancel();
        while (drive.running())
            std::this_thread::sleep_for(100us);
        delaysMs.push_back(Milliseconds(Clock::now() - asked).count());
        run.get();
    }
    std::ranges::sort(delaysMs);
    std::printf("20 stops: median %.1f ms, longest %.1f ms until the fan's drive had the stop word.\n",
                delaysMs[10], delaysMs.back());
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QLoggingCategory::setFilterRules("qt.canbus.*.info=false");
    measureTicks(argc > 1 ? std::max(QByteArray(argv[1]).toDouble(), 1.0) : 600);
    measureStops();
}
