#include "core/protocol/CalibrationProtocols.h"
#include "core/protocol/EventQuality.h"
#include "core/protocol/Prediction.h"
#include "core/protocol/Remedy.h"
#include "core/protocol/learning/Correction.h"
#include "core/run/design/Demo.h"
#include "core/run/design/Designer.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Test.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

using namespace gustbench;
using test::json;

namespace {

/// Checks a protocol shaft by shaft, sharing no code with the product. Gives the first limit broken.
QString firstBreach(const Design& design, bool holdsBlockage)
{
    const Protocol& protocol = *design.protocol;
    const GridSpec& grid = design.context.tunnel.grid;
    const double slack = 1 + 1e-9;
    const bool rotates = design.recipe.kind().rotates;
    const auto angle = [&](std::ptrdiff_t step, std::size_t shaft) {
        return protocol.angleDeg(std::clamp<std::ptrdiff_t>(step, 0, std::ssize(protocol.fan) - 1), shaft);
    };
    Range blockages{1, 0};
    for (std::ptrdiff_t step = 0; step < std::ssize(protocol.fan); ++step) {
        double closure = 0;
        for (std::size_t shaft = 0; shaft < grid.shaftCount(); ++shaft) {
            const double before = angle(step - 1, shaft), now = angle(step, shaft),
                         after = angle(step + 1, shaft);
            closure += std::abs(std::sin(now * pi / 180)) / real(grid.shaftCount());
            if (!(std::abs(now) <= grid.maxAngleDeg * slack) && !rotates)
                return "angle";
            if (!(std::abs(after - now) * grid.updateRateHz <= grid.maxSpeedDegPerS * slack))
                return "speed";
            if (!(std::abs(after - 2 * now + before) * square(grid.updateRateHz) <=
                  grid.maxAccelerationDegPerS2 * slack))
                return "acceleration";
        }
        const double blockage = 0.21 + 0.71 * closure;
        blockages = {std::min(blockages.low, blockage), std::max(blockages.high, blockage)};
        const FanSpec& fan = design.context.tunnel.fan;
        if (!(protocol.fan[step] >= 0 && protocol.fan[step] <= fan.maxSpeed) ||
            (step > 0 && std::abs(protocol.fan[step] - protocol.fan[step - 1]) * grid.updateRateHz >
                             fan.maxRatePerS * (1 + 1e-6)))
            return "fan";
    }
    if (blockages.high > grid.maxBlockage * slack)
        return "blockage";
    return holdsBlockage && blockages.width() > 0.001 * blockages.high ? "constant blockage" : "";
}

QJsonObject randomRecipe(Random& random)
{
    const auto pick = [&](const QStringList& options) {
        return options[static_cast<int>(random.below(options.size()))];
    };
    const std::vector<TargetKind> kinds = targetKinds();
    TargetKind kind;
    do
        kind = kinds[random.below(kinds.size())];
    while (std::ranges::any_of(kind.parameters, &Parameter::required));
    QJsonObject target{{"kind", kind.key}};
    for (const Parameter& parameter : kind.parameters)
        if (parameter.type == Parameter::Type::Number && parameter.fallback.isDouble())
            target[parameter.key] =
                std::clamp(parameter.fallback.toDouble() * std::exp(random.uniform(-0.7, 1.1)),
                           parameter.limits.low, parameter.limits.high);
    QJsonObject recipe{
        {"duration_s", 13},
        {"seed", static_cast<int>(random.below(1000))},
        {"target", target},
        {"repetitions", kind.rotates ? 1 : static_cast<int>(1 + random.below(2))},
        {"grid", QJsonObject{{"preset", pick({"inner-outer", "centre-square", "shear", "all"})}}}};
    if (kind.family == TargetKind::Family::Wind) {
        recipe["compensation"] = pick({"none", "measured"});
        if (random.uniform() < 0.3)
            recipe["fan"] = QJsonObject{{"split_hz", random.uniform(0.02, 0.5)}};
    }
    return recipe;
}

QJsonObject randomRig(Random& random)
{
    return {{"grid", QJsonObject{{"columns", static_cast<int>(3 + random.below(9))},
                                 {"rows", static_cast<int>(random.below(9))},
                                 {"split", random.uniform() < 0.5},
                                 {"update_rate_hz", random.uniform() < 0.5 ? 50 : 100},
                                 {"max_speed_deg_s", random.uniform(200, 1500)},
                                 {"max_acceleration_deg_s2", random.uniform(5000, 80000)}}},
            {"fan", QJsonObject{{"max_speed", random.uniform(0.4, 1)}}}};
}

/// What the tunnel on paper makes of a protocol, by its differential equation. `gain` is an error in it.
Channel modelRun(const Protocol& protocol, double meanMps, double gain = 1)
{
    constexpr std::size_t substeps = 20;
    const double rateHz = protocol.rateHz * substeps;
    const double lagS = 0.14 / (2 * 0.08 * meanMps);
    std::vector<double> samples;
    double fan = protocol.fan.front();
    double windMps = test::modelWindMps(protocol.tracksDeg[0][0], fan);
    for (std::size_t i = 0; i < protocol.steps() * substeps; ++i) {
        samples.push_back(meanMps + gain * (windMps - meanMps));
        const double timeS = (real(i) + 0.5) / rateHz;
        fan += (sampleAt(protocol.fan, timeS * protocol.rateHz) - fan) / (2 * rateHz);
        const double askedMps = test::modelWindMps(
            splineAt(protocol.tracksDeg[0], (timeS - 4.6 / meanMps) * protocol.rateHz), fan);
        windMps = askedMps + (windMps - askedMps) * std::exp(-1 / (lagS * rateHz));
    }
    return Channel::of("u", "m/s", rateHz, samples);
}

} // namespace

