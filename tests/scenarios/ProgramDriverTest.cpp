#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;

/// A lab's own programs as devices; the cases are in program_driver.py.
class ProgramDriverTest : public QObject {
    Q_OBJECT

private slots:
    void endsSafely_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"examples_record", "nothing_starts_unasked", "failing_programs", "unconfirmed_stops",
              "gustbench_fails", "checks", "pretenders_guard_nothing", "sources_record", "failing_sources",
              "source_guards_the_rotor", "sources_share_a_clock", "pulses_are_stored", "failing_triggers",
              "failing_probe_by_tcp"})
            QTest::newRow(name) << name;
    }

    void endsSafely()
    {
        QFETCH(QString, name);
        const QTemporaryDir folder;
        const test::ProgramResult result = test::runPython(
            "tests/scenarios/program_driver.py", {test::programPath("gustbench-cli"), folder.path(), name});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
    }
};

REGISTER_TEST(ProgramDriverTest)
#include "ProgramDriverTest.moc"
