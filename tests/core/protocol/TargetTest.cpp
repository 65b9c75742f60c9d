#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/protocol/EventQuality.h"
#include "core/protocol/Prediction.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"
#include "core/storage/AngleTable.h"
#include "core/turbulence/cascade/CascadeModel.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

#include <algorithm>

using namespace gustbench;
using test::json;

class TargetTest : public QObject {
    Q_OBJECT

    const DesignContext m_context = test::modelContext();

    TargetSignal signalOf(const QString& target, double durationS, const QString& more = {}) const
    {
        return periodOf(
            Recipe(json(
                QString("{'duration_s': %1, 'target': %2%3}").arg(QString::number(durationS), target, more))),
            m_context);
    }

    static double densityAt(const std::vector<double>& values, std::size_t bin)
    {
        return 2 * std::norm(spectrumOf(values)[bin]) / real(values.size()) / 100;
    }

private slots:
    void gustHasThePublishedShape()
    {
        const TargetSignal gust =
            signalOf("{'kind': 'gust', 'mean': 6, 'magnitude': 2, 'peak_duration_s': 5}", 20);
        CHECK_NEAR(gust.values[1000], 6 + 2 * 0.740, 1e-9);
        CHECK_NEAR(gust.values[500 + 234], 6 - 2 * 0.268, 1e-3);
        QCOMPARE(gust.triggers.at(0).timeS, 5.0);
        const GustQuality quality = gustQuality(gust.values, 0.01, 6);
        CHECK_NEAR(quality.magnitude, 1.008 * 2, 1e-3);
        CHECK_NEAR(quality.durationS, 1.064 * 5, 0.01);
        CHECK_NEAR(quality.symmetry, 1, 1e-9);
    }

    void stepTimesAreThoseOfARaisedCosine()
    {
        const TargetSignal steps = signalOf("{'kind': 'steps', 'levels': [5, 8, 5], 'rise_s': 1}", 9);
        CHECK_NEAR(timeToChangeS(steps.values, 0.01, 0.8 * 3), 2 * std::asin(0.8) / pi, 1e-3);
        CHECK_NEAR(timeToChangeS(steps.values, 0.01, -0.9 * 3), 2 * std::asin(0.9) / pi, 1e-3);
        QVERIFY(std::isnan(timeToChangeS(steps.values, 0.01, 3.1)));
    }

    void sineQualitySeparatesAHarmonic()
    {
        const SineQuality quality = sineQuality(
            signalOf("{'kind': 'multisine', 'amplitude': 2, 'frequencies_hz': [1, 3], 'weights': [1, 0.25]}",
                     1)
                .values);
        CHECK_NEAR(quality.amplitude, 2, 1e-12);
        CHECK_NEAR(quality.relativeRmse, 0.25 * std::sqrt(0.5), 1e-12);
    }

    void sweepMakesTheTurnsOfItsFrequencies()
    {
        const auto turnsOf = [this](const QString& spacing) {
            const std::vector<double> wind =
                signalOf("{'kind': 'sweep', 'start_hz': 0.5, 'end_hz': 4, 'spacing': '" + spacing + "'}", 10)
                    .values;
            double turns = 0;
            for (std::size_t i = 1; i < wind.size(); ++i)
                turns += wind[i - 1] > 6 && wind[i] <= 6 ? 1 : 0;
            return turns;
        };
        CHECK_NEAR(turnsOf("linear"), 22.5, 0.5);
        CHECK_NEAR(turnsOf("logarithmic"), 35 / std::log(8), 0.5);
    }

    void randomTargetsHaveTheirMoments()
    {
        const std::vector<double> wind =
            signalOf("{'kind': 'ou', 'mean': 7, 'std': 0.8, 'time_s': 0.5}", 4000).values;
        CHECK_NEAR(meanOf(wind), 7, 0.04);
        CHECK_NEAR(rmsAbout(wind, 7), 0.8, 0.025);
        CHECK_NEAR(correlationOf(std::span(wind).first(wind.size() - 50), std::span(wind).subspan(50)),
                   std::exp(-1), 0.03);
        QVERIFY(std::ranges::max(wind) < 7 + 3.5 * 0.8);
        CHECK_NEAR(rmsAbout(signalOf("{'kind': 'white-angle', 'std_deg': 5}", 600).values, 40), 5, 0.1);
    }

    void iecSpectraFollowTheStandard()
    {
        // Class B at 10 m/s: sigma = 0.14 (7.5 + 5.6). The turbulence scale is 42 m.
        const QString site =
            "'mean': 10, 'site_mean': 10, 'class': 'B', 'time_scale': 50, 'bound_sigma': 99}";
        const double variance = square(1.834);
        const double kaimalS = 8.1 * 42 / 10 / 50;
        const double karmanS = 3.5 * 42 / 10 / 50;
        CHECK_NEAR(densityAt(signalOf("{'kind': 'kaimal', " + site, 200).values, 200) /
                       (4 * variance * kaimalS / std::pow(1 + 6 * kaimalS, 5.0 / 3)),
                   1, 0.01);
        CHECK_NEAR(densityAt(signalOf("{'kind': 'von-karman', " + site, 200).values, 200) /
                       (4 * variance * karmanS / std::pow(1 + 71 * square(karmanS), 5.0 / 6)),
                   1, 0.01);
    }

