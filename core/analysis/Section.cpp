#include "core/analysis/Section.h"

#include "core/base/Text.h"

namespace gustbench {

QString Finding::valueText() const
{
    QString text = formatQuantity(value, unit);
    if (band && std::isfinite(value) && std::isfinite(band->width()))
        return Text::tr("%1 (%2 to %3)").arg(text, formatNumber(band->low), formatNumber(band->high));
    return text;
}

QString plainText(const Table& table)
{
    std::vector<QStringList> rows = table.rows;
    if (!table.header.isEmpty())
        rows.insert(rows.begin(), table.header);
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }

    QString text = table.title.isEmpty() ? QString() : "  " + table.title + u'\n';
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
    QString text = section.title + u'\n';
    if (!section.failure.isEmpty())
        text += "  " + section.failure + u'\n';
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
