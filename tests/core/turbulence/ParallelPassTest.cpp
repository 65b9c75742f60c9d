#include "core/base/Parallel.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/turbulence/Autocorrelation.h"
#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/RecordChecks.h"
#include "tests/support/Test.h"

#include <QScopeGuard>

#include <algorithm>
#include <atomic>
#include <numeric>

using namespace gustbench;

namespace {

constexpr double level = 1e6;
/// Where the lanes of a pass meet.
constexpr std::size_t seam = PassReader::usualLaneSamples;

/// Two files of a skewed signal that is a million times its spread away from zero. Its gaps, its spike and
/// its frozen stretch lie on and across the seams.
struct Awkward {
    Awkward()
    {
        std::vector<double> u = OrnsteinUhlenbeck(20, 1, Random(1)).take(6 * seam + 1001);
        for (double& sample : u)
            sample = level + sample + 0.3 * square(sample);
        std::fill_n(&u[seam - 300], 777, u[seam - 300]);
        u[2 * seam - 1] += 40;
        for (const std::size_t gap : {std::size_t{0}, 3 * seam - 1, 4 * seam, 4 * seam + 50, 4 * seam + 52})
            u[gap] = undefined;
        u[5 * seam + 9] = infinity;
        const auto second = u.end() - 70'001;
        series = Series::of(Channel::of("u", "m/s", 1, {u.begin(), second}));
        series.segments.push_back(Channel::of("u", "m/s", 1, {second, u.end()}));
        stretches.emplace_back();
        for (auto sample = u.begin(); sample != u.end(); ++sample) {
            if ((sample == second || !std::isfinite(*sample)) && !stretches.back().empty())
                stretches.emplace_back();
            if (std::isfinite(*sample))
                stretches.back().push_back(*sample - level);
            files[sample >= second].push_back(*sample - level);
        }
    }

    /// The plain loop over all pairs that have both ends in one file.
    template <typename Term>
    double sum(std::size_t lag, Term term) const
    {
        long double total = 0;
        for (const std::vector<double>& u : files)
            for (std::size_t i = lag; i < u.size(); ++i)
                if (std::isfinite(u[i] + u[i - lag]))
                    total += term(u[i], u[i - lag]);
        return static_cast<double>(total);
    }
    double pairs(std::size_t lag) const
    {
        return sum(lag, [](double, double) { return 1; });
    }

    Series series;
    std::vector<std::vector<double>> stretches; ///< less the level, which is exact
    std::array<std::vector<double>, 2> files;   ///< likewise, with their gaps
};

void withEachPath(const std::function<void()>& check)
{
    const auto restore = qScopeGuard([] { setThreadCount(0); });
    setThreadCount(2);
    kernels::withEachInstructionSet([&](const char*) { check(); });
    for (const std::size_t threads : {1, 3, 7}) {
        setThreadCount(threads);
        check();
    }
}

} // namespace

class ParallelPassTest : public QObject {
    Q_OBJECT

