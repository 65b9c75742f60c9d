#include "core/experiment/exchange/Recording.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/HotWires.h"
#include "core/signal/Units.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double slowestHz = 20;
constexpr double longestS = 86400 * 2;

/// Pieces of a channel, each from its own first index. What lies between them is missing.
class JoinedSource : public SampleSource {
public:
    std::size_t size() const override { return pieces.back().first + pieces.back().second.size(); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        std::ranges::fill(samples, undefined);
        for (const auto& [begin, piece] : pieces) {
            const std::size_t from = std::max(first, begin);
            const std::size_t end = std::min(first + samples.size(), begin + piece.size());
            if (from < end)
                piece.read(from - begin, samples.subspan(from - first, end - from));
        }
    }

    std::vector<std::pair<std::size_t, Channel>> pieces;
};

Channel joined(std::vector<Channel> pieces)
{
    std::vector<Channel> byTime = pieces;
    std::ranges::sort(byTime, {}, &Channel::startS);
    const auto overlap = [](const Channel& one, const Channel& next) {
        return next.startS < one.startS + one.durationS() - 0.5 / one.rateHz;
    };
    const bool oneClock = std::ranges::adjacent_find(byTime, overlap) == byTime.end();
    if (oneClock)
        pieces = std::move(byTime);
    Channel whole = pieces.front();
    const auto source = std::make_shared<JoinedSource>();
    for (const Channel& piece : pieces) {
        if (std::abs(piece.rateHz / whole.rateHz - 1) > 1e-4 || !sameUnit(piece.unit, whole.unit))
            throw Error(Text::tr("“%1” has another rate or unit in one file than in the next, so the files "
                                 "are not of one recording.")
                            .arg(whole.name));
        const std::size_t end = source->pieces.empty() ? 0 : source->size();
        source->pieces.emplace_back(
            oneClock ? std::max(nearestCount((piece.startS - whole.startS) * whole.rateHz), end) : end,
            piece);
    }
    whole.source = source;
    return whole;
}

const Channel& columnOf(const Record& record, const QString& name, const QString& key)
{
    try {
        return record.channel(name);
    } catch (const Error& error) {
        throw SettingError(key, error.message());
    }
}

const Channel& windColumnOf(const Record& record, const Settings& settings, const Rig& rig)
{
    const QString named = settings.has("column") ? settings.text("column") : rig.offline()->windColumn;
    if (!named.isEmpty())
        return columnOf(record, named, "column");
    const QString probe = rig.tunnel().probes.front().channel;
    for (const QString& name : QStringList(probe) + rig.offline()->hotWires.mid(0, 1))
        if (const Channel* found = record.find(name))
            return *found;
    QStringList names;
    for (const Channel& channel : record.channels)
        names << channel.name;
    throw SettingError("column", Text::tr("No column is named “%1”. Say which one holds the wind (--column). "
                                          "The columns are: %2.")
                                     .arg(probe, names.join(", ")));
}

/// Empty for a column that holds a speed.
std::optional<HotWireCalibration> calibrationFor(const Channel& column, const Settings& settings,
                                                 const Rig& rig, const Campaign& campaign)
{
    const QStringList& wires = rig.offline()->hotWires;
    const bool volts = column.unit == "V" || column.unit.startsWith("volt", Qt::CaseInsensitive);
    if (!volts && !column.unit.isEmpty() && (settings.has("calibration") || !mpsPer(column.unit)))
        throw SettingError(settings.has("calibration") ? "calibration" : "column",
                           (settings.has("calibration")
                                ? Text::tr("“%1” is in %2, and a calibration converts volts.")
                                : Text::tr("“%1” is in %2, which is neither a speed nor volts."))
                               .arg(column.name, column.unit));
    if (settings.has("calibration"))
        return HotWireCalibration::load(settings.text("calibration"));
    if (!volts && !(column.unit.isEmpty() && wires.contains(column.name)))
        return {};
    // The rig's only wire may be recorded under any name.
    for (const QString& wire : QStringList(column.name) + (wires.size() == 1 ? wires : QStringList()))
        if (const std::optional<QJsonObject> json = campaign.newestCalibration(hotWireKind(wire, false)))
            return HotWireCalibration::fromJson(*json);
    throw SettingError("calibration",
                       Text::tr("“%1” holds volts, and the campaign has no calibration of that "
                                "hot-wire. Calibrate it, or give a calibration's file "
                                "(--calibration).")
                           .arg(column.name));
}

