#include "core/analysis/turbulence/ScaleEstimates.h"

#include "core/analysis/Reporting.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {

std::pair<double, Range> tabulate(Section& section, const QString& key, const QString& title,
                                  const QString& unit, const std::vector<ScaleEstimate>& estimates)
{
    Table table{.title = title,
                .header = {Text::tr("Estimator"), Text::tr("Value (%1) and 95 % band").arg(unit),
                           Text::tr("Remark")}};
    QJsonObject json;
    std::vector<double> values;
    for (const ScaleEstimate& estimate : estimates) {
        const double value = estimate.value > 0 ? estimate.value : undefined;
        const bool counts = estimate.comparable && std::isfinite(value);
        if (counts)
            values.push_back(value);
        table.rows.push_back(
            {estimate.name, bandText(value, estimate.band), counts ? QString() : estimate.objection});
        json[estimate.key] =
            QJsonObject{{"value", jsonNumber(value)},
                        {"band", std::isfinite(value) ? jsonRange(estimate.band) : QJsonValue()},
                        {"in_spread", counts}};
    }
    const Range spread = momentsOf(values).extent;
    if (values.size() > 1)
        table.rows.push_back({Text::tr("Median and spread"), bandText(median(values), spread),
                              Text::tr("The smallest to the largest; no error band.")});
    section.tables.push_back(table);
    section.json[key + "_estimators"] = json;
    section.json[key + "_spread"] = jsonRange(values.empty() ? std::nullopt : std::optional(spread));
    return {median(values), spread};
}

} // namespace gustbench
