#include "core/atmosphere/IecGust.h"
#include "core/base/Text.h"
#include "core/protocol/targets/Ingredients.h"
#include "core/signal/Shaping.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

TargetSignal sine(const Settings& settings, const TargetRequest& request)
{
    const double mean = settings.number("mean");
    const double amplitude = settings.number("amplitude");
    const double frequencyHz = settings.number("frequency_hz");
    const double phaseRad = radians(settings.number("phase_deg"));
    requireResolved(settings, "frequency_hz", frequencyHz, request);
    return {sampled(request, [&](double timeS) {
        return mean + amplitude * std::sin(2 * pi * frequencyHz * timeS + phaseRad);
    })};
}

TargetSignal sweep(const Settings& settings, const TargetRequest& request)
{
    const double mean = settings.number("mean");
    const double amplitude = settings.number("amplitude");
    const double startHz = settings.number("start_hz");
    const double endHz = settings.number("end_hz");
    requireResolved(settings, "start_hz", startHz, request);
    requireResolved(settings, "end_hz", endHz, request);
    const double growthPerS = std::log(endHz / startHz) / request.durationS();
    const bool linear = settings.text("spacing") == "linear" || startHz == endHz;
    return {sampled(request, [&](double timeS) {
        const double turns = linear ? timeS * std::lerp(startHz, endHz, timeS / request.durationS() / 2)
                                    : startHz * std::expm1(growthPerS * timeS) / growthPerS;
        return mean + amplitude * std::sin(2 * pi * turns);
    })};
}

TargetSignal multisine(const Settings& settings, const TargetRequest& request)
{
    const std::vector<double> frequenciesHz = settings.numbers("frequencies_hz");
    const std::vector<double> weights = settings.numbers("weights");
    if (settings.has("weights") && weights.size() != frequenciesHz.size())
        settings.refuse(
            "weights",
            Text::tr("must hold one number for each of the %1 frequencies").arg(frequenciesHz.size()));
    std::vector<double> values(request.steps + 1, settings.number("mean"));
    for (std::size_t line = 0; line < frequenciesHz.size(); ++line) {
        requireResolved(settings, "frequencies_hz", frequenciesHz[line], request);
        const double amplitude = settings.number("amplitude") * (weights.empty() ? 1 : weights[line]);
        // Schroeder's phases keep the peaks from adding up.
        const double phaseRad = -pi * real(line * (line + 1)) / real(frequenciesHz.size());
        for (std::size_t step = 0; step < values.size(); ++step)
            values[step] +=
                amplitude * std::sin(2 * pi * frequenciesHz[line] * request.timeS(step) + phaseRad);
    }
    return {values};
}

TargetSignal steps(const Settings& settings, const TargetRequest& request)
{
    const std::vector<double> levels = settings.numbers("levels");
    if (levels.empty() || levels.size() > request.steps)
        settings.refuse("levels", Text::tr("must hold 1 to %1 wind speeds").arg(request.steps));
    const double holdS = request.durationS() / real(levels.size());
    const double riseS = settings.number("rise_s");
    if (riseS > holdS)
        settings.refuse(
            "rise_s",
            Text::tr("must be at most the %1 that each level lasts").arg(formatQuantity(holdS, "s")));

    TargetSignal signal{sampled(request, [&](double timeS) {
        const std::size_t level = std::min(static_cast<std::size_t>(timeS / holdS), levels.size() - 1);
        return std::lerp(levels[level > 0 ? level - 1 : 0], levels[level],
                         ease((timeS - real(level) * holdS) / riseS));
    })};
    for (std::size_t level = 1; level < levels.size(); ++level)
        signal.triggers.push_back({real(level) * holdS, "step"});
    return signal;
}

/// An event of `lengthS` in the middle of the duration. `shape` takes the fraction of it that has passed.
TargetSignal centred(const Settings& settings, const TargetRequest& request, const QString& lengthKey,
                     double lengthS, double (*shape)(double))
{
    if (lengthS > request.durationS() + 1e-9)
        settings.refuse(lengthKey,
                        Text::tr("makes the gust last %1, which does not fit into the duration of %2")
                            .arg(formatQuantity(lengthS, "s"), formatQuantity(request.durationS(), "s")));
    requireResolved(settings, lengthKey, 2.5 / lengthS, request);
    const double mean = settings.number("mean");
    const double magnitude = settings.number("magnitude");
    const double startS = (request.durationS() - lengthS) / 2;
    return {.values = sampled(request,
                              [&](double timeS) {
                                  return mean +
                                         magnitude * shape(std::clamp((timeS - startS) / lengthS, 0.0, 1.0));
                              }),
            .triggers = {{std::max(startS, 0.0), "gust"}}};
}

