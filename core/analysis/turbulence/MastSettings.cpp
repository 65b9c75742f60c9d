#include "core/analysis/turbulence/MastSettings.h"

#include "core/base/Error.h"

namespace gustbench {

Schema mastParameters()
{
    using Type = Parameter::Type;
    const auto columns = [](const QString& key, const Message& label) {
        return Parameter::of(Type::Columns, key, label)
            .explained(Text::tr("Lower, upper. Default: by the heights in the channels’ names."))
            .folded();
    };
    return {Parameter::of(Type::Interval, "height", Text::tr("The two heights"), "m")
                .within(0)
                .explained(Text::tr(
                    "Default in a table: the lowest and the highest with a speed and a temperature.")),
            columns("speed_columns", Text::tr("Channels of the wind speed")),
            columns("temperature_columns", Text::tr("Channels of the temperature")),
            columns("pressure_columns", Text::tr("Channels of the pressure"))};
}

std::array<MastLevel, 2> mastLevelsOf(const Record& record, const Settings& settings)
{
    const MastChannels mast = MastChannels::recognisedIn(record);
    const auto heightsM = settings.has("height") ? settings.interval("height") : mast.widestHeightsM();
    if (!heightsM)
        throw Error(Text::tr("%1: the channels’ names show no two heights with a wind speed and a "
                             "temperature. Give the heights and their channels.")
                        .arg(record.path));

    std::array<MastLevel, 2> levels{MastLevel{heightsM->low}, MastLevel{heightsM->high}};
    const auto assign = [&](const QString& key, const MastChannels::ByHeight& known,
                            const Channel* MastLevel::*member, const Message& lacking) {
        const QStringList names = settings.texts(key);
        if (!names.isEmpty() && names.size() != 2)
            settings.refuse(key, Text::tr("must name two channels, the lower one first"));
        for (qsizetype i = 0; i < 2; ++i) {
            const auto found = known.find(levels[i].heightM);
            levels[i].*member = !names.isEmpty()       ? &record.channel(names[i])
                                : found != known.end() ? found->second
                                                       : nullptr;
            if (!(levels[i].*member) && !lacking.isEmpty())
                throw Error(lacking.arg(record.path, formatQuantity(levels[i].heightM, "m")));
        }
    };
    assign("speed_columns", mast.speed, &MastLevel::speed,
           Text::tr("%1: no channel is named as a wind speed at %2. Choose the channels."));
    assign("temperature_columns", mast.temperature, &MastLevel::temperature,
           Text::tr("%1: no channel is named as a temperature at %2. Choose the channels."));
    assign("pressure_columns", mast.pressure, &MastLevel::pressure, {});
    return levels;
}

Section withRecordsUnused(Section section, const AnalysisInput& input)
{
    if (!input.records().empty())
        section.warnings << Text::tr(
            "This comes from the typed values alone. Clear them to analyse the records.");
    return section;
}

} // namespace gustbench
