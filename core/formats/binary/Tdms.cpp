#include "core/formats/Formats.h"
#include "core/formats/Labels.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/TdmsIndex.h"
#include "core/formats/time/TimeColumn.h"
#include "core/formats/time/TimeGrid.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace gustbench::formats {
namespace {

/// Coefficients, lowest power first.
using Polynomial = std::vector<double>;

double numberOf(const QVariantHash& properties, const QString& name, double fallback = undefined)
{
    bool valid = false;
    const double value = properties.value(name).toDouble(&valid);
    return valid ? value : fallback;
}

/// The scales from the raw data to the unit, in order. None if one of them is of a kind that is not known.
std::optional<std::vector<Polynomial>> scalesOf(const QVariantHash& properties)
{
    std::vector<Polynomial> scales;
    if (properties.value("NI_Scaling_Status") == "scaled")
        return scales;
    const auto key = [](double scale, const QString& name) {
        return QString("NI_Scale[%1]_").arg(scale) + name;
    };
    double count = numberOf(properties, "NI_Number_Of_Scales", 0);
    for (int scale = 0; scale < limits::nesting && !properties.contains("NI_Number_Of_Scales"); ++scale)
        count = properties.contains(key(scale, "Scale_Type")) ? scale + 1 : count;
    // A scale without a type stands for the raw data.
    for (double scale = count - 1; properties.contains(key(scale, "Scale_Type"));) {
        const QString type = properties[key(scale, "Scale_Type")].toString();
        Polynomial coefficients;
        if (type == "Linear") {
            coefficients = {numberOf(properties, key(scale, "Linear_Y_Intercept")),
                            numberOf(properties, key(scale, "Linear_Slope"))};
        } else if (type == "Polynomial") {
            const double size = numberOf(properties, key(scale, "Polynomial_Coefficients_Size"), 4);
            for (int power = 0; power < size && size <= 64; ++power)
                coefficients.push_back(
                    numberOf(properties, key(scale, QString("Polynomial_Coefficients[%1]").arg(power))));
        }
        if (coefficients.empty() ||
            std::ranges::any_of(coefficients, [](double one) { return !std::isfinite(one); }) ||
            scales.size() > limits::nesting)
            return {};
        scales.insert(scales.begin(), coefficients);
        scale = numberOf(properties, key(scale, type + "_Input_Source"), -1);
    }
    return scales;
}

Channel scaled(const Channel& raw, const std::vector<Polynomial>& scales, int bit)
{
    if (scales.empty() && bit < 0)
        return raw;
    return raw.converted(raw.unit, [scales, bit](std::span<double> block) {
        for (double& value : block) {
            if (bit >= 0)
                value = std::abs(std::fmod(std::floor(std::ldexp(value, -bit)), 2));
            for (const Polynomial& coefficients : scales)
                value = std::accumulate(
                    coefficients.rbegin(), coefficients.rend(), 0.0,
                    [value](double sum, double coefficient) { return sum * value + coefficient; });
        }
    });
}

Channel channelOf(const TdmsObject& object, const DataFile& file)
{
    const QVariantHash& properties = object.properties;
    const bool stamps = object.type->kind == SampleType::LabViewTime;
    Channel channel{.name = object.path.back(),
                    .unit = stamps ? "s" : properties.value("unit_string").toString(),
                    .source = storedSamples(file, *object.type, object.extents)};
    const QString axisUnit = properties.value("wf_xunit_string").toString();
    const double unitS = axisUnit.isEmpty() ? 1 : secondsPer(axisUnit);
    if (const double stepS = numberOf(properties, "wf_increment") * unitS; stepS > 0) {
        channel.rateHz = roundestRate(stepS, 1e-9);
        channel.startS = numberOf(properties, "wf_start_offset", 0) * unitS;
    }
    return channel;
}

/// When a waveform began, in s since 1904. LabVIEW writes 0 where it has only relative times.
double startTimeOf(const TdmsObject& object)
{
    const double startS = numberOf(object.properties, "wf_start_time");
    return object.path.size() == 2 && !object.extents.empty() && startS > 0 && std::isfinite(startS)
               ? startS
               : undefined;
}

/// A group may carry its times in a channel of their own. LabVIEW then still notes a step of 1 s.
void applyTimeChannel(std::vector<Channel>& group, const std::vector<int>& stampColumns, Reading& reading)
{
    const ImportOptions& options = reading.options;
    auto time = std::ranges::find_if(group, [&](const Channel& channel) {
        return options.timeColumn.isEmpty() ? std::ranges::count(stampColumns, channel.column) > 0
                                            : isStatedTime(channel, options);
    });
    if (time == group.end() && options.timeColumn.isEmpty())
        time = group.begin() + static_cast<std::ptrdiff_t>(findNamedTime(group).value_or(group.size()));
    if (time == group.end() || group.size() < 2)
        return;
    const Channel times = *time;
    group.erase(time);
    const auto others = std::stable_partition(group.begin(), group.end(), [&](const Channel& channel) {
        return channel.size() <= times.size() && channel.size() + 1 >= times.size() &&
               (!(channel.rateHz > 0) || channel.rateHz == 1 || !options.timeColumn.isEmpty());
    });
    const std::span served(group.begin(), others);
    for (Channel& channel : served)
        channel.rateHz = undefined;
    if (!served.empty())
        applyTimes(times, served, reading);
    std::ranges::sort(group, {}, &Channel::column);
}

} // namespace

