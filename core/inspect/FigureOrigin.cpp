#include "core/inspect/FigureOrigin.h"

#include "core/base/JsonPath.h"
#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A figure that leaves the program must still say what it is of.
QString stampOf(const Inquiry& inquiry)
{
    QStringList words;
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

QStringList ownWordsOf(const Inquiry& inquiry)
{
    QStringList words = stringsIn(inquiry.settings);
    for (const Subject& subject : inquiry.subjects) {
        const RunSummary& run = subject.summary;
        words << subject.label << run.name << run.annotations.configuration << run.annotations.notes
              << run.annotations.tags << stringsIn(run.recipeValues);
        for (const auto& [name, figures] : run.channels)
            words << name << figures.unit;
        if (!subject.record)
            continue;
        words << subject.record->title;
        for (const Channel& channel : subject.record->channels)
            words << channel.name << channel.unit;
        for (const Event& event : subject.record->events)
            if (event.kind == u"note" || event.kind == u"trigger")
                words << event.text;
    }
    words.removeDuplicates();
    return words;
}

} // namespace

void markOrigin(std::span<Figure> figures, const Inquiry& inquiry)
{
    const QStringList ownWords = ownWordsOf(inquiry);
    for (Figure& figure : figures) {
        figure.stamp = stampOf(inquiry);
        figure.ownWords += ownWords;
    }
}

} // namespace gustbench
