#include "core/signal/Components.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Dissipation.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Gusts.h"
#include "core/turbulence/Isotropy.h"
#include "core/turbulence/RecordQuality.h"
#include "core/turbulence/ScalingExponents.h"
#include "core/turbulence/Similarity.h"
#include "core/turbulence/SpectrumForms.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;

namespace {

Series seriesOf(std::vector<double> samples, double rateHz = 1000)
{
    return Series::of(Channel::of("u", "m/s", rateHz, std::move(samples)));
}

/// Its mean is 10, its deviation 1, and its integral time 20 samples.
std::vector<double> relaxing(std::size_t count, std::uint64_t seed = 1)
{
    return OrnsteinUhlenbeck(20, 1, Random(seed)).take(count, 10, 1);
}

const SignalStatistics& relaxingSignal()
{
    static const SignalStatistics signal = signalStatisticsOf(seriesOf(relaxing(400000)));
    return signal;
}

const SignalStatistics& modelSignal()
{
    static const SignalStatistics signal =
        signalStatisticsOf(seriesOf(ModelSpectrum::samples(1), ModelSpectrum::rateHz));
    return signal;
}

double areaUnder(const BandedCurve& curve)
{
    double area = 0;
    for (std::size_t i = 1; i < curve.x.size(); ++i)
        area += (curve.y[i] + curve.y[i - 1]) / 2 * (curve.x[i] - curve.x[i - 1]);
    return area;
}

} // namespace

class EstimatorsTest : public QObject {
    Q_OBJECT

private slots:
    void anExponentialCorrelationGivesOneIntegralLength()
    {
        const IntegralLengths lengths = integralLengthsOf(relaxingSignal(), {});
        for (const ScaleEstimate& each :
             {lengths.firstZero, lengths.spectrum, lengths.exponentialFit, lengths.oneOverE})
            CHECK_NEAR(each.result.value, 0.2, 0.02);
        CHECK_NEAR(lengths.integralToOneOverE.result.value, 0.2 * (1 - std::exp(-1)), 0.006);
        QVERIFY(lengths.firstZero.result.band.value().contains(0.2));
        QCOMPARE(lengths.summary.count, 4U);
        CHECK_NEAR(integralLengthOf(relaxingSignal(), {.speedMps = 5}).value, 0.1, 0.01);
        QVERIFY(std::isnan(integralLengthOf(relaxingSignal(), {.signalIsSpeed = false}).value));
    }

    void aSummaryTakesOnlyComparablePositiveValues()
    {
        const ScaleSummary summary =
            ScaleSummary::of({{{1}}, {{2, Range{0.5, 2.5}}}, {{3}}, {{-1}}, {{undefined}}, {{100}, false}});
        QCOMPARE(summary.count, 3U);
        QCOMPARE(summary.median, 2.0);
        QVERIFY((summary.spread == Range{1, 3} && summary.band == Range{0.5, 3}));
        QVERIFY(std::isnan(ScaleSummary::of({{{1}}, {{2}}, {{7}}}).median));
    }

    void aModelSpectrumGivesItsSmallScales()
    {
        using Model = ModelSpectrum;
        const double taylorM = std::sqrt(15 * Model::viscosity * Model::variance / Model::dissipation);
        const TaylorLengths lengths = taylorLengthsOf(modelSignal(), {});
        for (const ScaleEstimate& each :
             {lengths.extrapolation, lengths.gradient, lengths.spectrum, lengths.zeroCrossings})
            CHECK_NEAR(each.result.value / taylorM, 1, 0.06);

        const Dissipation result = dissipationOf(modelSignal(), {});
        CHECK_NEAR(result.rates.taylor.result.value, 1, 0.04);
        CHECK_NEAR(result.rates.dissipationSpectrum.result.value, 1, 0.04);
        CHECK_NEAR(result.rates.secondOrder.result.value, 1, 0.17);
        QVERIFY(!result.rates.thirdOrder.counts()); // a Gaussian signal has no S₃
        QVERIFY(!result.rates.summary.disagree());
        CHECK_NEAR(result.kolmogorovLengthM.value / Model::eta, 1, 0.04);
        CHECK_NEAR(result.reynoldsTaylor.value * Model::viscosity / std::sqrt(Model::variance) / taylorM, 1,
                   0.08);
        CHECK_NEAR(areaUnder(dissipationSpectrumOf(modelSignal(), {})), 1, 0.04);
        CHECK_NEAR(momentsOf(dissipationPlateausOf(modelSignal(), {}).secondOrder.y).extent.high, 1, 0.17);
        CHECK_NEAR(dissipationOf(modelSignal(), {.viscosityM2PerS = 3e-5}).rates.taylor.result.value, 2,
                   0.08);
    }

