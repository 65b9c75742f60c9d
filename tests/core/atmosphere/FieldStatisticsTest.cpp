#include "core/atmosphere/Decomposition.h"
#include "core/atmosphere/IntensityBySpeed.h"
#include "core/atmosphere/MastStatistics.h"
#include "core/atmosphere/Occurrence.h"
#include "core/signal/Interpolation.h"
#include "core/turbulence/Distributions.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;

namespace {

Series filesOf(std::size_t count, std::size_t samples)
{
    return {.rateHz = 1,
            .segments = std::vector(count, Channel::of("u", "m/s", 1, std::vector(samples, 0.0)))};
}

/// Gaussian noise about 8 m/s in 200 blocks of 1000 samples, with ln σ at even quantiles of a uniform law of
/// the variance 0.04.
std::vector<WindBlock> mixedBlocks()
{
    std::vector<double> samples;
    for (const double logSigma : linearSpace(-std::sqrt(0.12), std::sqrt(0.12), 200))
        std::ranges::copy(whiteNoise(1000, samples.size() + 1, 8, std::exp(logSigma)),
                          std::back_inserter(samples));
    return windBlocks(Series::of(Channel::of("u", "m/s", 1, samples)), {}, 1000, {1, 2, 4});
}

} // namespace

class FieldStatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void periodsLastTenMinutesOrDivideTheFiles()
    {
        QCOMPARE(defaultBlockLength(filesOf(1, 36000)), 600U);
        QCOMPARE(defaultBlockLength(filesOf(1, 3600)), 300U);
        QCOMPARE(defaultBlockLength(filesOf(5, 1200)), 500U);
        QCOMPARE(defaultBlockLength(filesOf(7, 900)), 450U);
    }

    void decompositionFindsTheVarianceOfLogSigma()
    {
        const std::vector<WindBlock> blocks = mixedBlocks();
        QCOMPARE(speedClassesOf(blocks, 1).at(8).size(), 200U);
        QCOMPARE(highShapeCount(blocks), 0U);

        const Decomposition result = decompositionOf(blocks, blocks);
        // ⟨σ⁴⟩ / ⟨σ²⟩² = x coth x for ln σ uniform over a width of x.
        const double width = 2 * std::sqrt(0.12), shapeFactor = std::log(width / std::tanh(width)) / 4;
        CHECK_NEAR(result.conditioned.increments.shapeFactor()[0], shapeFactor, 0.004);
        QVERIFY((Range{result.conditioned.shapeFactorBand.low[0], result.conditioned.shapeFactorBand.high[0]}
                     .contains(shapeFactor)));
        CHECK_NEAR(result.normalised.increments.shapeFactor()[0], 0, 0.003);
        CHECK_NEAR(result.logDeviationVariance.value, 0.04, 0.003);
        CHECK_NEAR(result.medianDeviation.value, 1, 0.01);
        CHECK_NEAR(result.shareBelow(std::exp(0.2)), 0.841, 0.015);

        const RebuiltPdf pdf = rebuiltPdfOf(blocks, result, 1.9);
        QCOMPARE(pdf.lagS, 2.0);
        for (const std::size_t bin : {80, 84, 88})
            CHECK_NEAR(pdf.densityAt(ScaledHistogram::centres()[bin]) / pdf.measured.value().density()[bin],
                       1, 0.04);
    }

    void intensityClassesHaveTheirMeanAndQuantile()
    {
        std::vector<double> speedsMps(11, 15), intensities = linearSpace(0.06, 0.16, 11);
        speedsMps.insert(speedsMps.end(), {4.2, 999, 15});
        intensities.insert(intensities.end(), {0.3, 0.1, undefined});
        const IntensityBySpeed result = intensityBySpeedOf(speedsMps, intensities, 1);
        QCOMPARE(result.classes.size(), 2U);
        QCOMPARE(result.classes[0].centreMps, 4.0);
        QVERIFY(std::isnan(result.classes[0].quantile90Percent) && !result.classes[0].lowestIecClass);

        const IntensityClass& full = result.classes[1];
        QCOMPARE(full.count, 11U);
        CHECK_NEAR(full.meanPercent.value, 11, 1e-12);
        CHECK_NEAR(full.meanPercent.band.value().high, 11 + 2.228, 1e-3);
        CHECK_NEAR(full.quantile90Percent, 15, 1e-12);
        QCOMPARE(full.lowestIecClass.value().name, "B"); // 15.7 % at 15 m/s, and C has 13.5 %
    }

    void countsTheStatesOfAMast()
    {
        std::vector<double> richardson(6, -0.5), speedsMps(13, 5.2);
        richardson.insert(richardson.end(), {0.01, 0.3, 0.3, 0.3, undefined, 0.3, 0.3});
        speedsMps[11] = speedsMps[12] = 9;
        QCOMPARE(stateCountsOf(richardson).rows, (std::array<std::size_t, 3>{6, 1, 5}));
        const auto classes = statesBySpeedOf(richardson, speedsMps, 1);
        QCOMPARE(classes.size(), 1U);
        QCOMPARE(classes.at(5).percent(Stability::Stable), 30.0);

        QVERIFY((StateCounts{{0, 10, 990}}.oneSided(1.0 / 600)));
        QVERIFY((!StateCounts{{0, 1, 499}}.oneSided(1.0 / 600)));
        QVERIFY((!StateCounts{{0, 990, 10}}.oneSided(1.0 / 600)));
    }

    void fitsEachStatesProfileOverTheSameRows()
    {
        const WindProfile neutral{0.4, 0.05, 0}, stable{0.3, 0.05, 0.01};
        std::vector<double> richardson(12, 0);
        richardson.resize(23, 0.1);
        std::map<double, std::vector<double>> speedsMps{{5, std::vector(23, -999.0)}};
        for (const double heightM : {10, 20, 40, 80}) {
            speedsMps[heightM].assign(12, neutral.speedMps(heightM));
            speedsMps[heightM].resize(23, stable.speedMps(heightM));
        }
        speedsMps[10][0] = undefined;
        speedsMps[80][0] = 50;
        const MastProfiles result = mastProfilesOf(richardson, speedsMps);
        QCOMPARE(result.heightsM, (std::vector<double>{10, 20, 40, 80}));
        QCOMPARE(result.states.size(), 2U);
        QCOMPARE(result.states[0].rows, 11U);
        CHECK_NEAR(result.states[0].profile.frictionMps, 0.4, 1e-9);
        CHECK_NEAR(result.states[1].profile.obukhovLengthM(), 100, 0.5);

        const auto level = [&](double heightM) {
            return AirLevel{heightM, neutral.speedMps(heightM), 290, 290};
        };
        CHECK_NEAR(WindProfile::between(level(10), level(80)).roughnessM, 0.05, 1e-9);
    }

    void occurrenceTestsHaveTheirClosedForms()
    {
        const StableAirTest stable = StableAirTest::of({0, 2}, {2, 4});
        CHECK_NEAR(stable.binomialProbability, 0.25, 1e-12);
        CHECK_NEAR(stable.fisherProbability, 6.0 / 15, 1e-12);

        const ShareTest share = ShareTest::of({4, 5}, 0.5);
        QCOMPARE(share.rejectFrom, 5U);
        CHECK_NEAR(share.firstKindError, 1.0 / 32, 1e-12);
        CHECK_NEAR(share.secondKindError, 1 - std::pow(0.8, 5), 1e-12);
    }
};

REGISTER_TEST(FieldStatisticsTest)
#include "FieldStatisticsTest.moc"
