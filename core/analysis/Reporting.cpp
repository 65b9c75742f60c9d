#include "core/analysis/Reporting.h"

#include "core/base/Json.h"
#include "core/base/Text.h"

namespace gustbench {

void report(Section& section, Finding finding, const Message& whyUndefined)
{
    if (!std::isfinite(finding.value)) {
        finding.value = undefined;
        finding.band.reset();
        finding.note = whyUndefined.isEmpty() ? Text::tr("This record does not define it.") : whyUndefined;
    }
    section.json[finding.key] = jsonNumber(finding.value);
    section.findings.push_back(std::move(finding));
}

QJsonValue jsonRange(const std::optional<Range>& range)
{
    return range ? QJsonValue(QJsonArray{jsonNumber(range->low), jsonNumber(range->high)}) : QJsonValue();
}

Message rangeText(Range range, const QString& unit)
{
    return Text::tr("%1 to %2").arg(formatNumber(range.low, 3), formatQuantity(range.high, unit, 3));
}

Message percentText(double fraction, int digits)
{
    return formatQuantity(100 * fraction, "%", digits);
}

Message bandText(double value, const std::optional<Range>& band, int digits)
{
    if (!band || !std::isfinite(value + band->width()))
        return formatNumber(value, digits);
    return Message("%1 (%2)").arg(formatNumber(value, digits), rangeText(*band, {}));
}

} // namespace gustbench
