#include "core/atmosphere/Occurrence.h"
#include "core/atmosphere/Stability.h"
#include "core/base/Json.h"
#include "core/formats/Import.h"
#include "core/turbulence/Moments.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;

namespace {

/// Gaussian blocks about 6 and 12 m/s in turn. The median σ is a tenth of the mean, and ln σ has the variance
/// 0.09.
std::vector<double> mixture(std::size_t blockCount, std::size_t length)
{
    Random random(5);
    OrnsteinUhlenbeck process(3, 1, Random(6));
    std::vector<double> samples;
    for (std::size_t block = 0; block < blockCount; ++block) {
        const double mean = block % 2 == 0 ? 6 : 12;
        std::ranges::copy(process.take(length, mean, mean / 10 * std::exp(0.3 * random.normal())),
                          std::back_inserter(samples));
    }
    return samples;
}

/// Noise with one burst, which raises s² far above 2.
std::vector<double> bursting(std::uint64_t seed)
{
    std::vector<double> samples = whiteNoise(5000, seed);
    for (std::size_t i = 2000; i < 2050; ++i)
        samples[i] *= 20;
    return samples;
}

} // namespace

class AtmosphereTest : public QObject {
    Q_OBJECT

private slots:
    void decompositionTakesAMixtureApart()
    {
        const Analysed result("atmosphere", {recordOf(mixture(1000, 1200), 2)},
                              {{"class_speed", 12}, {"class_width", 4}});
        QCOMPARE(result.failures, QString());
        QCOMPARE(result.number("block_s"), 600.0);
        QCOMPARE(result.number("class_blocks"), 500.0);
        // The two means add ¼ ln(⟨σ⁴⟩ / ⟨σ²⟩²) for σ = 1 and 2.
        CHECK_NEAR(result["decomposition"]["raw"][2].toDouble(), 0.09 + std::log(8.5 / 6.25) / 4, 0.025);
        CHECK_NEAR(result["decomposition"]["conditioned"][2].toDouble(), 0.09, 0.025);
        CHECK_NEAR(result["decomposition"]["normalised"][2].toDouble(), 0, 0.003);
        QVERIFY(result.finding("log_sigma_variance").band->contains(0.09));
        QVERIFY(result.finding("sigma_median").band->contains(1.2));
        for (const int bin : {80, 90, 96})
            CHECK_NEAR(result["rebuilt_pdf"]["rebuilt"][bin].toDouble() /
                           result["rebuilt_pdf"]["density"][bin].toDouble(),
                       1, 0.12);
        CHECK_NEAR(result["classes"][1]["intensity"].toDouble(), 0.1 * std::exp(0.045), 0.006);
    }

    void findsTheBurstOfAPressureInTime()
    {
        Record record = recordOf(bursting(1), 100, "Pa");
        CHECK_CONTAINS(Analysed("atmosphere", {record}, {{"block", 10}}).failures, "not a speed");
        record.channels.push_back(Channel::of("cup", "m/s", 1, std::vector(50, 7.0)));
        const Analysed result("atmosphere", {record}, {{"block", 10}, {"speed_column", "cup"}});
        QCOMPARE(result.number("class_speed_mps"), 7.0);
        QCOMPARE(result.number("high_blocks"), 1.0);
        QVERIFY(result["blocks"][2]["max_s2"].toDouble() > 2 &&
                result["blocks"][1]["max_s2"].toDouble() < 0.3);
    }

    void stokesCutOffLeavesItsShareOfWhiteNoise()
    {
        const Analysed result("atmosphere", {recordOf(whiteNoise(200000, 1, 10, 1), 1000)}, {}, {"stokes"});
        CHECK_NEAR(result.number("stokes_cutoff_hz"), 188.5, 0.01);
        CHECK_NEAR(result.number("intensity_above_percent"), 10 * std::sqrt(1 - 188.5 / 500), 0.06);
    }

