#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Series.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Moments.h"
#include "core/turbulence/Spectrum.h"
#include "tests/support/Test.h"

using namespace gustbench;

namespace {

/// Skewed, and a million times its spread away from zero.
std::vector<double> farFromZero(std::size_t count)
{
    std::vector<double> samples = OrnsteinUhlenbeck(20, 1, Random(1)).take(count);
    for (double& sample : samples)
        sample = 1e6 + sample + 0.3 * square(sample);
    return samples;
}

void pushInRandomBlocks(std::span<const double> samples, auto& accumulator)
{
    Random random(2);
    while (!samples.empty()) {
        const std::size_t count = std::min(samples.size(), random.below(random.below(2) ? 9 : 5000));
        accumulator.push(samples.first(count));
        samples = samples.subspan(count);
    }
}

double plainMean(std::size_t count, const std::function<double(std::size_t)>& term)
{
    long double sum = 0;
    for (std::size_t i = 0; i < count; ++i)
        sum += term(i);
    return static_cast<double>(sum / count);
}

} // namespace

class AccumulatorTest : public QObject {
    Q_OBJECT

private slots:
    void momentsAgreeWithAPlainLoop()
    {
        const std::vector<double> u = farFromZero(30011);
        const double offset = plainMean(u.size(), [&](std::size_t i) { return u[i] - 1e6; });
        const auto central = [&](int order) {
            return plainMean(u.size(), [&](std::size_t i) { return std::pow(u[i] - 1e6 - offset, order); });
        };
        kernels::withEachInstructionSet([&](const char*) {
            MomentAccumulator first, second;
            pushInRandomBlocks(std::span(u).first(7000), first);
            pushInRandomBlocks(std::span(u).subspan(7000), second);
            first.merge(second);
            const Moments moments = first.result();
            QCOMPARE(moments.count, u.size());
            CHECK_NEAR(moments.mean, 1e6 + offset, 1e-9);
            CHECK_NEAR(moments.deviation, std::sqrt(central(2)), 1e-12);
            CHECK_NEAR(moments.skewness, central(3) / std::pow(central(2), 1.5), 1e-12);
            CHECK_NEAR(moments.flatness, central(4) / square(central(2)), 1e-11);
            QCOMPARE(moments.extent, (Range{std::ranges::min(u), std::ranges::max(u)}));
        });
    }

    void aConstantHasNoShape()
    {
        const Moments moments = momentsOf(std::vector(10007, 0.1));
        QVERIFY(moments.mean == 0.1 && moments.deviation == 0);
        QVERIFY(std::isnan(moments.skewness) && std::isnan(moments.flatness));
        QVERIFY(std::isnan(momentsOf(std::vector(3, undefined)).mean));
    }

    void incrementsAgreeWithAPlainLoop()
    {
        const std::vector<double> u = farFromZero(50021);
        const std::vector<std::size_t> lags{1, 7, 3000, 21000};
        std::vector<std::array<double, 8>> plain(lags.size()), sizes(lags.size());
        for (std::size_t k = 0; k < lags.size(); ++k) {
            for (int order = 1; order <= 7; ++order) {
                const auto power = [&](std::size_t i) { return std::pow(u[i + lags[k]] - u[i], order); };
                plain[k][order] = plainMean(u.size() - lags[k], power);
                sizes[k][order] =
                    plainMean(u.size() - lags[k], [&](std::size_t i) { return std::abs(power(i)); });
            }
        }
        kernels::withEachInstructionSet([&](const char*) {
            IncrementAccumulator quick(1, lags), first(1, lags, true);
            quick.push(u);
            pushInRandomBlocks(u, first);
            for (std::size_t k = 0; k < lags.size(); ++k) {
                for (int order = 1; order <= 7; ++order) {
                    const double tolerance = 1e-12 * sizes[k][order];
                    CHECK_NEAR(first.result().structureFunction(order)[k], plain[k][order], tolerance);
                    CHECK_NEAR(first.result().absoluteStructureFunction(order)[k], sizes[k][order],
                               tolerance);
                    if (order >= 2 && order <= 6)
                        CHECK_NEAR(quick.result().structureFunction(order)[k], plain[k][order], tolerance);
                }
            }
        });
    }

    void noPairCrossesAGapOrAJoin()
    {
        Series series = Series::of(Channel::of("u", "", 1, {0, 1, 2, undefined, 100, 101}));
        series.segments.push_back(Channel::of("u", "", 1, {-50, -49, -48}));
        IncrementAccumulator accumulator(1, {1, 2, 3});
        accumulate(series, {}, accumulator);
        QCOMPARE(accumulator.result().pairs(), (std::vector<double>{5, 2, 0}));
        QCOMPARE(accumulator.result().structureFunction(2)[1], 4.0);
        QVERIFY(std::isnan(accumulator.result().shapeFactor()[2]));
    }

    void welchAgreesWithAPlainTransform()
    {
        const std::vector<double> u = farFromZero(1000);
        for (const std::size_t length : {50, 51}) {
            const std::size_t step = length - length / 2;
            const std::size_t windows = (u.size() - length) / step + 1;
            const auto density = [&](std::size_t bin) {
                return plainMean(windows, [&](std::size_t window) {
                    const auto sample = [&](std::size_t i) { return u[window * step + i] - 1e6; };
                    const double mean = plainMean(length, sample);
                    Complex sum;
                    for (std::size_t i = 0; i < length; ++i) {
                        const double phase = 2 * pi * real(i) / real(length);
                        sum += (sample(i) - mean) * (1 - std::cos(phase)) / 2 *
                               std::polar(1.0, phase * real(bin));
                    }
                    return std::norm(sum) * (2 * bin == length ? 1 : 2) / (10 * real(length) * 3 / 8);
                });
            };
            kernels::withEachInstructionSet([&](const char*) {
                WelchAccumulator accumulator(10, length);
                pushInRandomBlocks(u, accumulator);
                const Spectrum spectrum = accumulator.result();
                QCOMPARE(spectrum.windows, windows);
                for (const std::size_t bin : {1, 9, 25})
                    CHECK_NEAR(spectrum.density[bin] / density(bin), 1, 1e-9);
            });
        }
    }

    void findsTheSlopeOfARandomWalk()
    {
        WelchAccumulator accumulator(1000, 4096);
        const std::vector<double> u = OrnsteinUhlenbeck(10, 1e-3, Random(3)).take(400000);
        accumulator.push(std::span(u).first(1000));
        QVERIFY(accumulator.result().empty() && !accumulator.provisionalResult().empty());
        accumulator.push(std::span(u).subspan(1000));
        CHECK_NEAR(fitSpectralSlope(logBinned(accumulator.result()), {3, 60}).slope, -2, 0.04);
    }
};

REGISTER_TEST(AccumulatorTest)
#include "AccumulatorTest.moc"
