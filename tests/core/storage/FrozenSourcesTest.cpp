#include "core/devices/Rig.h"
#include "core/inspect/Provenance.h"
#include "core/storage/RunFile.h"
#include "core/storage/RunProvenance.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <algorithm>

using namespace gustbench;
using namespace gustbench::test;

/// The fixture is a run with two further sources and a trigger output, and is never to be made again.
class FrozenSourcesTest : public QObject {
    Q_OBJECT

    const QString m_rig = sourcePath("tests/core/storage/sources-format-1/rig.json");
    const QString m_run = sourcePath("tests/core/storage/sources-format-1/0001_sources.h5");

private slots:
    void theRigOpensFromItsFileAndFromTheRun()
    {
        for (const Rig& rig : {Rig::load(m_rig), Rig(readRunDescription(m_run).rig)}) {
            QCOMPARE(rig.acquisitionWith("thrust").value().name, "balance");
            QCOMPARE(rig.channelsOf(rig.acquisitionWith("power").value()).at(0).rateHz, 10);
            QCOMPARE(rig.settingsOf(DeviceRole::Trigger).number("pulse_s"), 0.02);
        }
    }

    void theRunKeepsItsSamplesPlacementsAndPulses()
    {
        QCOMPARE(verifyRunFile(m_run), QStringList());
        const Record run = openRunFile(m_run);
        QVERIFY(run.simulated);
        QCOMPARE(run.channel("power").size(), 50U);
        const std::vector<double> thrust = run.channel("thrust").readAll();
        QCOMPARE(thrust.size(), 200U);
        for (std::size_t index = 0; index < thrust.size(); ++index)
            CHECK_NEAR(thrust[index], 6 + std::sin(radians(9 * real(index))), 1e-6);
        const std::vector<SourcePlacement> sources = RunProvenance::of(run).sources;
        QCOMPARE(sources.at(0).offsetS, -0.000298165);
        QVERIFY(sources.at(1).method == SourcePlacement::Method::Computed);
        CHECK_CONTAINS(eventsOf(run, "pulse"), "repetition: 0.25 ± 0.18 ms late");
    }

    void inspectAndInfoShowThePlacements()
    {
        const QStringList row{"balance", "thrust", "the computer's clock", "-0.30", "0.58", "61 ± 10493"};
        QVERIFY(std::ranges::any_of(provenanceTables(openRunFile(m_run)),
                                    [&](const Table& table) { return table.rows.front() == row; }));
        CHECK_CONTAINS(runCli({"info", m_run}).output.simplified(), row.join(u' '));
    }
};

REGISTER_TEST(FrozenSourcesTest)
#include "FrozenSourcesTest.moc"
