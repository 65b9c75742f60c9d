#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;

/// Nothing stored is lost or changed unnoticed; the cases are in full_disk.py.
class FullDiskTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsLost_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"every_writer", "harmed_campaigns", "frozen_queue_and_checksums", "flipped_bits",
              "campaign_taken_away", "journals_that_give_nothing", "large_jobs", "control_characters"})
            QTest::newRow(name) << name;
    }

    void nothingIsLost()
    {
        QFETCH(QString, name);
        const QTemporaryDir folder;
        const test::ProgramResult result = test::runPython(
            "tests/scenarios/full_disk.py", {test::programPath("gustbench-cli"), folder.path(), name});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
    }
};

REGISTER_TEST(FullDiskTest)
#include "FullDiskTest.moc"
