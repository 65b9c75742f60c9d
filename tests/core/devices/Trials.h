#pragma once

#include "core/run/Run.h"
#include "tests/core/devices/emulators/Peer.h"

#include <QTemporaryDir>

#include <future>
#include <map>

namespace gustbench::test {

/// Trials that keep the clock's pace mostly wait, so a test runs its own side by side.
class Trials {
public:
    /// `trial` fails by throwing. Gives its name, with a number if that was taken.
    QString add(const QString& name, std::function<void()> trial);
    /// Starts those that have not begun.
    void startAll();
    /// Waits for one, or runs it if it has not begun. Empty if it passes.
    QString failureOf(const QString& name);

private:
    struct Entry {
        std::function<void()> trial;
        std::shared_future<void> outcome;
    };

    std::map<QString, Entry> m_trials;
};

void expect(bool holds, const QString& what);
void expectNear(double actual, double expected, double tolerance, const QString& what);
void expectIn(const QString& text, const QString& part);

QJsonObject operator+(QJsonObject first, const QJsonObject& second);
QString nameOf(Peer::Trouble trouble);

/// A rig of four shafts and a quick fan, with one device replaced.
Rig rigWith(const QString& role, const QJsonObject& device);

/// Throws unless it happens within a minute.
void waitFor(const std::function<bool()>& done);
/// What the NI stand-in last wrote to an output, or the most.
double niOutput(const char* name, bool highest = false);
void useNiStandIn();

/// An armed run in a campaign of its own. However it ends, the simulated devices beside the one on trial must
/// have been stopped.
struct Trial {
    /// With `disturb`, which is called once the run records, the run must end because of it.
    Trial(const Rig& rig, const RunPlan& plan, const std::function<void(const Progress&)>& disturb = {});

    /// It was aborted for a reason that holds `reason`, and its file has all that came before the trouble.
    void expectAborted(const QString& reason) const;

    QTemporaryDir folder;
    RunResult result;
    Record run;
    double disturbedS = 0;
};

} // namespace gustbench::test
