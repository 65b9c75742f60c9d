#include "core/analysis/Reporting.h"

#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/signal/Interpolation.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {

void report(Section& section, Finding finding, const QString& whyUndefined)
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

std::optional<Range> scaled(const std::optional<Range>& band, double factor)
{
    return band ? std::optional(Range{band->low * factor, band->high * factor}) : std::nullopt;
}

QString rangeText(Range range, const QString& unit)
{
    return Text::tr("%1 to %2").arg(formatNumber(range.low, 3), formatQuantity(range.high, unit, 3));
}

QString percentText(double fraction, int digits)
{
    return formatQuantity(100 * fraction, "%", digits);
}

QString bandText(double value, const std::optional<Range>& band, int digits)
{
    if (!band || !std::isfinite(value + band->width()))
        return formatNumber(value, digits);
    return QString("%1 (%2)").arg(formatNumber(value, digits), rangeText(*band, {}));
}

std::vector<double> times(std::span<const double> values, double factor)
{
    return mapped(values, [=](double value) { return value * factor; });
}

Bands bandsOf(const Spectrum& binned)
{
    Bands bands;
    for (std::size_t bin = 0; bin < binned.freedom.size(); ++bin) {
        const Range factors = chiSquaredFactors(binned.freedom[bin]);
        const double density = binned.density[bin] > 0 ? binned.density[bin] : undefined;
        bands.low.push_back(density * factors.low);
        bands.high.push_back(density * factors.high);
    }
    return bands;
}

void setBand(Curve& curve, const Bands& bands)
{
    curve.low = bands.low;
    curve.high = bands.high;
}

void scaleCurve(Curve& curve, const std::function<double(double)>& factorAt)
{
    for (std::vector<double>* values : {&curve.y, &curve.low, &curve.high})
        for (std::size_t i = 0; i < values->size(); ++i)
            (*values)[i] *= factorAt(curve.x[i]);
}

Curve referenceCurve(const QString& name, Range x, bool logarithmic, const std::function<double(double)>& law,
                     Curve::Shape shape, int colour)
{
    constexpr std::size_t points = 161;
    const std::vector<double> positions =
        logarithmic ? logarithmicSpace(x.low, x.high, points) : linearSpace(x.low, x.high, points);
    return {.name = name,
            .x = positions,
            .y = mapped(positions, law),
            .shape = shape,
            .role = Curve::Role::Reference,
            .colour = colour};
}

std::vector<std::size_t> spreadLags(std::span<const std::size_t> lags, std::size_t longest, std::size_t count)
{
    const auto available = static_cast<std::size_t>(std::ranges::upper_bound(lags, longest) - lags.begin());
    if (available <= count)
        return {lags.data(), lags.data() + available};
    std::vector<std::size_t> chosen;
    for (const double index : linearSpace(0, real(available - 1), count))
        chosen.push_back(lags[nearestCount(index)]);
    return chosen;
}

} // namespace gustbench
