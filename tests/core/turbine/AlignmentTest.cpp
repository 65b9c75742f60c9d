#include "core/base/Files.h"
#include "core/turbine/ChannelPair.h"
#include "core/turbine/DriftSuggestion.h"
#include "tests/core/stochastic/KnownProcess.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using test::KnownProcess;

namespace {

Channel sampled(double rateHz, Range timeS, const std::function<double(double)>& value)
{
    std::vector<double> samples(nearestCount(timeS.width() * rateHz));
    for (std::size_t index = 0; index < samples.size(); ++index)
        samples[index] = value(timeS.low + real(index) / rateHz);
    Channel channel = Channel::of("signal", "m/s", rateHz, samples);
    channel.startS = timeS.low;
    return channel;
}

std::vector<double> alignedX(const Pairing& pairing)
{
    std::vector<double> all;
    forEachPair(
        pairing, [&](auto x, auto) { all.insert(all.end(), x.begin(), x.end()); }, [] {});
    return all;
}

double clockS(double timeS)
{
    return timeS;
}

LangevinCurve curveOf(const KnownProcess& process, std::uint64_t seed)
{
    return langevinCurveOf(process.record(seed));
}

} // namespace

class AlignmentTest : public QObject {
    Q_OBJECT

private slots:
    void bringsAnyRateAndStartToTheResponse()
    {
        for (const double rateHz : {7.0, 100.0, 130.0, 400.0, 1234.5}) {
            const std::vector<double> x =
                alignedX({{{sampled(rateHz, {1.5, 90}, clockS), sampled(100, {1, 100}, clockS)}}});
            QCOMPARE(x.size(), 9900U);
            QVERIFY(std::isnan(x[40]) && std::isnan(x[8950]));
            for (std::size_t index = 60; index < 8850; index += 7)
                CHECK_NEAR(x[index], 1 + real(index) / 100, rateHz > 150 ? 0.51 / rateHz : 1e-9);
        }
    }

