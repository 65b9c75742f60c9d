#include "widgets/plots/PlotFrame.h"

#include <algorithm>

namespace gustbench {

double Scale::pixelNear(double value, double slack) const
{
    const double pixel = logarithmic && value <= 0 ? pixels.low : pixelOf(value);
    const auto [low, high] = std::minmax(pixels.low, pixels.high);
    return std::clamp(pixel, low - slack, high + slack);
}

double Scale::roundValueAt(double pixel) const
{
    const double value = valueAt(pixel);
    const double resolution = std::abs(valueAt(pixel + 1) - value);
    if (!(resolution > 0) || !std::isfinite(value))
        return value;
    if (std::abs(value) < resolution / 2)
        return logarithmic ? value : 0;
    const double digits = std::floor(std::log10(std::abs(value))) - std::floor(std::log10(resolution)) + 1;
    return QString::number(value, 'g', static_cast<int>(std::clamp(digits, 1.0, 17.0))).toDouble();
}

} // namespace gustbench
