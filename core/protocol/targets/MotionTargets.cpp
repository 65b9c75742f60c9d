#include "core/base/Text.h"
#include "core/protocol/targets/Ingredients.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

using Family = TargetKind::Family;
constexpr std::uint64_t fanStream = 1;
constexpr std::uint64_t firstShaftStream = 10;

std::vector<double> steadyFan(const Settings& settings, const TargetRequest& request)
{
    return std::vector(request.steps + 1, settings.number("fan"));
}

std::vector<double> wanderingFan(const Settings& settings, const TargetRequest& request)
{
    const double mean = settings.number("fan");
    const double deviation = settings.number("fan_std");
    const double timeS = settings.number("fan_time_s");
    if (deviation == 0)
        return steadyFan(settings, request);
    std::vector<double> fan =
        bandLimited(OrnsteinUhlenbeck(timeS, 1 / request.rateHz(), Random(request.seed, fanStream))
                        .take(request.steps + 1),
                    request.rateHz(), 2 / timeS, Ends::Mirrored);
    for (double& speed : fan)
        speed = mean + deviation * speed;
    return fan;
}

TargetSignal hold(const Settings& settings, const TargetRequest& request)
{
    return {.values = std::vector(request.steps + 1, settings.number("angle_deg")),
            .fan = steadyFan(settings, request)};
}

TargetSignal randomAngle(const std::vector<double>& unit, const Settings& settings,
                         const TargetRequest& request)
{
    return {.values = tamed(unit, settings, request, settings.number("mean_deg"), settings.number("std_deg")),
            .fan = wanderingFan(settings, request)};
}

TargetSignal ornsteinUhlenbeckAngle(const Settings& settings, const TargetRequest& request)
{
    return randomAngle(unitOrnsteinUhlenbeck(settings, request), settings, request);
}

TargetSignal whiteAngle(const Settings& settings, const TargetRequest& request)
{
    return randomAngle(unitWhiteNoise(settings, request), settings, request);
}

/// From rest to rest, at the speeds that `speedAt` asks for, changing with half the acceleration allowed.
template <typename SpeedAt>
std::vector<double> rotation(const TargetRequest& request, double startDeg, SpeedAt speedAt)
{
    const double changePerStep = request.grid.maxAccelerationDegPerS2 / 2 / request.rateHz();
    std::vector<double> anglesDeg(request.steps + 1, startDeg);
    double degPerS = 0;
    for (std::size_t step = 0; step < request.steps; ++step) {
        const double stoppable = changePerStep * real(request.steps - 1 - step);
        const double wanted = std::clamp(speedAt(request.timeS(step)), -stoppable, stoppable);
        degPerS += std::clamp(wanted - degPerS, -changePerStep, changePerStep);
        anglesDeg[step + 1] = anglesDeg[step] + degPerS / request.rateHz();
    }
    return anglesDeg;
}

TargetSignal synchronous(const Settings& settings, const TargetRequest& request)
{
    TargetSignal signal{.fan = steadyFan(settings, request)};
    const double degPerS = 360 * settings.number("speed_hz");
    for (std::size_t shaft = 0; shaft < request.grid.shaftCount(); ++shaft) {
        const int sign = request.grid.signOf(shaft);
        const double startDeg = request.grid.placeOf(shaft).vertical ? 0 : settings.number("phase_deg");
        signal.shaftsDeg.push_back(
            rotation(request, sign * startDeg, [&](double /*timeS*/) { return sign * degPerS; }));
    }
    return signal;
}

/// Each speed is drawn from within the fraction `spread` of the mean.
TargetSignal randomRotation(const Settings& settings, const TargetRequest& request, double spread)
{
    const double speedHz = settings.number("speed_hz");
    const double cruiseS = settings.number("cruise_s");
    TargetSignal signal{.fan = steadyFan(settings, request)};
    for (std::size_t shaft = 0; shaft < request.grid.shaftCount(); ++shaft) {
        Random random(request.seed, firstShaftStream + shaft);
        double direction = random.uniform() < 0.5 ? 1 : -1;
        double degPerS = 0;
        double untilS = 0;
        signal.shaftsDeg.push_back(rotation(request, random.uniform(-90, 90), [&](double timeS) {
            if (timeS >= untilS) {
                direction = -direction;
                degPerS = direction * 360 * speedHz * random.uniform(1 - spread, 1 + spread);
                untilS = timeS + cruiseS * random.uniform(0.5, 1.5);
            }
            return degPerS;
        }));
    }
    return signal;
}

TargetSignal singleRandomRotation(const Settings& settings, const TargetRequest& request)
{
    return randomRotation(settings, request, 0);
}

TargetSignal doubleRandomRotation(const Settings& settings, const TargetRequest& request)
{
    return randomRotation(settings, request, settings.number("speed_spread"));
}

