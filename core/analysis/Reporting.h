#pragma once

#include "core/analysis/Section.h"
#include "core/turbulence/Bootstrap.h"

#include <algorithm>

namespace gustbench {

/// Adds the finding, and its value under its key to the JSON. `whyUndefined` replaces the note of one without
/// a value.
void report(Section& section, Finding finding, const QString& whyUndefined = {});

QJsonValue jsonRange(const std::optional<Range>& range);
std::optional<Range> scaled(const std::optional<Range>& band, double factor);
/// Such as "0.2 to 300 Hz".
QString rangeText(Range range, const QString& unit);
/// Such as "8.3 %".
QString percentText(double fraction, int digits = 3);
/// Such as "1.5 (1.2 to 1.9)".
QString bandText(double value, const std::optional<Range>& band, int digits = 4);

template <typename Function>
std::vector<double> mapped(std::span<const double> values, Function function)
{
    std::vector<double> results(values.size());
    std::ranges::transform(values, results.begin(), function);
    return results;
}

std::vector<double> times(std::span<const double> values, double factor);

/// The chi-squared 95 % band of a binned spectrum.
Bands bandsOf(const Spectrum& binned);
void setBand(Curve& curve, const Bands& bands);
/// Multiplies the curve and its band by `factorAt(x)`.
void scaleCurve(Curve& curve, const std::function<double(double)>& factorAt);

/// A thin curve of a law or a fit, sampled evenly in x or, on a logarithmic axis, in its logarithm.
Curve referenceCurve(const QString& name, Range x, bool logarithmic, const std::function<double(double)>& law,
                     Curve::Shape shape = Curve::Shape::Dashed, int colour = -1);

/// Up to `count` of the rising `lags`, evenly spread over those up to `longest`.
std::vector<std::size_t> spreadLags(std::span<const std::size_t> lags, std::size_t longest,
                                    std::size_t count);

} // namespace gustbench
