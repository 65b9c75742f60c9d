#include "core/analysis/turbine/EstimateReporting.h"

#include "core/base/Json.h"
#include "core/base/Text.h"

namespace gustbench {

Message headed(const Axis& axis)
{
    return axis.unit.isEmpty() ? axis.quantity : Message("%1 (%2)").arg(axis.quantity, axis.unit);
}

Message perSecond(const Message& unit)
{
    return unit.isEmpty()                                                      ? Text::tr("unit") + "/s"
           : unit.english().contains(u'/') && !unit.english().startsWith(u'(') ? u'(' + unit + ")/s"
                                                                               : unit + "/s";
}

QString withBand(const Estimate& estimate, int digits)
{
    const QString value = formatNumber(estimate.value, digits);
    const double half = estimate.band().width() / 2;
    return std::isfinite(half) ? value + " ± " + formatNumber(half, 2) : value;
}

Finding findingOf(const QString& key, const Message& label, const Estimate& estimate, const Message& unit,
                  const Message& note)
{
    return {.key = key,
            .label = label,
            .value = estimate.value,
            .unit = unit,
            .band = estimate.band(),
            .note = note};
}

QJsonObject estimateJson(const Estimate& estimate)
{
    return {{"value", jsonNumber(estimate.value)}, {"error", jsonNumber(estimate.error)}};
}

} // namespace gustbench
