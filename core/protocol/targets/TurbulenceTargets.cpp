#include "core/atmosphere/Stability.h"
#include "core/base/Text.h"
#include "core/protocol/targets/Ingredients.h"
#include "core/signal/Intermittency.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <QJsonArray>

#include <algorithm>
#include <map>

namespace gustbench {
namespace {

using Density = std::function<double(double)>;

/// Exact amplitudes and random phases, periodic over the duration.
std::vector<double> withRandomPhases(const Density& density, const TargetRequest& request)
{
    Random random(request.seed);
    std::vector<Complex> spectrum((request.steps + 1) / 2);
    for (std::size_t bin = 1; bin < spectrum.size(); ++bin)
        spectrum[bin] = std::polar(real(request.steps) * std::sqrt(density(real(bin) / request.durationS()) /
                                                                   request.durationS() / 2),
                                   random.uniform(0, 2 * pi));
    std::vector<double> values = samplesOf(spectrum, request.steps);
    values.push_back(values.front());
    return values;
}

// Both for a variance of 1. `timeS` is the length scale over the mean wind.
double kaimalDensity(double frequencyHz, double timeS)
{
    return 4 * timeS / std::pow(1 + 6 * frequencyHz * timeS, 5.0 / 3);
}

double vonKarmanDensity(double frequencyHz, double timeS)
{
    return 4 * timeS / std::pow(1 + 71 * square(frequencyHz * timeS), 5.0 / 6);
}

TargetSignal ornsteinUhlenbeck(const Settings& settings, const TargetRequest& request)
{
    return {tamed(unitOrnsteinUhlenbeck(settings, request), settings, request, settings.number("mean"),
                  settings.number("std"))};
}

TargetSignal white(const Settings& settings, const TargetRequest& request)
{
    return {tamed(unitWhiteNoise(settings, request), settings, request, settings.number("mean"),
                  settings.number("std"))};
}

/// The normal turbulence model of IEC 61400-1 at full scale, played faster and at the tunnel's mean wind.
enum class IecSpectrum { Kaimal, VonKarman };

template <IecSpectrum spectrum>
TargetSignal iecTurbulence(const Settings& settings, const TargetRequest& request)
{
    const auto* site = std::ranges::find_if(
        iecClasses, [&](const IecClass& each) { return settings.text("class") == each.name; });
    const double siteMps = settings.number("site_mean");
    const double intensity = site->intensityAt(siteMps);
    constexpr bool kaimal = spectrum == IecSpectrum::Kaimal;
    const double lengthM = (kaimal ? 8.1 : 3.5) * 0.7 * std::min(settings.number("hub_height_m"), 60.0);
    const double timeS = lengthM / siteMps / settings.number("time_scale");
    const std::vector<double> unit = withRandomPhases(
        [&](double frequencyHz) { return (kaimal ? kaimalDensity : vonKarmanDensity)(frequencyHz, timeS); },
        request);
    return {tamed(unit, settings, request, settings.number("mean"), intensity * settings.number("mean"))};
}

TargetSignal tabulatedSpectrum(const Settings& settings, const TargetRequest& request)
{
    std::vector<double> logFrequencies = settings.numbers("frequency_hz");
    std::vector<double> logDensities = settings.numbers("density");
    if (logFrequencies.size() < 2 ||
        std::ranges::adjacent_find(logFrequencies, std::greater_equal()) != logFrequencies.end())
        settings.refuse("frequency_hz", Text::tr("must hold at least two frequencies, rising"));
    if (logDensities.size() != logFrequencies.size())
        settings.refuse(
            "density",
            Text::tr("must hold one number for each of the %1 frequencies").arg(logFrequencies.size()));
    const Range bandHz{logFrequencies.front(), logFrequencies.back()};
    requireResolved(settings, "frequency_hz", bandHz.high, request);
    for (std::vector<double>* list : {&logFrequencies, &logDensities})
        for (double& value : *list)
            value = std::log(value);

    std::vector<double> values = withRandomPhases(
        [&](double frequencyHz) {
            return bandHz.contains(frequencyHz)
                       ? std::exp(interpolate(logFrequencies, logDensities, std::log(frequencyHz)))
                       : 0;
        },
        request);
    const double mean = settings.number("mean");
    for (double& value : values)
        value += mean;
    return {values};
}

TargetSignal intermittent(const Settings& settings, const TargetRequest& request)
{
    const double timeS = settings.number("time_s");
    IntermittentNoise noise(settings.number("mu"), 8 * timeS * request.rateHz(), request.seed, 0);
    // Causal, so that a burst in the noise stays one burst in the wind.
    const double gain = std::sqrt(4 * timeS * request.rateHz() / 2);
    const std::vector<double> unit = filteredBy(
        sampled(request, [&](double /*timeS*/) { return noise.next(); }), request.rateHz(),
        [&](double frequencyHz) {
            return gain * std::pow(Complex(1, std::sqrt(71.0) * frequencyHz * timeS), -5.0 / 6);
        },
        Ends::Mirrored, 10 * timeS);
    return {tamed(unit, settings, request, settings.number("mean"), settings.number("std"))};
}

Schema iecParameters()
{
    return Schema{meanWindParameter(),
                  Parameter::choice("class", Text::tr("IEC class"),
                                    {{"A+", "A+"}, {"A", "A"}, {"B", "B"}, {"C", "C"}})
                      .byDefault("C"),
                  Parameter::number("site_mean", Text::tr("Full-scale wind"), "m/s")
                      .within(1, 100)
                      .byDefault(15)
                      .explained(Text::tr("With the class it sets the intensity: σ = I (0.75 u + 5.6 m/s).")),
                  Parameter::number("hub_height_m", Text::tr("Hub height"), "m").within(1, 500).byDefault(90),
                  Parameter::number("time_scale", Text::tr("Time scale"))
                      .within(1, 10000)
                      .byDefault(50)
                      .explained(Text::tr("Full-scale time over tunnel time."))} +
           tamingParameters();
}

} // namespace

std::vector<TargetKind> turbulenceTargets()
{
    using Type = Parameter::Type;
    const Parameter mean = meanWindParameter();
    const Parameter deviation =
        Parameter::number("std", Text::tr("Standard deviation"), "m/s").within(0, 1000).byDefault(0.7);
    const Parameter time =
        Parameter::number("time_s", Text::tr("Correlation time"), "s").within(0.001, 1e5).byDefault(1);
    return {
        {.key = "ou",
         .label = Text::tr("Ornstein-Uhlenbeck"),
         .parameters = Schema{mean, deviation, time} + tamingParameters(),
         .generate = ornsteinUhlenbeck,
         .suspects = {{"std", 0}},
         .usualTiming = turbulenceTiming},
        {.key = "white",
         .label = Text::tr("White noise"),
         .parameters = Schema{mean, Parameter(deviation).byDefault(0.4)} + tamingParameters(),
         .generate = white,
         .suspects = {{"std", 0}, {"smoothing_hz", 0.5}},
         .usualTiming = turbulenceTiming},
        {.key = "kaimal",
         .label = Text::tr("Kaimal spectrum"),
         .parameters = iecParameters(),
         .generate = iecTurbulence<IecSpectrum::Kaimal>,
         .usualTiming = turbulenceTiming},
        {.key = "von-karman",
         .label = Text::tr("Von Kármán spectrum"),
         .parameters = iecParameters(),
         .generate = iecTurbulence<IecSpectrum::VonKarman>,
         .usualTiming = turbulenceTiming},
        {.key = "spectrum",
         .label = Text::tr("Own spectrum"),
         .parameters = {mean,
                        Parameter::of(Type::Numbers, "frequency_hz", Text::tr("Frequencies"), "Hz")
                            .positive()
                            .byDefault(QJsonArray{0.05, 0.3, 3}),
                        Parameter::of(Type::Numbers, "density", Text::tr("Densities"), "(m/s)²/Hz")
                            .positive(1e9)
                            .byDefault(QJsonArray{0.6, 0.6, 0.013})
                            .explained(
                                Text::tr("Joined by power laws; nothing lies outside the frequencies."))},
         .generate = tabulatedSpectrum,
         .spectrumCanBeDrawn = true},
        {.key = "intermittent",
         .label = Text::tr("Intermittent turbulence"),
         .parameters =
             Schema{mean, deviation, Parameter(time).byDefault(2),
                    Parameter::number("mu", Text::tr("Intermittency factor")).within(0, 1).byDefault(0.26)} +
             tamingParameters(),
         .generate = intermittent,
         .suspects = {{"std", 0}},
         .usualTiming = turbulenceTiming},
    };
}

} // namespace gustbench
