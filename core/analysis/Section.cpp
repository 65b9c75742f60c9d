#include "core/analysis/Section.h"

#include "core/base/Text.h"
#include "core/figure/Export.h"

#include <algorithm>

namespace gustbench {

Message Finding::valueText() const
{
    Message text = formatQuantity(value, unit);
    if (band && std::isfinite(value) && std::isfinite(band->width()))
        return Text::tr("%1 (%2 to %3)").arg(text, formatNumber(band->low), formatNumber(band->high));
    return text;
}

Table findingsTable(const std::vector<Finding>& findings, bool exact)
{
    const auto number = [exact](double value) { return exact ? exactNumber(value) : formatNumber(value); };
    const bool compares =
        std::ranges::any_of(findings, [](const Finding& each) { return !each.source.isEmpty(); });
    Table table{Text::tr("Results"),
                {Text::tr("Quantity"), Text::tr("Value"), Text::tr("95 % from"), Text::tr("95 % to"),
                 Text::tr("Unit"), Text::tr("Note")}};
    if (compares)
        table.header.insert(1, Text::tr("Record"));
    for (const Finding& finding : findings) {
        const bool banded = finding.band && std::isfinite(finding.value);
        Messages row{finding.label,
                     number(finding.value),
                     banded ? number(finding.band->low) : QString(),
                     banded ? number(finding.band->high) : QString(),
                     finding.unit,
                     finding.note};
        if (compares)
            row.insert(1, finding.source);
        table.rows.push_back(row);
    }
    return table;
}

QString plainText(const Table& table)
{
    std::vector<QStringList> rows;
    for (const Messages& row : table.rows)
        rows.push_back(row.translated());
    if (!table.header.isEmpty())
        rows.insert(rows.begin(), table.header.translated());
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }

    QString text = (table.title.isEmpty() ? QString() : "  " + table.title + u'\n').translated();
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            text +=
                "  " + (column + 1 < row.size() ? row[column].leftJustified(widths[column]) : row[column]);
        text += u'\n';
    }
    return text;
}

QString plainText(const Section& section)
{
    QString text = (section.title + u'\n').translated();
    if (!section.failure.isEmpty())
        text += ("  " + section.failure + u'\n').translated();
    Table findings;
    for (const Finding& finding : section.findings)
        findings.rows.push_back({finding.label, std::isfinite(finding.value) || finding.note.isEmpty()
                                                    ? finding.valueText()
                                                    : finding.note});
    text += plainText(findings);
    for (const Table& table : section.tables)
        text += plainText(table);
    return text;
}

} // namespace gustbench