    void ownSpectrumIsJoinedByPowerLaws()
    {
        const std::vector<double> wind =
            signalOf("{'kind': 'spectrum', 'frequency_hz': [0.1, 10], 'density': [1, 0.0001]}", 100).values;
        CHECK_NEAR(densityAt(wind, 100), 0.01, 1e-9);
        CHECK_NEAR(densityAt(wind, 1100), 0, 1e-12);
    }

    void intermittentTargetHasItsFactor()
    {
        for (const double mu : {0.0, 0.26}) {
            const std::vector<double> wind =
                signalOf(
                    QString("{'kind': 'intermittent', 'std': 1, 'time_s': 4, 'mu': %1, 'bound_sigma': 99}")
                        .arg(mu),
                    20000)
                    .values;
            const WindStatistics statistics = statisticsOf(wind, 100);
            std::vector<double> logLags;
            for (const double lagS : statistics.lagS)
                logLags.push_back(lagS >= 0.1 && lagS <= 2 ? std::log(lagS) : undefined);
            CHECK_NEAR(-9 * fitLine(logLags, statistics.shapeFactor).slope, mu, 0.05);
            CHECK_NEAR(rmsAbout(wind, 6), 1, 0.06);
        }
    }

    void sequenceJoinsItsPartsAndMarksThem()
    {
        const TargetSignal signal =
            signalOf("{'kind': 'sequence', 'parts': [{'target': {'kind': 'steps', 'levels': [5]}}, "
                     "{'label': 'gusts', 'duration_s': 3, 'repetitions': 2, 'target': {'kind': "
                     "'cosine-gust', 'mean': 7}}]}",
                     10);
        QCOMPARE(signal.values[349], 5.0);
        CHECK_NEAR(signal.values[375], 6, 1e-12);
        CHECK_NEAR(signal.values[850], 9, 1e-12);
        QStringList marks;
        for (const Protocol::Trigger& trigger : signal.triggers)
            marks << QString("%1 %2").arg(trigger.timeS).arg(trigger.label);
        QCOMPARE(marks.join(", "), "0 part 1, 4 gusts, 4.5 gust, 7 gusts, 7.5 gust");
    }

    void sumAddsIndependentParts()
    {
        const QString part = "{'target': {'kind': 'ou', 'mean': 3, 'std': 0.5, 'time_s': 0.5}}";
        CHECK_NEAR(
            rmsAbout(signalOf("{'kind': 'sum', 'parts': [" + part + ", " + part + "]}", 2000).values, 6),
            std::sqrt(0.5), 0.03);
    }

    void repetitionEndsWhereItBegins()
    {
        const std::vector<double> wind =
            signalOf("{'kind': 'sine', 'amplitude': 1, 'frequency_hz': 0.25}", 1, ", 'repetitions': 2")
                .values;
        CHECK_NEAR(wind.back(), wind.front(), 0.002);
        CHECK_NEAR(wind[50], 6 + std::sqrt(0.5), 1e-12);
    }

    void replaysARecordScaled()
    {
        const QTemporaryDir folder;
        QByteArray text = "time,u\n";
        for (int second = 0; second <= 600; ++second)
            text += QByteArray::number(second) + ',' +
                    (second == 590 ? "NAN"
                                   : QByteArray::number(12 + 2 * std::sin(2 * pi * second / 100), 'f', 6)) +
                    '\n';
        writeWholeFile(folder.filePath("mast.csv"), text);
        const QString target = "{'kind': 'record', 'file': '" + folder.filePath("mast.csv") +
                               "', 'time_scale': 50, 'speed_scale': 0.5}";
        CHECK_NEAR(signalOf(target, 10).values[450], 7, 1e-3);
        CHECK_ERROR(signalOf(target, 12), "has a gap in “u”");
        CHECK_ERROR(signalOf(target, 20), "holds 601 s, but the duration needs 1000 s");
    }
    void surrogateHasItsModelsMeanAndSpread()
    {
        const QTemporaryDir folder;
        // Increments that shrink as Kolmogorov's, without intermittency.
        const CascadeModel model{.mean = 12,
                                 .deviation = 1.5,
                                 .largeScaleS = 20,
                                 .smallScaleS = 0.5,
                                 .laws = {{{.c = 1.0 / 3}, {.a = 0.02, .b = 2.0 / 3}, {}, {}}}};
        writeJsonFile(folder.filePath("cascade.json"), {{"model", model.toJson()}});
        const QString target = "{'kind': 'cascade', 'time_scale': 10, 'speed_scale': 0.5, 'file': '%1'}";
        const std::vector<double> wind = signalOf(target.arg(folder.filePath("cascade.json")), 1000).values;
        CHECK_NEAR(meanOf(wind), 6, 0.15);
        CHECK_NEAR(rmsAbout(wind, 6), 0.75, 0.08);
        CHECK_ERROR(signalOf(target.arg(folder.filePath("none.json")), 1), "no such file");
    }