    void givesTheRotorWhatTheProbeSawEarlier()
    {
        // A short gust passes the probe at 10 s, and needs half a second for the 3 m.
        const auto wind = [](double timeS) { return 6 + 0.1 * std::exp(-square((timeS - 10) / 0.02)); };
        const std::vector<double> x = alignedX({{{.x = sampled(4000, {0, 20}, wind),
                                                  .y = sampled(1000, {0, 20}, clockS),
                                                  .probeDistanceM = 3}}});
        QVERIFY(std::isnan(x[499]));
        CHECK_NEAR(real(std::max_element(x.begin() + 501, x.end()) - x.begin()), 10'500, 1);
    }

    void findsTheTrueSlopeOnlyWithTheDelay()
    {
        Record record = KnownProcess{.windDeviation = 0.3, .windTimeS = 1, .d2 = 2}.record(2);
        record.channels[1].startS = 1; // the rotor stands 6 m behind the probe
        const auto slopeAt = [&](double distanceM) {
            record.probeToRotorM = distanceM;
            for (const FixedPoint& point : langevinCurveOf(record).points)
                if (std::abs(point.x - 6.1) < 0.1)
                    return point.slope.value;
            return 0.0;
        };
        CHECK_NEAR(slopeAt(6), -0.75, 0.15);
        QVERIFY(slopeAt(0) > -0.4);
    }

    void masksByAConditionAndSmooths()
    {
        const Channel wave =
            sampled(100, {0, 10}, [](double timeS) { return timeS + std::sin(2 * pi * timeS / 0.21); });
        const std::vector<double> x = alignedX({.segments = {{wave, wave, sampled(10, {0, 10}, clockS)}},
                                                .smoothingS = 0.2,
                                                .conditionRange = {1.995, 4.005}});
        QCOMPARE(std::ranges::count_if(x, [](double value) { return std::isfinite(value); }), 201);
        CHECK_NEAR(x[305], 3.05, 1e-9);
    }

    void averagesProbes()
    {
        const Channel first = Channel::of("a", "m/s", 10, {1, 2, undefined});
        const std::vector<double> mean =
            meanOfProbes({first, Channel::of("b", "m/s", 10, {3, 6, 1, 1})}).readAll();
        QCOMPARE(mean.size(), 3U);
        QCOMPARE(mean[1], 4.0);
        QVERIFY(std::isnan(mean[2]));
        CHECK_ERROR(meanOfProbes({first, Channel::of("b", "m/s", 20, {1})}), "cannot be averaged");
    }

    void liveEqualsTheSavedRunInAnyInterleaving()
    {
        const Record source =
            KnownProcess{.rateHz = 2000, .durationS = 300, .windTimeS = 2, .d2 = 5}.record(4);
        std::vector<double> wind = source.channels[0].readAll();
        std::vector<double> power(212, undefined); // the wind's way to the rotor
        const std::vector<double> fastPower = source.channels[1].readAll();
        for (std::size_t index = 0; index < fastPower.size(); index += 4)
            power.push_back(fastPower[index]);
        std::fill_n(wind.begin() + 50'000, 4000, undefined);
        std::fill_n(power.begin() + 70'000, 300, undefined);
        const LangevinCurve saved = langevinCurveOf(
            {.channels = {Channel::of("u", "m/s", 2000, wind), Channel::of("power", "W", 500, power)},
             .probeToRotorM = 2.55});
        QVERIFY(saved.points.size() >= 5);

        for (const std::size_t longest : {3, 700, 90'000}) {
            LangevinEstimator live(LangevinSettings::forRun(2000, 500, 2.55));
            Random random(longest);
            std::span<const double> windLeft = wind;
            std::span<const double> powerLeft = power;
            while (!windLeft.empty() || !powerLeft.empty()) {
                const bool ofWind = random.uniform() < 0.7;
                std::span<const double>& left = ofWind ? windLeft : powerLeft;
                const auto block = left.first(std::min(left.size(), random.below(longest)));
                ofWind ? live.pushWind(block) : live.pushPower(block);
                left = left.subspan(block.size());
            }
            live.endSegment();
            QCOMPARE(live.result().curve.toJson(), saved.toJson());
        }
    }

    void firmsUpAsTheRunGoesOn()
    {
        const LangevinCurve early = curveOf({.durationS = 60, .d2 = 5}, 1);
        const LangevinCurve late = curveOf({.durationS = 1800, .d2 = 5}, 1);
        QVERIFY(early.firmBins() <= 2);
        QVERIFY(late.firmBins() >= 8);
        QCOMPARE(late.bins.front().state, BinCoverage::State::Lacking);
    }

    void marksDeparturesFromASavedCurve()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("baseline.json");
        LangevinCurve baseline = curveOf({}, 1);
        baseline.name = "Baseline <1>";
        saveLangevinCurve(baseline, path);
        const LangevinCurve saved = loadLangevinCurve(path);
        QCOMPARE(saved.toJson()["fixed_points"], baseline.toJson()["fixed_points"]);
        QCOMPARE(saved.name, baseline.name);
        QCOMPARE(saved.firmBins(), baseline.firmBins());

        const auto departing = [&](const LangevinCurve& curve) {
            return std::ranges::count(departuresOf(curve, saved), true, &Departure::significant);
        };
        QCOMPARE(departing(curveOf({}, 2)), 0);
        const auto stronger = [](double wind, double power) {
            return 0.75 * (1.08 * KnownProcess::steadyPower(wind) - power);
        };
        QVERIFY(departing(curveOf({.d1 = stronger}, 2)) >= 6);

        baseline.y.unit = "kW";
        CHECK_ERROR(departuresOf(baseline, saved), "cannot be compared");
        writeWholeFile(path, "{\"name\": \"a recipe\"}");
        CHECK_ERROR(loadLangevinCurve(path), "no saved Langevin curve");
    }

    void suggestsLagsFromTheRelaxationTime()
    {
        for (const double rate : {0.2, 2.0}) {
            const Record record = KnownProcess{.relaxationRate = rate}.record(1);
            const DriftSuggestion suggestion =
                suggestDriftSettings({{{record.channels[0], record.channels[1]}}});
            CHECK_NEAR(suggestion.relaxationS * rate, 1, 0.3);
            QVERIFY(suggestion.tauS.high * rate < 0.08);
            QVERIFY(suggestion.xBin >= 0.1 && suggestion.xBin <= 0.5);
        }
        const Channel flat = Channel::of("power", "W", 10, std::vector(1000, 5.0));
        CHECK_ERROR(suggestDriftSettings({{{flat, flat}}}), "is constant");
    }
};

REGISTER_TEST(AlignmentTest)
#include "AlignmentTest.moc"