TargetSignal iecGust(const Settings& settings, const TargetRequest& request)
{
    return centred(settings, request, "peak_duration_s", 2 * settings.number("peak_duration_s"),
                   iecGustShape);
}

TargetSignal cosineGust(const Settings& settings, const TargetRequest& request)
{
    return centred(settings, request, "length_s", settings.number("length_s"),
                   [](double x) { return (1 - std::cos(2 * pi * x)) / 2; });
}

} // namespace

std::vector<TargetKind> shapeTargets()
{
    using Type = Parameter::Type;
    const Parameter mean = meanWindParameter();
    const Parameter amplitude =
        Parameter::number("amplitude", Text::tr("Amplitude"), "m/s").within(0, 1000).byDefault(0.5);
    const Parameter magnitude =
        Parameter::number("magnitude", Text::tr("Magnitude"), "m/s").within(-1000, 1000).byDefault(2);
    return {
        {.key = "sine",
         .label = Text::tr("Sine"),
         .parameters =
             {mean, amplitude,
              Parameter::number("frequency_hz", Text::tr("Frequency"), "Hz").positive().byDefault(0.5),
              Parameter::number("phase_deg", Text::tr("Phase"), "°").within(-360, 360).byDefault(0).folded()},
         .generate = sine,
         .suspects = {{"amplitude", 0}, {"frequency_hz", 0.01}},
         .usualTiming = {4, 10},
         .eventShape = EventShape::Sine},
        {.key = "sweep",
         .label = Text::tr("Frequency sweep"),
         .parameters = {mean, amplitude,
                        Parameter::number("start_hz", Text::tr("From"), "Hz").positive().byDefault(0.2),
                        Parameter::number("end_hz", Text::tr("To"), "Hz").positive().byDefault(4),
                        Parameter::choice(
                            "spacing", Text::tr("Spacing"),
                            {{"logarithmic", Text::tr("Logarithmic")}, {"linear", Text::tr("Linear")}})},
         .generate = sweep,
         .suspects = {{"amplitude", 0}}},
        {.key = "multisine",
         .label = Text::tr("Multisine"),
         .parameters = {mean, Parameter(amplitude).byDefault(0.25).explained(Text::tr("Of each sine.")),
                        Parameter::of(Type::Numbers, "frequencies_hz", Text::tr("Frequencies"), "Hz")
                            .positive()
                            .byDefault(QJsonArray{0.2, 0.5, 1.1, 2.3}),
                        Parameter::of(Type::Numbers, "weights", Text::tr("Weights"))
                            .within(0, 1000)
                            .explained(Text::tr("A factor on the amplitude for each frequency."))},
         .generate = multisine,
         .suspects = {{"amplitude", 0}}},
        {.key = "steps",
         .label = Text::tr("Steps", "of the wind"),
         .parameters = {Parameter::of(Type::Numbers, "levels", Text::tr("Levels"), "m/s")
                            .within(0, 1000)
                            .byDefault(QJsonArray{5, 7, 5})
                            .explained(Text::tr("They share the duration equally.")),
                        Parameter::number("rise_s", Text::tr("Rise time"), "s").positive().byDefault(0.2)},
         .generate = steps,
         .suspects = {{"rise_s", 1}},
         .usualTiming = {9, 10},
         .eventShape = EventShape::Steps},
        {.key = "gust",
         .label = Text::tr("IEC gust"),
         .parameters = {mean, magnitude,
                        Parameter::number("peak_duration_s", Text::tr("Peak duration"), "s")
                            .positive()
                            .byDefault(1)
                            .explained(Text::tr("The whole gust lasts twice as long."))},
         .generate = iecGust,
         .suspects = {{"magnitude", 0}},
         .usualTiming = {4, 20},
         .eventShape = EventShape::Gust},
        {.key = "cosine-gust",
         .label = Text::tr("Cosine gust"),
         .parameters = {mean, magnitude,
                        Parameter::number("length_s", Text::tr("Length"), "s").positive().byDefault(2)},
         .generate = cosineGust,
         .suspects = {{"magnitude", 0}},
         .usualTiming = {4, 20},
         .eventShape = EventShape::Gust},
    };
}

} // namespace gustbench
