#include "tests/support/Test.h"
#include "widgets/common/Banner.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>

#include <atomic>

using namespace gustbench;

namespace {

constexpr int patienceMs = 60'000;

Schema exampleSchema()
{
    return {Parameter::number("mean", "Mean", "m/s").positive(25).byDefault(6),
            Parameter::of(Parameter::Type::Column, "column", "Channel"),
            Parameter::of(Parameter::Type::Interval, "range", "Range", "s").folded()};
}

int untilCancelled(const Progress& progress)
{
    for (;;) {
        progress.checkCancelled();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

double contrast(const QColor& first, const QColor& second)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF()) + 0.05;
    };
    return std::max(luminance(first) / luminance(second), luminance(second) / luminance(first));
}

} // namespace

class CommonWidgetsTest : public QObject {
    Q_OBJECT

private slots:
    void formTakesACommaAndLeavesTypingAlone()
    {
        ParameterForm form(exampleSchema());
        form.setValues({{"unknown", true}});
        connect(&form, &ParameterForm::edited, [&] { form.setValues(QJsonObject(form.values())); });
        auto* mean = form.findChild<QLineEdit*>("mean");
        QCOMPARE(mean->text(), QString("6"));
        mean->selectAll();
        QTest::keyClicks(mean, "7,50");
        QCOMPARE(mean->text(), QString("7,50"));
        QCOMPARE(form.values(), (QJsonObject{{"mean", 7.5}, {"unknown", true}}));
        mean->clear();
        QVERIFY(!form.values().contains("mean"));
    }

    void formExplainsAnErrorAndKeepsTheLastValidValue()
    {
        ParameterForm form(exampleSchema());
        const QSignalSpy edits(&form, &ParameterForm::edited);
        auto* mean = form.findChild<QLineEdit*>("mean");
        mean->selectAll();
        QTest::keyClicks(mean, "30");
        CHECK_CONTAINS(form.errorText("mean"), "at most 25 m/s");
        QVERIFY(!form.isValid());
        QCOMPARE(form.values()["mean"].toDouble(), 3.0);
        QCOMPARE(edits.size(), 1);

        form.setValues({{"mean", 4}});
        QVERIFY(form.isValid() && form.errorText("mean").isEmpty());
        QCOMPARE(edits.size(), 1);

        form.setPath("target");
        auto* range = form.findChild<QLineEdit*>("range");
        QVERIFY(!range->isVisibleTo(&form) && !form.showError("range", "elsewhere"));
        QVERIFY(form.showError("target.range", "“target.range” is too long."));
        QCOMPARE(form.errorText("range"), QString("“Range” is too long."));
        QVERIFY(range->isVisibleTo(&form));
    }

    void formOffersChannelsAndSurvivesANewSchemaMidEdit()
    {
        ParameterForm form(exampleSchema());
        form.setColumns({"u", "v"});
        QJsonObject seen;
        connect(&form, &ParameterForm::edited, [&] {
            seen = form.values();
            form.setSchema({Parameter::flag("other", "Other")});
        });
        QTest::keyClick(form.findChild<QComboBox*>("column"), Qt::Key_End);
        QCOMPARE(seen, (QJsonObject{{"column", "v"}}));
        QVERIFY(form.findChild<QWidget*>("other") && !form.findChild<QWidget*>("column"));
    }

    void newestRequestWins()
    {
        Task task;
        std::vector<int> results;
        const auto keep = [&](int result) { results.push_back(result); };
        const auto here = std::this_thread::get_id();
        task.start(untilCancelled, keep);
        task.start([](const Progress&) { return 2; }, keep);
        task.start([here](const Progress&) { return std::this_thread::get_id() == here ? -1 : 3; }, keep);
        QTRY_VERIFY_WITH_TIMEOUT(!task.busy(), patienceMs);
        QCOMPARE(results, std::vector<int>{3});
    }

    void postedCallsComeInOrderAndBeforeTheResult()
    {
        Task task;
        std::vector<int> heard;
        const auto here = std::this_thread::get_id();
        const auto hear = [&](int value) {
            heard.push_back(std::this_thread::get_id() == here ? value : -1);
        };
        task.start(
            [&](const Progress&) {
                for (const int value : {1, 2})
                    task.post([&hear, value] { hear(value); });
                return 3;
            },
            hear);
        QTRY_VERIFY_WITH_TIMEOUT(!task.busy(), patienceMs);
        QCOMPARE(heard, (std::vector{1, 2, 3}));
    }

    void taskReportsErrorsAndCancelsFromItsBar()
    {
        Task task;
        const TaskBar bar(&task);
        const QSignalSpy failures(&task, &Task::failed);
        bool delivered = false;
        task.start([](const Progress&) { throw SettingError("mean", "too high"); },
                   [&] { delivered = true; });
        QTRY_VERIFY_WITH_TIMEOUT(!task.busy(), patienceMs);
        QCOMPARE(failures.value(0), (QVariantList{"too high", "mean"}));

        task.start(untilCancelled, [&](int) { delivered = true; });
        QTRY_VERIFY_WITH_TIMEOUT(bar.isVisible(), patienceMs);
        bar.findChild<QToolButton*>("cancel")->click();
        QTRY_VERIFY_WITH_TIMEOUT(!task.busy(), patienceMs);
        QVERIFY(!delivered && !bar.isVisible() && failures.size() == 1);
    }

    void destroyedTaskDeliversNothing()
    {
        std::atomic<bool> worked = false;
        bool delivered = false;
        {
            Task finished;
            Task running;
            finished.start([&](const Progress&) { worked = true; }, [&] { delivered = true; });
            running.start(untilCancelled, [&](int) { delivered = true; });
        }
        QCoreApplication::processEvents();
        QVERIFY(worked && !delivered);
    }

    void bannerShowsMarkupAsText()
    {
        QWidget parent;
        Banner banner(&parent);
        banner.showError("<b>x</b>");
        QVERIFY(banner.isVisibleTo(&parent));
        QCOMPARE(banner.findChild<QLabel*>()->textFormat(), Qt::PlainText);
        banner.clear();
        QVERIFY(!banner.isVisibleTo(&parent));
    }

    void bothThemesAreReadableAndTintTheirIcons()
    {
        const QIcon icon = Theme::icon("stop");
        for (const Theme::Mode mode : {Theme::Mode::Dark, Theme::Mode::Light}) {
            Theme::apply(mode);
            const Colours& colours = Theme::colours();
            // 4.5 is the limit of the Web Content Accessibility Guidelines for text.
            for (const QColor& text :
                 {colours.text, colours.muted, colours.accent, colours.good, colours.warning, colours.danger})
                QVERIFY2(std::min(contrast(text, colours.window), contrast(text, colours.surface)) >= 4.5,
                         qPrintable(text.name()));
            QCOMPARE(icon.pixmap(24).toImage().pixelColor(12, 12), colours.text);
            QCOMPARE(QWidget().palette().color(QPalette::Window), colours.window);
        }
    }
};

REGISTER_TEST(CommonWidgetsTest)
#include "CommonWidgetsTest.moc"
