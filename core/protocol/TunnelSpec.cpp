#include "core/protocol/TunnelSpec.h"

#include "core/base/Text.h"

namespace gustbench {

// The defaults are the 3 m grid of Neuhaus (2022). Its speed and acceleration limits are our assumption.
Schema GridSpec::schema()
{
    const Message covered = Text::tr("The fraction of the tunnel's cross-section that is covered.");
    return {
        Parameter::integer("columns", Text::tr("Vertical lines")).within(0, 200).byDefault(20),
        Parameter::integer("rows", Text::tr("Horizontal lines")).within(0, 200).byDefault(20),
        Parameter::flag("split", Text::tr("Two shafts a line"), true),
        Parameter::number("mesh_m", Text::tr("Mesh width"), "m").within(0.005, 2).byDefault(0.143),
        Parameter::number("flap_m", Text::tr("Flap diagonal"), "m").within(0.005, 2).byDefault(0.14),
        Parameter::number("open_blockage", Text::tr("Blockage, all open"))
            .within(0, 1)
            .byDefault(0.21)
            .explained(covered),
        Parameter::number("closed_blockage", Text::tr("Blockage, all closed"))
            .within(0, 1)
            .byDefault(0.92)
            .explained(covered),
        Parameter::number("update_rate_hz", Text::tr("Update rate"), "Hz").within(1, 2000).byDefault(100),
        Parameter::number("max_angle_deg", Text::tr("Greatest flap angle"), "°").positive(90).byDefault(90),
        Parameter::number("max_speed_deg_s", Text::tr("Greatest speed"), "°/s").positive().byDefault(1000),
        Parameter::number("max_acceleration_deg_s2", Text::tr("Greatest acceleration"), "°/s²")
            .positive()
            .byDefault(60000),
        Parameter::number("max_blockage", Text::tr("Greatest blockage allowed"))
            .positive(1)
            .byDefault(0.85)
            .explained(covered),
        Parameter::flag("can_rotate", Text::tr("Shafts can rotate"), true),
    };
}

GridSpec GridSpec::from(const Settings& settings)
{
    const GridSpec spec{.columns = static_cast<int>(settings.integer("columns")),
                        .rows = static_cast<int>(settings.integer("rows")),
                        .split = settings.flag("split"),
                        .meshM = settings.number("mesh_m"),
                        .flapM = settings.number("flap_m"),
                        .blockage = {settings.number("open_blockage"), settings.number("closed_blockage")},
                        .updateRateHz = settings.number("update_rate_hz"),
                        .maxAngleDeg = settings.number("max_angle_deg"),
                        .maxSpeedDegPerS = settings.number("max_speed_deg_s"),
                        .maxAccelerationDegPerS2 = settings.number("max_acceleration_deg_s2"),
                        .maxBlockage = settings.number("max_blockage"),
                        .canRotate = settings.flag("can_rotate")};
    if (spec.shaftCount() == 0)
        settings.refuse("columns", Text::tr("and “rows” are both 0, which leaves no shaft"));
    if (spec.blockage.width() <= 0)
        settings.refuse("closed_blockage", Text::tr("must be above “open_blockage”"));
    if (spec.maxBlockage < spec.blockage.low)
        settings.refuse("max_blockage", Text::tr("must be at least “open_blockage”"));
    return spec;
}

std::size_t GridSpec::shaftCount() const
{
    return static_cast<std::size_t>(columns + rows) * (split ? 2 : 1);
}

ShaftPlace GridSpec::placeOf(std::size_t shaft) const
{
    const int halves = split ? 2 : 1;
    const int line = static_cast<int>(shaft) / halves;
    return {line < columns, line < columns ? line : line - columns, static_cast<int>(shaft) % halves};
}

double GridSpec::offsetM(std::size_t shaft) const
{
    const ShaftPlace place = placeOf(shaft);
    return (place.line - ((place.vertical ? columns : rows) - 1) / 2.0) * meshM;
}

int GridSpec::signOf(std::size_t shaft) const
{
    return placeOf(shaft).line % 2 == 0 ? 1 : -1;
}

double GridSpec::widthM() const
{
    return (std::max(columns, rows) + 1) * meshM;
}

Schema FanSpec::schema()
{
    const Message fraction = Text::tr("As a fraction of its full speed.");
    return {Parameter::number("max_speed", Text::tr("Greatest speed allowed"))
                .positive(1)
                .byDefault(1)
                .explained(fraction),
            Parameter::number("max_rate_per_s", Text::tr("Fastest change"), "1/s")
                .positive()
                .byDefault(0.1)
                .explained(fraction)};
}

FanSpec FanSpec::from(const Settings& settings)
{
    return {settings.number("max_speed"), settings.number("max_rate_per_s")};
}

} // namespace gustbench