class DesignTest : public QObject {
    Q_OBJECT

    const DesignContext m_context = test::modelContext();
    Design designOf(const QString& recipe) const { return designProtocol(Recipe(json(recipe)), m_context); }

private slots:
    void anglesInvertTheTransferFunction()
    {
        const Design design =
            designOf("{'duration_s': 4, 'target': {'kind': 'sine', 'mean': 6, 'amplitude': 2}}");
        for (std::size_t step = 0; step < 400; step += 7)
            CHECK_NEAR(test::modelWindMps(design.protocol->angleDeg(step, 20), design.protocol->fan[step]),
                       6 + 2 * std::sin(pi * real(step) / 100), 0.001);
        QCOMPARE(design.protocol->shafts.size(), 80U);
        CHECK_NEAR(design.protocol->angleDeg(0, 20), 40, 0.05);
        QCOMPARE(design.protocol->angleDeg(50, 22), -design.protocol->angleDeg(50, 20));
        CHECK_NEAR(std::sin(radians(design.protocol->angleDeg(50, 20))) +
                       std::sin(radians(design.protocol->angleDeg(50, 0))),
                   1, 1e-12);
    }

    void feasibleProtocolsKeepAllLimitsAndSeedsRepeat()
    {
        Random random(2024);
        int feasible = 0, refused = 0;
        for (int trial = 0; trial < 250; ++trial) {
            const DesignContext context = test::modelContext(randomRig(random));
            const Recipe recipe(randomRecipe(random));
            std::optional<Design> design;
            if (!test::errorOf([&] { design = designProtocol(recipe, context); }).isEmpty())
                continue;
            const bool holds = recipe.kind().family != TargetKind::Family::Shafts &&
                               std::isfinite(GridPattern(recipe.grid(), context.tunnel.grid).blockage());
            const QString breach = firstBreach(*design, holds);
            (design->feasible() ? feasible : refused) += 1;
            if (design->feasible())
                QVERIFY2(breach.isEmpty(), qPrintable(QString("trial %1: %2").arg(trial).arg(breach)));
            else if (design->breaches.front().kind != Breach::Kind::Wind &&
                     design->breaches.front().kind != Breach::Kind::BlockageDrift)
                QVERIFY2(!breach.isEmpty(), qPrintable(design->breaches.front().text()));
            QVERIFY(designProtocol(Recipe(recipe.toJson()), context).protocol->tracksDeg ==
                    design->protocol->tracksDeg);
        }
        QVERIFY2(feasible > 80 && refused > 40, qPrintable(QString("%1 and %2").arg(feasible).arg(refused)));
    }

    void anotherSeedGivesOtherAngles()
    {
        QVERIFY(designOf("{'seed': 1, 'target': {'kind': 'ou'}}").anglesDeg !=
                designOf("{'seed': 2, 'target': {'kind': 'ou'}}").anglesDeg);
    }