    void richardsonNumberOfTheOffshoreMorning()
    {
        const ProgramResult run = runCli(
            {"stability", "--theta", "286.8:283.6", "--speed", "0:10.2", "--height", "0:100", "--json"});
        QCOMPARE(run.exitStatus, 0);
        CHECK_NEAR(run.json()["richardson"].toDouble(), -0.106, 5e-4);
        QCOMPARE(run.json()["state"].toString(), "unstable");
        // Schaffarczyk and Jeromin (2018), table 2.
        const std::array thetas{283.6, 283.5, 283.4, 283.4, 283.5, 283.5, 283.5, 283.2, 283.1};
        const std::array speeds{10.2, 10.2, 10.0, 10.1, 9.3, 11.2, 10.8, 11.2, 10.8};
        for (std::size_t i = 0; i < thetas.size(); ++i)
            QVERIFY(stabilityOf(richardsonNumber({0, 0, 286.8, 286.8}, {100, speeds[i], thetas[i],
                                                                        thetas[i]})) == Stability::Unstable);
        const auto typed = [](const char* theta, const char* speed) {
            return Analysed("stability", {},
                            {{"theta", theta}, {"speed", speed}, {"height", QJsonArray{10, 100}}},
                            {"richardson"});
        };
        QCOMPARE(typed("290:290.1", "5:10")["state"].toString(), "neutral");
        QCOMPARE(typed("290:291", "5:10")["state"].toString(), "stable");
        QVERIFY(typed("290:291", "5:5")["richardson"].isNull());
        CHECK_CONTAINS(typed("17:18", "5:10").failures, "150 to 450 K");
        CHECK_NEAR(potentialTemperatureK(280, 800), 298.43, 0.01);
    }

    void mastAgreesWithItsPublishedSigns()
    {
        NEED_PUBLIC_DATA(path, "mast-nrel-nwtc/2015_July.csv");
        const Record record = openRecord(path);
        const Analysed result("stability", {record}, {{"height", QJsonArray{38, 122}}});
        QCOMPARE(result.failures, QString());
        const std::vector<double> ours = numbersOf(result["richardson"]);
        const auto channel = std::ranges::find_if(
            record.channels, [](const Channel& each) { return each.name.startsWith("Gradient Richardson"); });
        std::vector<double> agreement = channel->readAll();
        std::ranges::transform(agreement, ours, agreement.begin(),
                               [](double a, double b) { return std::isnan(a + b) ? undefined : a * b > 0; });
        QVERIFY(momentsOf(agreement).count > 1000);
        CHECK_NEAR(momentsOf(agreement).mean, 1, 0.01);
        CHECK_CONTAINS(result.warnings, "offset"); // both call nearly all of this July stable
    }

    void profilesRoundTrip()
    {
        CHECK_NEAR(stabilityCorrection(-1), 1.1162, 1e-4);
        CHECK_NEAR(stabilityCorrection(0.1), -0.5, 1e-15);
        for (const double lengthM : {-80.0, 150.0}) {
            const std::vector<double> heights{3, 10, 30, 60, 120};
            std::vector<double> speeds;
            speeds.reserve(heights.size());
            for (const double z : heights)
                speeds.push_back(0.5 / 0.4 * (std::log(z / 0.05) - stabilityCorrection(z / lengthM)));
            const WindProfile profile =
                WindProfile::fit(heights, speeds, lengthM < 0 ? Stability::Unstable : Stability::Stable);
            CHECK_NEAR(profile.frictionMps, 0.5, 0.002);
            CHECK_NEAR(profile.roughnessM, 0.05, 0.001);
            CHECK_NEAR(profile.inverseLengthPerM * lengthM, 1, 0.01);
        }
        // In stable air θ has the same profile as the wind, and L = u*² T / (κ g θ*).
        const auto level = [](double z) {
            return AirLevel{z, 1.25 * (std::log(z / 0.05) + z / 30),
                            0.25 * 290 / (0.16 * 9.81 * 150) * (std::log(z) + z / 30), 290};
        };
        CHECK_NEAR(inverseObukhovLengthPerM(richardsonNumber(level(10), level(60)), {10, 60}) * 150, 1, 1e-9);
        CHECK_NEAR(WindProfile::through(level(10), level(60), 1.0 / 150).roughnessM, 0.05, 1e-9);
        CHECK_NEAR(15 * iecClasses[2].intensityAt(15), 2.359, 1e-12);
    }

