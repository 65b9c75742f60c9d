// Usage: grid-benchmark [SECONDS]
// Plays a protocol on 80 emulated CANopen drives at 100 Hz, and prints how late their SYNCs arrived; 0 s
// leaves that out. Then, if there is an X display and xdotool, it stops runs in the real window, and prints
// how long each stop took to reach an emulated Modbus fan.

#include "core/platform/Interrupt.h"
#include "core/platform/RealTime.h"
#include "core/run/Tunnel.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Runs.h"
#include "widgets/common/Theme.h"
#include "widgets/rig/RigFileBar.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/Opener.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QLoggingCategory>
#include <QPushButton>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <future>

using namespace gustbench;
using namespace gustbench::test;
using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

namespace {

constexpr auto period = 10ms;

/// A tick is missed if nothing came before the next was due. It then counts as later than all others.
void printLateness(const char* what, const std::vector<Clock::time_point>& arrivals, Clock::time_point start,
                   std::size_t ticks)
{
    std::vector<double> latenessMs(ticks, infinity);
    for (const Clock::time_point time : arrivals)
        if (const auto tick = static_cast<std::size_t>((time - start) / period);
            time >= start && tick < ticks)
            latenessMs[tick] = std::min(latenessMs[tick], Milliseconds((time - start) % period).count());
    double silenceMs = 0;
    for (std::size_t index = 1; index < arrivals.size(); ++index)
        if (arrivals[index - 1] >= start && arrivals[index] < start + ticks * period)
            silenceMs = std::max(silenceMs, Milliseconds(arrivals[index] - arrivals[index - 1]).count());
    std::ranges::sort(latenessMs);
    std::printf("%s: %td of %zu ticks missed; lateness median %.2f ms, 99th percentile %.2f ms; longest "
                "silence %.0f ms\n",
                what, std::ranges::count(latenessMs, infinity), ticks, latenessMs[ticks / 2],
                latenessMs[ticks * 99 / 100], silenceMs);
}

void measureTicks(double durationS)
{
    EmulatedCanDrives drives(4, 20);
    QJsonObject json = drives.link();
    json["max_stall_s"] = 10;
    const Rig rig({{"grid", json}});
    const std::shared_ptr<Grid> grid = rig.createDevices().grid;
    const std::shared_ptr<const Protocol> protocol = swingPlan(durationS, rig).protocol;
    grid->connect();
    grid->prepare(protocol, {});
    grid->start();

    // A thread that only wakes, between the grid's ticks, shows the computer's own share.
    const RealTimePriority priority;
    const Clock::time_point start = *grid->startTime();
    std::vector<Clock::time_point> wakings;
    for (std::size_t tick = 0; tick < protocol->steps(); ++tick) {
        std::this_thread::sleep_until(start + period / 2 + tick * period);
        wakings.push_back(Clock::now());
    }
    const QString fault = grid->status().fault;
    grid->stop();
    std::printf("%g s at 100 Hz, %s real-time priority. %s\n", durationS,
                priority.granted() ? "with" : "without", qPrintable(fault));
    printLateness("80 shafts, SYNC on the last of 4 buses", drives.syncTimes(), start, protocol->steps());
    printLateness("A thread that only sleeps", wakings, start + period / 2, protocol->steps());
}

void waitUntil(const std::function<bool()>& done)
{
    if (!QTest::qWaitFor(done, 120'000))
        qFatal("The window has not got on.");
}

/// The window, on a rig of 80 emulated shafts and an emulated fan.
class StopBench {
public:
    enum class Load { LivePlots, Blocked, Dialog };

    explicit StopBench(const QString& folder)
    {
        QJsonObject fan = m_fan.link();
        fan["driver"] = "modbus-tcp";
        fan["max_rate_per_s"] = 10;
        m_rig = Rig({{"grid", drives.link()}, {"fan", fan}});
        m_rig.save(folder + "/rig.json");
        Campaign::openOrCreate(folder + "/campaign");
        m_window.show();
        m_window.opener().open({folder + "/campaign"});
        m_window.findChild<RigFileBar*>()->open(folder + "/rig.json");
        m_window.showWorkspace(Workspace::Run);
        QTest::qWait(2000);
        waitUntil([this] { return m_window.settled(); });
    }

    /// Through the X server, as a user's input comes.
    void input(const QString& command) const
    {
        std::fprintf(m_xdotool.get(), "%s\n", qPrintable(command));
        std::fflush(m_xdotool.get());
    }

    void measure(const char* what, Load load, const std::function<void()>& cause, int trials = 10)
    {
        std::vector<double> delaysMs;
        for (int trial = 0; trial < trials; ++trial)
            delaysMs.push_back(stopOnce(load, cause, 300ms + 7ms * trial));
        std::ranges::sort(delaysMs);
        std::printf("%s: median %.1f ms, longest of %d %.1f ms\n", what, delaysMs[delaysMs.size() / 2],
                    trials, delaysMs.back());
    }

    EmulatedCanDrives drives{4, 20};

private:
    void startRun()
    {
        RunWorkspace& run = m_window.workspaces().run();
        run.setPlan(swingPlan(60, m_rig));
        QTimer::singleShot(0, &run, [] {
            for (QCheckBox* box : QApplication::activeModalWidget()->findChildren<QCheckBox*>())
                box->click();
            qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();
        });
        run.start();
        waitUntil([] {
            const auto monitor = Tunnel::instance().monitor();
            return monitor && monitor->state().timeS > 0.2;
        });
        const auto* stop = m_window.findChild<QPushButton*>("stopAll");
        const QPoint place = stop->mapToGlobal(stop->rect().center()) * stop->devicePixelRatioF();
        input(QString("mousemove %1 %2").arg(place.x()).arg(place.y()));
    }

    double stopOnce(Load load, const std::function<void()>& cause, std::chrono::milliseconds after)
    {
        startRun();
        QDialog dialog(&m_window);
        if (load == Load::Dialog)
            dialog.open();
        // As an analysis would, on every core.
        std::vector<std::jthread> analysis;
        while (load != Load::LivePlots && analysis.size() < std::thread::hardware_concurrency())
            analysis.emplace_back([](const std::stop_token& stop) {
                while (!stop.stop_requested()) {
                }
            });
        auto caused = std::async(std::launch::async, [&] {
            const RealTimePriority priority;
            std::this_thread::sleep_for(after);
            const Clock::time_point time = Clock::now();
            cause();
            return time;
        });
        for (const auto end = Clock::now() + 1s; load == Load::Blocked && Clock::now() < end;) {
        }
        waitUntil([this] { return !m_fan.running(); });
        const double delayMs = Milliseconds(m_fan.stopTime() - caused.get()).count();
        analysis.clear();
        waitUntil([this] { return !Tunnel::instance().leased(); });
        return delayMs;
    }

    EmulatedFanDrive m_fan{Peer::Wire::Tcp, false};
    Rig m_rig;
    MainWindow m_window;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_xdotool{popen("xdotool -", "w"), pclose};
};

void measureStops(const QString& folder)
{
    using Load = StopBench::Load;
    Theme::apply(Theme::Mode::Light);
    catchInterrupts();
    StopBench bench(folder);
    const auto key = [&] { bench.input("key F12"); };
    const auto click = [&] { bench.input("click 1"); };
    std::printf("Until the fan's drive has the stop word, from\n");
    bench.measure("F12, live plots", Load::LivePlots, key);
    bench.measure("F12, window blocked", Load::Blocked, key);
    bench.measure("a click, window blocked", Load::Blocked, click);
    bench.measure("a click, modal dialog", Load::Dialog, click);
    bench.measure("a shaft's fault, window blocked", Load::Blocked, [&] { bench.drives.overrun(79); });
    // A program takes only one.
    bench.measure(
        "SIGTERM, window blocked", Load::Blocked, [] { std::raise(SIGTERM); }, 1);
}

} // namespace

int main(int argc, char** argv)
{
    const QTemporaryDir folder;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(name, folder.path().toUtf8());
    const bool hasDisplay = !qEnvironmentVariableIsEmpty("DISPLAY");
    qputenv("QT_QPA_PLATFORM", hasDisplay ? "xcb" : "offscreen");
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules("qt.canbus.*.info=false");
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    // On a thread of its own, so that the window's keeps its ordinary priority.
    if (const double durationS = argc > 1 ? QByteArray(argv[1]).toDouble() : 600; durationS >= 1)
        std::async(std::launch::async, measureTicks, durationS).get();
    if (hasDisplay && !QStandardPaths::findExecutable("xdotool").isEmpty())
        measureStops(folder.path());
    else
        std::printf("The stops need an X display and xdotool.\n");
}