    void angleTableComesBack_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("CSV") << "table.csv";
        QTest::newRow("HDF5") << "table.h5";
    }

    void angleTableComesBack()
    {
        QFETCH(QString, name);
        const QTemporaryDir folder;
        const Design original =
            designProtocol(Recipe(json("{'duration_s': 3, 'target': {'kind': 'double-random'}}")), m_context);
        writeAngleTable(*original.protocol, folder.filePath(name));
        const Design again = designProtocol(
            Recipe(json("{'duration_s': 3, 'target': {'kind': 'table', 'file': '" + name + "'}}"),
                   folder.path()),
            m_context);
        QVERIFY(again.feasible());
        for (std::size_t step = 0; step < 300; step += 13)
            for (std::size_t shaft = 0; shaft < 80; ++shaft)
                CHECK_NEAR(again.protocol->angleDeg(step, shaft), original.protocol->angleDeg(step, shaft),
                           1e-6);
        CHECK_NEAR(again.protocol->fan.back(), 0.35, 1e-12);
    }

    void rotationModesTurnAsTold()
    {
        const TargetSignal together = signalOf("{'kind': 'synchronous', 'speed_hz': 2}", 4);
        CHECK_NEAR(together.shaftsDeg[0][300] - together.shaftsDeg[0][200], 720, 1e-9);
        CHECK_NEAR(together.shaftsDeg[2][300] - together.shaftsDeg[2][200], -720, 1e-9);

        const std::vector<double> single =
            signalOf("{'kind': 'single-random', 'speed_hz': 1, 'cruise_s': 2}", 400).shaftsDeg[7];
        double reversals = 0, atSpeed = 0;
        for (std::size_t i = 2; i < single.size(); ++i) {
            reversals += (single[i] - single[i - 1]) * (single[i - 1] - single[i - 2]) < 0 ? 1 : 0;
            atSpeed += std::abs(std::abs(single[i] - single[i - 1]) - 3.6) < 1e-9 ? 1 : 0;
        }
        CHECK_NEAR(reversals, 200, 15);
        QVERIFY(atSpeed > 0.98 * 40000);
    }

    void flappingHasItsCorrelationLength()
    {
        const TargetSignal signal = signalOf("{'kind': 'flapping', 'length_m': 0.572}", 600);
        CHECK_NEAR(correlationOf(signal.shaftsDeg[0], signal.shaftsDeg[8]), std::exp(-1), 0.05);
        CHECK_NEAR(correlationOf(signal.shaftsDeg[0], signal.shaftsDeg[2]), -std::exp(-0.25), 0.03);
        CHECK_NEAR(correlationOf(signal.shaftsDeg[38], signal.shaftsDeg[40]), 0, 0.07);
    }

    void namesWhatIsWrong()
    {
        CHECK_ERROR(signalOf("{'kind': 'sinus'}", 1), "“target.kind” must be one of sine,");
        CHECK_ERROR(signalOf("{'kind': 'sine', 'amplitud': 1}", 1), "Unknown key “target.amplitud”");
        CHECK_ERROR(signalOf("{'kind': 'sine', 'frequency_hz': 99}", 1), "can follow at most 25 Hz");
        CHECK_ERROR(signalOf("{'kind': 'gust'}", 1), "does not fit into the duration of 1 s");
        CHECK_ERROR(signalOf("{'kind': 'sum', 'parts': [{'target': {'kind': 'ou', 'std': -1}}]}", 1),
                    "“target.parts[0].target.std” must be from 0");
        CHECK_ERROR(signalOf("{'kind': 'hold'}", 1, ", 'compensation': 'measured'"),
                    "works only with a wind target");
        CHECK_ERROR(signalOf("{'kind': 'sine'}", 1, ", 'format': 2"), "needs a newer Gustbench");
        CHECK_ERROR(signalOf("{'kind': 'sine'}", 86400, ", 'repetitions': 1000"), "may last at most");
    }

    void measuresAStepAgainstAnother()
    {
        std::vector<double> step(10, 4), wanted(10, 3.5);
        step.resize(20, 6);
        wanted.resize(20, 6.5);
        CHECK_NEAR(rmsErrorOf(step, wanted), 0.5, 1e-12);
        QVERIFY(std::isnan(rmsErrorOf(step, {})));
        CHECK_NEAR(relativeStrengthOf(step, wanted), 2.0 / 3, 1e-12);
        step[10] = 9;
        QCOMPARE(stepHeightOf(step), 2.0);
    }
};

REGISTER_TEST(TargetTest)
#include "TargetTest.moc"
