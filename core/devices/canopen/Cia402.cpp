#include "core/devices/canopen/Cia402.h"

#include "core/base/Error.h"
#include "core/devices/common/LinkSettings.h"

namespace gustbench::cia402 {
namespace {

constexpr std::uint32_t pdoOff = 0x8000'0000;
/// A drive that has no remote frames refuses an identifier without this bit.
constexpr std::uint32_t noRemoteFrames = 0x4000'0000;

void mapPdo(CanNetwork& network, std::uint16_t parameters, std::uint32_t frameBase, std::uint32_t first,
            std::uint32_t second)
{
    const auto mapping = static_cast<std::uint16_t>(parameters + 0x200);
    const std::vector<std::uint32_t> identifiers = network.read({parameters, 1});
    network.write({parameters, 1}, [&](std::size_t shaft) { return identifiers[shaft] | pdoOff; });
    network.write({parameters, 2, 1}, 1);
    network.write({mapping, 0, 1}, 0);
    network.write({mapping, 1}, first);
    network.write({mapping, 2}, second);
    network.write({mapping, 0, 1}, 2);
    network.write({parameters, 1}, [&](std::size_t shaft) {
        return (identifiers[shaft] & noRemoteFrames) | (frameBase + network.nodes()[shaft].id);
    });
}

/// As delivered, many drives send further PDOs at each SYNC, for which the bus has no room.
void turnOffPdo(CanNetwork& network, std::uint16_t parameters)
{
    const std::vector<std::optional<std::uint32_t>> identifiers = network.readIfThere({parameters, 1});
    network.write({parameters, 1}, [&](std::size_t shaft) {
        const std::uint32_t identifier = identifiers[shaft].value_or(pdoOff);
        return (identifier & pdoOff) != 0 ? std::nullopt : std::optional(identifier | pdoOff);
    });
}

void setInterpolationPeriod(CanNetwork& network, double periodS)
{
    int power = periodS > 0.255 ? -2 : -3;
    const auto scaled = [&] { return periodS * std::pow(10, -power); };
    while (std::abs(scaled() - std::round(scaled())) > 1e-6 && scaled() <= 25.5)
        --power;
    network.write({0x60C2, 1, 1}, static_cast<std::uint32_t>(nearestCount(scaled())));
    network.write({0x60C2, 2, 1}, static_cast<std::uint32_t>(power));
}

} // namespace

bool operating(const Node& node)
{
    return (node.status & 0x6F) == 0x27;
}

bool faulted(const Node& node)
{
    return (node.status & 0x08) != 0;
}

std::uint16_t nextControl(const Node& node)
{
    if ((node.status & 0x4F) == 0x40)
        return Shutdown;
    if ((node.status & 0x6F) == 0x21)
        return SwitchOn;
    return (node.status & 0x6B) == 0x23 ? Operate : PowerOff;
}

Message emergencyText(std::uint16_t code)
{
    const std::map<int, Message> classes{{2, Text::tr("current")},
                                         {3, Text::tr("voltage")},
                                         {4, Text::tr("temperature")},
                                         {8, Text::tr("monitoring")}};
    return classes.contains(code >> 12) ? hexText(code) + ", " + classes.at(code >> 12) : hexText(code);
}

void setUpCyclicPosition(CanNetwork& network, double periodS, bool withInterpolationPeriod)
{
    const std::vector<std::uint32_t> modes = network.read({0x6502});
    for (std::size_t shaft = 0; shaft < modes.size(); ++shaft)
        if ((modes[shaft] & 0x80) == 0)
            throw Error(Text::tr("%1 has no cyclic position mode.").arg(network.nameOf(shaft)));
    mapPdo(network, 0x1400, 0x200, 0x60400010, 0x607A0020);
    mapPdo(network, 0x1800, 0x180, 0x60410010, 0x60640020);
    for (const int parameters : {0x1401, 0x1402, 0x1403, 0x1801, 0x1802, 0x1803})
        turnOffPdo(network, static_cast<std::uint16_t>(parameters));
    if (withInterpolationPeriod)
        setInterpolationPeriod(network, periodS);
}

void setHomingMethod(CanNetwork& network, int method)
{
    constexpr CanObject homingMethod{0x6098, 0, 1};
    const std::vector<bool> taken = network.offer(homingMethod, static_cast<std::uint32_t>(method));
    const auto other = static_cast<std::uint32_t>(method == 35 ? 37 : method == 37 ? 35 : method);
    network.write(homingMethod,
                  [&](std::size_t shaft) { return taken[shaft] ? std::nullopt : std::optional(other); });
}

} // namespace gustbench::cia402
