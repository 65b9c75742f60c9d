#include "core/analysis/DefaultChannels.h"

#include "core/analysis/turbine/TurbineInputs.h"
#include "core/analysis/turbine/TurbineUnits.h"
#include "core/base/Error.h"

#include <map>

namespace gustbench {

QJsonObject defaultChannelsOf(const Analysis& analysis, const AnalysisInput& input, const Settings& settings)
{
    QJsonObject names;
    if (input.records().empty())
        return names;
    const Record& record = input.records().front();
    const std::map<QString, std::function<QString()>> defaults{
        {"column", [&] { return record.channel().name; }},
        {"x", [&] { return ChannelChoice::of(settings).forcingIn(record).name; }},
        {"y", [&] { return ChannelChoice::of(settings).responseIn(record).name; }},
        {"speed", [&] { return rotorSpeedIn(record, settings).name; }},
        {"torque", [&] { return torqueIn(record, settings).value_or(Channel()).name; }}};
    for (const Parameter& parameter : analysis.parameters) {
        const bool namesChannel =
            parameter.type == Parameter::Type::Column || parameter.type == Parameter::Type::Columns;
        if (!namesChannel || !defaults.contains(parameter.key) || settings.has(parameter.key))
            continue;
        try {
            if (const QString name = defaults.at(parameter.key)(); !name.isEmpty())
                names[parameter.key] = name;
        } catch (const Error&) {
            // The sections that need this channel say why there is none.
        }
    }
    return names;
}

} // namespace gustbench
