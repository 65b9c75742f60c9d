#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/ProbeSignals.h"
#include "core/base/Error.h"
#include "core/base/Json.h"

namespace gustbench {
namespace {

/// The same records, with the first two channels turned so that the second has no mean.
AnalysisInput turnedIntoTheWind(const AnalysisInput& input, const Settings& settings,
                                const Progress& progress)
{
    if (settings.has("calibration"))
        settings.refuse("rotate", Text::tr("needs components in m/s, not volts with a calibration"));
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress, 2);
    requireOneUnit(probes);
    crossOf(input, probes[0], probes[1], progress); // it refuses different rates
    const double angle = std::atan2(probes[1].moments().mean, probes[0].moments().mean);
    const double cosine = std::cos(angle), sine = std::sin(angle);
    const QStringList columns = columnsOf(input, settings);
    return *input.remembered("turned" + probes[0].key() + probes[1].key(), [&] {
        std::vector<Record> records = input.records();
        for (Record& record : records) {
            const Channel first = record.channel(columns[0]), second = record.channel(columns[1]);
            for (Channel& channel : record.channels) {
                if (channel.source == first.source)
                    channel.source = combined(first, second, [=](double x, double y) {
                                         return cosine * x + sine * y;
                                     }).source;
                else if (channel.source == second.source)
                    channel.source = combined(first, second, [=](double x, double y) {
                                         return cosine * y - sine * x;
                                     }).source;
            }
        }
        return AnalysisInput(records);
    });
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
    Section section;
    const auto deviationBand = [](const AnalysedSignal& probe) {
        return probe.bootstrap()->band([](const Sums& sums) { return sums.moments.result().deviation; },
                                       Bootstrap::Scale::Logarithmic);
    };
    Finding ratio{"std_ratio",
                  Text::tr("Large scales: σ of %1 over σ of %2").arg(u.series().name, v.series().name),
                  u.moments().deviation / v.moments().deviation,
                  {},
                  {},
                  Text::tr("1 in isotropic turbulence.")};
    if (const auto a = deviationBand(u), b = deviationBand(v); a && b)
        ratio.band =
            scaled(Range{std::exp(-std::hypot(std::log(a->high / a->low), std::log(b->high / b->low)) / 2),
                         std::exp(std::hypot(std::log(a->high / a->low), std::log(b->high / b->low)) / 2)},
                   ratio.value);
    report(section, ratio);
    report(section, {"shear_correlation",
                     Text::tr("Correlation of the components"),
                     cross->correlation,
                     {},
                     {},
                     Text::tr("0 in isotropic turbulence.")});

    Curve spectra{.name = Text::tr("Measured"), .x = cross->first.frequencyHz};
    for (std::size_t bin = 0; bin < spectra.x.size(); ++bin) {
        const double factor = std::exp(1.96 * std::sqrt(4 / cross->first.freedom[bin]));
        spectra.y.push_back(cross->second.density[bin] / cross->first.density[bin]);
        spectra.low.push_back(spectra.y.back() / factor);
        spectra.high.push_back(spectra.y.back() * factor);
    }
    const Increments along = u.increments(u.ladder());
    Curve structure{.name = Text::tr("Measured"),
                    .x = along.lagsS(),
                    .y = v.increments(u.ladder()).structureFunction(2),
                    .shape = Curve::Shape::LineAndPoints};
    std::ranges::transform(structure.y, along.structureFunction(2), structure.y.begin(), std::divides());

    const Marker isotropic{false, 4.0 / 3, Text::tr("Isotropic, 4/3")};
    const QString caption =
        (settings.flag("rotate") ? Text::tr("%1 and %2 are turned into the mean wind.")
                                 : Text::tr("%1 is taken as along the wind and %2 as across it."))
            .arg(u.series().name, v.series().name);
    section.figures = {{.id = "spectral_isotropy",
                        .title = Text::tr("Ratio of the spectra"),
                        .x = {Text::tr("Frequency"), "Hz", true},
                        .y = {Text::tr("Across / along"), {}, true},
                        .curves = {spectra},
                        .markers = {isotropic},
                        .caption = caption},
                       {.id = "structure_isotropy",
                        .title = Text::tr("Ratio of S₂"),
                        .x = {Text::tr("Lag τ"), "s", true},
                        .y = {Text::tr("Across / along")},
                        .curves = {structure},
                        .markers = {isotropic},
                        .caption = caption}};
    Finding inertial{"inertial_ratio",
                     Text::tr("Inertial range: across over along"),
                     undefined,
                     {},
                     {},
                     Text::tr("Of the spectra; 4/3 in isotropic turbulence.")};
    if (const auto rangeHz = u.slopeRangeHz()) {
        std::vector<double> logarithms;
        for (std::size_t bin = 0; bin < spectra.x.size(); ++bin)
            if (withinRounding(*rangeHz, spectra.x[bin]))
                logarithms.push_back(std::log(spectra.y[bin]));
        inertial.value = std::exp(momentsOf(logarithms).mean);
        if (const auto band = bandFromParts(std::log(inertial.value), logarithms))
            inertial.band = Range{std::exp(band->low), std::exp(band->high)};
        section.figures[0].shades.push_back({*rangeHz, Text::tr("Fit range"), "slope_range"});
    }
    report(section, inertial, Text::tr("The first channel shows no inertial range; choose a fit range."));
    if (std::abs(v.moments().mean) > 0.2 * std::abs(u.moments().mean) &&
        std::abs(v.moments().mean) > 0.5 * v.moments().deviation)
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