    const Awkward& record()
    {
        static const Awkward made;
        return made;
    }

private slots:
    void momentsAndIncrementsAgreeWithPlainLoops()
    {
        const double count = record().pairs(0);
        const double mean = record().sum(0, [](double u, double) { return u; }) / count;
        const double variance = record().sum(0, [&](double u, double) { return square(u - mean); }) / count;
        const std::vector<std::size_t> lags{1, 49, 70'001, seam + 3};
        std::vector<std::array<double, 4>> plain;
        for (const std::size_t lag : lags)
            plain.push_back(
                {record().pairs(lag), record().sum(lag, [](double a, double b) { return square(a - b); }),
                 record().sum(lag, [](double a, double b) { return square(a - b) * (a - b); }),
                 record().sum(lag, [](double a, double b) { return square(square(a - b) * (a - b)); })});
        withEachPath([&] {
            const BasicStatistics basics = basicStatisticsOf(record().series, {lags, 1 << 10});
            QCOMPARE(real(basics.moments.count), count);
            QCOMPARE(basics.stretches, record().stretches.size());
            QCOMPARE(basics.longestStretch, 3 * seam - 2);
            QCOMPARE(basics.batches.size(), 256U);
            QCOMPARE(basics.batches[100].moments.result().count, record().series.size() / 256 + 1);
            CHECK_NEAR(basics.moments.mean, level + mean, 1e-9);
            CHECK_NEAR(square(basics.moments.deviation) / variance, 1, 1e-11);
            for (std::size_t k = 0; k < lags.size(); ++k) {
                const std::array<double, 8>& sums = basics.total.increments.sums[k].plain;
                QCOMPARE(sums[0], plain[k][0]);
                CHECK_NEAR(sums[2] / plain[k][1], 1, 1e-11);
                CHECK_NEAR(sums[3] / plain[k][2], 1, 1e-10);
                CHECK_NEAR(sums[6] / plain[k][3], 1, 1e-11);
            }
        });
    }

    /// AccumulatorTest holds the stream's spectrum against a plain transform.
    void spectraAgreeWithThoseOfAStream()
    {
        constexpr std::size_t length = 8193;
        WelchAccumulator welch(1, length);
        const std::size_t width = record().series.segments[0].size() / 8 / (1 << 14);
        WelchAccumulator slow(1 / real(width), 1 << 14);
        for (const std::vector<double>& u : record().stretches) {
            welch.push(u);
            for (std::size_t end = width; end <= u.size(); end += width)
                slow.push(std::array{std::accumulate(&u[end - width], u.data() + end, 0.0) / real(width)});
            welch.endSegment();
            slow.endSegment();
        }
        const Spectrum expected = welch.result();
        const Spectrum expectedSlow = slow.result();
        withEachPath([&] {
            const BasicStatistics basics = basicStatisticsOf(record().series, {{1}, length});
            QCOMPARE(basics.spectrum.windows, expected.windows);
            QCOMPARE(basics.slowSpectrum.windows, expectedSlow.windows);
            for (const std::size_t bin : {2, 100, 4096}) {
                CHECK_NEAR(basics.spectrum.density[bin] / expected.density[bin], 1, 1e-9);
                CHECK_NEAR(basics.slowSpectrum.density[bin] / expectedSlow.density[bin], 1, 1e-9);
            }
        });
    }

    void correlationAndChecksAgreeWithPlainLoops()
    {
        const BasicStatistics basics = basicStatisticsOf(record().series, {defaultLags(10'000), 1 << 10});
        const double mean = basics.moments.mean - level;
        std::map<std::size_t, double> products;
        for (const std::size_t lag : {0, 1, 20, 49, 4095})
            products[lag] = record().sum(lag, [&](double a, double b) { return (a - mean) * (b - mean); });
        const double crossings =
            record().sum(1, [&](double a, double b) { return (a > mean) != (b > mean); });
        const Range extent = basics.moments.extent;
        const double inBin = record().sum(0, [&](double u, double) {
            return std::floor((u + level - extent.low) * (2000 / extent.width())) == 50;
        });
        const double steps = record().pairs(1);
        // The pairs that the two files would have without gaps, over those that they have.
        const auto gapFactor = [&](std::size_t lag) {
            return (1 - 2 * real(lag) / real(record().series.size())) * record().pairs(0) /
                   record().pairs(lag);
        };
        withEachPath([&] {
            CheckReader reader(basics);
            const Autocorrelation correlation = autocorrelationOf(record().series, basics, {}, &reader);
            for (const auto& [lag, sum] : products)
                CHECK_NEAR(correlation.values.at(lag), sum / products[0] * gapFactor(lag), 1e-11);
            const RecordChecks checks = reader.result();
            QCOMPARE(checks.longestFrozen, 777U);
            QCOMPARE(checks.spikes, 1U);
            QCOMPARE(checks.counts[50], inBin);
            QCOMPARE(checks.meanCrossingsPerS, crossings / steps);
        });
    }

    void aSensorCanFreezeForLongerThanALane()
    {
        std::vector<double> u = OrnsteinUhlenbeck(20, 1, Random(2)).take(4 * seam);
        std::fill_n(&u[seam - 5], 2 * seam + 11, 0.5);
        const Series series = Series::of(Channel::of("u", {}, 1, u));
        const BasicStatistics basics = basicStatisticsOf(series, {{1}, 1 << 10});
        withEachPath([&] {
            CheckReader reader(basics);
            readInParallel(series, {&reader});
            QCOMPARE(reader.result().longestFrozen, 2 * seam + 11);
        });
    }

    void histogramsAgreeWithPlainLoops()
    {
        constexpr std::size_t lag = 1234;
        const double pairs = record().pairs(lag);
        const double inBin = record().sum(lag, [](double a, double b) { return a - b >= 0.5 && a - b < 1; });
        const double gusts = record().sum(lag, [](double a, double b) { return std::abs(a - b) > 5; });
        withEachPath([&] {
            const IncrementPdfs pdfs = incrementPdfsOf(record().series, {{lag}, {2}, {5}, 200'000});
            QCOMPARE(pdfs.histograms[0].density()[81], inBin / pairs / 0.25);
            QCOMPARE(pdfs.gusts[0].size(), record().series.size() / 200'000 + 1);
            QCOMPARE(pdfs.gusts[0][0].pairs, 200'000.0 - lag);
            double counted = 0;
            for (const IncrementPdfs::Gusts& part : pdfs.gusts[0])
                counted += part.beyond;
            QCOMPARE(counted, gusts);
        });
    }

    void aFailedReadAndACancelReachTheCaller()
    {
        std::atomic<int> reads = 0;
        Series failing = record().series;
        failing.segments[0] = failing.segments[0].converted({}, [&](std::span<double>) {
            if (++reads > 6)
                throw Error("damaged");
        });
        CHECK_ERROR(basicStatisticsOf(failing, {{1}, 1 << 10}), "damaged");
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, basicStatisticsOf(record().series, {{1}, 1 << 10}, cancelled));
    }
};

REGISTER_TEST(ParallelPassTest)
#include "ParallelPassTest.moc"
