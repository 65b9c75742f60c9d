#include "core/base/Parallel.h"
#include "core/signal/Fits.h"
#include "core/stochastic/DriftChecks.h"
#include "core/stochastic/DriftModel.h"
#include "core/turbine/ChannelPair.h"
#include "tests/core/stochastic/KnownProcess.h"
#include "tests/support/Test.h"

#include <QScopeGuard>

using namespace gustbench;
using test::KnownProcess;

namespace {

Pairing pairingOf(const Record& record)
{
    return {{{record.channels[0], record.channels[1]}}};
}

DriftField fieldOf(const Record& record, Range tauS = {0.01, 0.08})
{
    return driftFieldOf(pairingOf(record), DriftSettings::of(record.channels[1].rateHz, 0.2, 5, tauS));
}

DriftChecks checksOf(const Record& record, const DriftField& field)
{
    DriftChecker checker(field);
    checker.push(record.channels[0].readAll(), record.channels[1].readAll());
    return checker.result();
}

Record withPower(Record record, const std::function<double(double)>& change)
{
    std::vector<double> power = record.channels[1].readAll();
    std::ranges::transform(power, power.begin(), change);
    record.channels[1] = Channel::of("power", "W", record.channels[1].rateHz, power);
    return record;
}

double diffusionOfAllCells(std::span<const DriftCell> cells)
{
    double sum = 0;
    double count = 0;
    for (const DriftCell& cell : cells) {
        sum += real(cell.count) * cell.d2.value;
        count += real(cell.count);
    }
    return sum / count;
}

/// D1, D2 and the count of one cell, straight from their definitions.
std::array<double, 3> byDefinition(const std::vector<double>& x, const std::vector<double>& y,
                                   const DriftCell& cell, const DriftSettings& settings)
{
    std::vector<std::size_t> starts;
    for (std::size_t start = 0; start + settings.lastLag < y.size(); ++start)
        if (std::floor(x[start] / settings.xBin) == static_cast<double>(cell.column) &&
            std::floor(y[start] / settings.yBin) == static_cast<double>(cell.row) &&
            std::ranges::none_of(std::span(y).subspan(start, settings.lastLag + 1),
                                 [](double value) { return std::isnan(value); }))
            starts.push_back(start);
    std::vector<double> lagsS;
    std::vector<double> means;
    std::vector<double> variances;
    for (std::size_t lag = settings.firstLag; lag <= settings.lastLag; ++lag) {
        double m1 = 0;
        double m2 = 0;
        for (const std::size_t start : starts) {
            m1 += (y[start + lag] - y[start]) / real(starts.size());
            m2 += square(y[start + lag] - y[start]) / real(starts.size());
        }
        lagsS.push_back(real(lag) / settings.rateHz);
        means.push_back(m1);
        variances.push_back(m2 - m1 * m1);
    }
    return {fitLine(lagsS, means).slope, fitLine(lagsS, variances).slope / 2, real(starts.size())};
}

} // namespace

class DriftTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithThePlainDefinition_data()
    {
        QTest::addColumn<double>("lastLagS");
        QTest::addColumn<double>("offset");
        QTest::addColumn<double>("d2Tolerance");
        QTest::newRow("a band for each lag") << 0.0148 << 0.0 << 1e-9;
        QTest::newRow("a mean of a million spreads") << 0.0148 << 3e7 << 1e-9;
        QTest::newRow("328 lags") << 0.0774 << 0.0 << 1e-3;
    }

    void agreesWithThePlainDefinition()
    {
        QFETCH(double, lastLagS);
        QFETCH(double, offset);
        QFETCH(double, d2Tolerance);
        const Record record = KnownProcess{.rateHz = 5000, .durationS = 20}.record(1);
        std::vector<double> x = record.channels[0].readAll();
        std::vector<double> y = record.channels[1].readAll();
        for (std::size_t index = 0; index < y.size(); ++index)
            y[index] += offset + std::sin(2 * pi * 9 * real(index) / 5000);
        y[30'000] = y[30'100] = x[70'000] = undefined;

        const DriftSettings settings = DriftSettings::of(5000, 0.5, 10, {0.012, lastLagS});
        DriftAccumulator accumulator(settings);
        accumulator.push(x, y);
        std::size_t compared = 0;
        const DriftField field = accumulator.result();
        for (const DriftCell& cell : field.cells) {
            if (cell.count < 3000)
                continue;
            const auto [d1, d2, count] = byDefinition(x, y, cell, settings);
            QCOMPARE(real(cell.count), count);
            CHECK_NEAR(cell.d1.value, d1, 1e-9 * 10);
            CHECK_NEAR(cell.d2.value, d2, d2Tolerance * 20);
            ++compared;
        }
        QVERIFY(compared >= 5);
    }

    void takesTheLagsOfTheThesis()
    {
        const DriftSettings settings = DriftSettings::of(5000, 0.2, 5, {0.012, 0.0774});
        QCOMPARE(settings.lastLag - settings.firstLag + 1, 328U);
        CHECK_ERROR(DriftSettings::of(10, 0.2, 5, {0.012, 0.0774}), "at least two lags");
    }

    void joinsNoSegments()
    {
        const DriftSettings settings = DriftSettings::of(100, 0.2, 5, {0.01, 0.08});
        DriftAccumulator accumulator(settings);
        for (const double power : {100.0, 200.0}) {
            accumulator.push(std::vector(10'000, 6.1), std::vector(10'000, power));
            accumulator.endSegment();
        }
        const DriftField field = accumulator.result();
        QCOMPARE(field.samples, 2U * (10'000 - 8));
        QCOMPARE(field.cells.size(), 2U);
        QVERIFY(field.cells[0].d1.value == 0 && field.cells[1].d1.value == 0);
    }

    void isTheSameOnAnyNumberOfThreads()
    {
        const Record record = KnownProcess{.rateHz = 1000, .durationS = 200}.record(3);
        const std::vector<double> x = record.channels[0].readAll();
        std::vector<double> y = record.channels[1].readAll();
        // A million times its spread away from zero.
        for (double& power : y)
            power += 4e7;
        const DriftSettings settings = DriftSettings::of(1000, 0.2, 5, {0.002, 0.009});
        const auto restore = qScopeGuard([] { setThreadCount(0); });
        std::vector<double> serial;
        for (const std::size_t threads : {1, 2, 5}) {
            setThreadCount(threads);
            DriftAccumulator accumulator(settings);
            accumulator.push(x, y);
            const DriftField field = accumulator.result();
            const DriftCell& fullest = *std::ranges::max_element(field.cells, {}, &DriftCell::count);
            const auto [d1, d2, count] = byDefinition(x, y, fullest, settings);
            QCOMPARE(real(fullest.count), count);
            CHECK_NEAR(fullest.d1.value, d1, 1e-9 * 10);
            CHECK_NEAR(fullest.d2.value, d2, 1e-9 * 20);
            std::vector<double> all;
            for (const DriftCell& cell : field.cells)
                all.insert(all.end(), {cell.d1.value, cell.d2.value, cell.m2.back()});
            if (threads == 1)
                serial = all;
            QVERIFY(all == serial);
        }
    }

    void recoversAKnownProcessFromHalfAnHour()
    {
        const DriftField field = fieldOf(KnownProcess{.rateHz = 1000}.record(7), {0.012, 0.0774});
        const LangevinCurve curve = LangevinCurve::of(field);
        std::size_t wellFilled = 0;
        for (const BinCoverage& bin : curve.bins) {
            if (bin.durationS < 120)
                continue;
            ++wellFilled;
            const auto inBin = [&](const FixedPoint& point) { return bin.x.contains(point.x); };
            QCOMPARE(std::ranges::count_if(curve.points, inBin), 1);
            const FixedPoint& point = *std::ranges::find_if(curve.points, inBin);
            CHECK_NEAR(point.y.value / KnownProcess::steadyPower(point.x), 1, 0.02);
            CHECK_NEAR(point.slope.value / -0.75, 1, 0.2);
            CHECK_NEAR(diffusionOfAllCells(field.column(binIndex(point.x / 0.2))) / 20, 1, 0.15);
        }
        QVERIFY(wellFilled >= 6);
    }

    void inventsNoSecondPointAndStatesHonestErrors()
    {
        double points = 0;
        double covered = 0;
        for (int seed = 1; seed <= 50; ++seed) {
            const auto found =
                fixedPointsOf(fieldOf(KnownProcess{.rateHz = 50, .windTimeS = 20}.record(seed)));
            QVERIFY(found.size() >= 8);
            QVERIFY(std::ranges::adjacent_find(found, {}, &FixedPoint::x) == found.end());
            for (const FixedPoint& point : found) {
                points += 1;
                covered += point.y.band().contains(KnownProcess::steadyPower(point.x)) ? 1 : 0;
            }
        }
        qInfo("%.0f of %.0f intervals hold the truth", covered, points);
        CHECK_NEAR(covered / points, 0.95, 0.03);
    }

    void showsBothBranchesOfABistableProcess()
    {
        const auto d1 = [](double wind, double power) {
            const double offset = (power - 20 * wind) / 20;
            return 15 * offset * (1 - offset * offset);
        };
        const auto points =
            fixedPointsOf(fieldOf(KnownProcess{.windDeviation = 0.2, .d2 = 40, .d1 = d1}.record(3)));
        for (const double wind : {5.9, 6.1}) {
            std::vector<FixedPoint> branches;
            std::ranges::copy_if(points, std::back_inserter(branches),
                                 [&](const FixedPoint& point) { return std::abs(point.x - wind) < 0.1; });
            QCOMPARE(branches.size(), 2U);
            CHECK_NEAR(branches[0].y.value, 20 * branches[0].x - 20, 2);
            CHECK_NEAR(branches[1].y.value, 20 * branches[1].x + 20, 2);
        }
    }

    void extrapolatesNoPoint()
    {
        // It rises towards 500 W and starts again long before it gets there.
        std::vector<double> power{0};
        Random noise(1);
        while (power.size() < 100'000)
            power.push_back(power.back() > 300 ? undefined
                            : std::isnan(power.back())
                                ? 0
                                : power.back() + 0.005 * (500 - power.back()) + 0.3 * noise.normal());
        const Record record{.channels = {Channel::of("u", "m/s", 100, std::vector(power.size(), 6.1)),
                                         Channel::of("power", "W", 100, power)}};
        const DriftField field = fieldOf(record);
        QVERIFY(populatedCells(field.cells).size() > 40);
        QVERIFY(fixedPointsOf(field).empty());
    }

    void returnsTheSameFieldFromItsOwnSimulation()
    {
        const Record record = KnownProcess{}.record(11);
        const DriftField first = fieldOf(record, {0.01, 0.04});
        const Channel wind = KnownProcess{}.record(12).channels[0];
        Random noise(13);
        const std::vector<double> power = respond(DriftModel(first), wind.readAll(), 0.01, 123, &noise).y;
        const DriftField second =
            fieldOf({.channels = {wind, Channel::of("power", "W", 100, power)}}, {0.01, 0.04});

        double cells = 0;
        double driftsApart = 0;
        double diffusionsApart = 0;
        for (const DriftCell* cell : populatedCells(first.cells)) {
            if (const DriftCell* again = second.cellAt(cell->x, cell->y); again && !again->thin) {
                cells += 1;
                driftsApart += differenceOf(cell->d1, again->d1).significant() ? 1 : 0;
                diffusionsApart += differenceOf(cell->d2, again->d2).significant() ? 1 : 0;
            }
        }
        qInfo("of %.0f cells, %.0f differ in D1 and %.0f in D2", cells, driftsApart, diffusionsApart);
        QVERIFY(cells > 200);
        QVERIFY(driftsApart / cells < 0.07);
        QVERIFY(diffusionsApart / cells < 0.07);
        CHECK_NEAR(diffusionOfAllCells(second.cells) / diffusionOfAllCells(first.cells), 1, 0.05);
    }

    void checksTellADiffusionFromNoiseAndJumps()
    {
        const Record clean = KnownProcess{}.record(5);
        const DriftField field = fieldOf(clean);
        const DriftChecks checks = checksOf(clean, field);
        CHECK_NEAR(checks.d4Ratio, 0, 0.1);
        CHECK_NEAR(checks.residualFlatness, 3, 0.15);
        CHECK_NEAR(checks.residualCorrelation.front(), 0, 0.05);
        CHECK_NEAR(InterceptCheck::of(field).noise, 0, 0.2); // the bend of M2 alone gives 0.13

        Random random(6);
        const DriftField noisy =
            fieldOf(withPower(clean, [&](double power) { return power + 2 * random.normal(); }));
        CHECK_NEAR(InterceptCheck::of(noisy).noise, 2, 0.1);
        // The doubt about the start fades with the lag, which takes the rate times its variance from D2.
        CHECK_NEAR(diffusionOfAllCells(noisy.cells), diffusionOfAllCells(field.cells) - 0.75 * 4, 1);

        const auto kicked = [&](double wind, double power) {
            return 0.75 * (KnownProcess::steadyPower(wind) - power) +
                   (random.uniform() < 0.01 ? 600 * random.normal() : 0);
        };
        const Record jumpy = KnownProcess{.d1 = kicked}.record(5);
        const DriftChecks jumps = checksOf(jumpy, fieldOf(jumpy));
        QVERIFY(jumps.d4Ratio > 1);
        QVERIFY(jumps.residualFlatness > 6);
    }

    void estimatesFollowStudentsTable()
    {
        CHECK_NEAR((Estimate{10, 2, 5}.band().high), 10 + 2 * 2.570582, 1e-5);
        QVERIFY((Estimate{2.6, 1, 5}.significant()));
        QVERIFY(!(Estimate{2.6, 1, 5}.significant(2)));
        // The jackknife of a mean is its usual standard error.
        CHECK_NEAR(jackknife(3, std::vector{4.0, 3.5, 1.5}).error, std::sqrt(7.0 / 3), 1e-12);
    }
};

REGISTER_TEST(DriftTest)
#include "DriftTest.moc"
