// Usage: LiveBenchmark RUN.h5 RATE_HZ SECONDS
// Records 32 channels in the real window, through the NI-DAQmx driver and a stand-in for its library, which
// keeps the clock's pace and overruns as a device would. It plays the run's wind and power in a loop. Then
// every recorded sample is compared with the one that was played.

#include "core/storage/RunFile.h"
#include "tests/benchmarks/TimedWindow.h"
#include "tests/support/Runs.h"
#include "widgets/experiment/LivePlots.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/Opener.h"

#include <QCheckBox>
#include <QFile>
#include <QJsonArray>
#include <QLibrary>
#include <QPushButton>
#include <QTemporaryDir>

#include <sched.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <numeric>
#include <thread>

using namespace gustbench;
using namespace gustbench::test;

namespace {

constexpr std::size_t channelCount = 32;
/// A prime, so that no lost block can go unnoticed.
constexpr std::size_t loopScans = 1'000'003;

/// Scan after scan: the wind, the power, and the wind at other times.
std::vector<float> loopOf(const Record& run)
{
    const std::size_t windPerPower = nearestCount(run.channel("u").rateHz / run.channel("power").rateHz);
    std::vector<float> loop(channelCount * loopScans);
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        const bool power = channel == 1;
        const std::vector<double> samples =
            run.channel(power ? "power" : "u").slice(power ? 0 : channel * 100'000, loopScans).readAll();
        for (std::size_t scan = 0; scan < loopScans; ++scan)
            loop[scan * channelCount + channel] =
                static_cast<float>(samples.at(power ? scan / windPerPower : scan));
    }
    return loop;
}

Rig rigAt(double rateHz)
{
    QJsonArray channels;
    for (std::size_t channel = 0; channel < channelCount; ++channel)
        channels.append(QJsonObject{{"name", channel == 0   ? "u"
                                             : channel == 1 ? "power"
                                                            : QString("u%1").arg(channel)},
                                    {"unit", channel == 1 ? "W" : "m/s"},
                                    {"input", QString("Dev1/ai%1").arg(channel)}});
    return Rig(
        {{"acquisition", QJsonObject{{"driver", "ni-daqmx"}, {"rate_hz", rateHz}, {"channels", channels}}}});
}

void armWhenAsked()
{
    QTimer::singleShot(300, [] {
        const QWidget* dialog = QApplication::activeModalWidget();
        for (QCheckBox* box : dialog->findChildren<QCheckBox*>())
            box->setChecked(true);
        dialog->findChild<QPushButton*>("arm")->click();
    });
}

double residentMb()
{
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section("VmRSS:", 1).simplified().section(u' ', 0, 0).toDouble() * 1024 /
           1e6;
}

/// How many of the planned samples are missing from the file or differ.
std::size_t lostSamples(const QString& path, const std::vector<float>& loop, std::size_t planned)
{
    const Record run = openRunFile(path);
    std::size_t lost = channelCount * planned;
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        const Channel& recorded = run.channels.at(channel);
        for (std::size_t first = 0; first < recorded.size(); first += loopScans)
            for (std::size_t scan = 0; const double sample : recorded.slice(first, loopScans).readAll())
                lost -= sample == loop[scan++ * channelCount + channel] ? 1 : 0;
    }
    return lost;
}

struct Stalls {
    std::size_t over100Ms = 0;
    double longestS = 0;

    void add(double gapS)
    {
        over100Ms += gapS > 0.1 ? 1 : 0;
        longestS = std::max(longestS, gapS);
    }
};

/// How late a thread that only sleeps is woken on that core: the computer's own share of the stalls.
void witness(const std::stop_token& stop, int core, Stalls* stalls)
{
    cpu_set_t cores{};
    CPU_SET(core, &cores);
    sched_setaffinity(0, sizeof cores, &cores);
    QElapsedTimer clock;
    for (clock.start(); !stop.stop_requested();) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        stalls->add(static_cast<double>(clock.restart()) / 1000);
    }
}

double threadSeconds()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

struct Observations {
    QString path;
    std::vector<int> framesBySecond;
    std::vector<double> residentMbBySecond;
    Stalls stalls;
    std::array<Stalls, 2> witnessed;
    double longestBusyS = 0;

    double savingS = 0;
    bool plotsFellBehind = false;
};

