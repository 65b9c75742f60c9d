#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/ProbeSignals.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/Curves.h"
#include "core/signal/Components.h"
#include "core/turbulence/Isotropy.h"

namespace gustbench {
namespace {

struct Turn {
    QString firstColumn;
    QString secondColumn;
    double angleRad = 0;

    bool operator==(const Turn&) const = default;
};

AnalysisInput turnedRecords(const AnalysisInput& input, const Turn& turn, const Progress& /*progress*/)
{
    std::vector<Record> records = input.records();
    for (Record& record : records) {
        const Channel first = record.channel(turn.firstColumn), second = record.channel(turn.secondColumn);
        const auto [along, across] = turnedBy(first, second, turn.angleRad);
        for (Channel& channel : record.channels) {
            if (channel.source == first.source)
                channel.source = along.source;
            else if (channel.source == second.source)
                channel.source = across.source;
        }
    }
    return AnalysisInput(records);
}

/// The same records, with the first two channels turned so that the second has no mean.
AnalysisInput turnedIntoTheWind(const AnalysisInput& input, const Settings& settings,
                                const Progress& progress)
{
    if (settings.has("calibration"))
        settings.refuse("rotate", Text::tr("needs components in m/s, not volts with a calibration"));
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress, 2);
    requireOneUnit(probes);
    crossOf(input, probes[0], probes[1], progress); // it refuses different rates
    const double angleRad = std::atan2(probes[1].moments().mean, probes[0].moments().mean);
    const QStringList columns = columnsOf(input, settings);
    return *input.remembered(turnedRecords, {columns[0], columns[1], angleRad});
}

} // namespace

Section isotropySection(const AnalysisInput& given, const Settings& settings, const Progress& progress)
{
    const AnalysisInput input =
        settings.flag("rotate") ? turnedIntoTheWind(given, settings, progress) : given;
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress, 2);
    requireOneUnit(probes);
    const AnalysedSignal &u = probes[0], &v = probes[1];
    const auto cross = crossOf(input, u, v, progress);
    const Isotropy isotropy = isotropyOf(u.statistics(), v.statistics(), *cross, u.scaleOptions());
    Section section;
    report(section,
           {.key = "std_ratio",
            .label = Text::tr("Large scales: σ of %1 over σ of %2").arg(u.series().name, v.series().name),
            .value = isotropy.deviationRatio.value,
            .band = isotropy.deviationRatio.band,
            .note = Text::tr("1 in isotropic turbulence.")});
    report(section, {.key = "shear_correlation",
                     .label = Text::tr("Correlation of the components"),
                     .value = cross->correlation,
                     .note = Text::tr("0 in isotropic turbulence.")});

    const BandedCurve &spectra = isotropy.spectralRatio, &structure = isotropy.structureRatio;
    const Marker isotropic{false, Isotropy::inertialRatioIfIsotropic, Text::tr("Isotropic, 4/3")};
    const Message caption =
        (settings.flag("rotate") ? Text::tr("%1 and %2 are turned into the mean wind.")
                                 : Text::tr("%1 is taken as along the wind and %2 as across it."))
            .arg(u.series().name, v.series().name);
    section.figures = {
        {.id = "spectral_isotropy",
         .title = Text::tr("Ratio of the spectra"),
         .x = {Text::tr("Frequency"), "Hz", true},
         .y = {Text::tr("Across / along"), {}, true},
         .curves = {curveOf(spectra, {.name = Text::tr("Measured")})},
         .markers = {isotropic},
         .caption = caption},
        {.id = "structure_isotropy",
         .title = Text::tr("Ratio of S₂"),
         .x = {Text::tr("Lag τ"), "s", true},
         .y = {Text::tr("Across / along")},
         .curves = {curveOf(structure, {.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints})},
         .markers = {isotropic},
         .caption = caption}};
    const Finding inertial{.key = "inertial_ratio",
                           .label = Text::tr("Inertial range: across over along"),
                           .value = isotropy.inertialRatio.value,
                           .band = isotropy.inertialRatio.band,
                           .note = Text::tr("Of the spectra; 4/3 in isotropic turbulence.")};
    if (const auto rangeHz = u.slopeRangeHz())
        section.figures[0].shades.push_back({*rangeHz, Text::tr("Fit range"), "slope_range"});
    report(section, inertial, Text::tr("The first channel shows no inertial range; choose a fit range."));
    if (isotropy.acrossHasMean)
        section.warnings << Text::tr("“%1” has a mean of %2, so it is not a component across the wind, and "
                                     "isotropy need not give 4/3. Turn the components into the wind.")
                                .arg(v.series().name, formatQuantity(v.moments().mean, v.unit(), 3));
    section.json["isotropy"] = QJsonObject{{"frequency_hz", jsonNumbers(spectra.x)},
                                           {"spectral_ratio", jsonNumbers(spectra.y)},
                                           {"lag_s", jsonNumbers(structure.x)},
                                           {"s2_ratio", jsonNumbers(structure.y)}};
    return section;
}

} // namespace gustbench
