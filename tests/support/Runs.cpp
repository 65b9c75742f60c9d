#include "tests/support/Runs.h"

#include "core/base/Json.h"
#include "core/run/Preflight.h"
#include "core/run/Tunnel.h"

#include <algorithm>
#include <bit>

namespace gustbench::test {

RunPlan swingPlan(double durationS, const Rig& rig)
{
    const GridSpec& grid = rig.tunnel().grid;
    Protocol protocol{.rateHz = grid.updateRateHz, .tracksDeg = {{}, {}}, .triggers = {{0.05, "swing"}}};
    std::vector<double> windMps;
    for (std::size_t step = 0; step < nearestCount(durationS * protocol.rateHz); ++step) {
        const double swing = std::sin(pi * real(step) / protocol.rateHz);
        protocol.tracksDeg[0].push_back(40 + 10 * swing);
        protocol.tracksDeg[1].push_back(40 - 10 * swing);
        protocol.fan.push_back(0.3);
        windMps.push_back(6 - swing);
    }
    for (std::size_t shaft = 0; shaft < grid.shaftCount(); ++shaft)
        protocol.shafts.push_back(
            {std::abs(grid.offsetM(shaft)) < grid.widthM() / 4 ? 0U : 1U, grid.signOf(shaft)});
    const Channel wind = Channel::of("wanted", "m/s", protocol.rateHz, windMps);
    return {.name = "swing",
            .protocol = std::make_shared<Protocol>(std::move(protocol)),
            .recipe = {{"name", "swing"}, {"target", QJsonObject{{"kind", "sine"}, {"mean", 6}}}},
            .seed = 0xFFFF'FFFF'FFFF'FFF1,
            .wantedWind = wind,
            .predictedWind = wind};
}

Rig rigOf(QString json)
{
    return Rig(parseJsonObject(json.replace(u'\'', u'"').toUtf8(), "rig"));
}

std::shared_ptr<Lease> armedLease(const Rig& rig)
{
    struct LeasedTunnel {
        Tunnel tunnel;
        std::shared_ptr<Lease> lease;
    };
    const auto own = std::make_shared<LeasedTunnel>();
    own->lease = own->tunnel.lease("a test", clearanceFor(rig, preflightOf(rig).confirmations));
    return {own, own->lease.get()};
}

bool isPrefix(const Channel& part, const Channel& whole)
{
    return part.size() <= whole.size() &&
           std::ranges::equal(part.readAll(), whole.slice(0, part.size()).readAll(), [](double a, double b) {
               return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
           });
}

QString eventsOf(const Record& record, const QString& kind)
{
    QStringList texts;
    for (const Event& event : record.events)
        if (event.kind == kind)
            texts << event.text;
    return texts.join(u'\n');
}

} // namespace gustbench::test
