#include "tests/core/devices/Trials.h"

#include "core/base/Error.h"
#include "core/platform/RealTime.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"

#include <QLibrary>

namespace gustbench::test {
namespace {

constexpr double disturbedAtS = 0.3;
constexpr const char* niStandIn = "libnidaqmx-standin.so";

void expectStopped(const Rig& rig, const Devices& devices)
{
    for (const DeviceReport& report : reportOn(devices))
        expect(report.status.state != DeviceState::Running, labelOf(report.id) + " to have been stopped");
    // Only a simulated acquisition makes the simulation's time pass.
    if (!rig.isSimulated(DeviceRole::Acquisition))
        return;
    expect(rig.isReal(DeviceRole::Fan) || devices.fan->speed() == 0, "the simulated fan to stand");
    for (const double angleDeg :
         rig.isReal(DeviceRole::Grid) ? std::vector<double>() : devices.grid->anglesDeg())
        expectNear(angleDeg, 0, 0, "a simulated shaft");
}

} // namespace

QString Trials::add(const QString& name, std::function<void()> trial)
{
    QString free = name;
    for (int number = 2; m_trials.contains(free); ++number)
        free = QString("%1 %2").arg(name).arg(number);
    m_trials[free].trial = std::move(trial);
    return free;
}

void Trials::startAll()
{
#if defined(__SANITIZE_THREAD__) || defined(__SANITIZE_ADDRESS__)
    // More of them would starve each other, and end on a time-out or a following error before their own
    // trouble.
    constexpr std::ptrdiff_t mostAtOnce = 4;
#else
    constexpr std::ptrdiff_t mostAtOnce = 1000;
#endif
    const auto goesOn = [](const auto& named) {
        const std::shared_future<void>& outcome = named.second.outcome;
        return outcome.valid() && outcome.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
    };
    for (auto& [name, entry] : m_trials) {
        if (entry.outcome.valid())
            continue;
        while (std::ranges::count_if(m_trials, goesOn) >= mostAtOnce)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        entry.outcome = std::async(std::launch::async, entry.trial);
    }
}

QString Trials::failureOf(const QString& name)
{
    Entry& entry = m_trials.at(name);
    if (!entry.outcome.valid())
        entry.outcome = std::async(std::launch::async, entry.trial);
    try {
        entry.outcome.get();
        return {};
    } catch (const std::exception& error) {
        return QString("failed: ") + error.what();
    }
}

void expect(bool holds, const QString& what)
{
    if (!holds)
        throw Error("expected " + what);
}

void expectNear(double actual, double expected, double tolerance, const QString& what)
{
    expect(std::abs(actual - expected) <= tolerance,
           QString("%1 to be %2, not %3").arg(what).arg(expected).arg(actual));
}

void expectIn(const QString& text, const QString& part)
{
    expect(text.contains(part), QString("“%1” in “%2”").arg(part, text));
}

QJsonObject operator+(QJsonObject first, const QJsonObject& second)
{
    for (const QString& key : second.keys())
        first[key] = second[key];
    return first;
}

QString nameOf(Peer::Trouble trouble)
{
    return QStringList{"no trouble", "split", "late", "malformed", "silence", "dropped", "slow"}.at(
        static_cast<int>(trouble));
}

Rig rigWith(const QString& role, const QJsonObject& device)
{
    // A simulated acquisition that only stands by falls silent when the computer has no time for it.
    const double silenceS = role == "acquisition" ? Peer::timeoutS : 120;
    QJsonObject rig{
        {"grid", QJsonObject{{"columns", 2}, {"rows", 2}, {"split", false}}},
        {"fan", QJsonObject{{"max_rate_per_s", 1}}},
        {"safety", QJsonObject{{"silence_s", silenceS}, {"following_delay_s", 1}, {"stop_timeout_s", 0.2}}}};
    rig[role] = rig[role].toObject() + device;
    return Rig(rig);
}

void waitFor(const std::function<bool()>& done)
{
    for (int round = 0; !done(); ++round) {
        expect(round < 6000, "it to happen within a minute");
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

double niOutput(const char* name, bool highest)
{
    return reinterpret_cast<double (*)(const char*, bool)>(
        QLibrary::resolve(programPath(niStandIn), "standInOutput"))(name, highest);
}

void useNiStandIn()
{
    qputenv("GUSTBENCH_NIDAQMX", programPath(niStandIn).toUtf8());
}

Trial::Trial(const Rig& rig, const RunPlan& plan, const std::function<void(const Progress&)>& disturb)
{
    const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(folder.path());
    const RunOptions options{
        .lease = armedLease(rig), .monitor = std::make_shared<RunMonitor>(), .devices = rig.createDevices()};
    const Progress progress;
    auto running = std::async(std::launch::async, [&] {
        // Where the run's watch has this priority, the reader of an acquisition on trial must not starve
        // beside it.
        const RealTimePriority priority(rig.isReal(DeviceRole::Acquisition));
        return executeRun(*campaign, rig, plan, options, progress);
    });
    while (disturb && running.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
        if ((disturbedS = options.monitor->state().timeS) >= disturbedAtS) {
            disturb(progress);
            break;
        }
    running.wait();
    expectStopped(rig, *options.devices);
    result = running.get();
    run = openRunFile(result.path);
    expect((result.status == RunStatus::Complete) == !disturb, "another ending than “" + result.reason + "”");
    expect(disturb || result.safe, "a stop that is confirmed: " + result.warnings.join(u' '));
}

void Trial::expectAborted(const QString& reason) const
{
    expectIn(eventsOf(run, "stop"), reason);
    expect(readRunSummary(result.path).status == RunStatus::Aborted, "a file that is marked as aborted");
    for (const Channel& channel : run.channels) {
        expect(channel.durationS() >= std::max(disturbedS, disturbedAtS) - 1e-9,
               channel.name + " to be kept");
        expect(std::ranges::none_of(channel.readAll(), [](double value) { return std::isnan(value); }),
               "no gap in " + channel.name);
    }
}

} // namespace gustbench::test
