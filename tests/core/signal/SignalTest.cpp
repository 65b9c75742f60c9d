#include "core/signal/Fft.h"
#include "core/signal/Fits.h"
#include "core/signal/Histogram.h"
#include "core/signal/Interpolation.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Record.h"
#include "core/signal/Series.h"
#include "tests/support/Test.h"

using namespace gustbench;

class SignalTest : public QObject {
    Q_OBJECT

private slots:
    void transformsACosineAndBack()
    {
        std::vector<double> samples(30);
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = 2 * std::cos(2 * pi * 4 * real(i) / 30 + 0.3);
        const std::vector<Complex> spectrum = spectrumOf(samples);
        CHECK_NEAR(std::abs(spectrum[4] - std::polar(30.0, 0.3)), 0, 1e-12);
        CHECK_NEAR(samplesOf(spectrum, 30)[7], samples[7], 1e-14);
    }

    void fitsAnscombesFirstSet()
    {
        const std::vector<double> x{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5, 20};
        const std::vector<double> y{8.04, 6.95, 7.58,  8.81, 8.33, 9.96,
                                    7.24, 4.26, 10.84, 4.82, 5.68, undefined};
        const Line line = fitLine(x, y);
        CHECK_NEAR(line.slope, 0.5001, 1e-4);
        CHECK_NEAR(line.intercept, 3.0001, 1e-4);
        CHECK_NEAR(line.slopeError, 0.1179, 1e-4);
    }

    void recoversAPolynomialFarFromZero()
    {
        const std::vector<double> x = linearSpace(1000, 1010, 21);
        std::vector<double> y;
        for (const double value : x)
            y.push_back(std::pow(value - 1003, 3));
        const Polynomial fit = fitPolynomial(x, y, 7);
        CHECK_NEAR(fit(1005.25), std::pow(2.25, 3), 1e-9);
        CHECK_NEAR(fit.slopeAt(1005), 12, 1e-9);
        QVERIFY(std::isnan(fitPolynomial(std::span(x).first(3), std::span(y).first(3), 7)(1000)));
    }

    void splineIsExactForAParabola()
    {
        CHECK_NEAR(splineAt(std::vector<double>{0, 1, 4, 9, 16}, 2.5), 6.25, 1e-14);
    }

    void ornsteinUhlenbeckHasItsMoments()
    {
        const std::vector<double> values = OrnsteinUhlenbeck(0.25, 0.125, Random(1)).take(400'000);
        double variance = 0, fourth = 0, lagged = 0;
        for (std::size_t i = 2; i < values.size(); ++i) {
            variance += square(values[i]) / real(values.size());
            fourth += square(square(values[i])) / real(values.size());
            lagged += values[i] * values[i - 2] / real(values.size());
        }
        CHECK_NEAR(variance, 1, 0.012);
        CHECK_NEAR(fourth, 3, 0.08);
        CHECK_NEAR(lagged, std::exp(-1), 0.012);
    }

    void findsAChannelAsItsFileSpellsIt()
    {
        Record record;
        for (const char* name : {"probe/Speed", "U", "u"})
            record.channels.push_back(Channel::of(name, "m/s", 1, {}));
        QCOMPARE(record.channel("Speed").name, "probe/Speed");
        QCOMPARE(record.channel("probe/speed [m/s]").name, "probe/Speed");
        QCOMPARE(record.channel("u").name, "u");
        CHECK_ERROR(record.channel("u (m/s)"), "The channels are: probe/Speed, U, u.");
    }

    void endsASegmentAtEachGapAndJoin()
    {
        Series series = Series::of(Channel::of("u", "m/s", 1, {1, 2, undefined, undefined, 3}));
        series.segments.push_back(Channel::of("u", "m/s", 10, {9, 4, 5, 9}).during({0.1, 0.3}));
        QString seen;
        forEachBlock(
            series,
            [&](std::span<const double> block) {
                for (const double sample : block)
                    seen += QString::number(sample);
            },
            [&] { seen += u'|'; });
        QCOMPARE(seen, "12|3|45|");
    }

    void evenValuesHaveALevelDensity()
    {
        const BinnedDensity pdf = densityWithin(linearSpace(0, 4, 40000), {0, 2});
        CHECK_NEAR(pdf.centres.at(30), 1, 1e-12);
        for (const double density : pdf.density)
            CHECK_NEAR(density, 0.25, 1e-3);
    }
};

REGISTER_TEST(SignalTest)
#include "SignalTest.moc"
