#include "core/protocol/targets/Ingredients.h"

#include "core/base/Text.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Shaping.h"

namespace gustbench {
namespace {

double smoothingHz(const Settings& settings, const TargetRequest& request)
{
    return std::min(settings.number("smoothing_hz"), request.rateHz() / 3);
}

} // namespace

Parameter meanWindParameter()
{
    return Parameter::number("mean", Text::tr("Mean wind"), "m/s").within(0, 1000).byDefault(6);
}

Parameter fanParameter()
{
    return Parameter::number("fan", Text::tr("Fan speed"))
        .within(0, 1)
        .byDefault(0.35)
        .explained(Text::tr("As a fraction of its full speed."));
}

Schema tamingParameters()
{
    return {
        Parameter::number("smoothing_hz", Text::tr("Smoothing"), "Hz")
            .within(0.01)
            .byDefault(8)
            .explained(Text::tr("The spectrum is kept up to here, and ends at 1.5 times this."))
            .folded(),
        Parameter::number("bound_sigma", Text::tr("Bound"), "σ")
            .within(1.5)
            .byDefault(3.5)
            .explained(Text::tr("The tails bend towards this many standard deviations, from one below it."))
            .folded()};
}

std::vector<double> tamed(const std::vector<double>& unitSignal, const Settings& settings,
                          const TargetRequest& request, double mean, double deviation)
{
    const double bound = settings.number("bound_sigma");
    std::vector<double> values =
        bandLimited(unitSignal, request.rateHz(), smoothingHz(settings, request), Ends::Mirrored);
    for (double& value : values)
        value = mean + deviation * softlyBounded(value, {1 - bound, bound - 1}, {-bound, bound});
    return values;
}

std::vector<double> unitOrnsteinUhlenbeck(const Settings& settings, const TargetRequest& request,
                                          std::uint64_t stream)
{
    return OrnsteinUhlenbeck(settings.number("time_s"), 1 / request.rateHz(), Random(request.seed, stream))
        .take(request.steps + 1);
}

std::vector<double> unitWhiteNoise(const Settings& settings, const TargetRequest& request)
{
    constexpr double bandOverCutoff = 1 + 0.5 * 3 / 8; // the squared taper's area
    const double deviation =
        std::sqrt(request.rateHz() / 2 / (bandOverCutoff * smoothingHz(settings, request)));
    Random random(request.seed);
    return sampled(request, [&](double /*timeS*/) { return deviation * random.normal(); });
}

std::vector<double> sampled(const TargetRequest& request, const std::function<double(double)>& ofTime)
{
    std::vector<double> values(request.steps + 1);
    for (std::size_t step = 0; step < values.size(); ++step)
        values[step] = ofTime(request.timeS(step));
    return values;
}

void requireResolved(const Settings& settings, const QString& key, double frequencyHz,
                     const TargetRequest& request)
{
    constexpr double fewestStepsPerPeriod = 4;
    if (frequencyHz > request.rateHz() / fewestStepsPerPeriod)
        settings.refuse(key,
                        Text::tr("asks for %1, but a grid that is updated at %2 can follow at most %3")
                            .arg(formatQuantity(frequencyHz, "Hz"), formatQuantity(request.rateHz(), "Hz"),
                                 formatQuantity(request.rateHz() / fewestStepsPerPeriod, "Hz")));
}

} // namespace gustbench
