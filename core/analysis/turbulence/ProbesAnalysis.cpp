#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Figures.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/SectionTools.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/turbulence/CrossSpectrum.h"

namespace gustbench {
namespace {

/// The user's channels; else those in m/s; else the first two at the rate of the default one.
QStringList columnsOf(const AnalysisInput& input, const Settings& settings)
{
    QStringList columns = settings.texts("columns");
    if (columns.isEmpty()) {
        const double rateHz = input.series().rateHz;
        QStringList others;
        for (const Channel& channel : input.records().front().channels)
            if (channel.rateHz == rateHz)
                (!channel.unit.isEmpty() && mayBeSpeed(channel.unit) ? columns : others) << channel.name;
        columns = columns.size() >= 2             ? columns.mid(0, 3)
                  : input.records().front().isRun ? columns
                                                  : (columns + others).mid(0, 2);
    }
    if (columns.size() < 2)
        throw Error(Text::tr(
            "This needs two channels of one sample rate. Choose them in the settings, or with --columns."));
    return columns;
}

std::vector<AnalysedSignal> signalsOf(const AnalysisInput& input, const Settings& settings,
                                      const Progress& progress, qsizetype most = 32)
{
    const QStringList columns = columnsOf(input, settings).mid(0, most);
    std::vector<AnalysedSignal> probes;
    for (const QString& column : columns) {
        const double share = 0.8 / real(columns.size()), done = share * real(probes.size());
        probes.emplace_back(input, settings, progress.part(done, done + share), column);
        probes.back().requireSpectrum();
        probes.back().bootstrap();
    }
    return probes;
}

std::shared_ptr<const CrossSpectrum> crossOf(const AnalysisInput& input, const AnalysedSignal& first,
                                             const AnalysedSignal& second, const Progress& progress)
{
    const Series &a = first.series(), &b = second.series();
    if (std::abs(a.rateHz / b.rateHz - 1) > 1e-9)
        throw Error(Text::tr("“%1” is sampled at %2 and “%3” at %4; they need the same rate.")
                        .arg(a.name, formatQuantity(a.rateHz, "Hz"), b.name, formatQuantity(b.rateHz, "Hz")));
    auto cross = input.remembered("cross" + first.key() + second.key(), [&] {
        return crossSpectrumOf(a, b, std::min(first.survey().welchLength, second.survey().welchLength),
                               progress.part(0.8, 1));
    });
    if (cross->coherence.empty())
        throw Error(Text::tr("“%1” and “%2” share no unbroken stretch as long as the Welch length.")
                        .arg(a.name, b.name));
    return cross;
}

Section coherenceSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress);
    const Axis frequency{Text::tr("Frequency"), "Hz", true};
    const QString& first = probes.front().series().name;
    Figure coherence{.id = "coherence",
                     .title = Text::tr("Coherence with %1").arg(first),
                     .x = frequency,
                     .y = {"γ²", {}, false, Range{0, 1.02}},
                     .caption = Text::tr("Magnitude squared, in logarithmic bins, with 95 % bands.")};
    Figure phase{
        .id = "phase",
        .title = Text::tr("Phase"),
        .x = frequency,
        .y = {Text::tr("Phase"), "°", false, Range{-185, 185}},
        .caption = Text::tr(
            "Negative where the channel follows the first; only where the coherence is significant."),
        .emptyReason = Text::tr("The coherence is nowhere significant.")};
    const bool oneUnit = std::ranges::all_of(
        probes, [&](const AnalysedSignal& probe) { return probe.unit() == probes.front().unit(); });
    Figure magnitude{.id = "cross_spectrum",
                     .title = Text::tr("Cross-spectrum"),
                     .x = frequency,
                     .y = {Text::tr("Magnitude"),
                           oneUnit ? densityUnit(probes.front().unit()) : Text::tr("product of the units/Hz"),
                           true}};
    Table table{.title = Text::tr("Against %1").arg(first),
                .header = {Text::tr("Channel"), Text::tr("Correlation"), Text::tr("Covariance"),
                           Text::tr("Delay at the peak of the cross-correlation (s)")}};
    QJsonArray pairs;
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const auto cross = crossOf(input, probes.front(), probes[i], progress);
        const QString& name = probes[i].series().name;
        const std::vector<double>& frequencies = cross->first.frequencyHz;
        const std::vector<double> chance = cross->chanceCoherence();
        const int colour = static_cast<int>(i);
        Curve curve{.name = name, .x = frequencies, .y = cross->coherence, .colour = colour};
        Curve angles{.name = name, .x = frequencies, .shape = Curve::Shape::Points, .colour = colour};
        Curve sizes{.name = name, .x = frequencies, .colour = colour};
        for (std::size_t bin = 0; bin < frequencies.size(); ++bin) {
            // Fisher's transform of the coherence's root is nearly Gaussian.
            const double z = std::atanh(std::sqrt(std::min(curve.y[bin], 1 - 1e-12)));
            const double variance = 1 / std::max(cross->first.freedom[bin] - 2, 1.0);
            curve.low.push_back(square(std::tanh(std::max(z - variance - 1.96 * std::sqrt(variance), 0.0))));
            curve.high.push_back(square(std::tanh(z + 1.96 * std::sqrt(variance))));
            sizes.y.push_back(std::abs(cross->cross[bin]));
            const bool significant =
                square(sizes.y.back()) > chance[bin] * cross->first.density[bin] * cross->second.density[bin];
            angles.y.push_back(significant ? degrees(std::arg(cross->cross[bin])) : undefined);
        }
        coherence.curves.push_back(curve);
        phase.curves.push_back(angles);
        magnitude.curves.push_back(sizes);
        if (i + 1 == probes.size())
            coherence.curves.push_back({.name = Text::tr("Chance, 95 %"),
                                        .x = frequencies,
                                        .y = chance,
                                        .shape = Curve::Shape::Dashed,
                                        .role = Curve::Role::Reference});
        table.rows.push_back({name, formatNumber(cross->correlation, 3), formatNumber(cross->covariance),
                              formatNumber(cross->delayS, 3)});
        pairs.append(QJsonObject{{"first", first},
                                 {"second", name},
                                 {"correlation", jsonNumber(cross->correlation)},
                                 {"covariance", jsonNumber(cross->covariance)},
                                 {"delay_s", jsonNumber(cross->delayS)},
                                 {"frequency_hz", jsonNumbers(frequencies)},
                                 {"coherence", jsonNumbers(curve.y)},
                                 {"coherence_low", jsonNumbers(curve.low)},
                                 {"coherence_high", jsonNumbers(curve.high)},
                                 {"chance_coherence", jsonNumbers(chance)},
                                 {"cross_density", jsonNumbers(sizes.y)},
                                 {"phase_deg", jsonNumbers(angles.y)}});
    }
    return {.figures = {coherence, phase, magnitude}, .tables = {table}, .json = {{"pairs", pairs}}};
}

