#include "core/base/Json.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Moments.h"
#include "core/turbulence/cascade/Coefficients.h"
#include "core/turbulence/cascade/FokkerPlanck.h"
#include "core/turbulence/cascade/ModelChecks.h"
#include "core/turbulence/cascade/Surrogate.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QDir>

#include <numeric>

using namespace gustbench;
using namespace gustbench::test;

namespace {

constexpr std::size_t largest = 64;

CascadeModel knownModel()
{
    return {.mean = 8,
            .deviation = 1.5,
            .largeScaleS = largest,
            .smallScaleS = 4,
            .largeScaleVariance = 0.8,
            .laws = {{{0.4, 0.5, 0.6}, {0.5, 0.8, 0}, {0.04, 0.5, 0}, {0, 1, 0.04}}}};
}

/// Euler's method on du = D1 ds + sqrt(2 D2) dW, with s = -ln r.
Trajectories simulate(const CascadeModel& model, std::size_t count)
{
    Random random(1);
    auto levels = std::make_shared<std::vector<std::vector<double>>>(largest + 1);
    std::vector<double> u = whiteNoise(count, 2, 0, std::sqrt(model.largeScaleVariance));
    for (std::size_t scale = largest; scale >= 4; --scale) {
        (*levels)[scale] = u;
        const double length = std::log(real(scale) / real(scale - 1));
        const std::size_t steps = 1 + nearestCount(length / 0.012);
        for (std::size_t step = 0; step < steps; ++step) {
            const double ds = length / real(steps);
            const CascadeCoefficients c = model.at(real(scale) * std::exp(-ds * (real(step) + 0.5)));
            for (double& x : u)
                x += -c.gamma * x * ds +
                     std::sqrt(2 * (c.alpha - c.delta * x + c.beta * x * x) * ds) * random.normal();
        }
    }
    return [levels](std::size_t lag) { return levels->at(lag); };
}

/// S₂, S₃ and S₄ at `scale`, from the closed equations for the moments.
std::array<double, 5> momentsAt(const CascadeModel& model, double scale)
{
    std::array<double, 5> s{1, 0, model.largeScaleVariance, 0, 3 * square(model.largeScaleVariance)};
    constexpr int steps = 20000;
    const double ds = std::log(model.largeScaleS / scale) / steps;
    for (int step = 0; step < steps; ++step) {
        const CascadeCoefficients c = model.at(model.largeScaleS * std::exp(-ds * step));
        for (int n = 4; n >= 2; --n)
            s[n] += ds * n *
                    (-c.gamma * s[n] + (n - 1) * (c.alpha * s[n - 2] - c.delta * s[n - 1] + c.beta * s[n]));
    }
    return s;
}

double theoremFor(const Trajectories& trajectories, const CascadeModel& model)
{
    std::vector<double> weights = entropiesOf(trajectories, model, 1, 1).total;
    for (double& weight : weights)
        weight = std::exp(-weight);
    return momentsOf(weights).mean;
}

} // namespace

class CascadeTest : public QObject {
    Q_OBJECT
    Trajectories m_known;

private slots:
    void initTestCase() { m_known = simulate(knownModel(), 100000); }

    void findsTheKnownCoefficients()
    {
        std::vector<CoefficientEstimate> refined;
        for (const std::size_t scale : {8, 12, 17, 24, 34, 48, 64}) {
            const CoefficientsAtScale estimate = estimateAtScale(m_known, scale, 2);
            refined.push_back(estimate.refined);
            for (const CoefficientEstimate& each : {estimate.refined, *estimate.limit}) {
                const CascadeCoefficients truth = knownModel().at(each.scale);
                for (const auto member : cascadeMembers)
                    CHECK_NEAR(each.value.*member, truth.*member,
                               2 * each.error.*member + 0.04 * truth.*member + (scale < 12 ? 0.01 : 0));
            }
            QVERIFY(estimate.refined.error.beta < 0.01 && estimate.refined.error.gamma < 0.06);
            CHECK_NEAR(estimate.fourthOverSecond, 0, 0.05);
        }
        CascadeModel fitted = knownModel();
        fitted.laws = fitScaleLaws(refined, largest);
        CHECK_NEAR(fitted.laws[1].b, 0.8, 0.06);
        CHECK_NEAR(fitted.at(20).beta, 0.04, 0.004);
        CHECK_NEAR(fitted.at(20).gamma, knownModel().at(20).gamma, 0.02);
    }

