#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/IntensitySection.h"
#include "core/analysis/turbulence/MastSettings.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/atmosphere/MastStatistics.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Moments.h"

namespace gustbench {
namespace {

/// Unlike an Interval, such a pair may fall.
std::array<double, 2> pairOf(const Settings& settings, const QString& key, Range limits)
{
    const QStringList parts = settings.text(key).split(u':');
    const std::array pair{parseTypedNumber(parts.front()), parseTypedNumber(parts.back())};
    if (parts.size() != 2 || !limits.contains(pair[0]) || !limits.contains(pair[1]))
        settings.refuse(key, Text::tr("must be two numbers from %1, typed as lower:upper")
                                 .arg(rangeText(limits, key == u"theta" ? "K" : "m/s")));
    return pair;
}

/// The two levels that the user has typed; nothing when a table is to be read.
std::optional<std::array<AirLevel, 2>> typedLevels(const AnalysisInput& input, const Settings& settings)
{
    const bool theta = !settings.text("theta").isEmpty(), speed = !settings.text("speed").isEmpty();
    if (!theta && !speed && !input.records().empty())
        return {};
    if (!theta || !speed || !settings.has("height"))
        throw Error(Text::tr("Give the potential temperatures, the wind speeds and the heights (--theta, "
                             "--speed, --height), or a mast’s table."));
    const auto thetasK = pairOf(settings, "theta", {150, 450});
    const auto speedsMps = pairOf(settings, "speed", {0, 200});
    const Range heightsM = *settings.interval("height");
    return std::array{AirLevel{heightsM.low, speedsMps[0], thetasK[0], thetasK[0]},
                      AirLevel{heightsM.high, speedsMps[1], thetasK[1], thetasK[1]}};
}

QJsonValue stateJson(double richardson)
{
    const auto state = stabilityOf(richardson);
    return state ? QJsonValue(keyOf(*state)) : QJsonValue();
}

/// The rows of all files, one after the other.
std::vector<double> allRows(const AnalysisInput& input,
                            const std::function<std::vector<double>(const Record&)>& rowsIn)
{
    std::vector<double> rows;
    for (const Record& record : input.records())
        std::ranges::copy(rowsIn(record), std::back_inserter(rows));
    return rows;
}

std::vector<double> columnRows(const AnalysisInput& input, const Channel& channel)
{
    return allRows(input, [&](const Record& record) { return rowsOf(record.channel(channel.name)); });
}

std::vector<double> speedRowsMps(const AnalysisInput& input, const Channel& speed)
{
    return allRows(input,
                   [&](const Record& record) { return rowsOf(mastSpeedInMps(record.channel(speed.name))); });
}

std::vector<double> richardsonRows(const AnalysisInput& input, const Settings& settings)
{
    std::vector<double> rows = allRows(input, [&](const Record& record) {
        const auto levels = mastLevelsOf(record, settings);
        return richardsonByRow(levels[0], levels[1]);
    });
    if (std::ranges::none_of(rows, [](double value) { return std::isfinite(value); }))
        throw Error(Text::tr("No row has a plausible wind speed, temperature and pressure at both heights. "
                             "Choose other heights."));
    return rows;
}

Section typedSection(const std::array<AirLevel, 2>& levels)
{
    const double richardson = richardsonNumber(levels[0], levels[1]);
    const auto state = stabilityOf(richardson);
    Section section{.json = {{"state", stateJson(richardson)}}};
    report(section,
           {.key = "richardson",
            .label = Text::tr("Richardson number"),
            .value = richardson,
            .note = "Ri = (g/T) Δθ Δz / Δv²"},
           Text::tr("The speeds are equal, so there is no shear to divide by."));
    section.findings.push_back({.key = "state",
                                .label = Text::tr("State", "of the atmosphere"),
                                .note = state ? labelOf(*state) : Text::tr("Undefined")});
    return section;
}

Figure sharesFigure(std::span<const double> richardson, std::span<const double> speedsMps, double widthMps)
{
    const auto classes = statesBySpeedOf(richardson, speedsMps, widthMps);
    Figure figure{.id = "states_by_speed",
                  .title = Text::tr("States by wind speed"),
                  .x = {Text::tr("Upper wind speed"), "m/s"},
                  .y = {Text::tr("Share of the rows"), "%", false, Range{0, 100}},
                  .caption = Text::tr("Classes of at least ten rows."),
                  .emptyReason = Text::tr("No class of wind speed has ten rows.")};
    for (const Stability state : allStabilities) {
        Curve curve{.name = labelOf(state), .shape = Curve::Shape::LineAndPoints};
        for (const auto& [centreMps, counts] : classes) {
            curve.x.push_back(centreMps);
            curve.y.push_back(counts.percent(state));
        }
        figure.curves.push_back(curve);
    }
    return figure;
}

Section richardsonSection(const AnalysisInput& input, const Settings& settings, const Progress&)
{
    if (const auto levels = typedLevels(input, settings))
        return withRecordsUnused(typedSection(*levels), input);
    const std::vector<double> richardson = richardsonRows(input, settings);
    const auto levels = mastLevelsOf(input.records().front(), settings);
    const Channel& clock = *levels[1].speed;
    const bool timed = clock.rateHz > 0;

    Figure course{.id = "richardson",
                  .title = Text::tr("Richardson number"),
                  .x = timed ? Axis{Text::tr("Time"), "d"} : Axis{Text::tr("Row")},
                  .y = {"Ri", {}, false, Range{-2.1, 2.1}},
                  .caption = Text::tr("Values beyond ±2 are drawn at ±2.")};
    for (const Stability state : allStabilities)
        course.curves.push_back({.name = labelOf(state), .shape = Curve::Shape::Points});
    QJsonArray states;
    // The files are laid end to end, each at its own rate.
    double nextS = clock.startS;
    const std::vector<double> timesS = allRows(input, [&](const Record& record) {
        const Channel& own = *mastLevelsOf(record, settings)[1].speed;
        std::vector<double> rowsS(own.size());
        for (std::size_t row = 0; row < rowsS.size(); ++row)
            rowsS[row] = nextS + real(row) / own.rateHz;
        nextS += own.durationS();
        return rowsS;
    });
    for (std::size_t row = 0; row < richardson.size(); ++row) {
        states.append(stateJson(richardson[row]));

        if (const auto state = stabilityOf(richardson[row])) {
            Curve& curve = course.curves[static_cast<std::size_t>(*state)];
            curve.x.push_back(timed ? timesS[row] / 86400 : real(row + 1));
            curve.y.push_back(std::clamp(richardson[row], -2.0, 2.0));
        }
    }
    Section section{.figures = {course, sharesFigure(richardson, speedRowsMps(input, clock),
                                                     settings.number("class_width"))},
                    .json = {{"richardson", jsonNumbers(richardson)},
                             {"state", states},
                             {"time_s", jsonNumbers(timesS)},
                             {"height_m", QJsonArray{levels[0].heightM, levels[1].heightM}}}};
    const StateCounts counts = stateCountsOf(richardson);
    for (const Stability state : allStabilities)
        report(section, {.key = keyOf(state) + "_rows",
                         .label = labelOf(state),
                         .value = real(counts[state]),
                         .unit = Text::tr("rows")});
    report(section, {.key = "median_richardson",
                     .label = Text::tr("Median Richardson number"),
                     .value = median(richardson),
                     .note = Text::tr("Neutral is below 0.02 in size.")});

    Table used{
        .title = Text::tr("Channels used"),
        .header = {Text::tr("Height (m)"), Text::tr("Speed"), Text::tr("Temperature"), Text::tr("Pressure")}};
    for (const MastLevel& level : levels)
        used.rows.push_back({formatNumber(level.heightM), level.speed->name, level.temperature->name,
                             level.pressure ? level.pressure->name : formatNumber(undefined)});
    section.tables = {used};
    if (counts.oneSided(clock.rateHz))
        section.warnings << Text::tr("Nearly every row has the same state, by day and by night. Check the "
                                     "two thermometers for an offset, or try other heights.");
    if (!levels[0].pressure || !levels[1].pressure)
        section.warnings << Text::tr("Without a pressure at both heights, the potential temperature comes "
                                     "from the dry adiabatic lapse rate.");
    return section;
}

/// Adds the measured speeds in the style of `measured`, and the profile through them.
void addProfile(Section& section, const Message& name, std::span<const double> levelsM,
                const StateProfile& fitted, Curve measured)
{
    const WindProfile& profile = fitted.profile;
    measured.x = fitted.speedsMps;
    measured.y.assign(levelsM.begin(), levelsM.end());
    Figure& figure = section.figures.front();
    figure.curves.push_back(measured);
    const std::vector<double> heightsM = logarithmicSpace(figure.y.range->low, figure.y.range->high, 60);
    figure.curves.push_back({.x = mapped(heightsM,
                                         [&](double heightM) {
                                             return profile.speedMps(heightM) > 0 ? profile.speedMps(heightM)
                                                                                  : undefined;
                                         }),
                             .y = heightsM,
                             .colour = measured.colour});
    const double lengthM = profile.obukhovLengthM();
    section.tables.front().rows.push_back({name, formatNumber(profile.frictionMps, 3),
                                           formatNumber(profile.roughnessM, 2),
                                           std::isinf(lengthM) ? "∞" : formatNumber(lengthM, 3)});
    QJsonArray list = section.json["profiles"].toArray();
    list.append(QJsonObject{{"state", keyOf(fitted.state)},
                            {"friction_velocity_mps", jsonNumber(profile.frictionMps)},
                            {"roughness_m", jsonNumber(profile.roughnessM)},
                            {"obukhov_length_m", jsonNumber(lengthM)},
                            {"height_m", jsonNumbers(levelsM)},
                            {"speed_mps", jsonNumbers(fitted.speedsMps)}});
    section.json["profiles"] = list;
}

Section emptyProfiles(Range heightsM, const Message& caption)
{
    return {.figures = {{.id = "profile",
                         .title = Text::tr("Monin–Obukhov profile"),
                         .x = {Text::tr("Wind speed"), "m/s"},
                         .y = {Text::tr("Height"), "m", true, Range{heightsM.low / 1.5, heightsM.high * 1.5}},
                         .caption = caption}},
            .tables = {{.title = "u = (u* / 0.4) (ln(z / z₀) − ψ(z / L))",
                        .header = {Text::tr("State", "of the atmosphere"), "u* (m/s)", "z₀ (m)", "L (m)"}}}};
}

Section typedProfile(const std::array<AirLevel, 2>& levels, const Settings& settings)
{
    const auto& [lower, upper] = levels;
    const auto roughnessM = settings.optionalNumber("roughness");
    if (!roughnessM && lower.heightM == 0)
        throw Error(Text::tr("The lower level is the ground, so the profile needs a roughness length."));
    const WindProfile profile = WindProfile::between(lower, upper, roughnessM);
    if (!std::isfinite(profile.frictionMps))
        throw Error(Text::tr("A Monin–Obukhov profile needs a wind that rises with height, and a Richardson "
                             "number below 0.2."));
    const Stability state = *stabilityOf(richardsonNumber(lower, upper));
    Section section = emptyProfiles({lower.heightM > 0 ? lower.heightM : upper.heightM / 50, upper.heightM},
                                    Text::tr("L comes from the Richardson number."));
    addProfile(section, labelOf(state), std::array{lower.heightM, upper.heightM},
               {.state = state, .speedsMps = {lower.speedMps, upper.speedMps}, .profile = profile},
               {.name = Text::tr("Given"), .shape = Curve::Shape::Points, .colour = 0});
    return section;
}

Section profileSection(const AnalysisInput& input, const Settings& settings, const Progress&)
{
    if (const auto levels = typedLevels(input, settings))
        return withRecordsUnused(typedProfile(*levels, settings), input);
    const std::vector<double> richardson = richardsonRows(input, settings);
    std::map<double, std::vector<double>> speedsMps;
    for (const auto& [heightM, channel] : MastChannels::recognisedIn(input.records().front()).speed)
        speedsMps[heightM] = speedRowsMps(input, *channel);
    const MastProfiles profiles = mastProfilesOf(richardson, speedsMps);
    const std::vector<double>& heightsM = profiles.heightsM;
    if (heightsM.size() < MastProfiles::fewestHeights)
        throw Error(Text::tr(
            "Fitting a profile needs wind speeds at four heights, each with its height in its name."));
    if (profiles.states.empty())
        throw Error(Text::tr("No state has ten rows with a wind speed at every height."));

    Section section = emptyProfiles(
        {heightsM.front(), heightsM.back()},
        Text::tr("Means over the rows of each state, and the least-squares profile through them."));
    for (const StateProfile& fitted : profiles.states) {
        const Message name = Text::tr("%1, %2 rows").arg(labelOf(fitted.state)).arg(fitted.rows);
        addProfile(section, name, heightsM, fitted,
                   {.name = name, .shape = Curve::Shape::Points, .colour = static_cast<int>(fitted.state)});
    }
    return section;
}

Section intensitySection(const AnalysisInput& input, const Settings& settings, const Progress&)
{
    if (input.records().empty())
        throw Error(Text::tr("This needs a mast’s table."));
    const Record& record = input.records().front();
    const MastChannels mast = MastChannels::recognisedIn(record);
    const Channel *speed = nullptr, *intensity = nullptr;
    const double highestM = settings.interval("height").value_or(Range{0, infinity}).high;
    for (const auto& [heightM, channel] : mast.intensity)
        if (heightM <= highestM && mast.speed.contains(heightM) && momentsOf(rowsOf(*channel)).count > 0)
            std::tie(speed, intensity) = std::pair(mast.speed.at(heightM), channel);
    if (const QStringList names = settings.texts("intensity_columns"); names.size() == 2)
        std::tie(speed, intensity) = std::pair(&record.channel(names[0]), &record.channel(names[1]));
    else if (!names.isEmpty())
        settings.refuse("intensity_columns", Text::tr("must name two channels, the speed first"));
    if (!speed)
        throw Error(Text::tr("No channel is named as a turbulence intensity at the height of a wind speed. "
                             "Choose the channels."));

    const std::vector<double> speeds = speedRowsMps(input, *speed), values = columnRows(input, *intensity);
    if (speeds.size() != values.size())
        throw Error(Text::tr("“%1” and “%2” differ in length, so they are not the rows of one table.")
                        .arg(speed->name, intensity->name));
    const bool percent = intensity->unit == u"%" || median(values) > 1;
    Section section;
    addIntensityBySpeed(section, speeds, times(values, percent ? 0.01 : 1), settings.number("class_width"));
    section.figures.front().title = Text::tr("%1 against %2").arg(intensity->name, speed->name);
    return section;
}

} // namespace

Analysis stabilityAnalysis()
{
    using Type = Parameter::Type;
    const Message typed = Text::tr("Lower:upper, instead of a table.");
    return {
        .id = "stability",
        .title = Text::tr("Stability"),
        .summary = Text::tr(
            "Richardson number, stability, wind profile and intensity, from two heights or a mast’s table."),
        .example = "--theta 286.8:283.6 --speed 0:10.2 --height 0:100",
        .records = Analysis::Records::Optional,
        .parameters =
            mastParameters() +
            Schema{
                Parameter::of(Type::Text, "theta", Text::tr("Potential temperatures"), "K").explained(typed),
                Parameter::of(Type::Text, "speed", Text::tr("Wind speeds"), "m/s").explained(typed),
                Parameter::number("roughness", Text::tr("Roughness length"), "m")
                    .positive(10)
                    .explained(Text::tr("For the profile of typed values. Default: from the two speeds."))
                    .folded(),
                Parameter::of(Type::Columns, "intensity_columns", Text::tr("Channels of speed and intensity"))
                    .explained(Text::tr("Default: the highest pair, up to the upper height."))
                    .folded(),
                Parameter::number("class_width", Text::tr("Width of the wind-speed classes"), "m/s")
                    .within(0.01)
                    .byDefault(1)
                    .folded()},
        .methods = {{"richardson", Text::tr("Richardson number"), richardsonSection},
                    {"profile", Text::tr("Wind profile"), profileSection},
                    {"intensity", Text::tr("Intensity"), intensitySection}}};
}

} // namespace gustbench
