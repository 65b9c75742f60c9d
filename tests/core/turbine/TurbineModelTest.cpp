#include "core/base/Files.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Mapping.h"
#include "core/turbine/BinnedCurve.h"
#include "core/turbine/BladeElements.h"
#include "core/turbine/ChannelPair.h"
#include "core/turbine/CurveRatios.h"
#include "core/turbine/DrivenModel.h"
#include "core/turbine/ModelRatios.h"
#include "core/turbine/ModelStudies.h"
#include "core/turbine/Operation.h"
#include "core/turbine/WindowMeans.h"
#include "core/turbulence/Distributions.h"
#include "tests/core/stochastic/KnownProcess.h"
#include "tests/core/turbine/TurbineRecord.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using test::KnownProcess;

namespace {

DriftField fieldOf(const KnownProcess& process, std::uint64_t seed)
{
    const Record record = process.record(seed);
    return driftFieldOf({{{record.channels[0], record.channels[1]}}},
                        DriftSettings::of(process.rateHz, 0.2, 5, {0, 0.04}));
}

/// Its steady power is 123 W (u / 6)³, and it relaxes in 4/3 s.
const DriftModel& quietModel()
{
    static const DriftModel model(fieldOf({.durationS = 3600, .windTimeS = 2, .d2 = 0.1}, 1));
    return model;
}

/// One value for so many seconds, at 1 Hz.
Channel steady(double value, std::size_t seconds)
{
    return Channel::of("steady", {}, 1, std::vector(seconds, value));
}

/// Glauert's optimum rotor, without drag and tip loss.
Rotor idealRotor(double tipSpeedRatio)
{
    Rotor rotor{.radiusM = 1, .tipLoss = false, .polars = {{"thin", {-20, 20}, {-2, 2}, {0, 0}}}};
    for (const double radiusM : linearSpace(0.005, 1, 400)) {
        const double inflowRad = 2.0 / 3 * std::atan(1 / (tipSpeedRatio * radiusM));
        rotor.stations.push_back(
            {radiusM, 8 * pi * radiusM * (1 - std::cos(inflowRad)) / 3, degrees(inflowRad) - 10});
    }
    return rotor;
}

} // namespace

class TurbineModelTest : public QObject {
    Q_OBJECT

private slots:
    void reactsInTheRelaxationTimeOfALinearProcess()
    {
        const Reaction reaction = Reaction::of(quietModel(), {}, 6, 0.6);
        for (const Estimate& time :
             {reaction.integralUpS, reaction.integralDownS, reaction.tangentUpS, reaction.tangentDownS})
            CHECK_NEAR(time.value, 4.0 / 3, 0.07);
        CHECK_NEAR(reaction.up.finalY, KnownProcess::steadyPower(6.3), 0.7);
        QVERIFY(!reaction.leavesField());
        QVERIFY(Reaction::of(quietModel(), {}, 6, 5).leavesField());
        CHECK_NEAR(Reaction::of(quietModel().scaled(10), {}, 6, 0.6).integralS.value,
                   reaction.integralS.value / 10, 1e-6);
    }

    void statesHonestErrorsForTheReactionTime()
    {
        int covered = 0;
        for (int seed = 1; seed <= 40; ++seed) {
            const DriftField field = fieldOf({.rateHz = 50, .windTimeS = 2}, seed);
            const Estimate time =
                Reaction::of(DriftModel(field), DriftModel::replicatesOf(field), 6, 0.6).integralS;
            covered += time.band().contains(4.0 / 3) ? 1 : 0;
            QVERIFY(time.error < 0.15);
        }
        QVERIFY2(covered >= 34, qPrintable(QString::number(covered)));
    }