Observations watchRun(MainWindow& window, double durationS)
{
    RunWorkspace& run = window.workspaces().run();
    Observations seen;
    RunState state;
    QObject context;
    QObject::connect(&run, &RunWorkspace::stateChanged, &context, [&](const RunState& now) { state = now; });
    QObject::connect(&run, &RunWorkspace::runSaved, &context, [&](const QString& path) { seen.path = path; });
    QObject::connect(run.findChild<LivePlots*>(), &LivePlots::failed, &context,
                     [&] { seen.plotsFellBehind = true; });
    armWhenAsked();
    run.start();
    waitUntil([&] { return state.timeS > 0 || !run.running(); });

    QElapsedTimer clock;
    clock.start();
    seen.framesBySecond.resize(nearestCount(durationS) - 1);
    const PaintWatcher frames(plotOf(window, "trace"), [&] {
        if (const auto second = static_cast<std::size_t>(secondsOf(clock));
            second < seen.framesBySecond.size())
            ++seen.framesBySecond[second];
    });
    std::array witnesses{std::jthread(witness, 0, &seen.witnessed[0]),
                         std::jthread(witness, 1, &seen.witnessed[1])};
    double lastS = 0;
    double lastBusyS = threadSeconds();
    waitUntil([&] {
        const double nowS = secondsOf(clock);
        const double busyS = threadSeconds();

        seen.longestBusyS = std::max(seen.longestBusyS, busyS - std::exchange(lastBusyS, busyS));
        seen.stalls.add(nowS - std::exchange(lastS, nowS));
        if (nowS >= real(seen.residentMbBySecond.size()) && nowS < durationS - 1)
            seen.residentMbBySecond.push_back(residentMb());
        return !run.running();
    });
    witnesses = {};
    seen.savingS = secondsOf(clock) - durationS;
    return seen;
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments().mid(1);
    const double rateHz = words.value(1).toDouble();
    const double durationS = words.value(2).toDouble();
    const QString standIn = QApplication::applicationDirPath() + "/libnidaqmx-standin.so";
    const auto play =
        reinterpret_cast<void (*)(const float*, std::size_t)>(QLibrary::resolve(standIn, "standInPlay"));
    if (!play || !(rateHz > 0 && durationS >= 5)) {
        std::fputs("This program is started by speed.py, for at least 5 s.\n", stderr);
        return 2;
    }
    const std::vector<float> loop = loopOf(openRunFile(words[0]));
    play(loop.data(), loop.size());
    qputenv("GUSTBENCH_NIDAQMX", standIn.toUtf8());

    const QTemporaryDir folder("live-XXXXXX");
    Campaign::openOrCreate(folder.path());
    MainWindow window;
    showOnFullHd(window);
    window.opener().open({folder.path()});
    window.showWorkspace(Workspace::Run);
    waitUntil([&] { return window.settled() && window.workspaces().run().hasPlan(); });
    const Rig rig = rigAt(rateHz);
    window.workspaces().run().setRig(rig);
    window.workspaces().run().setPlan(swingPlan(durationS, rig));

    const Observations seen = watchRun(window, durationS);
    window.grab().save("live.png");
    const std::size_t planned = nearestCount(rateHz * durationS);
    const std::size_t lost =
        seen.path.isEmpty() ? channelCount * planned : lostSamples(seen.path, loop, planned);
    const int fewestFrames = std::ranges::min(seen.framesBySecond);
    const double frames = std::accumulate(seen.framesBySecond.begin(), seen.framesBySecond.end(), 0.0) /
                          real(seen.framesBySecond.size());
    const bool holds = lost == 0 && frames >= 25 && !seen.plotsFellBehind;
    std::printf("Live, 32 channels at %g kHz for %g s %s: %zu of %zu samples lost%s; saved in %.0f s\n",
                rateHz / 1000, durationS, holds ? "holds" : "does not hold", lost, channelCount * planned,
                seen.plotsFellBehind ? ", and the plots fell behind" : "", seen.savingS);
    std::printf("  %.1f frames a second (aim 25), %d in the worst second\n", frames, fewestFrames);
    std::printf("  %zu stalls over 100 ms (aim 0), the longest %.0f ms; the window was busy for at most %.0f "
                "ms at a time\n",
                seen.stalls.over100Ms, 1000 * seen.stalls.longestS, 1000 * seen.longestBusyS);
    for (const Stalls& core : seen.witnessed)
        std::printf("  a thread that only sleeps: %zu such stalls, the longest %.0f ms\n", core.over100Ms,
                    1000 * core.longestS);
    std::printf("  MB in memory, by tenths of the run:");
    // The loop is the benchmark's own.
    for (std::size_t tenth = 1; tenth <= 10 && !seen.residentMbBySecond.empty(); ++tenth)
        std::printf(" %.0f", seen.residentMbBySecond[(seen.residentMbBySecond.size() - 1) * tenth / 10] -
                                 real(loop.size() * sizeof(float)) / 1e6);
    std::puts("");
}