TargetSignal flapping(const Settings& settings, const TargetRequest& request)
{
    // Each line takes over this share of its neighbour, which gives a correlation of exp(-distance / length).
    const double shared = std::exp(-request.grid.meshM / settings.number("length_m"));
    const double own = std::sqrt(1 - square(shared));
    TargetSignal signal{.fan = steadyFan(settings, request)};
    std::vector<double> unit;
    for (std::size_t shaft = 0; shaft < request.grid.shaftCount(); ++shaft) {
        const ShaftPlace place = request.grid.placeOf(shaft);
        if (place.half == 1) {
            signal.shaftsDeg.push_back(std::vector(signal.shaftsDeg.back()));
            continue;
        }
        std::vector<double> fresh = unitOrnsteinUhlenbeck(settings, request, firstShaftStream + shaft);
        for (std::size_t step = 0; place.line > 0 && step < fresh.size(); ++step)
            fresh[step] = shared * unit[step] + own * fresh[step];
        unit = std::move(fresh);
        const int sign = request.grid.signOf(shaft);
        signal.shaftsDeg.push_back(tamed(unit, settings, request, sign * settings.number("mean_deg"),
                                         sign * settings.number("std_deg")));
    }
    return signal;
}

} // namespace

std::vector<TargetKind> motionTargets()
{
    const Parameter fan = fanParameter();
    const Parameter mean =
        Parameter::number("mean_deg", Text::tr("Mean angle"), "°").within(0, 90).byDefault(40);
    const Parameter deviation =
        Parameter::number("std_deg", Text::tr("Standard deviation"), "°").within(0, 90).byDefault(10);
    const Parameter time =
        Parameter::number("time_s", Text::tr("Correlation time"), "s").within(0.001, 1e5).byDefault(0.25);
    const Schema fanProcess{
        fan, Parameter::number("fan_std", Text::tr("Fan deviation")).within(0, 0.5).byDefault(0),
        Parameter::number("fan_time_s", Text::tr("Fan correlation time"), "s").within(1, 1e5).byDefault(20)};
    const Parameter speed =
        Parameter::number("speed_hz", Text::tr("Turns a second"), "Hz").within(0, 100).byDefault(1.5);
    const Parameter cruise =
        Parameter::number("cruise_s", Text::tr("Time between reversals"), "s")
            .positive()
            .byDefault(1)
            .explained(Text::tr("Each is drawn from half to one and a half times this."));
    return {
        {.key = "hold",
         .label = Text::tr("Hold an angle"),
         .family = Family::Angle,
         .parameters = {Parameter::number("angle_deg", Text::tr("Angle"), "°").within(0, 90).byDefault(40),
                        fan},
         .generate = hold,
         .suspects = {{"angle_deg", 40}, {"fan", 0}},
         .runsUncalibrated = true},
        {.key = "ou-angle",
         .label = Text::tr("Ornstein-Uhlenbeck in angle"),
         .family = Family::Angle,
         .parameters = Schema{mean, deviation, time} + fanProcess + tamingParameters(),
         .generate = ornsteinUhlenbeckAngle,
         .suspects = {{"std_deg", 0}, {"fan_std", 0}, {"fan", 0}},
         .usualTiming = turbulenceTiming},
        {.key = "white-angle",
         .label = Text::tr("White noise in angle"),
         .family = Family::Angle,
         .parameters = Schema{mean, Parameter(deviation).byDefault(5)} + fanProcess + tamingParameters(),
         .generate = whiteAngle,
         .suspects = {{"std_deg", 0}, {"fan_std", 0}, {"fan", 0}},
         .usualTiming = turbulenceTiming},
        {.key = "synchronous",
         .label = Text::tr("Synchronous rotation"),
         .family = Family::Shafts,
         .parameters = {speed,
                        Parameter::number("phase_deg", Text::tr("Lead of horizontal shafts"), "°")
                            .within(-180, 180)
                            .byDefault(90)
                            .explained(Text::tr("At 0° the whole grid closes twice a turn.")),
                        fan},
         .generate = synchronous,
         .suspects = {{"speed_hz", 0}, {"phase_deg", 90}},
         .rotates = true},
        {.key = "single-random",
         .label = Text::tr("Single-random rotation"),
         .family = Family::Shafts,
         .parameters = {speed, cruise, fan},
         .generate = singleRandomRotation,
         .suspects = {{"speed_hz", 0}},
         .rotates = true},
        {.key = "double-random",
         .label = Text::tr("Double-random rotation"),
         .family = Family::Shafts,
         .parameters = {speed,
                        Parameter::number("speed_spread", Text::tr("Spread of the speed"))
                            .within(0, 1)
                            .byDefault(0.5)
                            .explained(
                                Text::tr("Each speed is drawn from within this fraction of the mean.")),
                        cruise, fan},
         .generate = doubleRandomRotation,
         .suspects = {{"speed_hz", 0}},
         .rotates = true},
        {.key = "flapping",
         .label = Text::tr("Random flapping"),
         .family = Family::Shafts,
         .parameters =
             Schema{
                 mean, deviation, time,
                 Parameter::number("length_m", Text::tr("Correlation length"), "m").positive().byDefault(0.5),
                 fan} +
             tamingParameters(),
         .generate = flapping,
         .suspects = {{"std_deg", 0}, {"mean_deg", 0}}},
    };
}

} // namespace gustbench
