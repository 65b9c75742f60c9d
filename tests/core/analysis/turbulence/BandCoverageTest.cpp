#include "tests/core/turbulence/PopeCoverage.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;

/// CoverageBenchmark makes the same studies with more seeds.
class BandCoverageTest : public QObject {
    Q_OBJECT

private slots:
    void everyBandCoversTheTruth()
    {
        constexpr int seeds = 60;
        PopeStudy study(1 << 18);
        for (int seed = 1; seed <= seeds; ++seed)
            study.addAll(seed);
        QCOMPARE(study.filterWarnings, 0.0);
        for (const char* key :
             {"reynolds_taylor", "dissipation_m2_per_s3", "spectral_slope", "mu", "integral_time_s"})
            QVERIFY2(study.coverage[key].given >= 0.9 * seeds, key);
        // A Gaussian signal has no four-fifths law, which has a test of its own.
        QVERIFY(study.coverage["dissipation.third_order"].missed <= 0.12 * seeds);
        study.coverage.erase("dissipation.third_order");
        for (const auto& [key, coverage] : study.coverage) {
            // A true 95 % band covers under 85 % of sixty seeds once in 1400 times.
            const bool smallScale = key.startsWith("dissipation") || key.startsWith("reynolds_taylor");
            QVERIFY2(coverage.share() >= (smallScale ? 0.88 : 0.85),
                     qPrintable(QString("%1: %2").arg(key).arg(coverage.share())));
        }
    }

    void theFourFifthsLawsBandCovers()
    {
        // Exponential kicks, whose third cumulant is 2, that fade by `memory` a sample.
        constexpr double memory = 0.95, speed = 50, rateHz = 1000;
        double truth = 0;
        for (const double lag : {1, 2, 3, 4})
            truth += 1.25 * 2 * (1 - std::pow(memory, 3 * lag) + std::pow(std::pow(memory, lag) - 1, 3)) /
                     (1 - std::pow(memory, 3)) / (speed * lag / rateHz) / 4;
        Coverage coverage;
        for (int seed = 1; seed <= 60; ++seed) {
            Random random(seed);
            std::vector<double> u(20000);
            double value = 0;
            for (double& sample : u)
                sample = speed + (value = memory * value - std::log1p(-random.uniform()) - 1);
            const Analysed result(
                "analyze", {recordOf(u, rateHz)},
                {{"mu_range", QJsonArray{0.001, 0.004}}, {"slope_range", QJsonArray{50, 200}}}, {"scales"});
            coverage.count(rangeIn(result["dissipation_estimators"]["third_order"]["band"]), truth);
        }
        QCOMPARE(coverage.given, 60.0);
        CHECK_NEAR(coverage.share(), 0.95, 0.07);
    }

    void noBandMissesBehindAFilter_data()
    {
        QTest::addColumn<double>("cutoffHz");
        for (const double cutoffHz : {1000, 2000, 3000})
            QTest::addRow("%g Hz", cutoffHz) << cutoffHz;
    }

    void noBandMissesBehindAFilter()
    {
        QFETCH(double, cutoffHz);
        std::map<QString, double> misses;
        double records = 0;
        for (const auto& [name, gain] : filtersAt(cutoffHz)) {
            PopeStudy study(1 << 18, gain);
            for (int repeat = 0; repeat < 6; ++repeat) {
                const Analysed result = study.addSmallScales(nearestCount(cutoffHz + ++records));
                CHECK_NEAR(result.number("filter_edge_hz") / cutoffHz, 1,
                           name == "Butterworth 1" ? 0.6 : 0.3);
                QVERIFY(result["reynolds_taylor"].isNull());
                QVERIFY(result.number("reynolds_taylor_at_most") > PopeSpectrum::reynoldsTaylor());
            }
            QVERIFY2(study.filterWarnings == 6 && study.coverage["dissipation_m2_per_s3"].given >= 5,
                     qPrintable(name));
            for (const auto& [key, coverage] : study.coverage)
                misses[key] += coverage.missed;
        }
        for (const auto& [key, missed] : misses)
            QVERIFY2(missed <= 0.12 * records, qPrintable(key));
    }

    void aFilterTooGentleToRecogniseWidensTheBands()
    {
        PopeStudy study(1 << 18, butterworth(1, 7000));
        for (int seed = 1; seed <= 17; ++seed)
            study.addSmallScales(seed);
        QVERIFY(study.coverage["reynolds_taylor"].given > 0);
        for (const auto& [key, coverage] : study.coverage)
            QVERIFY2(coverage.missed <= 2, qPrintable(key));
    }
};

REGISTER_TEST(BandCoverageTest)
#include "BandCoverageTest.moc"