bool isTdms(std::string_view beginning)
{
    return beginning.starts_with("TDSm");
}

void readTdms(Reading& reading)
{
    reading.record.format = "LabVIEW TDMS";
    const std::vector<TdmsObject> objects = indexTdms(reading);
    std::map<QStringList, const QVariantHash*> propertiesOf;
    for (const TdmsObject& object : objects)
        propertiesOf[object.path] = &object.properties;

    double earliestS = undefined;
    for (const TdmsObject& object : objects)
        earliestS = std::fmin(earliestS, startTimeOf(object));
    std::map<QString, std::vector<Channel>> groups;
    std::vector<int> stampColumns;
    std::vector<Channel> found;
    QHash<QString, int> uses;
    QStringList leftOut;
    for (int column = 0; const TdmsObject& object : objects) {
        if (object.path.size() != 2)
            continue;
        ++column;
        // Scales may also be given for a whole group or file.
        std::optional<std::vector<Polynomial>> scales = std::vector<Polynomial>();
        for (qsizetype length = 2; length >= 0 && scales && scales->empty(); --length)
            if (const auto owner = propertiesOf.find(object.path.first(length)); owner != propertiesOf.end())
                scales = scalesOf(*owner->second);
        if (object.unusable || (!scales && object.type))
            leftOut << object.path.back();
        if (!object.type || object.unusable || !scales || object.extents.empty())
            continue;
        Channel channel = scaled(channelOf(object, reading.file), *scales, object.bit);
        channel.column = column;
        // So long a count of seconds is exact only to about a microsecond.
        if (const double laterS = startTimeOf(object) - earliestS; laterS > 0 && channel.rateHz > 0)
            channel.startS += std::round(laterS * 1e6) / 1e6;
        if (object.type->kind == SampleType::LabViewTime)
            stampColumns.push_back(column);
        ++uses[channel.name];
        found.push_back(channel);
        groups[object.path.front()].push_back(channel);
    }
    const QString& stated = reading.options.timeColumn;
    if (!stated.isEmpty() && stated != "none" &&
        std::ranges::none_of(found, [&](const Channel& one) { return isStatedTime(one, reading.options); }))
        refuseStatedTime(found, reading);
    reading.detected["time_column"] = "none";
    for (auto& [name, group] : groups) {
        applyTimeChannel(group, stampColumns, reading);
        for (Channel& channel : group) {
            channel.name = uses[channel.name] > 1 ? name + u'/' + channel.name : channel.name;
            reading.record.channels.push_back(std::move(channel));
        }
    }
    std::ranges::sort(reading.record.channels, {}, &Channel::column);
    if (!leftOut.isEmpty())
        reading.warn(Text::tr("These channels are complex, or need a scale other than a line or a "
                              "polynomial, and are left out: %1.")
                         .arg(excerpt(leftOut)));
}

} // namespace gustbench::formats
