#include "core/inspect/Inspection.h"

#include "core/base/Files.h"
#include "core/inspect/Overlay.h"
#include "core/inspect/Overview.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

#include <algorithm>
#include <random>

using namespace gustbench;

namespace {

/// Unit noise from one seed at 1 kHz, scaled and shifted.
Subject noise(const QString& name, double mean, double scale, double positionM = undefined,
              const QString& unit = "m/s")
{
    std::mt19937 random(7);
    std::normal_distribution<double> normal;
    std::vector<double> samples(4000);
    for (std::size_t index = 0; index < samples.size(); index += 2) {
        const double step = scale * normal(random);
        samples[index] = mean + step;
        samples[index + 1] = mean - step;
    }
    Subject subject =
        Subject::ofFile({.path = name, .title = name, .channels = {Channel::of("u", unit, 1000, samples)}});
    subject.summary.probeDistanceM = positionM;
    return subject;
}

const Figure& figureOf(const Section& section, const QString& id)
{
    const auto found = std::ranges::find(section.figures, id, &Figure::id);
    return section.figures.at(found - section.figures.begin());
}

double valueOf(const Section& section, const QString& key)
{
    return section.findings
        .at(std::ranges::find(section.findings, key, &Finding::key) - section.findings.begin())
        .value;
}

} // namespace

class InspectionTest : public QObject {
    Q_OBJECT

private slots:
    void onlyLikeIsDividedByLike()
    {
        const Curve ratio =
            ratioOf({.x = {1}, .y = {0.06}, .shift = 0.01}, {.x = {1}, .y = {0.3}, .shift = 0.1}, {}, {});
        CHECK_NEAR(ratio.y.at(0), 2, 1e-12);
        const auto titled = [](const QString& title) {
            return LabelledSection{title, {.figures = {{.id = "drift", .title = title}}}};
        };
        QCOMPARE(overlayOf({titled("At 5 m/s"), titled("At 5 m/s")}).figures.size(), 1U);
        QCOMPARE(overlayOf({titled("At 5 m/s"), titled("At 7 m/s")}).figures.size(), 2U);
    }

    void ratioOfPowerLawsOnOtherPointsIsExact()
    {
        const Axis logarithmic{.logarithmic = true};
        const Curve baseline{.x = {1, 10, 100}, .y = {1, 0.01, 1e-4}};
        const Curve ratio =
            ratioOf({.x = {0.5, 2, 50, 200}, .y = {6, 1.5, 0.06, 0.015}}, baseline, logarithmic, logarithmic);
        QVERIFY(std::isnan(ratio.y[0]) && std::isnan(ratio.y[3]));
        CHECK_NEAR(ratio.y[1], 6, 1e-12);
        CHECK_NEAR(ratio.y[2], 150, 1e-10);
    }

    void ratioCarriesBandsAndRefusesADoubtfulBaseline()
    {
        const Curve baseline{
            .x = {1, 2, 3}, .y = {100, 0.1, 0}, .low = {99.96, -0.1, 0}, .high = {100.04, 0.3, 0}};
        const Curve curve{.x = {1, 2, 3}, .y = {200, 1, 1}, .low = {199.94, 1, 1}, .high = {200.06, 1, 1}};
        const Curve ratio = ratioOf(curve, baseline, {}, {});
        CHECK_NEAR(ratio.low[0], 2 * (1 - 5e-4), 1e-6);
        CHECK_NEAR(ratio.high[0], 2 * (1 + 5e-4), 1e-6);
        QVERIFY(std::isnan(ratio.y[1]) && std::isnan(ratio.y[2]));
        QVERIFY(ratioOf(curve, {.x = {1, 1, 3}, .y = {1, 2, 3}}, {}, {}).x.empty());
    }

    void twiceTheSignalHasFourTimesTheSpectrum()
    {
        Inspection inspection;
        const Section section = inspection
                                    .answer({.subjects = {noise("a", 5, 1), noise("b", 15, 2)},
                                             .analysis = overviewAnalysis(),
                                             .combination = Combination::Ratio})
                                    .section;
        const Curve& ratio = section.figures.at(1).curves.at(0);
        QCOMPARE(ratio.name, QString("b"));
        QVERIFY(ratio.y.size() > 10);
        for (const double value : ratio.y)
            CHECK_NEAR(value, 4, 1e-6);
        CHECK_NEAR(valueOf(section, "mean"), 3, 1e-12);
        QCOMPARE(figureOf(section, "trace").traces.size(), 2U);
    }

    void overlayKeepsUnitsApartAndNamesWhatFailed()
    {
        Subject other = noise("other", 1, 1);
        other.record = std::make_shared<Record>(
            Record{.path = "other", .channels = {Channel::of("v", "m/s", 10, {1, 2})}});
        const Section section = Inspection()
                                    .answer({.subjects = {noise("a", 5, 1), other, noise("b", 6, 1),
                                                          noise("volts", 2, 1, 0, "V")},
                                             .analysis = overviewAnalysis(),
                                             .settings = {{"column", "u"}}})
                                    .section;
        const Figure& shared = figureOf(section, "trace");
        QCOMPARE(shared.traces.size(), 2U);
        QCOMPARE(shared.traces[1].name, QString("b"));
        QCOMPARE(shared.traces[1].colour, 2);
        QCOMPARE(figureOf(section, "trace_4").y.unit, QString("V"));
        CHECK_CONTAINS(section.warnings.join(u'\n'), "other: there is no channel “u”");
    }

