#include "core/base/Files.h"
#include "core/base/Language.h"
#include "core/run/Run.h"
#include "core/run/design/Designer.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "tests/widgets/shell/Flaws.h"
#include "tests/widgets/shell/Tour.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/inspect/InspectBar.h"
#include "widgets/plots/PlotView.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/ManualPlace.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Opener.h"

#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>

using namespace gustbench;

/// Walks through all that the window can show. A folder named by GUSTBENCH_PICTURES gets a picture of each.
class EveryViewTest : public QObject {
    Q_OBJECT

    /// What a screen of 1366 x 768 leaves beside a title bar and a panel.
    static constexpr QSize smallScreen{1366, 700};

    QTemporaryDir m_folder;
    QString m_campaign = m_folder.filePath("campaign");
    QString m_dataFile = m_folder.filePath("wind.csv");

    static void keepPicture(QWidget& shown, const QString& name)
    {
        if (const QString folder = qEnvironmentVariable("GUSTBENCH_PICTURES"); !folder.isEmpty())
            QVERIFY(shown.grab().save(QDir(folder).filePath(name + ".png"), nullptr, 85));
    }

    void tour(MainWindow& window, const test::Visit& visit) const
    {
        window.show();
        test::settle(window);
        visit("start", window);
        window.showWorkspace(Workspace::Inspect);
        test::settle(window);
        visit("inspect-empty", window);
        QVERIFY(window.opener().open({m_campaign}));
        test::settle(window);
        test::tourAnalyses(window, "run", visit);
        test::tourComparisons(window, visit);
        test::tourTunnel(window, visit);
        test::tourDialogs(window, m_dataFile, visit);
        // Work that takes a while adds its progress to the bar, just as a file adds its buttons.
        window.showWorkspace(Workspace::Inspect);
        Task slow;
        auto* progress = window.findChild<InspectBar*>()->findChild<TaskBar*>();
        progress->watch(&slow);
        slow.start(
            [](const Progress& work) {
                while (!work.cancelled())
                    std::this_thread::sleep_for(std::chrono::milliseconds(10));
            },
            [] {});
        QTRY_VERIFY(progress->isVisible());
        window.opener().open({m_dataFile});
        test::settle(window);
        visit("file-busy", window);
        slow.cancel();
        QTRY_VERIFY(!slow.busy());
        test::tourAnalyses(window, "file", visit, {"overview"});
        test::tourOwnTunnel(window, m_folder.filePath(QTest::currentDataTag()), visit);
    }

private slots:
    void initTestCase()
    {
        Theme::apply(Theme::Mode::Light);
        const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(m_campaign);
        for (const int seed : {1, 2}) {
            const Recipe recipe = Recipe::load(":/recipes/10-power-curve.json")
                                      .with("duration_s", 10)
                                      .with("repetitions", 2)
                                      .with("seed", seed);
            Messages warnings;
            executeRun(*campaign, Rig(), planRecipe(recipe, Rig(), *campaign, warnings, {}), {.fast = true},
                       {});
        }
        QByteArray table = "time (s),u (m/s)\n";
        const std::vector<double> wind = openRunFile(campaign->runPaths().at(0)).channel("u").readAll();
        for (std::size_t index = 0; index < 20'000; ++index)
            table +=
                QByteArray::number(real(index) / 1000) + ',' + QByteArray::number(wind.at(index * 19)) + '\n';
        writeWholeFile(m_dataFile, table);
    }

    void checksFindWhatTheyLookFor()
    {
        QWidget window;
        (new QLineEdit(&window))->move(0, 0);
        (new QPushButton("A long caption", &window))->setGeometry(0, 30, 30, 20);
        wrappedLabel("Donaudampfschifffahrt", {}, &window)->setGeometry(0, 60, 50, 80);
        (new PlotView(&window))->setFigure({.title = "Empty"});
        (new PlotView(&window))
            ->setFigure({.title = "Wind",
                         .x = {"Time"},
                         .y = {"Wind speed", "m/s"},
                         .curves = {{.x = {0, 1}, .y = {1, 2}}}});
        window.resize(600, 400);
        window.show();
        QCOMPARE(test::namelessControls(window).size(), 1);
        QCOMPARE(test::clippedTexts(window).size(), 2);
        QCOMPARE(test::muteOrBlankPlots(window).size(), 1);
        QCOMPARE(test::axesWithoutUnit(window).size(), 1);
    }

    /// Two looks by default, and all eight when their pictures are asked for.
    void noViewHasAFlaw_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("dark");
        QTest::addColumn<QSize>("screen");
        for (const QSize screen : {smallScreen, QSize(1920, 1010)})
            for (const QString language : {"en", "de"})
                for (const bool dark : {false, true})
                    if ((screen == smallScreen && dark == (language == u"de")) ||
                        !qEnvironmentVariableIsEmpty("GUSTBENCH_PICTURES"))
                        QTest::addRow("%d-%s-%s", screen.width(), qPrintable(language),
                                      dark ? "dark" : "light")
                            << language << dark << screen;
    }

    void noViewHasAFlaw()
    {
        QFETCH(const QString, language);
        QFETCH(const bool, dark);
        QFETCH(const QSize, screen);
        installLanguage(language);
        Theme::apply(dark ? Theme::Mode::Dark : Theme::Mode::Light);
        MainWindow window;
        window.resize(screen);
        ManualWindow manual;
        QMap<QString, QString> flaws; // and the first view that has each
        QSet<QString> places;
        int views = 0;
        tour(window, [&](const QString& view, QWidget& shown) {
            ++views;
            keepPicture(shown, view + u'-' + QTest::currentDataTag());
            QStringList found = test::namelessControls(shown) + test::clippedTexts(shown) +
                                test::muteOrBlankPlots(shown) + test::axesWithoutUnit(shown);
            if (shown.width() > screen.width() || shown.height() > screen.height())
                found << QString("too large: %1 x %2").arg(shown.width()).arg(shown.height());
            for (const QString& flaw : found)
                flaws.insert(flaw, flaws.value(flaw, view));
            places << manualPlaceOf(window);
        });
        for (const QString& place : places)
            if (!manual.showPlace(place))
                flaws.insert("not in the manual", place);
        for (auto flaw = flaws.begin(); flaw != flaws.end(); ++flaw)
            qWarning("%s (%s)", qUtf8Printable(flaw.key()), qUtf8Printable(flaw.value()));
        QVERIFY(flaws.isEmpty());
        QVERIFY(views > 60 && places.size() > 20);
    }
};

REGISTER_TEST(EveryViewTest)
#include "EveryViewTest.moc"
