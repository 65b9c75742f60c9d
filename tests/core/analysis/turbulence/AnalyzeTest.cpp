#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/signal/Interpolation.h"
#include "core/turbulence/Autocorrelation.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/LowPass.h"
#include "tests/core/turbulence/Coverage.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using namespace gustbench::test;

namespace {

std::vector<double> ou(std::size_t count, std::uint64_t seed = 1)
{
    return OrnsteinUhlenbeck(0.02, 1e-3, Random(seed)).take(count, 10, 1);
}

QString checkWarnings(std::vector<double> samples)
{
    return Analysed("analyze", {recordOf(std::move(samples), 1000)}, {}, {"checks"}).warnings;
}

double estimator(const Analysed& result, const QString& quantity, const QString& name)
{
    return result[quantity + "_estimators"][name]["value"].toDouble(undefined);
}

} // namespace

class AnalyzeTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheCubeRecordsKnownValues()
    {
        NEED_PUBLIC_DATA(path, "hw-unb-cube/hre2.dat");
        const ProgramResult run =
            runCli({"analyze", path, "--lags", "1,4,16,64", "--segment", "2048", "--json"});
        const QJsonValue json = run.json();
        QCOMPARE(json["samples"].toInt(), 16384);
        CHECK_NEAR(json["mean"].toDouble(), 5.0942324, 1e-7);
        CHECK_NEAR(json["std"].toDouble(), 2.3200763, 1e-7);
        CHECK_NEAR(json["integral_time_s"].toDouble(), 2.226367e-3, 1e-9);
        const std::array s2{0.6281947, 3.3100711, 7.8770515, 11.0417164};
        const std::array shape{0.1318200, 0.0614025, 0.0065728, -0.0153162};
        for (int i = 0; i < 4; ++i) {
            CHECK_NEAR(json["increments"]["s2"][i].toDouble(), s2[i], 1e-7);
            CHECK_NEAR(json["increments"]["shape_factor"][i].toDouble(), shape[i], 1e-7);
        }
        CHECK_NEAR(json["psd"]["frequency_hz"][41].toDouble(), 100.0977, 1e-4);
        CHECK_NEAR(json["psd"]["density"][41].toDouble(), 0.01063697, 1e-8);
        CHECK_CONTAINS(run.errors, "clips near 12");
        CHECK_CONTAINS(run.errors, "Taylor’s hypothesis");
        QVERIFY(json["failures"].toObject().isEmpty());
    }

    void commandCalibratesCutsAndDraws()
    {
        const QTemporaryDir folder;
        QByteArray text = "volts\n";
        for (int i = 0; i < 2000; ++i)
            text += QByteArray::number(i < 1000 ? 1 + i % 3 : 50) + '\n';
        writeWholeFile(folder.filePath("wire.csv"), text);
        writeWholeFile(folder.filePath("cal.json"),
                       R"({"format": 1, "kind": "polynomial", "coefficients": [1, 0, 3]})");
        const QStringList command{"analyze", folder.filePath("wire.csv"), "--rate", "100"};
        const ProgramResult run =
            runCli(command + QStringList{"--calibration", folder.filePath("cal.json"), "--time-range", "0:9",
                                         "--sections", "overview", "--plots", folder.filePath("plots"),
                                         "--plot-format", "svg", "--report", folder.filePath("report.pdf"),
                                         "--json"});
        CHECK_NEAR(run.json()["mean"].toDouble(), 1 + 3 * (1 + 4 + 9) / 3.0, 1e-12);
        QVERIFY(!run.json().contains("spikes"));
        QVERIFY(readWholeFile(folder.filePath("report.pdf")).startsWith("%PDF"));
        CHECK_CONTAINS(QString::fromUtf8(readWholeFile(folder.filePath("plots/overview-psd.svg"))), "<svg");
        QCOMPARE(runCli(command + QStringList{"--sections", "nothing"}).exitStatus, 2);
        const ProgramResult empty = runCli(command + QStringList{"--time-range", "100:200"});
        QCOMPARE(empty.exitStatus, 1);
        CHECK_CONTAINS(empty.errors, "wire.csv: “volts” has no samples");
    }

    void gaussianNoiseIsGaussian()
    {
        const Analysed result("analyze", {recordOf(whiteNoise(200000, 1, 10, 0.5), 1000)},
                              {{"gust_size", 1.5 * std::numbers::sqrt2}, {"mu_range", QJsonArray{0.001, 1}}});
        QCOMPARE(result.failures, QString());
        CHECK_NEAR(result.number("flatness"), 3, 0.04);
        CHECK_NEAR(result.number("mu"), 0, 0.01);
        CHECK_NEAR(result.finding("mean").band->width() / 2, 1.96 * 0.5 / std::sqrt(200000), 6e-4);
        CHECK_NEAR(result["gusts"][0]["probability"].toDouble(), 0.0027, 4e-4);
        CHECK_NEAR(result["increment_pdfs"][0]["density"][84].toDouble(), 0.2120, 0.006);
        QVERIFY(result["spectral_slope"].isNull() && result["taylor_length_m"].isNull() &&
                result["dissipation_m2_per_s3"].isNull());
        QCOMPARE(result.number("clipped_samples") + result.number("spikes"), 0.0);
    }

    void ornsteinUhlenbeckHasItsTimeAndSlope()
    {
        const Analysed result("analyze", {recordOf(ou(1000000), 1000)},
                              {{"mu_range", QJsonArray{0.001, 0.01}}});
        for (const char* name : {"first_zero", "spectrum", "exponential_fit", "one_over_e"})
            CHECK_NEAR(estimator(result, "integral_length", name), 0.2, 0.015);
        QVERIFY(result.finding("integral_time_s").band->contains(0.02));
        CHECK_NEAR(result.number("spectral_slope"), -1.9, 0.12);
        CHECK_NEAR(result["ess"]["exponent"][5].toDouble(), 2, 0.02);
        CHECK_CONTAINS(result.finding("taylor_length_m").note, "does not resolve");
    }

    void modelSpectrumGivesItsScales()
    {
        using Model = ModelSpectrum;
        const double taylor = std::sqrt(15 * Model::viscosity * Model::variance / Model::dissipation);
        std::vector<double> samples = Model::samples(1);
        const Analysed result("analyze", {recordOf(samples, Model::rateHz)}, {},
                              {"overview", "spectra", "scales"});
        CHECK_NEAR(result.number("spectral_slope"), -5.0 / 3, 0.1);
        CHECK_NEAR(result.number("scaling_decades"), 1.6, 0.5);
        CHECK_NEAR(result.number("integral_length_m") / (pi * Model::energy(0) / (2 * Model::variance)), 1,
                   0.2);
        for (const char* name : {"extrapolation", "gradient", "spectrum", "zero_crossings"})
            CHECK_NEAR(estimator(result, "taylor_length", name) / taylor, 1, 0.06);
        for (const char* name : {"taylor", "dissipation_spectrum"})
            CHECK_NEAR(estimator(result, "dissipation", name), 1, 0.04);
        // The model's own compensated spectrum lies below 1 everywhere, since it has no sharp inertial range.
        const std::vector<double> rangeHz = numbersOf(result["slope_range_hz"]);
        double plateau = 0;
        for (const double k :
             logarithmicSpace(2 * pi * rangeHz[0] / Model::speed, 2 * pi * rangeHz[1] / Model::speed, 100))
            plateau += std::pow(Model::energy(k) * std::pow(k, 5.0 / 3) / Model::constant, 1.5) / 100;
        CHECK_NEAR(estimator(result, "dissipation", "spectrum"), plateau, 0.03);
        CHECK_NEAR(estimator(result, "dissipation", "second_order"), 1, 0.17);
        CHECK_NEAR(result.number("kolmogorov_length_m") / Model::eta, 1, 0.04);
        CHECK_NEAR(result.number("reynolds_taylor") /
                       (std::sqrt(Model::variance) * taylor / Model::viscosity),
                   1, 0.08);

        // This much noise would make first differences 17 % too short.
        std::ranges::transform(samples, whiteNoise(samples.size(), 2, 0, 0.016), samples.begin(),
                               std::plus());
        const Analysed noisy("analyze", {recordOf(samples, Model::rateHz)}, {}, {"overview", "checks"});
        CHECK_NEAR(noisy.number("noise_rms"), 0.016, 0.002);
        CHECK_NEAR(noisy.number("taylor_length_m") / result.number("taylor_length_m"), 1, 0.06);
    }

    void logNormalCascadeGivesItsIntermittency()
    {
        const auto density = [](double f) {
            return std::pow(1 + square(f / 2), -5.0 / 6) * std::exp(-square(f / 6000)) / 4;
        };
        const Analysed result(
            "analyze",
            {recordOf(coloured(intermittentNoise(1 << 21, 1, 0.26, 12), 20000, 10, density), 20000)}, {},
            {"overview", "structure"});
        CHECK_NEAR(result.number("spectral_slope"), -5.0 / 3, 0.06);
        CHECK_NEAR(result.number("mu"), 0.26, 0.05);
        CHECK_NEAR(result.number("mu_sixth_order"), 0.26, 0.07);
    }

    void bandsCoverTheTruth()
    {
        double sum = 0;
        const auto shares = coverageOf({0.03}, 50, 20000);
        for (const auto& [name, share] : shares) {
            QVERIFY2(share > 0.83, qPrintable(name));
            sum += share;
        }
        CHECK_NEAR(sum / real(shares.size()), 0.935, 0.055);
    }

    void castaingsCurveHasItsMoments()
    {
        std::array<double, 3> moments{};
        for (int step = -4000; step <= 4000; ++step)
            for (int half = 0; half < 3; ++half)
                moments[half] +=
                    std::pow(step * 0.02, 2 * half) * castaingDensity(step * 0.02, 0.1, 2) * 0.02;
        CHECK_NEAR(moments[0], 1, 1e-6);
        CHECK_NEAR(moments[1], 4, 1e-5);
        CHECK_NEAR(moments[2] / 16, 3 * std::exp(0.4), 1e-3);
    }

    void correlationAgreesWithAPlainLoopAcrossGaps()
    {
        std::vector<double> u = ou(3000);
        u[5] = u[700] = u[720] = u[1500] = undefined;
        CorrelationAccumulator accumulator(10, 256);
        accumulate(Series::of(Channel::of("u", "", 1, u)), {}, accumulator);
        const std::vector<double> sums = accumulator.result();
        std::vector<double> plain(256);
        for (std::size_t i = 0; i < u.size(); ++i)
            for (std::size_t lag = 0; lag < plain.size() && i + lag < u.size() && !std::isnan(u[i + lag]);
                 ++lag)
                plain[lag] += (u[i] - 10) * (u[i + lag] - 10);
        for (std::size_t lag = 0; lag < plain.size(); ++lag)
            CHECK_NEAR(sums[lag], plain[lag], 1e-9);
    }

    void checksFindEachFaultAndNoOther()
    {
        const auto faulty = [](const std::function<double(double, double)>& fault) {
            std::vector<double> u = ou(60000);
            for (std::size_t i = 0; i < u.size(); ++i)
                u[i] = fault(u[i], real(i) / 1000);
            return checkWarnings(u);
        };
        QCOMPARE(faulty([](double u, double) { return u; }).trimmed(), QString());
        QCOMPARE(faulty([](double u, double) { return std::round(u * 8) / 8; }).trimmed(), QString());
        QVERIFY(!faulty([](double, double t) { return 10 + std::sin(7.3 * t); }).contains("clips"));
        CHECK_CONTAINS(faulty([](double u, double) { return std::min(u, 13.0); }), "clips near 13 m/s");
        CHECK_CONTAINS(faulty([](double u, double) { return std::max(u, 9.0); }), "clips near 9 m/s");
        CHECK_CONTAINS(faulty([](double u, double t) { return t == 10 || t == 20 ? u + 6 : u; }),
                       "spikes: 2");
        CHECK_CONTAINS(faulty([](double u, double t) { return u + 0.1 * std::sin(2 * pi * 50 * t); }),
                       "line at 50 Hz");
        CHECK_CONTAINS(faulty([](double u, double t) { return u + t / 60; }), "mean has a trend");
        CHECK_CONTAINS(faulty([](double u, double t) { return 10 + (u - 10) * (1 + t / 60); }),
                       "deviation has a trend");
        CHECK_CONTAINS(faulty([](double u, double t) { return t > 5 && t < 6 ? 10 : u; }), "frozen");
    }

    void lowPassHasButterworthsGainAndNoDelay()
    {
        for (const double frequencyHz : {20, 50, 70}) {
            std::vector<double> u(6000);
            for (std::size_t i = 0; i < u.size(); ++i)
                u[i] = i == 10 ? undefined : 1e3 + std::cos(2 * pi * frequencyHz * real(i) / 1000);
            const Channel filtered = zeroPhaseLowPass(Channel::of("u", "", 1000, u), 50);
            const std::vector<double> whole = filtered.readAll();
            CHECK_NEAR(whole[3000] - 1e3,
                       1 / (1 + std::pow(std::tan(pi * frequencyHz / 1000) / std::tan(pi / 20), 16)), 1e-9);
            CHECK_NEAR(filtered.slice(2990, 20).readAll()[3], whole[2993], 1e-10);
            QVERIFY(std::isnan(whole[10]) && std::isfinite(whole[9] + whole[11]));
        }
    }

    void probesFindDelayCoherenceAndIsotropy()
    {
        const std::vector<double> source = whiteNoise(100007, 1);
        std::vector<double> echo = whiteNoise(100000, 2);
        std::ranges::transform(echo, source, echo.begin(), std::plus());
        Record record = recordOf({source.begin() + 7, source.end()}, 1000);
        record.channels.push_back(Channel::of("v", "m/s", 1000, echo));
        const Analysed result("probes", {record});
        const QJsonValue pair = result["pairs"][0];
        CHECK_NEAR(pair["delay_s"].toDouble(), 0.007, 1e-4);
        CHECK_NEAR(numbersOf(pair["coherence"]).back(), 0.5, 0.02);
        CHECK_NEAR(pair["phase_deg"][18].toDouble(), -360 * 0.007 * pair["frequency_hz"][18].toDouble(), 8);
        CHECK_NEAR(result.number("std_spread_percent"), 200 * (std::sqrt(2) - 1) / (std::sqrt(2) + 1), 1);

        record = recordOf(ou(200000), 1000);
        record.channels.push_back(Channel::of(
            "v", "m/s", 1000, OrnsteinUhlenbeck(0.02, 1e-3, Random(9)).take(200000, 0, std::sqrt(4.0 / 3))));
        const Analysed isotropic("probes", {record}, {}, {"isotropy"});
        CHECK_NEAR(isotropic.number("inertial_ratio"), 4.0 / 3, 0.04);
        QVERIFY(isotropic.finding("std_ratio").band->contains(std::sqrt(0.75)));

        std::vector<double> u = record.channels[0].readAll(), v = record.channels[1].readAll();
        for (std::size_t i = 0; i < u.size(); ++i)
            std::tie(u[i], v[i]) = std::pair(0.6 * u[i] - 0.8 * v[i], 0.8 * u[i] + 0.6 * v[i]);
        record.channels = {Channel::of("u", "m/s", 1000, u), Channel::of("v", "m/s", 1000, v)};
        CHECK_NEAR(Analysed("probes", {record}, {{"rotate", true}}, {"isotropy"}).number("inertial_ratio"),
                   4.0 / 3, 0.04);
    }

    void hopelessRecordsGiveReasons_data()
    {
        QTest::addColumn<std::vector<double>>("samples");
        QTest::addColumn<QString>("reason");
        std::vector<double> gappy = ou(5000);
        for (std::size_t i = 0; i < gappy.size(); i += 2)
            gappy[i] = undefined;
        QTest::newRow("constant") << std::vector(5000, 7.1) << "is constant";
        QTest::newRow("one sample") << std::vector{3.0} << "too few samples";
        QTest::newRow("tiny") << ou(9) << "too few samples";
        QTest::newRow("gappy") << gappy << "too many gaps";
        QTest::newRow("all missing") << std::vector(5000, undefined) << "is missing";
        QTest::newRow("empty") << std::vector<double>() << "no samples";
    }

    void hopelessRecordsGiveReasons()
    {
        QFETCH(std::vector<double>, samples);
        QFETCH(QString, reason);
        const Analysed result("analyze", {recordOf(samples, 1000)});
        for (const Section& section : result.sections)
            CHECK_CONTAINS(section.failure + section.warnings.join(u' '), reason);
        for (const char* key :
             {"mu", "spectral_slope", "integral_time_s", "integral_length_m", "taylor_length_m"})
            QVERIFY2(std::isnan(result.number(key)), key);
    }

    void longGapsShortenTheWindowInsteadOfLosingTheSpectrum()
    {
        std::vector<double> u = whiteNoise(100000, 4, 10);
        for (std::size_t i = 0; i < u.size(); i += 700)
            std::fill_n(&u[i], 40, undefined);
        const Analysed result("analyze", {recordOf(u, 1000)}, {}, {"overview"});
        CHECK_NEAR(result["psd"]["density"][50].toDouble(), 2e-3, 3e-4);
        CHECK_CONTAINS(result.warnings, "Missing samples: 5720");
    }
};

REGISTER_TEST(AnalyzeTest)
#include "AnalyzeTest.moc"
