#pragma once

#include "core/atmosphere/Stability.h"
#include "core/signal/Record.h"

#include <map>

namespace gustbench {

/// The channels of a mast's table by height in metres. They point into the record.
struct MastChannels {
    using ByHeight = std::map<double, const Channel*>;

    ByHeight speed;
    ByHeight temperature;
    ByHeight pressure;
    ByHeight intensity;

    /// From names such as "Speed (cup 38 m)", "WS_80m" or "Air Temperature (3 m)". The first channel of a
    /// kind at a height wins, but a sonic's only counts where the mast has no two others.
    static MastChannels recognisedIn(const Record& record);
    /// The lowest and the highest height that have both a speed and a temperature.
    std::optional<Range> widestHeightsM() const;
};

/// The channels at one height. The pressure may be null.
struct MastLevel {
    double heightM = undefined;
    const Channel* speed = nullptr;
    const Channel* temperature = nullptr;
    const Channel* pressure = nullptr;
};

/// Ri for each row; undefined where a value is missing. Temperatures may be in K, °C or, by their unit, °F,
/// and pressures in Pa, hPa or kPa. Throws an Error when the channels do not share their rows.
std::vector<double> richardsonByRow(const MastLevel& lower, const MastLevel& upper);

/// Ri from the means of whole channels, which may have any rates.
double richardsonOfMeans(const MastLevel& lower, const MastLevel& upper);

/// Throws for a unit that is no speed.
Channel mastSpeedInMps(const Channel& speed);

/// Refuses a channel too long to be a table of averages.
std::vector<double> rowsOf(const Channel& channel);

} // namespace gustbench
