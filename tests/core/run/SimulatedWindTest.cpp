#include "core/experiment/SimulatedWind.h"

#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/run/Preflight.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <algorithm>

using namespace gustbench;
using namespace gustbench::test;

/// A real fan beside simulated probes.
class SimulatedWindTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    EmulatedFanDrive m_drive{Peer::Wire::Tcp, false};
    Rig m_rig = rigWith("fan", m_drive.link() + QJsonObject{{"driver", "modbus-tcp"}});
    const QJsonObject m_sine{
        {"format", 1},
        {"duration_s", 1},
        {"target", QJsonObject{{"kind", "sine"}, {"mean", 6}, {"amplitude", 0.2}, {"frequency_hz", 1}}}};
    const QString m_cause = "may not take its set points from a simulated or replayed wind";

    QString file(const QString& name, const QJsonObject& json) const
    {
        writeJsonFile(m_folder.filePath(name), json);
        return m_folder.filePath(name);
    }

    ProgramResult armed(const QStringList& words, const Rig& rig) const
    {
        return runCli(words + QStringList{"--campaign", m_folder.filePath("campaign"), "--arm", "--json",
                                          "--rig", file("rig.json", rig.toJson())});
    }

private slots:
    void nothingIsCalibratedOrLearned()
    {
        const QString recipe = file("sine.json", m_sine);
        for (const QStringList& words :
             {QStringList{"calibrate"}, {"hotwire"}, {"learn", recipe}, {"run", recipe}})
            CHECK_CONTAINS(armed(words, m_rig).errors, m_cause);
        QCOMPARE(m_drive.writes(), 0U);
    }

    void aSimulatedRunIsNotRepeated()
    {
        const Rig simulated = rigWith("fan", {});
        const ProgramResult first = armed({"run", file("sine.json", m_sine), "--fast"}, simulated);
        QVERIFY2(first.exitStatus == 0, qPrintable(first.errors));
        CHECK_CONTAINS(armed({"run", first.json()["run"].toString()}, m_rig).errors, m_cause);
        const EmulatedT7 t7;
        const Rig measuring(
            withValueAt(m_rig.toJson(), "acquisition",
                        t7.link() + QJsonObject{{"driver", "labjack-t7"}, {"stream_port", t7.streamPort()}}));
        CHECK_CONTAINS(armed({"run", first.json()["run"].toString()}, measuring).errors,
                       "designed from simulated calibrations");
        QCOMPARE(m_drive.writes(), 0U);
    }

    void whatTheSimulatorTaughtIsNotPlayed()
    {
        const ProgramResult learned =
            armed({"learn", file("sine.json", m_sine), "--fast", "--iterations", "1"}, rigWith("fan", {}));
        RunPlan plan{.recipe = readJsonFile(learned.json()["recipe"].toString())};
        CHECK_ERROR(requireRealSetPoints(m_rig, plan), "learned on the simulated tunnel");
        plan.recipe.remove("learned");
        QCOMPARE(errorOf([&] { requireRealSetPoints(m_rig, plan); }), QString());
    }

    void aSimulatedRotorIsNoGuard()
    {
        const Rig rig(withValueAt(m_rig.toJson(), "safety.max_rotor_speed", 600));
        CHECK_ERROR(clearanceFor(rig, preflightOf(rig).confirmations),
                    "would watch a simulated or replayed rotor");
    }

    void aRecipeThatStatesTheSpeedRuns()
    {
        const QString recipe = file("stated.json", withValueAt(m_sine, "fan.speed", 0.35));
        const ProgramResult result = armed({"run", recipe}, m_rig);
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        CHECK_NEAR(std::ranges::max(m_drive.speeds()), 0.35, 1e-4);
    }
};

REGISTER_TEST(SimulatedWindTest)
#include "SimulatedWindTest.moc"
