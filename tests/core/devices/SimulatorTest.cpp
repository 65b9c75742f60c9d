#include "core/devices/simulated/FlapResponse.h"
#include "core/devices/simulated/SimulatedShafts.h"
#include "core/protocol/EventQuality.h"
#include "core/run/Run.h"
#include "core/signal/Shaping.h"
#include "core/turbulence/Moments.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Test.h"

#include <algorithm>

using namespace gustbench;
using test::json;

class SimulatorTest : public QObject {
    Q_OBJECT

    static Record recordOf(const QString& recipe, const QString& rigText = "{}", std::uint64_t seed = 1)
    {
        const QJsonObject rig = json(rigText);
        return measure(Rig(rig),
                       {.protocol = designProtocol(Recipe(json(recipe)), test::modelContext(rig)).protocol,
                        .seed = seed});
    }

    static Record held(double angleDeg, double fan, double durationS = 4, const QString& rig = "{}",
                       std::uint64_t seed = 1)
    {
        return recordOf(QString("{'duration_s': %1, 'target': {'kind': 'hold', 'angle_deg': %2, 'fan': %3}}")
                            .arg(durationS)
                            .arg(angleDeg)
                            .arg(fan),
                        rig, seed);
    }

    static double meanIn(const Record& record, const QString& channel, Range timeS = {0, 1e9})
    {
        return momentsOf(record.channel(channel).during(timeS).readAll()).mean;
    }

private slots:
    void windFallsFromElevenToThree()
    {
        CHECK_NEAR(meanIn(held(0, 0.35), "u"), 11, 0.15);
        CHECK_NEAR(meanIn(held(40, 0.35), "u"), 7, 0.1);
        CHECK_NEAR(meanIn(held(90, 0.35), "u"), 3, 0.1);
        const Record record = held(40, 0.7);
        CHECK_NEAR(meanIn(record, "u"), meanIn(record, "pitot"), 0.15);
    }

    void stillAirLeavesNoGap() { QCOMPARE(momentsOf(held(40, 0, 1).channel("u").readAll()).count, 20000U); }

    void aSeedRepeatsARun()
    {
        const auto volts = [](std::uint64_t seed, const QString& rig) {
            return held(40, 0.35, 0.5, rig, seed).channel("hw1").readAll();
        };
        QVERIFY(volts(5, "{}") == volts(5, "{}"));
        QVERIFY(volts(5, "{}") != volts(6, "{}"));
        QVERIFY(volts(5, "{}") != volts(5, "{'simulation': {'seed': 1}}"));
    }

    void gainFollowsAnyDampingLaw()
    {
        for (const auto& [factor, exponent] : {std::pair(0.025, 1.4), {0.05, 1.1}, {0.008, 1.8}}) {
            for (const double k : {0.02, 0.1, 0.2, 0.3}) {
                FlapResponse response(factor, exponent, 0);
                std::vector<double> period(2000);
                for (std::size_t step = 0; step < 10 * period.size(); ++step)
                    period[step % period.size()] =
                        response.step(0.01 * std::sin(2 * pi * real(step) / 2000), 2 * pi / 2000 / k);
                CHECK_NEAR(sineQuality(period).amplitude / 0.01 /
                               std::min(1.0, factor * std::pow(k, -exponent)),
                           1, 0.15);
            }
        }
    }

    void stepsArriveLateAndFallFasterThanTheyRise()
    {
        const Record record = recordOf("{'duration_s': 6, 'repetitions': 12, 'target': {'kind': 'steps', "
                                       "'levels': [5, 9, 9, 5], 'rise_s': 0.1}}",
                                       "{'probe': {'distance_m': 7}}");
        const std::vector<double> mean = ensembleOf(record.channel("u"), 24, 6, 600).mean;
        const double delayS = 7 / meanOf(mean);
        CHECK_NEAR(mean[nearestCount(100 * (1.5 + delayS - 0.1))], mean[100], 0.25);
        QVERIFY(mean[nearestCount(100 * (1.5 + delayS + 0.7))] > mean[100] + 3);
        QVERIFY(timeToChangeS(mean, 0.01, -3) < timeToChangeS(mean, 0.01, 3));
    }

