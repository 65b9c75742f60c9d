#include "core/devices/simulated/SimulationSpec.h"

#include "core/base/Text.h"

#include <QJsonArray>

namespace gustbench {

Schema SimulationSpec::schema()
{
    return Schema{
               Parameter::integer("seed", Text::tr("Seed")).within(0).byDefault(0),
               Parameter::number("full_fan_wind_mps", Text::tr("Wind at full fan speed"), "m/s")
                   .within(1, 60)
                   .byDefault(20)
                   .explained(Text::tr("With the flaps at 40°.")),
               Parameter::number("fan_lag_s", Text::tr("Lag of the fan"), "s").within(0.1, 30).byDefault(2),
               Parameter::number("shaft_lag_s", Text::tr("Lag of the shafts"), "s")
                   .within(0.002, 0.2)
                   .byDefault(0.008),
               Parameter::number("damping_factor", Text::tr("Damping factor"))
                   .within(0.002, 0.2)
                   .byDefault(0.025)
                   .explained(Text::tr("The flow's gain is min(1, factor × k^−exponent).")),
               Parameter::number("damping_exponent", Text::tr("Damping exponent"))
                   .within(1, 2)
                   .byDefault(1.4),
               Parameter::number("intermittency", Text::tr("Intermittency factor"))
                   .within(0, 0.5)
                   .byDefault(0.26),
               Parameter::of(Parameter::Type::Numbers, "wire_offsets_m", Text::tr("Hot-wire positions"), "m")
                   .within(-10, 10)
                   .byDefault(QJsonArray{0})
                   .explained(Text::tr("One hot-wire for each distance from the centre line.")),
           } +
           TurbineSpec::schema();
}

SimulationSpec SimulationSpec::from(const Settings& settings)
{
    const std::vector<double> offsetsM = settings.numbers("wire_offsets_m");
    if (offsetsM.empty() || offsetsM.size() > 64)
        settings.refuse("wire_offsets_m", Text::tr("must hold 1 to 64 positions"));
    return {.seed = static_cast<std::uint64_t>(settings.integer("seed")),
            .fullFanWindMps = settings.number("full_fan_wind_mps"),
            .fanLagS = settings.number("fan_lag_s"),
            .shaftLagS = settings.number("shaft_lag_s"),
            .dampingFactor = settings.number("damping_factor"),
            .dampingExponent = settings.number("damping_exponent"),
            .intermittency = settings.number("intermittency"),
            .wireOffsetsM = offsetsM,
            .turbine = TurbineSpec::from(settings)};
}

} // namespace gustbench