    void breachNamesTimeShaftAndAValueThatWorks()
    {
        const Design design =
            designOf("{'duration_s': 4, 'target': {'kind': 'sine', 'amplitude': 2, 'frequency_hz': 12}}");
        QVERIFY(!design.feasible());
        const std::vector<Remedy> remedies = findRemedies(design);
        QVERIFY(
            refusalOf(design, remedies)
                .english()
                .contains(QRegularExpression(
                    R"(At \d\.\d\d s shaft \d+ would turn at \d+°/s; the limit of the speed is 1000°/s)")));
        QCOMPARE(remedies.at(0).path, "target.amplitude");
        for (const Remedy& remedy : remedies) {
            QVERIFY(designProtocol(design.recipe.with(remedy.path, remedy.value), m_context).feasible());
            QVERIFY(
                !designProtocol(design.recipe.with(remedy.path, remedy.value * 1.12), m_context).feasible());
        }
    }

    void windOutOfReachIsRefusedNotClipped()
    {
        const Design design = designOf("{'duration_s': 4, 'target': {'kind': 'sine', 'mean': 80}}");
        CHECK_CONTAINS(design.breaches.at(0).text(),
                       "the target needs 80.5 m/s, but the grid reaches at most 31");
        QCOMPARE(findRemedies(design).at(0).path, "target.mean");
    }

    void guardsTheGreatestBlockage()
    {
        const Design design =
            designOf("{'duration_s': 2, 'target': {'kind': 'synchronous', 'phase_deg': 0}}");
        CHECK_CONTAINS(design.breaches.at(0).text(), "the blockage would be 92 %; the limit is 85 %");
        CHECK_CONTAINS(design.warnings.join(u' '), "does not predict");
        QVERIFY(predictWind(design).empty());
    }
    void blockageGoesWithTheSineAfterManyTurns()
    {
        const std::vector<double> anglesDeg = linearSpace(-1e5, 1e5, 20001);
        const Protocol protocol{
            100, {anglesDeg}, std::vector<Protocol::Drive>(80), std::vector(anglesDeg.size(), 0.3)};
        const std::vector<double> blockage = blockageOf(protocol, m_context.tunnel.grid);
        for (std::size_t step = 0; step < blockage.size(); ++step)
            CHECK_NEAR(blockage[step], 0.21 + 0.71 * std::abs(std::sin(radians(anglesDeg[step]))), 1e-10);
    }

    void groupsAreChecked()
    {
        const auto pattern = [this](const QString& text) {
            return GridPattern(json(text), m_context.tunnel.grid);
        };
        QCOMPARE(pattern("{}").groups().front().shafts.size(), 40U);
        QCOMPARE(pattern("{'groups': [{'shafts': [3, 1]}]}").groups().back().shafts.size(), 78U);
        CHECK_ERROR(pattern("{'groups': [{'shafts': [81]}]}"), "the grid has shafts 1 to 80");
        CHECK_ERROR(pattern("{'groups': [{'shafts': [1]}, {'shafts': [1]}]}"), "in a group already");
        CHECK_ERROR(pattern("{'preset': 'custom'}").angleRangeDeg(), "No shaft follows");
        // Half the shafts closed give 56.5 %, so 45 % ends where sin(angle) = 2 (0.45 - 0.21) / 0.71.
        CHECK_NEAR(pattern("{'blockage': 0.45}").angleRangeDeg().high, degrees(std::asin(0.48 / 0.71)), 0.25);
    }

    void predictionAndCompensationAgreeWithTheEquation()
    {
        const QString sine =
            "'duration_s': 20, 'target': {'kind': 'sine', 'amplitude': 0.5, 'frequency_hz': 2.5}}";
        const auto delivered = [](const Design& design) {
            return sineQuality(ensembleOf(modelRun(*design.protocol, 6), 4, 0.4, 40).mean).amplitude;
        };
        const Design plain = designOf("{" + sine);
        CHECK_NEAR(delivered(plain), 0.5 * std::abs(test::modelResponse(pi * 0.14 * 2.5 / 6)), 0.003);
        const Prediction prediction = predictWind(plain);
        CHECK_NEAR(prediction.atProbe(prediction.dynamicMps, 100)[1007],
                   modelRun(*plain.protocol, 6).readAll()[1007UL * 20], 0.005);
        CHECK_NEAR(delivered(designOf("{'compensation': 'measured', " + sine)), 0.5, 0.007);
    }