void requireOneUnit(const std::vector<AnalysedSignal>& probes)
{
    for (const AnalysedSignal& probe : probes)
        if (probe.unit() != probes.front().unit())
            throw Error(Text::tr("“%1” and “%2” have different units, so they cannot be compared.")
                            .arg(probes.front().series().name, probe.series().name));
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

Section homogeneitySection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress);
    requireOneUnit(probes);
    const QString& unit = probes.front().unit();
    Axis names{Text::tr("Channel")};
    Figure spectra = spectrumFigure({}, unit);
    Figure shapes = shapeFactorFigure({});
    std::array<Curve, 2> curves;
    QJsonArray list;
    for (const AnalysedSignal& probe : probes) {
        const QString& name = probe.series().name;
        QJsonObject entry{{"name", name}, {"turbulence_intensity", jsonNumber(probe.moments().intensity())}};
        for (const std::size_t i : {0, 1}) {
            const auto member = i == 0 ? &Moments::mean : &Moments::deviation;
            const auto band =
                probe.bootstrap()->band([=](const Sums& sums) { return sums.moments.result().*member; });
            curves[i].shape = Curve::Shape::Points;
            curves[i].x.push_back(real(names.categories.size()));
            curves[i].y.push_back(probe.moments().*member);
            curves[i].low.push_back(band ? band->low : undefined);
            curves[i].high.push_back(band ? band->high : undefined);
            entry[i == 0 ? "mean" : "std"] = curves[i].y.back();
            entry[i == 0 ? "mean_band" : "std_band"] = jsonRange(band);
        }
        list.append(entry);
        names.categories.push_back(name);
        const Increments increments = probe.increments(probe.ladder());
        spectra.curves.push_back(
            {.name = name, .x = probe.wideSpectrum().frequencyHz, .y = probe.wideSpectrum().density});
        shapes.curves.push_back({.name = name, .x = increments.lagsS(), .y = increments.shapeFactor()});
    }
    const QString bars = Text::tr("95 % bars from a block bootstrap.");
    Section section{.figures = {{.id = "means",
                                 .title = Text::tr("Mean"),
                                 .x = names,
                                 .y = {Text::tr("Mean"), unit},
                                 .curves = {curves[0]},
                                 .caption = bars},
                                {.id = "deviations",
                                 .title = Text::tr("Standard deviation"),
                                 .x = names,
                                 .y = {"σ", unit},
                                 .curves = {curves[1]},
                                 .caption = bars},
                                spectra,
                                shapes},
                    .json = {{"probes", list}}};
    const auto spread = [](const Curve& curve) {
        const Moments all = momentsOf(curve.y);
        return all.extent.contains(0) ? undefined : 100 * all.extent.width() / std::abs(all.mean);
    };
    const QString note = Text::tr("The largest less the smallest, over their mean.");
    report(section,
           {"mean_spread_percent", Text::tr("Spread of the means"), spread(curves[0]), "%", {}, note},
           Text::tr("The means differ in sign, so these are not probes of one quantity."));
    report(section, {"std_spread_percent",
                     Text::tr("Spread of the standard deviations"),
                     spread(curves[1]),
                     "%",
                     {},
                     note});
    return section;
}

} // namespace

Analysis probesAnalysis()
{
    using Type = Parameter::Type;
    Schema parameters = signalParameters();
    std::erase_if(parameters, [](const Parameter& parameter) { return parameter.key == u"magnitude_with"; });
    parameters.front() =
        Parameter::of(Type::Columns, "columns", Text::tr("Channels"))
            .explained(Text::tr("Two or more. For isotropy, the first lies along the wind and the second "
                                "across it. Default: the first three in m/s."));
    return {
        .id = "probes",
        .title = Text::tr("Several probes"),
        .summary = Text::tr("Coherence, isotropy and homogeneity between channels."),
        .example = "sonic.dat --columns Ux,Uz",
        .parameters =
            parameters +
            Schema{Parameter::flag("rotate", Text::tr("Turn the components into the wind"))
                       .explained(Text::tr(
                           "For isotropy: turns the first two channels so that the second has no mean.")),
                   Parameter::of(Type::Interval, "slope_range", Text::tr("Inertial range"), "Hz").within(0),
                   Parameter::integer("segment", Text::tr("Welch length"), Text::tr("samples"))
                       .within(8, 1 << 24)
                       .folded()},
        .methods = {{"coherence", Text::tr("Coherence"), coherenceSection},
                    {"isotropy", Text::tr("Isotropy"), isotropySection},
                    {"homogeneity", Text::tr("Homogeneity"), homogeneitySection}}};
}

} // namespace gustbench
