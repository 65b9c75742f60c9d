#include "core/analysis/turbulence/EstimatorTable.h"

#include "core/analysis/Reporting.h"
#include "core/base/Json.h"
#include "core/base/Text.h"

namespace gustbench {

void tabulate(Section& section, const QString& key, const Message& title, const QString& unit,
              const std::vector<EstimatorRow>& rows, const ScaleSummary& summary,
              const Message& objectionToAll)
{
    Table table{.title = title,
                .header = {Text::tr("Estimator"), Text::tr("Value (%1) and 95 % band").arg(unit),
                           Text::tr("Remark")}};
    QJsonObject json;
    for (const EstimatorRow& row : rows) {
        const auto& [given, band] = row.estimate.result;
        const double value = given > 0 ? given : undefined;
        table.rows.push_back({row.name, bandText(value, band),
                              row.estimate.counts()      ? Message()
                              : objectionToAll.isEmpty() ? row.objection
                                                         : objectionToAll});
        json[row.key] = QJsonObject{{"value", jsonNumber(value)},
                                    {"band", std::isfinite(value) ? jsonRange(band) : QJsonValue()},
                                    {"in_spread", row.estimate.counts()}};
    }
    if (summary.disagree())
        table.rows.push_back({Text::tr("Spread"), rangeText(summary.spread, {}),
                              Text::tr("They differ too much for a median.")});
    else if (summary.count > 1)
        table.rows.push_back({Text::tr("Median and spread"), bandText(summary.median, summary.spread),
                              Text::tr("The smallest to the largest; no error band.")});
    section.tables.push_back(table);
    section.json[key + "_estimators"] = json;
    section.json[key + "_spread"] =
        jsonRange(summary.count == 0 ? std::nullopt : std::optional(summary.spread));
}

} // namespace gustbench