std::optional<Channel> triggerOf(const Record& record, const Settings& settings, const OfflineSpec& offline)
{
    const QString named = settings.has("trigger") ? settings.text("trigger") : offline.triggerColumn;
    if (named == "none")
        return {};
    if (named.isEmpty()) {
        const Channel* found = offline.table.hasTrigger ? record.find("trigger") : nullptr;
        return found ? std::optional(*found) : std::nullopt;
    }
    if (!offline.table.hasTrigger)
        throw SettingError("trigger", Text::tr("This rig's tables have no trigger column, so no recording of "
                                               "them can have one."));
    return columnOf(record, named, "trigger");
}

void requireTimed(const Channel& channel)
{
    if (!(channel.rateHz > 0))
        throw SettingError("rate",
                           Text::tr("The file gives no sample rate for “%1”. Supply one with the import "
                                    "setting --rate.")
                               .arg(channel.name));
    if (channel.rateHz < 0.999 * slowestHz || channel.durationS() > longestS)
        throw Error(
            Text::tr("“%1” lasts %2 at %3. A recording needs at least %4, and may last at most two days.")
                .arg(channel.name, formatQuantity(channel.durationS(), "s"),
                     formatQuantity(channel.rateHz, "Hz"), formatQuantity(slowestHz, "Hz")));
}

} // namespace

Schema recordingSchema()
{
    using Type = Parameter::Type;
    return {
        Parameter::of(Type::Column, "column", Text::tr("Column of the wind"))
            .explained(Text::tr("In m/s, or a hot-wire's volts. Left open: the one that the rig names, "
                                "which is “u” unless you have changed it.")),
        Parameter::of(Type::Column, "trigger", Text::tr("Column of the trigger"))
            .explained(Text::tr("Left open: the one named “trigger”. Without one, or with “none”, the wind "
                                "alone places the recording in time.")),
        Parameter::of(Type::File, "calibration", Text::tr("Hot-wire calibration"))
            .explained(Text::tr("For volts. Left open: the campaign's newest for that wire."))};
}

Record joinedRecord(std::span<const Record> files)
{
    Record whole = files.front();
    whole.channels.clear();
    whole.warnings.clear();
    QStringList paths;
    for (const Record& file : files) {
        paths << file.path;
        whole.warnings << file.warnings;
        for (const Channel& channel : file.channels) {
            if (std::ranges::count(whole.channels, channel.name, &Channel::name) > 0)
                continue;
            std::vector<Channel> pieces;
            for (const Record& other : files)
                if (const auto piece = std::ranges::find(other.channels, channel.name, &Channel::name);
                    piece != other.channels.end())
                    pieces.push_back(*piece);
            whole.channels.push_back(pieces.size() > 1 && channel.rateHz > 0 ? joined(std::move(pieces))
                                                                             : channel);
        }
    }
    whole.path = paths.join(", ");
    whole.warnings.removeDuplicates();
    return whole;
}

Recording::Recording(std::span<const Record> files, const Settings& settings, const Experiment& experiment,
                     const Campaign& campaign)
    : record(joinedRecord(files)), trigger(triggerOf(record, settings, *experiment.rig().offline()))
{
    const Rig& rig = experiment.rig();
    triggerWasNamed = settings.has("trigger") || !rig.offline()->triggerColumn.isEmpty();
    if (trigger)
        requireTimed(*trigger);
    if (const QStringList raw = experiment.rawColumns(); !raw.isEmpty()) {
        for (const QString& name : raw)
            record.channel(name);
        requireTimed(signal = record.channel(raw.front()));
        return;
    }
    const Channel column = windColumnOf(record, settings, rig);
    requireTimed(column);
    const std::optional<HotWireCalibration> calibration = calibrationFor(column, settings, rig, campaign);
    // The sheet has asked for m/s under the probe's name, so only another column's unit is assumed.
    const QString probe = rig.tunnel().probes.front().channel;
    if (!calibration && column.unit.isEmpty() && column.name != probe)
        assumptions << Text::tr("“%1” has no unit, and is taken to be in m/s.").arg(column.name);
    signal = calibration ? calibration->applyTo(column, record) : inMps(column);
    signal.unit = "m/s";

    // The wind takes the probe's name. Its volts, and any other column of that name, stay beside it.
    if (!calibration)
        std::erase_if(record.channels, [&](const Channel& channel) { return channel.name == column.name; });
    for (Channel& channel : record.channels) {
        const bool isVolts = calibration && channel.name == column.name;
        if (channel.name == probe)
            channel.name += "_recorded";
        if (isVolts) {
            volts = channel.name;
            channel.unit = "V";
            calibrations[hotWireKind(volts, false)] = calibration->toJson();
        }
    }
    record.channels.insert(record.channels.begin(), signal)->name = probe;
}

} // namespace gustbench
