#include "widgets/shell/SettingsFile.h"

#include "core/base/Files.h"
#include "tests/support/Test.h"

#include <QFile>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTest>

#include <sys/resource.h>

#include <csignal>

using namespace gustbench;

class SettingsFileTest : public QObject {
    Q_OBJECT

private slots:
    void takesOverTheSettingsOfTheRelease()
    {
        QVERIFY(!QFile::exists(QSettings().fileName()));
        QSettings(QSettings::NativeFormat, QSettings::UserScope, "Gustbench", "Gustbench")
            .setValue("colours", "dark");
        useCheckedSettingsFile();
        QCOMPARE(QSettings().value("colours"), "dark");
        QSettings().setValue("colours", "light");
        useCheckedSettingsFile();
        QCOMPARE(QSettings().value("colours"), "light");
    }

    /// A limit on the size of files stands in for the full disk.
    void aFailedWriteKeepsTheOldFileAndIsReportedAndMadeUpFor()
    {
        const SettingsWatch watch;
        QSignalSpy failed(&watch, &SettingsWatch::failed);
        QSettings().setValue("kept", QString(1000, u'a'));
        const QString path = QSettings().fileName();
        const QByteArray before = readWholeFile(path);
        bool reported = false;
        {
            rlimit usual{};
            getrlimit(RLIMIT_FSIZE, &usual);
            const rlimit small{500, usual.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &small);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::signal(SIGXFSZ, handler);
            });
            QSettings().setValue("new", 1);
            reported = failed.wait(10000);
        }
        QVERIFY(reported);
        QCOMPARE(readWholeFile(path), before);
        CHECK_CONTAINS(failed.first().first().toString(), path);
        QTRY_VERIFY(readWholeFile(path).size() > before.size());
        QCOMPARE(failed.size(), 1);
    }
};

REGISTER_TEST(SettingsFileTest)
#include "SettingsFileTest.moc"
