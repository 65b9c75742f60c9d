#include "core/devices/Rig.h"
#include "core/signal/GapFilling.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Increments.h"
#include "tests/core/turbulence/PopeCoverage.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;

namespace {

using Pope = PopeSpectrum;

Analysed analysed(std::vector<double> samples, const QJsonObject& values = {}, const QStringList& only = {})
{
    return {"analyze", {recordOf(std::move(samples), Pope::rateHz)}, values, only};
}

std::vector<double> withGaps(std::vector<double> samples, double share, std::size_t length = 1)
{
    Random random(77);
    for (std::size_t i = 0; i + length < samples.size(); ++i)
        if (random.uniform() < share / real(length))
            std::fill_n(&samples[i], length, undefined);
    return samples;
}

/// The share of a curve's values that lie within the bands of the same curve of the whole record.
double shareWithin(const QJsonValue& gappy, const QJsonValue& whole, const QString& key,
                   const QString& prefix)
{
    const std::vector<double> values = numbersOf(gappy[key]), low = numbersOf(whole[prefix + "low"]),
                              high = numbersOf(whole[prefix + "high"]);
    Coverage coverage;
    for (std::size_t i = 0; i < low.size(); ++i)
        coverage.count(Range{low[i] - 1e-12 * std::abs(low[i]), high[i] + 1e-12 * std::abs(high[i])},
                       values.at(i));
    return coverage.share();
}

} // namespace

class ImperfectRecordsTest : public QObject {
    Q_OBJECT

private slots:
    void missingSamplesLeaveEveryResultWithinItsBand_data()
    {
        QTest::addColumn<std::vector<double>>("samples");
        QTest::addColumn<QJsonObject>("options");
        QTest::addColumn<int>("gapLength");
        const std::vector<double> pope = Pope::samples(1 << 19, 1);
        const auto inertial = [](double f) { return std::pow(1 + square(f / 5), -5.0 / 6) / 10; };
        QTest::newRow("Pope") << pope << QJsonObject() << 1;
        QTest::newRow("bursts") << pope << QJsonObject() << 12;
        QTest::newRow("low-pass") << pope << QJsonObject{{"low_pass", 3000}} << 1;
        QTest::newRow("anti-alias") << Pope::samples(1 << 19, 2, butterworth(4, 2000)) << QJsonObject() << 1;
        QTest::newRow("intermittent")
            << coloured(intermittentNoise(1 << 19, 3, 0.26, 10), Pope::rateHz, 10, inertial) << QJsonObject()
            << 1;
    }

    void missingSamplesLeaveEveryResultWithinItsBand()
    {
        QFETCH(std::vector<double>, samples);
        QFETCH(QJsonObject, options);
        QFETCH(int, gapLength);
        const Analysed whole = analysed(samples, options),
                       gappy = analysed(withGaps(samples, 0.02, gapLength), options);
        QCOMPARE(gappy.failures, QString());
        const auto expected = bandedResultsOf(whole), found = bandedResultsOf(gappy);
        QVERIFY(expected.size() >= 18);
        for (const auto& [key, estimate] : expected)
            QVERIFY2(found.contains(key) && estimate.band.value().contains(found.at(key).value),
                     qPrintable(key));
        QCOMPARE(gappy["psd"]["segment"], whole["psd"]["segment"]);
        // The filled values have a floor, which shows only far down in a filter's stop band.
        QJsonObject spectrum = whole["binned_psd"].toObject();
        std::vector<double> low = numbersOf(spectrum["low"]);
        low.erase(std::ranges::find_if(low, [](double density) { return density < 1e-15; }), low.end());
        spectrum["low"] = jsonNumbers(low);
        QVERIFY(low.size() > 65);
        QCOMPARE(shareWithin(gappy["binned_psd"], spectrum, "density", ""), 1.0);
        QCOMPARE(shareWithin(gappy["increments"], whole["increments"], "shape_factor", "shape_factor_"), 1.0);
        QCOMPARE(shareWithin(gappy["ess"], whole["ess"], "exponent", ""), 1.0);
        for (const QString key : {"s2", "s4", "s6"})
            QCOMPARE(shareWithin(gappy["absolute_increments"], whole["absolute_increments"], key, key + u'_'),
                     1.0);
        QVERIFY(!gappy.warnings.contains("few pairs"));
    }

