#include "core/base/Files.h"
#include "core/storage/Campaign.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "tests/widgets/shell/Tour.h"
#include "widgets/common/Banner.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/Opener.h"

#include <QAction>
#include <QTemporaryDir>

#include <cmath>

using namespace gustbench;

/// A data file that is added to the campaign in Inspect.
class AddedFileTest : public QObject {
    Q_OBJECT

private slots:
    void staysInTheRunListWithItsNotes()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("wind.csv");
        QByteArray table = "time (s),u (m/s)\n";
        for (int index = 0; index < 2000; ++index)
            table += QString("%1,%2\n").arg(index / 100.0).arg(6 + std::sin(0.1 * pi * index)).toLatin1();
        writeWholeFile(file, table);

        MainWindow window;
        window.show();
        const auto trigger = [&](const QString& action) {
            window.findChild<QAction*>(action)->trigger();
            test::settle(window);
        };
        auto* runs = window.findChild<RunTable*>();
        const auto annotate = [&](const QString& column, const QString& text) {
            return runs->runs().setData(runs->runs().index(0, runs->runs().columnOf(column)), text,
                                        Qt::EditRole);
        };
        QVERIFY(window.opener().openCampaign(folder.filePath("campaign"), true));
        QVERIFY(window.opener().open({file}));
        test::settle(window);
        QVERIFY(annotate("notes", "empty tunnel"));
        trigger("addToCampaign");
        QCOMPARE(runs->runs().rowCount(), 1);
        QVERIFY(!runs->selected().at(0).record);
        QVERIFY(annotate("tags", "old"));

        trigger("closeCampaign");
        QVERIFY(QFile::remove(file));
        QVERIFY(window.opener().open({folder.filePath("campaign")}));
        test::settle(window);
        const Subject run = runs->selected().at(0);
        QCOMPARE(run.summary.annotations, (RunAnnotations{"empty tunnel", {"old"}}));
        CHECK_NEAR(run.main.mean, 6, 1e-4);
        CHECK_NEAR(run.summary.durationS, 20, 0.02);
        trigger("verify");
        CHECK_CONTAINS(test::shown<Banner>(&window, "banner")->text(), "Every sample matches");
        trigger("repeat");
        CHECK_CONTAINS(test::shown<Banner>(&window, "windowBanner")->text(), "has no protocol to repeat");
        test::tourAnalyses(window, {},
                           [&](const QString& view, QWidget& /*shown*/) {
                               QVERIFY2(window.workspaces().inspect().section().failure.isEmpty(),
                                        qPrintable(view));
                           },
                           {"overview"});
    }
};

REGISTER_TEST(AddedFileTest)
#include "AddedFileTest.moc"
