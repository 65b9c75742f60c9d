#include "core/devices/scl/SclSettings.h"

#include "core/base/Text.h"

#include <QHostAddress>

namespace gustbench {

using Kind = LinkAddress::Kind;

Schema sclBusSchema(Kind kind, int localPort)
{
    Schema schema =
        kind == Kind::Serial ? serialSchema(9600, "none") : networkSchema(kind == Kind::Udp ? 7775 : 7776);
    if (kind == Kind::Serial)
        schema.push_back(
            textParameter("addresses", Text::tr("Address characters"), "123456789:;<=>?@!\"#$%&'()*+,-./0")
                .explained(Text::tr("One for each drive, in order.")));
    else
        schema = schema +
                 Schema{textParameter("addresses", Text::tr("Addresses"))
                            .explained(Text::tr("HOST or HOST:PORT for each drive. Left empty, the "
                                                "drives' addresses count on from the host's.")),
                        Parameter::number("max_commands_per_s", Text::tr("Capacity of the network"), "1/s")
                            .positive()
                            .byDefault(20000)
                            .folded()};
    if (kind == Kind::Udp)
        schema.push_back(Parameter::integer("local_port", Text::tr("Own port"))
                             .within(0, 65535)
                             .byDefault(localPort)
                             .explained(Text::tr("A drive replies to the first port that spoke to it."))
                             .folded());
    return schema +
           Schema{
               Parameter::integer("steps_per_turn", Text::tr("Steps in a turn of the motor"))
                   .within(200, 51200)
                   .byDefault(20000),
               Parameter::flag("acknowledges", Text::tr("The drives acknowledge commands"), true).folded(),
               Parameter::integer("encoder_counts_per_turn", Text::tr("Encoder counts in a turn"))
                   .within(1, 1e8)
                   .explained(Text::tr("For a servo, which reports its position in these and not in steps."))
                   .folded(),
               Parameter::flag("requires_homing", Text::tr("Require homing after power-up"), true)
                   .explained(Text::tr("A drive counts from wherever it was switched on."))
                   .folded(),
               Parameter::integer("home_register", Text::tr("Register that marks a homed drive"))
                   .within(1, 9)
                   .byDefault(9)
                   .explained(Text::tr("A user register that no program in the drive uses."))
                   .folded(),
               textParameter("setup_commands", Text::tr("Commands on connecting"))
                   .explained(Text::tr("With commas between them. Drives that have a watchdog set its "
                                       "time with ZS and its action with ZA, and turn it on with ZE."))
                   .folded(),
               textParameter("closing_commands", Text::tr("Commands on disconnecting"))
                   .explained(Text::tr("Such as the one that turns the watchdog off."))
                   .folded(),
               timeoutParameter(0.1)};
}

LinkAddress sclAddressOf(std::size_t drive, std::size_t count, Kind kind, const Settings& settings)
{
    LinkAddress address = LinkAddress::from(kind, settings);
    if (const QStringList listed = listIn(settings, "addresses"); !listed.isEmpty()) {
        if (static_cast<std::size_t>(listed.size()) != count)
            settings.refuse("addresses", Text::tr("must list %1 drives").arg(count));
        const QString& entry = listed[static_cast<qsizetype>(drive)];
        address.host = entry.section(u':', 0, 0);
        address.port = entry.contains(u':') ? entry.section(u':', 1).toUShort() : address.port;
        if (address.port == 0 || listed.count(entry) > 1)
            settings.refuse("addresses",
                            Text::tr("must list different drives as HOST or HOST:PORT, not “%1”").arg(entry));
    } else if (drive > 0) {
        bool numeric = false;
        const quint32 first = QHostAddress(address.host).toIPv4Address(&numeric);
        if (!numeric || (first & 0xFF) + drive > 254)
            settings.refuse("host",
                            Text::tr("must be an IPv4 address with room for %1 drives after it").arg(count));
        address.host = QHostAddress(first + static_cast<quint32>(drive)).toString();
    }
    return address;
}

} // namespace gustbench