    void mapsTheMeanOfTheCubedWind()
    {
        // A linear relaxation passes the mean of the steady power unchanged, whatever the frequency.
        const double steadyW = quietModel().steadyState(6);
        const StudyMap sines = meanPowerMap(quietModel(), StudyWind::Sine, {});
        for (std::size_t column = 0; column < sines.columns.size(); ++column)
            CHECK_NEAR(sines.values[6 * 12 + column] / steadyW, 1 + 1.5 * square(0.75 / 6), 0.003);
        // The gust's shape averages -0.0628 over its period with the pause.
        const StudyMap gusts = meanPowerMap(quietModel(), StudyWind::Gust, {});
        CHECK_NEAR(gusts.values[4] / steadyW,
                   1 - 3 * 0.3 * 0.37 * (2 / (3 * pi) - 1 / pi - 1 / (5 * pi)) / 1.5 / 6, 0.002);

        const StudyMap turbulent = meanPowerMap(quietModel(), StudyWind::Turbulence, {});
        CHECK_NEAR(turbulent.values[8], steadyW, 1e-6);
        CHECK_NEAR(turbulent.values[10 * 17 + 8] / steadyW, 1 + 3 * square(0.1), 0.008);
        QVERIFY(!turbulent.outside[5 * 17 + 8]);
        QVERIFY(turbulent.outside.back());
    }

    void aSlowRotorCatchesLessOfAGust()
    {
        const StudyMap gain = ScalingStudy::energyGain(quietModel(), {});
        // The gust brings 34.9 W s; a rotor of rate r has returned all but exp(-4.5 r) of it after 5 s.
        const double gustWs = 123 * (3.0 / 6 / 2 + 3.0 / 36 * 3 / 8 + 1.0 / 216 * 5 / 16);
        CHECK_NEAR(gain.values[20 * 21], gustWs * (std::exp(-4.5 * 0.75) - std::exp(-4.5 * 0.075)), 1);
        CHECK_NEAR(gain.values[20 * 21 + 10], 0, 1e-9);
        QVERIFY(gain.values[0] > 0);
    }

    void averagesChannelsOfDifferentRatesInWholeWindows()
    {
        std::vector<double> fast = linearSpace(0, 104, 105);
        std::fill_n(fast.begin() + 45, 3, undefined);
        std::vector<std::vector<double>> means;
        forEachWindow(
            {Channel::of("a", {}, 10, fast), Channel::of("b", {}, 1, linearSpace(0, 10, 11))}, 2,
            [&](std::span<const double> values) { means.emplace_back(values.begin(), values.end()); });
        QCOMPARE(means.size(), 5U);
        CHECK_NEAR(means[1][0], 29.5, 1e-12);
        CHECK_NEAR(means[1][1], 2.5, 1e-12);
        QVERIFY(std::isnan(means[2][0]));
    }

