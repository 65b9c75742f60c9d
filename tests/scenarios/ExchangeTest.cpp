#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;

/// A lab with its own controller and recorder, played by Python programs that share nothing with ours.
class ExchangeTest : public QObject {
    Q_OBJECT

    test::ProgramResult runCase(const QString& name) const
    {
        return test::runPython("tests/scenarios/exchange.py",
                               {test::programPath("gustbench-cli"), m_folder.path(), name});
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        const test::ProgramResult result = runCase("prepare");
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
    }

    void aLabsDay_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"wrong_recordings", "forms_of_a_recording", "slow_and_gappy_recorders", "undo_redo_abandon",
              "kills_while_accepting", "kills_on_devices", "fan_by_hand", "hot_wire_steps", "adding_files",
              "labs_tables_and_replays", "frozen_campaign"})
            QTest::newRow(name) << name;
    }

    void aLabsDay()
    {
        QFETCH(QString, name);
        const test::ProgramResult result = runCase(name);
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
    }

    void oneTunnelLearnsItsGust()
    {
        const test::ProgramResult result =
            test::runPython("tests/lab/benchmark.py", {"4", "--cli", test::programPath("gustbench-cli")});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.output + result.errors));
    }
};

REGISTER_TEST(ExchangeTest)
#include "ExchangeTest.moc"