    void theTaylorLengthSaysWhyItHasNoValue()
    {
        using enum TaylorLength::Verdict;
        QCOMPARE(taylorLengthOf(modelSignal(), {}).verdict, Resolved);
        QCOMPARE(taylorLengthOf(modelSignal(), {.lowPassHz = 500}).verdict, UpperBound);
        QCOMPARE(taylorLengthOf(modelSignal(), {.signalIsSpeed = false}).verdict, NoSpeed);
        QCOMPARE(taylorLengthOf(modelSignal(), {.taylorRangeS = Range{1e-6, 2e-6}}).verdict, TooFewLags);
        QCOMPARE(taylorLengthOf(relaxingSignal(), {}).verdict, Rough);
    }

    void everyFormOfASpectrumHoldsItsVariance()
    {
        const BandedCurve spectrum = bandedSpectrum(relaxingSignal().wideSpectrum);
        const BandedCurve wavenumber = wavenumberSpectrum(spectrum, 10);
        CHECK_NEAR(wavenumber.x[20] / spectrum.x[20], 2 * pi / 10, 1e-12);
        for (const BandedCurve& form : {spectrum, wavenumber, reducedSpectrum(spectrum, 0.2, 10)})
            CHECK_NEAR(areaUnder(form), 1, 0.03);
        BandedCurve weighted = premultiplied(spectrum, 1);
        weighted.x = mapped(weighted.x, [](double frequencyHz) { return std::log(frequencyHz); });
        CHECK_NEAR(areaUnder(weighted), 1, 0.03);
        CHECK_NEAR(timesFiveThirds({{8}, {1}}).y[0], 32, 1e-12);

        const Spectrum white = signalStatisticsOf(seriesOf(whiteNoise(100000, 1))).basics->spectrum;
        CHECK_NEAR(resolvedVarianceShare(white, 1), 1, 0.02);
        CHECK_NEAR(rmsAbove(white, 375), 0.5, 0.01);
        QVERIFY(std::isnan(rmsAbove(white, 500)));
    }

    void aGaussianSignalScalesWithoutIntermittency()
    {
        const Range rangeS{0.001, 0.003};
        const ScalingExponents exponents = scalingExponentsOf(relaxingSignal(), rangeS);
        for (int order = 1; order <= ScalingExponents::highestOrder; ++order)
            CHECK_NEAR(exponents.relative[order - 1].value, order / 3.0, 0.03);
        CHECK_NEAR(exponents.secondOrder.value, std::log(std::expm1(-0.15) / std::expm1(-0.05)) / std::log(3),
                   0.01);
        CHECK_NEAR(exponents.muSixthOrder.value, 0, 0.03);
        const IntermittencyFit fit =
            intermittencyFitOf(relaxingSignal(), relaxingSignal().standardLags, rangeS);
        CHECK_NEAR(fit.mu.value, 0, 0.02);
        CHECK_NEAR(fit.shapeFactorByLogLag(std::log(0.002)), 0, 0.003);
        // ⟨|x|³⟩ = √(8/π) ⟨x²⟩^(3/2)
        CHECK_NEAR(selfSimilarityLine(relaxingSignal(), 2, rangeS)(std::log(0.1)),
                   2.0 / 3 * std::log(0.1 / std::sqrt(8 / pi)), 0.005);
    }

    void gustsOfAGaussianSignalFollowItsTails()
    {
        const auto gusts = gustsOf(seriesOf(relaxing(400000)), relaxingSignal(),
                                   {.lags = std::vector<std::size_t>{10, 1}, .size = 0.7});
        QCOMPARE(gusts.size(), 2U);
        for (const GustsAtLag& each : gusts) {
            const double rms = std::sqrt(-2 * std::expm1(-each.lagS / 0.02));
            CHECK_NEAR(each.rms / rms, 1, 0.01);
            CHECK_NEAR(each.probability.value, gaussianExceedance(0.7 / rms),
                       each.probability.band.value().width());
            CHECK_NEAR(each.timesGaussian(), 1, 0.03);
        }
        const auto pdf = incrementPdfAt(seriesOf(relaxing(400000)), 0.01);
        CHECK_NEAR(pdf.value().density()[80], gaussianDensity(0.125), 0.01);
        QVERIFY(!incrementPdfAt(seriesOf(std::vector(100, 1.0)), 0.01));
    }

    void qualityChecksFindWhatWasPutIn()
    {
        const SignalStatistics& clean = relaxingSignal();
        QVERIFY(!flawOf(*clean.basics) && !seemsFrozen(clean) && !gapsSpoilLongLags(clean));
        QVERIFY(!stationarityOf(clean).meanHasTrend());
        CHECK_NEAR(convergenceOf(clean).integralTimes, 20000, 2000);
        CHECK_NEAR(convergenceOf(clean).flatness.back(), 0, 1e-12);
        // The steps are nearly independent, and x⁴ has the mean 3 and the variance 96.
        CHECK_NEAR(structureUncertainty(clean, 4), 2 * std::sqrt(96.0 / 400000) / 3, 0.003);
        const BinnedDensity pdf = sampleDensityOf(clean);
        CHECK_NEAR(momentsOf(pdf.density).extent.high, gaussianDensity(0), 0.02);

        std::vector<double> drifting = relaxing(40000), frozen = drifting, gappy = drifting;
        for (std::size_t i = 0; i < drifting.size(); ++i) {
            drifting[i] += real(i) / 40000;
            gappy[i] = i % 60 >= 30 ? undefined : gappy[i];
        }
        std::fill_n(frozen.begin() + 1000, 100, 10);
        QVERIFY(stationarityOf(signalStatisticsOf(seriesOf(drifting))).meanHasTrend());
        QVERIFY(seemsFrozen(signalStatisticsOf(seriesOf(frozen))));
        QVERIFY(gapsSpoilLongLags(signalStatisticsOf(seriesOf(gappy))));
        QVERIFY(flawOf(*signalStatisticsOf(seriesOf(relaxing(63))).basics) == SignalFlaw::TooFewSamples);
        QVERIFY(flawOf(*signalStatisticsOf(seriesOf(std::vector(100, 1.0))).basics) == SignalFlaw::Constant);
    }

