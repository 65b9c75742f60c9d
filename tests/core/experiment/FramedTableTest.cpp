#include "core/experiment/exchange/FramedTable.h"

#include "core/experiment/exchange/Alignment.h"
#include "core/run/design/Demo.h"
#include "core/signal/Random.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <algorithm>

using namespace gustbench;

namespace {

Rig offlineRig(const QString& gridKeys = {})
{
    return test::rigOf("{'grid': {'driver': 'offline'" + gridKeys + "}, 'probe': {'distance_m': 3}}");
}

/// What a recorder makes of the table's trigger, held from step to step.
Channel recordedTrigger(const FramedTable& table, double rateHz, double startS, double ppm, Random& random)
{
    std::vector<double> volts(nearestCount((startS + table.layout.durationS + 3) * rateHz));
    for (std::size_t index = 0; index < volts.size(); ++index) {
        const double step =
            std::floor((real(index) / rateHz - startS) / (1 + 1e-6 * ppm) * table.layout.rateHz);
        const bool high =
            step >= 0 && step < real(table.trigger.size()) && table.trigger[nearestCount(step)] > 0;
        volts[index] = (high ? 5 : 0) + 0.05 * random.normal();
    }
    return Channel::of("trigger", "V", rateHz, volts);
}

} // namespace

class FramedTableTest : public QObject {
    Q_OBJECT

private slots:
    void everyExampleIsFramedFromRestToRest()
    {
        const Rig rig = offlineRig();
        int framed = 0;
        for (const Recipe& recipe : exampleRecipes()) {
            const Design design = designProtocol(recipe, test::modelContext());
            if (!design.feasible())
                continue;
            ++framed;
            const Protocol& body = *design.protocol;
            const FramedTable table = frameTable(body, recipe.grid(), rig, 1);
            const Protocol& whole = table.protocol;
            QVERIFY(whole.fan.front() == 0 && whole.fan.back() == 0);
            QVERIFY(std::ranges::max(whole.fan) <= std::ranges::max(body.fan));
            QVERIFY(table.trigger.front() == 0 && table.trigger.back() == 0);
            const std::size_t first = nearestCount(table.layout.protocolS.low * body.rateHz);
            QVERIFY(std::equal(body.fan.begin(), body.fan.end(), whole.fan.data() + first));
            for (std::size_t shaft = 0; shaft < body.shafts.size(); ++shaft) {
                QCOMPARE(whole.angleDeg(0, shaft), 0.0);
                CHECK_NEAR(std::remainder(whole.angleDeg(whole.steps() - 1, shaft), 180), 0, 1e-9);
                for (std::size_t step = 0; step < body.steps(); step += 7)
                    QCOMPARE(whole.angleDeg(first + step, shaft), body.angleDeg(step, shaft));
            }
        }
        QVERIFY(framed >= 12);
    }

    void slowShaftsGetSlowerMarks()
    {
        const Rig slow =
            offlineRig(", 'max_speed_deg_s': 90, 'max_acceleration_deg_s2': 900, 'update_rate_hz': 20");
        const Design hold =
            designProtocol(Recipe(test::json("{'target': {'kind': 'hold'}}")), {slow.tunnel()});
        const Protocol table = frameTable(*hold.protocol, {}, slow, 1).protocol;
        for (const std::vector<double>& anglesDeg : table.tracksDeg)
            for (std::size_t step = 1; step < anglesDeg.size(); ++step)
                QVERIFY(std::abs(anglesDeg[step] - anglesDeg[step - 1]) * 20 <= 90);
    }

    /// Rates that are multiples of the table's are the hard case, since all edges then round alike.
    void aTriggerGivesStartAndClock()
    {
        const Rig rig = offlineRig();
        const FramedTable table = frameTable(*test::swingPlan(140, rig).protocol, {}, rig, 1);
        CHECK_NEAR(table.layout.durationS, 200, 10);
        Random random(5);
        for (int trial = 0; trial < 40; ++trial) {
            const double rateHz = std::array{500.0, 1000.0, 1024.0, 2000.0}[trial % 4];
            const double startS = random.uniform(0, 30);
            const double ppm = random.uniform(-100, 100) / (trial < 20 ? 1 : 8);
            const Channel trigger = recordedTrigger(table, rateHz, startS, ppm, random);
            const ClockFit clock =
                matchPulses(table.layout.edgesS, edgeTimesOf(trigger), 1 / rateHz).value().clock;
            CHECK_NEAR(clock.startS, startS, std::min(0.002, 4 * clock.errorS));
            CHECK_NEAR(1e6 * clock.fastBy, ppm, std::min(15.0, 4e6 * clock.fastError));
        }
    }

    void pulsesAreFoundUpsideDownAndAmongGlitches()
    {
        const Rig rig = offlineRig();
        const auto protocol = test::swingPlan(60, rig).protocol;
        const FramedTable table = frameTable(*protocol, {}, rig, 1);
        Random random(6);
        std::vector<double> volts = recordedTrigger(table, 1000, 4.2, 30, random).readAll();
        for (double& value : volts)
            value = 5 - value;
        for (int glitch = 0; glitch < 12; ++glitch)
            volts[random.below(volts.size())] = random.uniform(-10, 15);
        std::fill_n(volts.begin() + 50000, 1500, undefined);
        const std::vector<double> edgesS = edgeTimesOf(Channel::of("trigger", "V", 1000, volts));
        const PulseMatch match = matchPulses(table.layout.edgesS, edgesS, 0.001).value();
        CHECK_NEAR(match.clock.startS, 4.2, 0.001);
        CHECK_NEAR(real(match.sentS.size()), real(table.layout.edgesS.size()), 10);
        for (int other = 2; other < 30; ++other)
            QVERIFY(!matchPulses(frameTable(*protocol, {}, rig, other).layout.edgesS, edgesS, 0.001));
    }

    /// The tables differ in nothing but their marks, as two rounds of learning nearly do.
    void theWindAloneTellsTablesApart()
    {
        const Rig rig = offlineRig();
        const auto protocol = test::swingPlan(30, rig).protocol;
        const FramedTable table = frameTable(*protocol, {}, rig, 1);
        Random random(7);
        std::vector<double> windMps(1300, 0.0);
        double laggedMps = 0;
        double eddy = 0;
        for (std::size_t step = 0; step < table.protocol.steps(); ++step) {
            const double steadyMps =
                test::modelWindMps(table.protocol.angleDeg(step, 20), table.protocol.fan[step]);
            laggedMps += (steadyMps - laggedMps) / 13;
            eddy = 0.9 * eddy + std::sqrt(1 - 0.81) * random.normal();
            windMps.push_back(laggedMps * (1 + 0.08 * eddy));
        }
        const Aligner aligner(Channel::of("u", "m/s", 100, windMps), {}, rig.tunnel());
        const ClockFit clock = aligner.align(table.layout).clock;
        CHECK_NEAR(clock.startS, 13 - 3 / test::modelWindMps(40, table.layout.markFan), 2 * clock.errorS);
        QVERIFY(clock.errorS < 0.1);
        for (int other = 2; other < 200; ++other)
            QVERIFY(aligner.evidenceFor(frameTable(*protocol, {}, rig, other).layout) < 0);
    }
};

REGISTER_TEST(FramedTableTest)
#include "FramedTableTest.moc"
