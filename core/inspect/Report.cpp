#include "core/inspect/Report.h"

#include "core/base/Text.h"
#include "core/figure/FigureView.h"
#include "core/inspect/Provenance.h"

#include <algorithm>

namespace gustbench {

ReportChapter chapterOf(const std::vector<Record>& records, std::vector<ReportPart> parts,
                        const Progress& progress)
{
    constexpr std::size_t columns = 700;
    ReportChapter chapter{.parts = std::move(parts)};
    QStringList titles;
    for (const Record& record : records) {
        titles << record.title;
        chapter.simulated = chapter.simulated || record.simulated;
        for (Table& table : provenanceTables(record))
            chapter.provenance.push_back(std::move(table));
    }
    chapter.title = titles.size() > 3
                        ? Text::tr("%1 and %2 more").arg(titles.front(), QString::number(titles.size() - 1))
                        : titles.join(", ");
    if (records.empty() && !chapter.parts.empty())
        chapter.title = chapter.parts.front().title;

    for (ReportPart& part : chapter.parts)
        for (Section& section : part.sections)
            for (Figure& figure : section.figures)
                figure = drawable(figure, columns, progress);
    return chapter;
}

ReportChapter frontChapter(const QString& title, const std::vector<Subject>& subjects,
                           std::vector<RunColumn> columns)
{
    std::erase_if(columns, [&](const RunColumn& column) {
        return std::ranges::all_of(subjects,
                                   [&](const Subject& row) { return column.cell(row).text.isEmpty(); });
    });
    Table table = runTableOf(subjects, columns, false);
    table.title.clear();
    return {title,
            std::ranges::any_of(subjects, [](const Subject& row) { return row.summary.simulated; }),
            {table}};
}

} // namespace gustbench