    void aPairNeedsItsTwoEndsInOneFile()
    {
        std::vector<double> ramp(100);
        std::iota(ramp.begin(), ramp.end(), 0);
        ramp[50] = undefined;
        const Analysed result("analyze", {recordOf(ramp, 1), recordOf(ramp, 1)},
                              {{"lags", QJsonArray{10, 60}}}, {"overview"});
        QCOMPARE(numbersOf(result["increments"]["pairs"]), (std::vector<double>{2 * 88, 2 * 40}));
        QCOMPARE(numbersOf(result["increments"]["s2"]), (std::vector<double>{100, 3600}));
    }

    void onlyShortGapsAreFilledAndAlwaysAlike()
    {
        std::vector<double> noise = withGaps(whiteNoise(100000, 1), 0.05);
        std::fill_n(&noise[500], longestFilledGap + 1, undefined);
        const Channel view = withShortGapsFilled(Channel::of("u", {}, 1, noise));
        const std::vector<double> filled = view.readAll();
        QVERIFY(std::isnan(filled[510]));
        QVERIFY(view.slice(16000, 1000).readAll() == std::vector(&filled[16000], &filled[17000]));
        // A line through the neighbours would have half the variance.
        double squares = 0, count = 0;
        for (std::size_t i = 1000; i + 100 < noise.size(); ++i) {
            QVERIFY(std::isnan(noise[i]) || filled[i] == noise[i]);
            squares += std::isnan(noise[i]) ? square(filled[i]) : 0;
            count += std::isnan(noise[i]);
        }
        CHECK_NEAR(squares / count, 1, 0.06);
    }

    void aStatedFilterGivesBounds()
    {
        // The spectrum has no knee, so only the statement can tell.
        Record record = recordOf(Pope::samples(1 << 18, 1), Pope::rateHz);
        const Analysed byOption("analyze", {record}, {{"anti_alias", 2000}}, {"scales"});
        record.provenance["rig"] = Rig(QJsonObject{{"probe", QJsonObject{{"anti_alias_hz", 2000}}}}).toJson();
        const Analysed byRig("analyze", {record}, {}, {"scales"});
        for (const Analysed& result : {byOption, byRig}) {
            QCOMPARE(result.number("filter_edge_hz"), 2000.0);
            QVERIFY(result["reynolds_taylor"].isNull());
            CHECK_CONTAINS(result.finding("reynolds_taylor").note, "filter");
        }
        const Analysed harmless("analyze", {record}, {{"anti_alias", 9500}}, {"scales"});
        CHECK_NEAR(harmless.number("reynolds_taylor") / Pope::reynoldsTaylor(), 1, 0.15);
        QVERIFY(!harmless.warnings.contains("filter"));
    }

    void noiseInTheGradientsGivesNoFalseBound()
    {
        // The noise rivals the top of the spectrum, without showing a flat floor.
        std::vector<double> u = Pope::samples(1 << 18, 1);
        std::ranges::transform(u, whiteNoise(u.size(), 2, 0, 0.03), u.begin(), std::plus());
        const Analysed result = analysed(u, {}, {"scales"});
        QVERIFY(result["reynolds_taylor"].isNull() && result["reynolds_taylor_at_most"].isNull());
        CHECK_CONTAINS(result.finding("reynolds_taylor").note, "Noise");
        QVERIFY(result.finding("reynolds_taylor_inertial").band.value().contains(Pope::reynoldsTaylor()));
    }