    void solutionHasTheMomentsOfItsEquation()
    {
        FokkerPlanckSolution solution(knownModel(),
                                      [](double u) { return gaussianDensity(u, std::sqrt(0.8)); });
        solution.advanceTo(4);
        const auto expected = momentsAt(knownModel(), 4);
        CHECK_NEAR(solution.moment(0), 1, 1e-10);
        for (const int order : {2, 3, 4})
            CHECK_NEAR(solution.moment(order) / expected[order], 1, 0.015);
    }

    void fluctuationTheoremHoldsOnlyForTheRightModel()
    {
        CHECK_NEAR(theoremFor(m_known, knownModel()), 1, 0.04);
        CascadeModel wrong = knownModel();
        wrong.laws[1].a /= 2;
        QVERIFY(std::abs(theoremFor(m_known, wrong) - 1) > 0.2);
    }

    void wilcoxonsTestFindsWhereSmoothnessEnds()
    {
        QVERIFY(wilcoxonTest(m_known, 8).passed());
        // A random walk is Markov in scale; averaged over 8 samples, it is so only for longer steps.
        std::vector<double> walk = OrnsteinUhlenbeck(500, 1, Random(3)).take(1000000, 10, 1);
        for (std::size_t i = 0; i + 8 < walk.size(); ++i)
            walk[i] = std::accumulate(&walk[i], &walk[i + 8], 0.0) / 8;
        const Analysed result("cascade", {recordOf(walk, 1000)}, {}, {"markov"});
        QVERIFY(result["wilcoxon"]["statistic"][0].toDouble() > 3);
        QVERIFY((Range{0.008, 0.032}).contains(result.number("markov_time_s")));
    }

    void aRandomWalkGivesItsBridge()
    {
        // Given its end, a random walk has D1 = -u and D2 = S₂ / 2.
        const Analysed result("cascade",
                              {recordOf(OrnsteinUhlenbeck(2000, 1, Random(4)).take(500000, 10, 1), 1000)},
                              {{"large_scale", 0.1}, {"markov_length", 0.004}});
        QCOMPARE(result.failures, QString());
        const CascadeModel model = CascadeModel::fromJson(result.json);
        CHECK_NEAR(model.at(0.03).gamma, 1, 0.04);
        CHECK_NEAR(model.at(0.03).alpha / (30.0 / 2000 / 2), 1, 0.06);
        CHECK_NEAR(model.at(0.03).beta, 0, 0.01);
        QVERIFY(result.number("solution_distance") < 0.015);
        CHECK_NEAR(result.number("fluctuation_theorem"), 1, 0.1);
        QVERIFY(result.number("mean_entropy") > 0);
    }

    void aProbeThatPointsUpstreamSeesTheSameCascade()
    {
        const auto skewOf = [](const std::vector<double>& speeds) {
            const Analysed result("cascade", {recordOf(speeds, 1000)},
                                  {{"large_scale", 0.1}, {"markov_length", 0.004}});
            return CascadeModel::fromJson(result.json).at(0.03).delta;
        };
        std::vector<double> speeds = OrnsteinUhlenbeck(200, 1, Random(5)).take(100000, 10, 1);
        const double along = skewOf(speeds);
        QVERIFY(std::abs(along) > 1e-6);
        for (double& speed : speeds)
            speed = -speed;
        CHECK_NEAR(skewOf(speeds), along, 1e-9);
    }