    void poolingAddsTheSpreadOfTheMeans()
    {
        const Subject first = noise("a", 5, 1);
        const Section section = Inspection()
                                    .answer({.subjects = {first, noise("b", 7, 1)},
                                             .analysis = overviewAnalysis(),
                                             .combination = Combination::Pool})
                                    .section;
        QCOMPARE(valueOf(section, "samples"), 8000.0);
        CHECK_NEAR(valueOf(section, "mean"), 6, 1e-12);
        CHECK_NEAR(valueOf(section, "std"), std::hypot(first.main.standardDeviation, 1), 1e-9);
    }

    void trendFollowsADecayLaw()
    {
        std::vector<Subject> subjects;
        for (const double positionM : {4.0, 1.0, 2.0})
            subjects.push_back(noise(QString::number(positionM), 10, 1 / positionM, positionM));
        Inquiry inquiry{
            .subjects = subjects, .analysis = overviewAnalysis(), .combination = Combination::Trend};
        Inspection inspection;
        for (const QString key : {"intensity", "result.std"}) {
            inquiry.trend = {{"trend_y", key}};
            const Curve curve = inspection.answer(inquiry).section.figures.at(0).curves.at(0);
            QCOMPARE(curve.x, (std::vector<double>{1, 2, 4}));
            CHECK_NEAR(curve.y[0] / curve.y[2], 4, 1e-9);
            QCOMPARE(curve.low[0] < curve.y[0], key == u"result.std");
        }

        inquiry.subjects.push_back(noise("nowhere", 10, 1));
        inquiry.subjects.push_back(noise("volts", 10, 1, 3, "V"));
        inquiry.subjects[0].summary.annotations.configuration = "rough";
        inquiry.trend = {{"trend_y", "mean"}, {"trend_x", "position"}, {"trend_group", "configuration"}};
        const Section section = inspection.answer(inquiry).section;
        CHECK_CONTAINS(section.warnings.value(0), "nowhere, volts");
        QCOMPARE(section.figures[0].curves.at(1).name, QString("rough"));
        QCOMPARE(section.figures[0].curves.at(1).x, std::vector<double>{4});
    }

    void resultsAreCachedByAllThatTheyDependOn()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("calibration.json");
        writeWholeFile(file, "1");
        int runs = 0;
        const Method count{"count", "Count",
                           [&](const AnalysisInput& input, const Settings&, const Progress&) {
                               ++runs;
                               return Section{.findings = {{.key = "samples",
                                                            .label = "Samples",
                                                            .value = real(input.series().size())}}};
                           }};
        const Inquiry first{.subjects = {noise("a", 5, 1)},
                            .analysis = {.id = "x",
                                         .parameters = {Parameter::number("n", "N").positive(),
                                                        Parameter::of(Parameter::Type::File, "file", "File")},
                                         .methods = {count}},
                            .settings = {{"file", file}}};
        Inspection inspection;
        const auto computes = [&](const Inquiry& inquiry) {
            const int before = runs;
            inspection.answer(inquiry);
            return runs > before;
        };
        QVERIFY(computes(first));
        Inquiry changed = first;
        changed.settings["n"] = 2;
        QVERIFY(computes(changed));
        changed.timeS = Range{1, 1.5};
        QVERIFY(computes(changed));
        QCOMPARE(valueOf(inspection.answer(changed).section, "samples"), 500.0);
        changed.subjects = {noise("a", 5, 1)}; // the same file, read again
        QVERIFY(computes(changed));
        QVERIFY(!computes(first) && !computes(changed));
        writeWholeFile(file, "22");
        QVERIFY(computes(first));

        changed.settings["n"] = -1;
        QCOMPARE(inspection.answer(changed).section.failureKey, QString("n"));
    }

    void filterTakesWordsAndComparisons()
    {
        Subject subject = noise("Gust A", 6.5, 1, 2);
        subject.summary.annotations = {"probe was loose", {"keep"}, "heavy rotor"};
        const std::vector<RunColumn> columns = runColumns({subject});
        for (const char* filter : {"gust", "LOOSE keep", "mean>6", "mean <= 6,6 rotor", "position=2"})
            QVERIFY2(matchesFilter(subject, columns, filter), filter);
        for (const char* filter : {"sine", "gust light", "mean>7", "position<2", "mean>x", "nothing>1"})
            QVERIFY2(!matchesFilter(subject, columns, filter), filter);
    }

    void recordWithoutARateStillShowsItsSamples()
    {
        const Subject subject =
            Subject::ofFile({.path = "a", .channels = {Channel::of("u", "", undefined, {1, 2, 3})}});
        const Section section =
            Inspection().answer({.subjects = {subject}, .analysis = overviewAnalysis()}).section;
        QCOMPARE(figureOf(section, "trace").x.quantity, QString("Sample"));
        CHECK_CONTAINS(section.warnings.join(u'\n'), "no sample rate");
        QVERIFY(section.findings.empty());
    }
};

REGISTER_TEST(InspectionTest)
#include "InspectionTest.moc"
