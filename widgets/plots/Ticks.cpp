#include "widgets/plots/Ticks.h"

#include <algorithm>

namespace gustbench {
namespace {

int decadeOf(double value)
{
    return static_cast<int>(std::floor(std::log10(value) + 1e-9));
}

QString scientific(double value, int digits)
{
    return QString::number(value, 'e', std::clamp(digits - 1, 0, 15));
}

Ticks linearTicks(Range range, double most)
{
    const double least = range.width() / most;
    const int decade = decadeOf(least);
    const double mantissa = least / std::pow(10, decade);
    const int multiple = mantissa <= 1 ? 1 : mantissa <= 2.4 ? 2 : mantissa <= 6 ? 5 : 10;
    const int parts = multiple == 2 ? 4 : 5;
    const double step = multiple * std::pow(10, decade);
    const int stepDecade = decadeOf(step);
    const int sizeDecade = decadeOf(std::max(std::abs(range.low), std::abs(range.high)));
    const bool plain = sizeDecade < 6 && sizeDecade > -4;

    Ticks ticks;
    const double first = std::ceil(range.low / step * parts - 1e-9);
    for (int count = 0; count < 500 && (first + count) / parts <= range.high / step + 1e-9; ++count) {
        const double index = first + count;
        const double value = index / parts * step + 0.0; // the sum turns -0 into 0
        if (std::fmod(index, parts) != 0) {
            ticks.minor << value;
            continue;
        }
        ticks.major << value;
        ticks.labels << (plain        ? QString::number(value, 'f', std::max(-stepDecade, 0))
                         : value == 0 ? "0"
                                      : scientific(value, decadeOf(std::abs(value)) - stepDecade + 1));
    }
    return ticks;
}

Ticks logarithmicTicks(Range range, double most)
{
    const double decades = std::log10(range.high / range.low);
    const int stride = static_cast<int>(std::ceil(decades / (most * 1.3)));
    const bool between = decades * 3 <= most || decades < 1.6;
    const bool plain = range.low > 2e-4 && range.high < 1e5;

    Ticks ticks;
    for (int decade = decadeOf(range.low); decade <= decadeOf(range.high); ++decade) {
        for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
            const double value = digit * std::pow(10, decade);
            if (value < range.low * (1 - 1e-9) || value > range.high * (1 + 1e-9))
                continue;
            if (digit == 1 ? decade % stride == 0 : between && (digit == 2 || digit == 5)) {
                ticks.major << value;
                ticks.labels << (plain ? QString::number(value, 'f', std::max(-decade, 0))
                                       : scientific(value, 1));
            } else {
                ticks.minor << value;
            }
        }
    }
    return ticks;
}

} // namespace

Ticks ticksFor(Range range, bool logarithmic, double most)
{
    if (!(range.width() > 0) || !std::isfinite(range.width()) || (logarithmic && range.low <= 0))
        return {};
    most = std::max(most, 2.5); // Even steps crowd together at the upper end of a logarithmic axis.
    const double room = logarithmic ? range.width() / (range.high * std::log(range.high / range.low)) : 1;
    Ticks ticks = logarithmic && range.high > 6 * range.low ? logarithmicTicks(range, most)
                                                            : linearTicks(range, std::max(most * room, 2.5));
    for (QString& label : ticks.labels)
        if (label.startsWith(u'-'))
            label[0] = u'−';
    return ticks;
}

} // namespace gustbench