    void centresBinsAndWidensErrorsForCorrelatedValues()
    {
        BinAccumulator few(0.5, 4);
        for (const auto& [x, y] : {std::pair(5.75, 1.0), {6.24, 3.0}, {6.25, 7.0}, {8.0, 9.0}})
            few.add(x, y);
        const std::vector<CurveBin> bins = few.result();
        QCOMPARE(bins.size(), 3U);
        QCOMPARE(bins[0].centre, 6.0);
        QCOMPARE(bins[0].y, 2.0);
        CHECK_NEAR(bins[0].error, 1, 1e-12);
        QCOMPARE(bins[1].centre, 6.5);

        BinAccumulator slow(0.5, 100'000);
        for (const double y : OrnsteinUhlenbeck(50, 1, Random(1)).take(100'000))
            slow.add(6, y);
        CHECK_NEAR(slow.result()[0].error / std::sqrt(2 * 50 / 1e5), 1, 0.3);
    }

    void annualEnergyMatchesTheRayleighIntegral()
    {
        // With P = u², the mean power is 4 / π times the squared mean wind.
        std::vector<CurveBin> bins;
        for (const double wind : linearSpace(0.1, 40, 400))
            bins.push_back({wind, wind, square(wind), 3, 0, 0});
        const AnnualEnergy whole = annualEnergyOf(bins, 0.1, 7, 40, {.powerShare = 0.02});
        CHECK_NEAR(whole.measured / 8760, 4 / pi * 49, 0.01);
        CHECK_NEAR(whole.uncertainty / whole.measured, 0.02, 1e-9);
        bins.resize(80);
        const AnnualEnergy cut = annualEnergyOf(bins, 0.1, 7, 25);
        QVERIFY(whole.complete() && !cut.complete());
        CHECK_NEAR((cut.extrapolated - cut.measured) / 8760,
                   64 * (std::exp(-pi / 4 * 64 / 49) - std::exp(-pi / 4 * 625 / 49)), 1e-9);
    }

    void anIdealRotorApproachesBetz()
    {
        // Glauert (1935) gives 0.570 and 0.585.
        CHECK_NEAR(rotorStateOf(idealRotor(5), 5, 0).powerCoefficient, 0.570, 0.002);
        CHECK_NEAR(rotorStateOf(idealRotor(10), 10, 0).powerCoefficient, 0.585, 0.002);
        const RotorState fast = rotorStateOf(idealRotor(40), 40, 0);
        CHECK_NEAR(fast.powerCoefficient, 16.0 / 27, 0.002);
        CHECK_NEAR(fast.thrustCoefficient, 8.0 / 9, 0.005);
        CHECK_NEAR(fast.elements[15].axialInduction, 1.0 / 3, 0.002);
    }

    void theExampleRotorAgreesWithTheTextbookIteration()
    {
        // From a relaxed fixed-point iteration in NumPy, on 2000 elements.
        const Rotor rotor = Rotor::load({});
        for (const auto& [ratio, pitchDeg, power, thrust] :
             {std::array{7.5, 0.0, 0.43909, 0.83726}, {10, 0, 0.32099, 0.99581}, {6, 4, 0.38419, 0.55144}}) {
            CHECK_NEAR(rotorStateOf(rotor, ratio, pitchDeg).powerCoefficient, power, 0.001);
            CHECK_NEAR(rotorStateOf(rotor, ratio, pitchDeg).thrustCoefficient, thrust, 0.001);
        }
        CHECK_NEAR(controllerConstant(2, 1.2, 0.4, 8), 0.6 * pi * 32 * 0.4 / 512, 1e-12);
    }

    void readsTablesAsPeopleSaveThem()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("rotor.json");
        writeWholeFile(path,
                       R"({"radius_m": 1, "blade": "blade.csv", "polars": {"a": "a.txt", "b": "b.csv"}})");
        writeWholeFile(folder.filePath("blade.csv"), "\xef\xbb\xbf"
                                                     "0.2,0.1,12,a\r\n1, 0.04, 0, b\r\n");
        writeWholeFile(folder.filePath("a.txt"),
                       " XFOIL Version 6.99\n 1 1 Reynolds number fixed\n alpha CL CD CDp\n"
                       " ----- ---\n  0.000 0.4 0.01 0.005\n  -4.000 0.0 0.02 0.005\n");
        writeWholeFile(folder.filePath("b.csv"), "Winkel;ca;cw\n0;0,3;0,01\n10,5;1,3;0,03\n");
        const Rotor rotor = Rotor::load(path);
        QCOMPARE(rotor.stations.size(), 2U);
        QCOMPARE(rotor.stations[1].polar, 1U);
        CHECK_NEAR(rotor.polars[0].at(-1).lift, 0.3, 1e-12);
        CHECK_NEAR(rotor.polars[1].at(10.5).drag, 0.03, 1e-12);
        CHECK_NEAR(rotor.polars[1].at(90).lift, 0, 1e-12);

        writeWholeFile(folder.filePath("blade.csv"), "200,100,12,a\n1000,40,0,a\n");
        CHECK_ERROR(Rotor::load(path), "in metres");
        writeWholeFile(folder.filePath("blade.csv"), "0.2,0.1,12,a\n1,0.04,0,c\n");
        CHECK_ERROR(Rotor::load(path), "The polars are: a, b");
        writeWholeFile(folder.filePath("blade.csv"), "0.2,0.1,12,a\n0.5,0.1\n1,0.04,0,a\n");
        CHECK_ERROR(Rotor::load(path), "line 2");
    }

    void bladeElementsDriveTheSimulatedTurbine()
    {
        const TurbineSpec spec = test::turbineSpec("blade-element");
        const RotorState best = bestRotorState(Rotor::load({}), 0);
        SimulatedTurbine turbine(spec, 0.002, 5, Random(1));
        const auto settledIn = [&](double windMps) {
            for (int step = 0; step < 15'000; ++step)
                turbine.step(windMps);
            return turbine.step(windMps);
        };
        const SimulatedTurbine::Reading partial = settledIn(6.3);
        CHECK_NEAR(partial.powerW / (0.6 * pi * 0.81 * 6.3 * 6.3 * 6.3), best.powerCoefficient, 0.005);
        CHECK_NEAR(partial.speedRpm * pi / 30 * 0.9 / 6.3, best.tipSpeedRatio, 0.05);
        const SimulatedTurbine::Reading full = settledIn(10);
        CHECK_NEAR(full.speedRpm, 550, 1);
        QVERIFY(full.pitchDeg > 2);
    }

    void binsPowerAtTheReferenceDensity()
    {
        const std::vector records{PowerChannels{steady(5, 240), steady(100, 240)}};
        QCOMPARE(suggestAveragingS(records), 12.0);
        QCOMPARE(averagingInWholeSamplesS(records[0], 12.3), 12.0);
        DensityCorrection correction{.densityKgM3 = 1.331, .referenceKgM3 = 1};
        const BinnedPower pitched = binnedPowerOf(records, {.averageS = 12, .correction = correction});
        QCOMPARE(pitched.count, 20U);
        CHECK_NEAR(pitched.bins.at(0).x, 5.5, 1e-12);
        CHECK_NEAR(pitched.bins.at(0).y, 100, 1e-12);

        correction.stallRegulated = true;
        const std::vector measured{PowerChannels{steady(5, 240), steady(100, 240), steady(1.25, 240)}};
        CHECK_NEAR(binnedPowerOf(measured, {.correction = correction}).bins.at(0).y, 80, 1e-12);
    }

    void findsATenthMorePowerAndFourTimesTheSpectrum()
    {
        const Record record = KnownProcess{.windTimeS = 2}.record(1);
        const Channel &wind = record.channels[0], &power = record.channels[1];
        const auto amplified = [&](double factor) {
            return Channel::of("power", "W", power.rateHz, times(power.readAll(), factor));
        };
        const auto binned = [&](const Channel& y) {
            return binnedPowerOf(std::array{PowerChannels{wind, y}}, {.averageS = 12});
        };
        const std::vector<PointRatio> ratios = curveRatiosOf(binned(amplified(1.1)), binned(power));
        QVERIFY(ratios.size() >= 3 && ratios[ratios.size() / 2].significant);
        for (const PointRatio& point : ratios)
            CHECK_NEAR(point.ratio.value, 1.1, 1e-9);

        const auto bands = spectralRatiosOf(PartSpectra::of(amplified(2), power.size()),
                                            PartSpectra::of(power, power.size()));
        QVERIFY(bands.size() > 20);
        for (const PointRatio& band : bands) {
            CHECK_NEAR(band.band.low, 4, 1e-9);
            QVERIFY(band.significant);
        }
    }

    void aModelThatRelaxesTwiceAsFastHasTwiceTheDrift()
    {
        const DriftField slowField = fieldOf({.windTimeS = 2, .d2 = 0.1}, 1);
        const DriftField fastField = fieldOf({.windTimeS = 2, .relaxationRate = 1.5, .d2 = 0.1}, 2);
        const ReplicatedModel slow = ReplicatedModel::of(slowField), fast = ReplicatedModel::of(fastField);
        CHECK_NEAR(LangevinCurve::of(slowField).relaxationRatePerS(), 0.75, 0.05);
        QCOMPARE(StudyScale::suiting(slowField, slow.model).timeFactor, 1.0);
        CHECK_NEAR(StudyScale::suiting(slowField, slow.model).meanWind, 6, 1e-9);
        CHECK_NEAR(meanDiffusion(fieldOf({}, 1).cells), 20, 1.5);

        std::vector<double> ratios;
        for (const DriftRatio& cell : driftRatiosOf(fastField, fast, slowField, slow))
            ratios.push_back(cell.ratio.value);
        CHECK_NEAR(median(ratios), 2, 0.1);
        const ReactionRatio reaction =
            ReactionRatio::of(Reaction::of(fast.model, fast.replicates, 6, 0.6),
                              Reaction::of(slow.model, slow.replicates, 6, 0.6), 1);
        CHECK_NEAR(reaction.ratio.value, 0.5, 0.04);
        QVERIFY(reaction.significant);
        const std::vector<ReactionAtWind> byWind = reactionsByWind(slow, 0.6);
        CHECK_NEAR(byWind.at(byWind.size() / 2).integralUpS.value, 4.0 / 3, 0.1);

        // Both pass the mean of the steady power unchanged.
        const MapRatio maps = MapRatio::of(UncertainMap::of(fast, StudyWind::Sine, {}),
                                           UncertainMap::of(slow, StudyWind::Sine, {}));
        for (const double ratio : maps.ratios.columnMeans())
            CHECK_NEAR(ratio, 1, 0.005);
        const StudyMap map{{1, 2}, {1, 2}, {2, 4, 6, 8}, {true, false, false, false}};
        QCOMPARE(map.overFirstRow().outside, (std::vector{true, false, true, false}));
        QCOMPARE(map.columnMeans(), (std::vector<double>{4, 6}));
        QCOMPARE(map.overFirstRow().values, (std::vector<double>{1, 1, 3, 2}));
    }

    void aDrivenModelFollowsItsProcessAndLeavesOutGaps()
    {
        const Record record = KnownProcess{.durationS = 300, .windTimeS = 2, .d2 = 0.1}.record(7);
        DrivingWind drive =
            DrivingWind::of(Pairing{{{record.channels[0], record.channels[1]}}}, quietModel());
        std::fill_n(drive.wind.rbegin(), drive.wind.size() / 4, undefined);
        const DrivenResponse driven = driveModel(quietModel(), drive).value();
        CHECK_NEAR(driven.missingShare, 0.25, 1e-3);
        CHECK_NEAR(driven.agreement.value().explainedVariance, 1, 0.01);
        QVERIFY(std::isnan(driven.response.y.back()));

        const DrivenResponse calm =
            driveModel(quietModel(), DrivingWind::of(steady(6, 100), quietModel()).value()).value();
        CHECK_NEAR(calm.moments.mean, KnownProcess::steadyPower(6), 0.7);
        QVERIFY(!calm.agreement && !driveModel(quietModel(), {.stepS = 1, .wind = {undefined}}));
    }

    void operatingPointFollowsItsDefinitions()
    {
        // Between 4 and 8 m/s the mean cube is 288, not 216.
        const Channel wind = Channel::of("u", "m/s", 1, {4, 8, 4, 8}), power = steady(200, 4),
                      speed = steady(300, 4);
        const PowerCoefficients point = powerCoefficientsOf(
            std::array{RotorChannels{wind, power, speed}}, {.radiusM = 1, .densityKgM3 = 1.2, .averageS = 2});
        CHECK_NEAR(point.medianCoefficient, 200 / (0.6 * pi * 288), 1e-12);
        CHECK_NEAR(point.medianTipSpeedRatio, 10 * pi / 6, 1e-12);
        CHECK_NEAR(torqueBySpeedOf(std::array{ShaftChannels{speed, power, true}}, 0).y.at(0), 20 / pi, 1e-12);

        const RotorFrequency turns =
            rotorFrequencyOf(std::array{Channel::of("n", "rpm", 1, linearSpace(0, 600, 101))}, 0);
        CHECK_NEAR(turns.medianHz, 5, 1e-12);
        CHECK_NEAR(turns.usualHz.high, 9.5, 1e-12);
    }
};

REGISTER_TEST(TurbineModelTest)
#include "TurbineModelTest.moc"
