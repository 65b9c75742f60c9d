#include "tests/core/devices/Trials.h"

#include "core/base/Error.h"
#include "tests/support/Runs.h"

namespace gustbench::test {
namespace {

constexpr double disturbedAtS = 0.3;

} // namespace

void Trials::add(const QString& name, std::function<void()> trial)
{
    m_trials.emplace_back(name, std::async(std::launch::async, std::move(trial)));
}

QString Trials::failures()
{
    QString lines;
    for (auto& [name, trial] : m_trials) {
        try {
            trial.get();
        } catch (const std::exception& error) {
            lines += u'\n' + name + ": " + error.what();
        }
    }
    m_trials.clear();
    return lines;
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
    return QStringList{"no trouble", "split", "late", "malformed", "silence", "dropped"}.at(
        static_cast<int>(trouble));
}

Rig rigWith(const QString& role, const QJsonObject& device)
{
    QJsonObject rig{{"grid", QJsonObject{{"columns", 2}, {"rows", 2}, {"split", false}}},
                    {"fan", QJsonObject{{"max_rate_per_s", 1}}},
                    {"safety", QJsonObject{{"silence_s", Peer::timeoutS}, {"following_delay_s", 1}}}};
    rig[role] = rig[role].toObject() + device;
    return Rig(rig);
}

Trial::Trial(const Rig& rig, const RunPlan& plan, const std::function<void(const Progress&)>& disturb)
{
    const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(folder.path());
    const RunOptions options{.armed = true, .monitor = std::make_shared<RunMonitor>()};
    const Progress progress;
    auto running =
        std::async(std::launch::async, [&] { return executeRun(*campaign, rig, plan, options, progress); });
    while (disturb && running.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
        if (options.monitor->state().timeS >= disturbedAtS) {
            disturb(progress);
            break;
        }
    result = running.get();
    run = openRunFile(result.path);
    expect((result.status == RunStatus::Complete) == !disturb, "another ending than “" + result.reason + "”");
    expect(disturb || result.safe, "a confirmed stop: " + result.warnings.join(u' '));
}

void Trial::expectAborted(const QString& reason) const
{
    expectIn(eventsOf(run, "stop"), reason);
    expect(run.channels.front().durationS() >= disturbedAtS - 1e-9, "the data to be kept");
}

} // namespace gustbench::test