    void coherenceFallsOffTowardsTheWalls()
    {
        const Record record = recordOf("{'duration_s': 22, 'target': {'kind': 'sine', 'amplitude': 1}}",
                                       "{'simulation': {'wire_offsets_m': [0, 0.6, 0.99]}}");
        const auto correlation = [&](const char* name) {
            return correlationOf(ensembleOf(record.channel("u"), 2, 2, 200).mean,
                                 ensembleOf(record.channel(name), 2, 2, 200).mean);
        };
        QVERIFY(correlation("u2") > 0.91);
        QVERIFY(correlation("u3") < 0.8);
    }

    void shaftsKeepTheirLimits()
    {
        SimulatedShafts shafts(Rig().tunnel().grid, 0.008);
        shafts.moveTo(std::vector(80, 80.0));
        double lastDeg = 0, lastDegPerS = 0, fastest = 0, hardest = 0;
        for (int step = 0; step < 400; ++step) {
            shafts.step(0, 0.001);
            const double degPerS = (shafts.angleDeg(3) - std::exchange(lastDeg, shafts.angleDeg(3))) * 1000;
            fastest = std::max(fastest, degPerS);
            hardest = std::max(hardest, std::abs(degPerS - std::exchange(lastDegPerS, degPerS)) * 1000);
        }
        CHECK_NEAR(fastest, 1000, 1e-6);
        CHECK_NEAR(hardest, 60000, 1e-3);
        CHECK_NEAR(lastDeg, 80, 1e-6);
    }

    void turbineHasThePublishedOperatingPoints()
    {
        const Record partial = held(40, 0.3, 10);
        CHECK_NEAR(meanIn(partial, "power"), 123, 4);
        CHECK_NEAR(meanIn(partial, "rotor_speed") * pi / 30 * 0.9 / 6, 7.5, 0.1);
        const Record full = held(40, 0.55, 10);
        CHECK_NEAR(meanIn(full, "rotor_speed"), 550, 3);
        QVERIFY(meanIn(full, "pitch") > 3);
    }

    void turbineReactsInThePublishedTime()
    {
        const auto reactionS = [](const QString& variant) {
            const Record record = recordOf("{'duration_s': 24, 'repetitions': 10, 'target': {'kind': "
                                           "'steps', 'levels': [5.6, 6.4], 'rise_s': 0.1}}",
                                           "{'simulation': {'turbine': '" + variant + "'}}");
            // The area between the two normalised responses, of which the wind's is still on its way to the
            // rotor.
            const auto lagS = [&](const char* name) {
                const std::vector<double> mean = ensembleOf(record.channel(name), 24, 24, 240).mean;
                const double low = meanOf(std::span(mean).subspan(90, 30)),
                             high = meanOf(std::span(mean).subspan(210, 25));
                return 9 * (high - meanOf(std::span(mean).subspan(120, 90))) / (high - low);
            };
            return lagS("power") - lagS("u") - 2.55 / 6;
        };
        const double baselineS = reactionS("baseline");
        CHECK_NEAR(baselineS, 1.35, 0.2);
        CHECK_NEAR(reactionS("heavy") / baselineS, 1.5, 0.2);
    }

    void faultsStrikeAtTheirTime()
    {
        const auto failure = [](const QString& device, const QString& fault) {
            return test::errorOf([&] {
                held(40, 0.35, 4, QString("{'%1': {'fault': '%2', 'fault_time_s': 1}}").arg(device, fault));
            });
        };
        CHECK_CONTAINS(failure("grid", "stalled-shaft"), "Shaft 21 has stalled");
        CHECK_CONTAINS(failure("grid", "lost-link"), "link to the grid is lost");
        CHECK_CONTAINS(failure("fan", "tripped"), "has tripped");
        CHECK_CONTAINS(failure("acquisition", "overrun"), "has overrun");
        const Record broken =
            held(40, 0.35, 2, "{'acquisition': {'fault': 'broken-wire', 'fault_time_s': 1}}");
        CHECK_NEAR(real(momentsOf(broken.channel("u").readAll()).count), 20000, 20);
    }
};

REGISTER_TEST(SimulatorTest)
#include "SimulatorTest.moc"