    void aSharpEdgeIsRecognisedInVoltsToo()
    {
        const auto edgeHz = [](const PowerGain& gain) {
            return Analysed("analyze", {recordOf(Pope::samples(1 << 18, 1, gain), Pope::rateHz, "V")}, {},
                            {"checks"})
                .number("filter_edge_hz");
        };
        CHECK_NEAR(edgeHz(butterworth(8, 1000)), 1000, 150);
        QVERIFY(std::isnan(edgeHz({})));
    }

    void aChannelWithoutMeanFlowNeedsASpeed()
    {
        const std::vector<double> across =
            mapped(Pope::samples(1 << 18, 1), [](double u) { return u - 9.7; });
        const Analysed result = analysed(across);
        QCOMPARE(result.failures, QString());
        for (const char* key : {"convection_speed_mps", "integral_length_m", "taylor_length_m",
                                "dissipation_m2_per_s3", "reynolds_taylor", "reynolds_integral"}) {
            QVERIFY2(result[key].isNull(), key);
            CHECK_CONTAINS(result.finding(key).note, "--speed");
        }
        CHECK_NEAR(analysed(across, {{"speed", 10}}, {"scales"}).number("dissipation_m2_per_s3"), 10, 1.5);
        const Analysed cascade("cascade", {recordOf(across, Pope::rateHz)}, {}, {"markov"});
        QVERIFY(cascade["markov_length_m"].isNull());
    }

    void aHugeSampleIsNamed()
    {
        for (const double huge : {1e300, -1e60}) {
            std::vector<double> u = whiteNoise(5000, 1, 10);
            u[1234] = huge;
            for (const Section& section : analysed(u).sections) {
                const QString said = section.failure + section.warnings.join(u' ');
                CHECK_CONTAINS(said, "too large to be a measurement");
                QVERIFY(!said.contains("constant"));
            }
        }
    }

    void aNarrowRangeGivesNoExponent()
    {
        // The slope passes -5/3 on its way from 0 to -8, but stays nowhere.
        const std::vector<double> u = coloured(whiteNoise(1 << 18, 1), Pope::rateHz, 10, [](double f) {
            return 1e-3 / std::pow(1 + square(f / 500), 4);
        });
        const Analysed result = analysed(u);
        for (const char* key : {"spectral_slope", "mu", "mu_sixth_order", "zeta2"}) {
            QVERIFY2(result[key].isNull(), key);
            CHECK_CONTAINS(result.finding(key).note, "factor of 3");
        }
        QVERIFY(result["dissipation_estimators"]["spectrum"]["value"].isNull());
        const Analysed chosen = analysed(u, {{"mu_range", QJsonArray{0.001, 0.002}}}, {"overview"});
        CHECK_NEAR(chosen.number("mu"), 0, 0.15);
        CHECK_CONTAINS(chosen.warnings, "factor of 3");
    }

    void estimatorsThatDisagreeHaveNoSummary()
    {
        // Ten times the viscosity gives ten times the dissipation from the gradients.
        const Analysed result = analysed(Pope::samples(1 << 18, 1), {{"viscosity", 1.5e-4}}, {"scales"});
        QVERIFY(result["dissipation_m2_per_s3"].isNull() && result["kolmogorov_length_m"].isNull());
        CHECK_CONTAINS(result.finding("dissipation_m2_per_s3").note, "differ by a factor");
    }

    void theFreeStreamBeforeTheCubeHasNoInertialRange()
    {
        NEED_PUBLIC_DATA(path, "hw-unb-cube/hre1.dat");
        const QJsonValue json = runCli({"analyze", path, "--json"}).json();
        QVERIFY(json["mu"].isNull() && json["spectral_slope"].isNull() &&
                json["dissipation_m2_per_s3"].isNull());
    }
};

REGISTER_TEST(ImperfectRecordsTest)
#include "ImperfectRecordsTest.moc"