    void givesThePublishedOccurrenceTables()
    {
        const Analysed all("occurrence", {},
                           {{"events", QJsonArray{7, 4, 0}}, {"totals", QJsonArray{84, 23, 12}}});
        for (const auto& [key, share] :
             {std::pair("unstable", 0.083), {"neutral", 0.174}, {"stable", 0}, {"all", 0.092}})
            CHECK_NEAR(all["occurrence"][key]["share"].toDouble(), share, 5e-4);
        CHECK_NEAR(all["occurrence"]["stable"]["band"][1].toDouble(), 1 - std::pow(0.025, 1.0 / 12), 1e-12);

        const Analysed onshore("occurrence", {},
                               {{"events", QJsonArray{3, 4, 0}},
                                {"totals", QJsonArray{19, 23, 12}},
                                {"null_probability", 4.0 / 65},
                                {"reject_from", 5}});
        CHECK_NEAR(onshore.number("binomial_p"), 0.112, 5e-4);
        QCOMPARE(onshore.number("records_needed_5_percent"), 17.0);
        QCOMPARE(onshore.number("records_needed_1_percent"), 26.0);
        CHECK_NEAR(onshore.number("type_1_error"), 0.114, 5e-4);
        CHECK_NEAR(onshore.number("type_2_error"), 0.149, 5e-4);
        CHECK_NEAR(fisherFewer({1, 4}, {3, 4}), 17.0 / 70, 1e-12); // the lady tasting tea
        QCOMPARE(criticalEvents(42, 4.0 / 65), 6U);
    }

    void countsACampaignsRecords()
    {
        const std::vector records{recordOf(bursting(1), 100), recordOf(whiteNoise(5000, 2), 100),
                                  recordOf(bursting(3), 100), recordOf(whiteNoise(5000, 4), 100),
                                  recordOf(std::vector(5000, 1.0), 100)};
        const Analysed result("occurrence", records,
                              {{"richardson", QJsonArray{-0.1, -0.3, 0.01, 0.2, 0.2}}});
        QCOMPARE(result["occurrence"]["unstable"]["share"].toDouble(), 0.5);
        QCOMPARE(result["occurrence"]["neutral"]["events"].toInt(), 1);
        QCOMPARE(result["occurrence"]["stable"]["records"].toInt(), 1);
        CHECK_CONTAINS(result.warnings, "left out");
        CHECK_CONTAINS(Analysed("occurrence", records).failures, "give a Richardson number");
    }

    void aScaledFieldRecordIsAlikeAndAnotherIsNot()
    {
        const auto wind = [](double rateHz, std::uint64_t seed, double mean, double deviation) {
            return recordOf(OrnsteinUhlenbeck(20, 1, Random(seed)).take(300000, mean, deviation), rateHz);
        };
        const Analysed alike("similarity", {wind(1000, 1, 6, 0.6), wind(20, 2, 12, 1.2)});
        CHECK_NEAR(alike.number("time_scale"), 50, 6);
        CHECK_NEAR(alike.number("speed_scale"), 2, 0.02);
        CHECK_NEAR(alike.number("spectrum_factor"), 1, 0.2);
        CHECK_NEAR(alike.number("shape_factor_difference"), 0, 0.01);
        const Analysed rougher("similarity", {wind(1000, 1, 6, 0.6), wind(20, 2, 12, 2.4)},
                               {{"time_scale", 50}});
        CHECK_NEAR(rougher.number("spectrum_factor"), 4, 0.3);
    }

    void noAnalysisInventsANumber()
    {
        std::vector<double> gappy = whiteNoise(5000, 1, 10);
        for (std::size_t i = 0; i < gappy.size(); i += 2)
            gappy[i] = undefined;
        for (const std::vector<double>& samples :
             {std::vector(5000, 7.1), whiteNoise(5, 1), gappy, std::vector(5000, undefined)}) {
            Record record = recordOf(samples, 100);
            record.channels.push_back(Channel::of("v", "m/s", 100, samples));
            for (const char* id :
                 {"probes", "cascade", "atmosphere", "stability", "occurrence", "similarity"})
                for (const Section& section : Analysed(id, {record, record}).sections)
                    QVERIFY2(!section.failure.isEmpty(), qPrintable(id + section.id));
        }
    }
};

REGISTER_TEST(AtmosphereTest)
#include "AtmosphereTest.moc"
