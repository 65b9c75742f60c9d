#include "core/inspect/FigureOrigin.h"

#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A figure that leaves the program must still say what it is of.
Message stampOf(const Inquiry& inquiry)
{
    Messages words;
    if (std::ranges::any_of(inquiry.subjects,
                            [](const Subject& subject) { return subject.summary.simulated; }))
        words << Text::tr("simulated");
    if (inquiry.combination == Combination::Trend)
        return words.value(0);
    if (inquiry.combination == Combination::Pool && inquiry.subjects.size() > 1 &&
        !inquiry.analysis.combinesRecordsItself())
        words << Text::tr("%1 pooled").arg(inquiry.subjects.size());
    if (inquiry.timeS)
        words << QString("%1–%2 s").arg(formatNumber(inquiry.timeS->low, 7),
                                        formatNumber(inquiry.timeS->high, 7));
    return words.join(", ");
}

} // namespace

void markOrigin(std::span<Figure> figures, const Inquiry& inquiry)
{
    for (Figure& figure : figures)
        figure.stamp = stampOf(inquiry);
}

} // namespace gustbench