    void surrogateHasTheModelsStatistics()
    {
        const CascadeModel model = CascadeModel::fromJson(knownModel().toJson());
        const std::vector<double> wind = surrogateWind(model, 1, 1 << 20, 1);
        QVERIFY(wind == surrogateWind(model, 1, 1 << 20, 1) && wind != surrogateWind(model, 1, 1 << 20, 2));
        CHECK_NEAR(momentsOf(wind).mean, 8, 0.05);
        CHECK_NEAR(momentsOf(wind).deviation, 1.5, 0.03);
        IncrementAccumulator accumulator(1, {8, 16, 30});
        accumulator.push(wind);
        for (std::size_t i = 0; i < 3; ++i) {
            const auto expected = momentsAt(model, real(accumulator.result().lags[i]));
            CHECK_NEAR(accumulator.result().structureFunction(2)[i] / (2 * square(1.5) * expected[2]), 1,
                       0.15);
            CHECK_NEAR(accumulator.result().shapeFactor()[i],
                       std::log(expected[4] / (3 * square(expected[2]))) / 4, 0.02);
        }
    }

    void aModelWithoutAStepKeepsTheReleasedSurrogate()
    {
        QJsonObject json = knownModel().toJson();
        QVERIFY(!json.contains("markov_step_s"));
        const std::vector<double> wind = surrogateWind(CascadeModel::fromJson(json), 1, 1000, 7);
        CHECK_NEAR(wind[0], 7.2249790995115735, 1e-12);
        CHECK_NEAR(wind[333], 8.9070460253266184, 1e-12);
        CHECK_NEAR(wind[999], 5.0717315595190353, 1e-12);

        json["markov_step_s"] = 4;
        QCOMPARE(CascadeModel::fromJson(json).toJson(), json);
        QVERIFY(surrogateWind(CascadeModel::fromJson(json), 1, 1000, 7) != wind);
    }

    void solutionInStepsHasTheMomentsOfItsChain()
    {
        // A Gaussian step whose variance is a parabola in u has closed equations for S₂ and S₄.
        CascadeModel model = knownModel();
        model.laws[2] = {};
        model.markovStepS = 4;
        double s2 = 0.8, s4 = 3 * square(0.8);
        for (int scale = largest; scale > 4; scale -= 4) {
            const CascadeCoefficients c = model.at(std::sqrt(scale * (scale - 4.0)));
            const double ratio = scale / (scale - 4.0);
            const double kept = square(propagate(c, 1, ratio).mean),
                         constant = propagate(c, 0, ratio).variance;
            const double growth = propagate(c, 1, ratio).variance - constant;
            s4 = (square(kept) + 6 * kept * growth + 3 * square(growth)) * s4 +
                 6 * constant * (kept + growth) * s2 + 3 * square(constant);
            s2 = (kept + growth) * s2 + constant;
        }
        FokkerPlanckSolution solution(model, [](double u) { return gaussianDensity(u, std::sqrt(0.8)); });
        for (const double scale : {50, 7, 6, 5, 4})
            solution.advanceTo(scale);
        CHECK_NEAR(solution.moment(2) / s2, 1, 0.002);
        CHECK_NEAR(solution.moment(4) / s4, 1, 0.005);
    }

    void measuredRecordsKeepTheirShapeFactor_data()
    {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QStringList>("options");
        QTest::newRow("cube") << "hw-unb-cube/hre_prob" << QStringList();
        QTest::newRow("sonic") << "sonic-usda-toa5"
                               << QStringList{"--column", "Ux", "--magnitude-with", "Uy"};
        QTest::newRow("sonic, one component") << "sonic-usda-toa5" << QStringList{"--column", "Ux"};
    }

    void measuredRecordsKeepTheirShapeFactor()
    {
        QFETCH(QString, folder);
        QFETCH(QStringList, options);
        NEED_PUBLIC_DATA(path, folder);
        QStringList command{"cascade", "--sections", "model,solution", "--json"};
        for (const QFileInfo& file : QDir(path).entryInfoList({"*.dat"}))
            command << file.filePath();
        const QJsonValue json = runCli(command + options).json();
        const double measured = numbersOf(json["solution"]["measured_shape_factor"]).back();
        const double solved = numbersOf(json["solution"]["shape_factor"]).back();
        CHECK_NEAR(solved / measured, 1, 0.2);

        const CascadeModel model = CascadeModel::fromJson(json.toObject());
        IncrementAccumulator surrogate(1, {1});
        surrogate.push(surrogateWind(model, 1 / model.smallScaleS, 1 << 20, 1));
        CHECK_NEAR(surrogate.result().shapeFactor()[0] / measured, 1, 0.2);
    }