    void compensationYieldsToTheLimitsAndSaysSo()
    {
        const Design design = designOf("{'duration_s': 10, 'compensation': 'measured', 'target': {'kind': "
                                       "'sine', 'amplitude': 1.5, 'frequency_hz': 4}}");
        QVERIFY(design.feasible());
        CHECK_CONTAINS(design.warnings.join(u' '), "only up to k");
    }

    void fanTakesTheSlowScales()
    {
        const Design design = designOf(
            "{'duration_s': 200, 'fan': {'split_hz': 0.05}, 'target': {'kind': 'multisine', 'mean': 9, "
            "'amplitude': 1, 'frequencies_hz': [0.02, 0.5], 'weights': [5, 0.5]}}");
        QVERIFY(design.feasible());
        QVERIFY(!designProtocol(design.recipe.with("fan", {}).with("target.amplitude", 1.1), m_context)
                     .feasible());
        const std::vector<double> middle(design.anglesDeg.begin() + 5000, design.anglesDeg.begin() + 15000);
        CHECK_NEAR(2 * std::abs(spectrumOf(middle)[2]) / 10000, 0, 0.3);
        CHECK_NEAR(predictWind(design).quasiSteadyMps[7777], design.wantedMps[7777], 1e-6);
    }

    void multisineMeasuresAKnownResponse()
    {
        const MultisineProtocol experiment(m_context, GridPattern({}, m_context.tunnel.grid), 0.3, 3);
        const DynamicResponse response =
            experiment.evaluate(modelRun(*experiment.protocol(), test::modelWindMps(40, 0.3)));
        for (const double k : {0.01, 0.08, 0.2, 0.45})
            CHECK_NEAR(std::abs(response.at(k) / test::modelResponse(k) - 1.0), 0, 0.02);
        CHECK_NEAR(response.fanLagS(), 2 + 0.14 / (2 * 0.08 * test::modelWindMps(40, 0.3)), 0.03);
    }

    void sweepTakesOutTheConvectionDelay()
    {
        const SweepProtocol experiment(m_context.tunnel, GridPattern({}, m_context.tunnel.grid), 0.35, 1);
        std::vector<double> windMps;
        double nowMps = 11;
        for (std::size_t step = 0; step < experiment.anglesDeg.size(); ++step)
            windMps.push_back(
                nowMps = test::modelWindMps(sampleAt(experiment.anglesDeg, real(step) - 460 / nowMps), 0.35));
        const Sweep sweep = experiment.evaluate(Channel::of("u", "m/s", 100, windMps));
        for (const double angleDeg : {10.0, 45.0, 70.0})
            CHECK_NEAR(sweep.fit(angleDeg), test::modelWindMps(angleDeg, 0.35), 0.003);
    }

    void refusesAWindThatDoesNotFall()
    {
        const std::vector<double> anglesDeg = linearSpace(0, 90, 10);
        CHECK_ERROR(StaticResponse({Sweep::tabulated(0.5, anglesDeg, anglesDeg)}), "does not fall");
    }

    void correctionsCancelAnErrorOfTheCalibration()
    {
        Design design = designOf("{'duration_s': 3, 'repetitions': 6, 'target': {'kind': 'gust', "
                                 "'magnitude': 1.5, 'peak_duration_s': 0.5}}");
        const Design first = design;
        std::vector<PlayedRound> rounds;
        std::vector<double> errorsMps;
        for (int round = 0; round < 5; ++round) {
            if (round > 0)
                design = corrected(first, rounds).value();
            rounds.push_back(
                compareWithWanted(design, modelRun(*design.protocol, meanOf(design.wantedMps), 0.8)));
            errorsMps.push_back(rounds.back().rmsErrorMps);
        }
        QVERIFY2(errorsMps.back() < 0.02 * errorsMps.front(), qPrintable(QString::number(errorsMps.back())));
        const Recipe kept = frozen(first, rounds.back());
        QVERIFY(designProtocol(kept, m_context).protocol->tracksDeg == design.protocol->tracksDeg);
        CHECK_ERROR(kept.with("target.magnitude", 1), "belongs to other settings");
    }

    void examplesAreFeasibleOnTheSimulatedTunnel()
    {
        const DesignContext simulated = calibrationsFor(exampleRecipes().front(), Rig(), nullptr).context();
        QVERIFY(exampleRecipes().size() >= 12);
        for (const Recipe& recipe : exampleRecipes())
            QVERIFY2(designProtocol(recipe, simulated).feasible(), qPrintable(recipe.name()));
    }
};

REGISTER_TEST(DesignTest)
#include "DesignTest.moc"