    void coherenceBandsCoverTheTruth()
    {
        // The second is the first, a sample later, plus as much noise.
        const std::vector<double> first = whiteNoise(200000, 1);
        std::vector<double> second = whiteNoise(200000, 2);
        std::transform(first.begin(), first.end() - 1, second.begin() + 1, second.begin() + 1, std::plus());
        const CrossSpectrum cross = crossSpectrumOf(seriesOf(first), seriesOf(second), 4096);
        const Bands band = cross.coherenceBand();
        double covered = 0;
        for (std::size_t bin = 0; bin < band.low.size(); ++bin)
            covered += Range{band.low[bin], band.high[bin]}.contains(0.5);
        CHECK_NEAR(covered / real(band.low.size()), 0.95, 0.07);
        const std::size_t bin = cross.cross.size() - 10;
        CHECK_NEAR(cross.significantPhaseDeg()[bin], -0.36 * cross.first.frequencyHz[bin], 2);
        CHECK_NEAR(cross.magnitude()[bin], 2.0 / 1000, 1e-4);
    }

    void isotropyFindsTheRatioOfTwoComponents()
    {
        const Series along = seriesOf(relaxing(400000));
        const Series across = seriesOf(
            mapped(relaxing(400000, 2), [](double value) { return (value - 10) * std::sqrt(4.0 / 3); }));
        const Isotropy isotropy =
            isotropyOf(relaxingSignal(), signalStatisticsOf(across), crossSpectrumOf(along, across, 4096),
                       {.slopeRangeHz = Range{10, 300}});
        CHECK_NEAR(isotropy.deviationRatio.value, std::sqrt(0.75),
                   isotropy.deviationRatio.band.value().width());
        CHECK_NEAR(isotropy.inertialRatio.value, 4.0 / 3, 0.03);
        CHECK_NEAR(isotropy.structureRatio.y.front(), 4.0 / 3, 0.015);
        QVERIFY(!isotropy.acrossHasMean);

        CHECK_NEAR(relativeSpread(std::array{9.0, 10.0, 11.0}), 0.2, 1e-12);
        QVERIFY(std::isnan(relativeSpread(std::array{-1.0, 2.0})));
    }

    void componentsTurnIntoTheirVector()
    {
        const Channel x = Channel::of("x", {}, 1, {3}), y = Channel::of("y", {}, 1, {4});
        const auto [along, across] = turnedBy(x, y, std::atan2(4, 3));
        CHECK_NEAR(magnitudeOf(x, y).readAll()[0], 5, 1e-12);
        CHECK_NEAR(along.readAll()[0], 5, 1e-12);
        CHECK_NEAR(across.readAll()[0], 0, 1e-12);
    }

    void aSlowerAndStrongerCopyIsAlike()
    {
        const std::vector<double> samples = relaxing(400000);
        // A whole decade keeps the edges of the logarithmic bins.
        const Series copy = seriesOf(times(samples, 3), 100);
        const Similarity alike = similarityOf(relaxingSignal(), signalStatisticsOf(copy), {});
        CHECK_NEAR(alike.timeScale, 10, 1e-9);
        CHECK_NEAR(alike.speedScale, 3, 1e-9);
        CHECK_NEAR(alike.deviationRatio, 1, 1e-9);
        CHECK_NEAR(alike.spectrumFactor, 1, 1e-6);
        CHECK_NEAR(alike.shapeFactorDifference, 0, 1e-9);
        CHECK_NEAR(similarityOf(relaxingSignal(), signalStatisticsOf(copy), {.speedScale = 1}).spectrumFactor,
                   9, 1e-6);
        QVERIFY(similarityOf(relaxingSignal(), relaxingSignal(), {.speedScale = 0}).failure ==
                Similarity::Failure::ZeroMean);

        const Channel back = dividedByScales(copy.segments[0], 10, 3);
        QCOMPARE(back.rateHz, 1000.0);
        CHECK_NEAR(back.readAll()[7], samples[7], 1e-12);
    }
};

REGISTER_TEST(EstimatorsTest)
#include "EstimatorsTest.moc"