    void refusesWhatHasNoCascade()
    {
        CHECK_CONTAINS(Analysed("cascade", {recordOf(whiteNoise(10000, 1), 1000)}).failures,
                       "no range of scales");
        CHECK_CONTAINS(
            Analysed("cascade", {recordOf(OrnsteinUhlenbeck(8, 1, Random(1)).take(300), 1000)}).failures,
            "too short");
        QJsonObject json = knownModel().toJson();
        json.remove("beta");
        CHECK_ERROR(CascadeModel::fromJson(json), "beta.a");
    }

    void fitsAndChecksAMarkovProcess()
    {
        // The increments of this process about one point are nearly those of a random walk: γ = 1.
        const Series series =
            Series::of(Channel::of("u", "m/s", 1, OrnsteinUhlenbeck(400, 1, Random(1)).take(300000, 8, 1)));
        const BasicStatistics basics = basicStatisticsOf(series, {{1}, 4096});
        const CascadeSamples samples(series, basics.moments.mean, basics.moments.deviation);
        QCOMPARE(usableIntegralScale(samples, undefined), 6000U);
        const MarkovLength markov = markovLengthOf(samples, 40);
        QVERIFY(markov.passed && markov.step <= 2);
        QVERIFY(fitCascade(samples, basics, {.step = 1001}).failure == CascadeFit::Failure::TooShort);

        const CascadeFit fit = fitCascade(samples, basics, {.step = 2, .integralScale = 40});
        QCOMPARE(fit.scales.back(), 40U);
        CHECK_NEAR(fit.model.at(15).gamma, 1, 0.1);
        CHECK_NEAR(fit.model.largeScaleVariance, -std::expm1(-0.1), 0.01);

        const SolutionCheck solved = checkSolution(samples, fit, 1);
        QVERIFY(solved.largestDistance < 0.03 && !solved.missesTails);
        const std::size_t index = fit.indexNear(20);
        const std::vector<ConditionalStep> steps = checkPropagator(samples, fit, index);
        QCOMPARE(steps.size(), 3U);
        const double scale = real(fit.scales[index]);
        CHECK_NEAR(steps[2].expected.mean / (2 * std::sqrt(scale / 400) * (scale - 2) / scale), 1, 0.06);
        CHECK_NEAR(momentsOf(steps[2].measured.density).extent.high /
                       gaussianDensity(0, std::sqrt(steps[2].expected.variance)),
                   1, 0.08);
        CHECK_NEAR(checkEntropy(samples, fit, 1).theorem.value, 1, 0.05);
        CHECK_NEAR(checkSurrogate(fit.model, basics, 1).deviationRatio, 1, 0.15);
    }

    void judgesTheFluctuationTheorem()
    {
        // Gaussian entropies obey it when their variance is twice their mean.
        const auto checkOf = [](double mean, double variance) {
            return EntropyCheck::of({.total = whiteNoise(100000, 1, mean, std::sqrt(variance))});
        };
        const EntropyCheck right = checkOf(0.5, 1);
        QCOMPARE(right.verdict, EntropyCheck::Verdict::Holds);
        CHECK_NEAR(right.theorem.value, 1, 0.015);
        CHECK_NEAR(right.negativePercent.value, 50 * gaussianExceedance(0.5), 0.5);
        QCOMPARE(checkOf(1, 1).verdict, EntropyCheck::Verdict::Fails);
        QCOMPARE(checkOf(50, 100).verdict, EntropyCheck::Verdict::Unconverged);
    }
};

REGISTER_TEST(CascadeTest)
#include "CascadeTest.moc"
