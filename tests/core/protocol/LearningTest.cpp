#include "core/protocol/learning/Correction.h"
#include "core/signal/Shaping.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/RingingTunnel.h"
#include "tests/support/Test.h"

#include <algorithm>

using namespace gustbench;

namespace {

std::vector<PlayedRound> learnOn(test::RingingTunnel& tunnel, const Design& first, std::size_t count)
{
    std::vector<PlayedRound> rounds;
    for (std::optional<Design> design = first; design;
         design = rounds.size() < count ? corrected(first, rounds) : std::nullopt)
        rounds.push_back(compareWithWanted(*design, tunnel.play(*design->protocol)));
    return rounds;
}

Design bestDesignOf(const Design& first, std::span<const PlayedRound> rounds)
{
    return designProtocol(frozen(first, rounds[bestOf(first, rounds)]), first.context);
}

} // namespace

/// Learning on flows that are not linear, judged by the flow's own wind without turbulence.
class LearningTest : public QObject {
    Q_OBJECT

private slots:
    void gustsAreLearnedOnRingingFlows()
    {
        int reached = 0;
        for (std::uint64_t seed = 201, tried = 0; tried < 10; ++seed) {
            test::RingingTunnel tunnel(seed);
            const Design first = tunnel.hardGust(tunnel.calibrate());
            // Some flows follow every gust that their shafts can play.
            if (tunnel.missedShare(first) < 0.06)
                continue;
            ++tried;
            const Design best = bestDesignOf(first, learnOn(tunnel, first, 6));
            QVERIFY(best.feasible());
            QVERIFY(tunnel.missedShare(best) < tunnel.missedShare(first));
            reached += tunnel.missedShare(best) < 0.03 ? 1 : 0;
        }
        QVERIFY2(reached >= 9, qPrintable(QString::number(reached)));
    }

    void aWrongResponseNeverMakesItWorse()
    {
        test::RingingTunnel tunnel(7);
        DesignContext context = tunnel.calibrate();
        const Design plain = tunnel.hardGust(context);
        for (const double gain : {0.3, 1.0, 3.0})
            for (const double turnRad : {-2.0, pi}) {
                std::vector<ResponsePoint> points = plain.context.dynamics->points();
                for (ResponsePoint& point : points) {
                    point.gain *= gain;
                    point.phaseRad += turnRad;
                }
                context.dynamics = std::make_shared<const DynamicResponse>(points, 7, 0);
                const Design first = designProtocol(plain.recipe, context);
                const Design best = bestDesignOf(first, learnOn(tunnel, first, 4));
                QVERIFY2(tunnel.missedShare(best) <= tunnel.missedShare(first),
                         qPrintable(QString("%1 %2").arg(gain).arg(turnRad)));
            }
    }

    /// On this flow the first correction cures the lag, and spoils the shape.
    void beingOnTimeDoesNotMakeUpForAWorseShape()
    {
        test::RingingTunnel tunnel(49);
        const Design first = tunnel.hardGust(tunnel.calibrate());
        const std::vector<PlayedRound> rounds = learnOn(tunnel, first, 2);
        QVERIFY(rounds[1].rmsErrorMps < 0.8 * rounds[0].rmsErrorMps);
        QVERIFY(tunnel.missedShare(designProtocol(frozen(first, rounds[1]), first.context)) >
                tunnel.missedShare(first));
        QCOMPARE(bestOf(first, rounds), 0U);
    }

    /// The mean of n stretches of an Ornstein-Uhlenbeck process has 1/n of its variance, of which the share
    /// 2/π atan(2π f T) lies below f.
    void noiseIsMeasuredAndNotLearned()
    {
        constexpr double deviationMps = 0.4;
        constexpr double timeS = 0.1;
        const Design first = designProtocol(
            Recipe(test::json("{'duration_s': 4, 'repetitions': 50, 'target': {'kind': 'sine', "
                              "'amplitude': 0.001, 'frequency_hz': 0.25}}")),
            test::modelContext());
        Random random(3);
        std::vector<PlayedRound> rounds;
        int withinNoise = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const double memory = std::exp(-0.01 / timeS);
            std::vector<double> windMps(first.wantedMps.size());
            for (double eddy = 0; double& value : windMps) {
                eddy = memory * eddy + std::sqrt(1 - square(memory)) * random.normal();
                value = 6 + deviationMps * eddy;
            }
            rounds.push_back(compareWithWanted(first, Channel::of("u", "m/s", 100, windMps)));
            withinNoise += rounds.back().withinNoise() ? 1 : 0;
        }
        const double edgeHz = 1.2 * 0.5 / first.context.tunnel.grid.reducedFrequency(1, 6);
        const double noiseMps = deviationMps * std::sqrt(2 / pi * std::atan(2 * pi * edgeHz * timeS) / 50);
        CHECK_NEAR(rounds.front().rmsNoiseMps / noiseMps, 1, 0.06);
        QVERIFY(withinNoise >= 16);
        QCOMPARE(bestOf(first, std::span(rounds).first(6)), 0U);

        const Design next = corrected(first, std::span(rounds).first(6)).value();
        QVERIFY(rmsAbout(next.driveMps, 6) < 0.5 * noiseMps);
    }
};

REGISTER_TEST(LearningTest)
#include "LearningTest.moc"
