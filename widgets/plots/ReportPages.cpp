#include "widgets/plots/ReportPages.h"

#include "core/base/Text.h"
#include "core/base/Version.h"

#include <QDateTime>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>
#include <numeric>

namespace gustbench {
namespace {

/// On A4 at 96 pixels an inch.
constexpr QRect body(58, 72, 678, 986);
constexpr int textPixels = 10;
constexpr int cellGap = 10;

int widthOf(const QString& text, const QFont& font)
{
    return static_cast<int>(std::ceil(QFontMetricsF(font).horizontalAdvance(text))) + 1;
}

/// Breaks between words where it can, and anywhere in a long path.
QStringList wrapped(const QString& text, const QFont& font, int width)
{
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n')) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace

ReportPages::ReportPages(QIODevice& file, const QString& title)
    : m_pdf(&file), m_style(PlotStyle::paper(9)),
      m_footer(QString("Gustbench %1  ·  %2")
                   .arg(programVersion(), QDateTime::currentDateTimeUtc().toString(Qt::ISODate)))
{
    m_pdf.setTitle(title);
    m_pdf.setCreator("Gustbench " + programVersion());
    m_pdf.setResolution(96);
    m_pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    m_painter.emplace(&m_pdf);
}

QFont ReportPages::font(int pixels, bool bold) const
{
    QFont sized = bold ? m_style.boldFont() : m_style.font;
    sized.setPixelSize(pixels);
    return sized;
}

void ReportPages::startPage()
{
    if (m_page++ > 0)
        m_pdf.newPage();
    m_y = body.top();
    QPainter& painter = m_painter->painter();
    const QRect head(body.left(), body.top() - 36, body.width(), 16);
    const QRect foot(body.left(), body.bottom() + 16, body.width(), 16);
    painter.setFont(font(9));
    painter.setPen(colours().muted);
    painter.drawText(head, Qt::AlignVCenter,
                     QFontMetrics(font(9)).elidedText(m_chapter.simplified(), Qt::ElideMiddle, 480));
    painter.drawText(foot, Qt::AlignVCenter, m_footer);
    painter.drawText(foot, Qt::AlignVCenter | Qt::AlignRight, Text::tr("Page %1").arg(m_page));
    painter.fillRect(QRectF(head.left(), head.bottom() + 3, head.width(), 0.6), colours().border);
    if (m_simulated) {
        painter.setFont(font(9, true));
        painter.setPen(colours().warning);
        painter.drawText(head, Qt::AlignVCenter | Qt::AlignRight, Text::tr("SIMULATED DATA"));
    }
}

bool ReportPages::makeRoom(int height)
{
    const bool full = m_y + height > body.bottom() && m_y > body.top();
    if (full)
        startPage();
    return full;
}

void ReportPages::startChapter(const QString& title, bool simulated)
{
    m_chapter = title;
    m_simulated = simulated;
    startPage();
    addLines(title, font(20, true), colours().text);
    m_y += 6;
}

void ReportPages::addLines(const QString& text, const QFont& font, const QColor& colour)
{
    const QFontMetrics metrics(font);
    for (const QString& line : wrapped(text, font, body.width())) {
        makeRoom(metrics.height());
        m_painter->painter().setFont(font);
        m_painter->painter().setPen(colour);
        m_painter->painter().drawText(body.left(), m_y + metrics.ascent(), line);
        m_y += metrics.height() + 1;
    }
}

void ReportPages::addHeading(const QString& text, int level, int keepWith)
{
    if (!makeRoom(36 + keepWith))
        m_y += level == 1 ? 12 : 8;
    addLines(text, font(level == 1 ? 15 : 12, true), level == 1 ? colours().accent : colours().text);
    m_y += 4;
}

void ReportPages::addText(const QString& text, const QColor& colour)
{
    addLines(text, font(textPixels), colour);
    m_y += 4;
}

/// Each column gets room for its longest word, and what is left goes to those that would like more.
ReportPages::Columns ReportPages::columnsOf(const Table& table) const
{
    constexpr int longestWord = 130;
    Columns columns;
    std::vector<int> wanted;
    const auto total = [](const std::vector<int>& widths) {
        return std::accumulate(widths.begin(), widths.end(), 0);
    };
    const auto measure = [&](const QStringList& row, bool heading) {
        wanted.resize(std::max<std::size_t>(wanted.size(), row.size()));
        columns.widths.resize(wanted.size());
        for (qsizetype column = 0; column < row.size(); ++column) {
            int& least = columns.widths[column];
            for (const QString& word : row[column].split(u' '))
                least = std::max(least, std::min(widthOf(word, columns.font), longestWord) + cellGap);
            const int whole =
                std::min(widthOf(row[column], columns.font) + cellGap, heading ? 110 : body.width());
            wanted[column] = std::max({wanted[column], least, whole});
        }
    };
    for (const int pixels : {textPixels, textPixels - 2}) {
        columns = {font(pixels)};
        wanted.clear();
        measure(table.header, true);
        for (const Messages& row : table.rows)
            measure(row, false);
        if (total(columns.widths) < body.width() * 4 / 5)
            break;
    }

    const int needed = total(columns.widths);
    for (int& width : columns.widths)
        width = std::max(width * body.width() / std::max(needed, body.width()), cellGap + 1);
    for (int spare = body.width() - total(columns.widths), before = 0; spare > 0 && spare != before;) {
        before = spare;
        for (std::size_t column = 0; column < wanted.size() && spare > 0; ++column) {
            const int step = columns.widths[column] < wanted[column] ? 1 : 0;
            columns.widths[column] += step;
            spare -= step;
        }
    }
    const int air = std::clamp(
        (body.width() - total(columns.widths)) / std::max(static_cast<int>(wanted.size()), 1), 0, 24);
    for (int& width : columns.widths)
        width += air;
    return columns;
}

void ReportPages::addRow(const QStringList& cells, const Columns& layout, const QColor& colour,
                         const QStringList& header)
{
    const QFont& text = layout.font;
    const std::vector<int>& widths = layout.widths;
    const QFontMetrics metrics(text);
    std::vector<QStringList> columns;
    qsizetype lines = 1;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        columns.push_back(wrapped(cells[column], text, widths[column] - cellGap));
        lines = std::max(lines, columns.back().size());
    }

    QPainter& painter = m_painter->painter();
    for (qsizetype line = 0; line < lines; ++line) {
        const int kept = line == 0 ? static_cast<int>(std::min<qsizetype>(lines, 6)) : 1;
        if (makeRoom(kept * metrics.height() + 4) && !header.isEmpty())
            addRow(header, layout, colours().muted, {});
        painter.setFont(text);
        painter.setPen(colour);
        int x = body.left();
        for (std::size_t column = 0; column < columns.size(); x += widths[column++])
            painter.drawText(x, m_y + 2 + metrics.ascent(), columns[column].value(line));
        m_y += metrics.height();
    }
    m_y += 4;
    painter.fillRect(QRectF(body.left(), m_y, body.width(), 0.5), colours().border);
}

void ReportPages::addTable(const Table& table)
{
    if (table.rows.empty())
        return;
    makeRoom(56);
    if (!table.title.isEmpty())
        addLines(table.title, font(textPixels, true), colours().text);
    const Columns layout = columnsOf(table);
    if (!table.header.isEmpty())
        addRow(table.header, layout, colours().muted, {});
    for (const Messages& row : table.rows)
        addRow(row, layout, colours().text, table.header);
    m_y += 10;
}

void ReportPages::addFigures(const std::vector<Figure>& figures)
{
    for (std::size_t first = 0; first < figures.size(); first += 2) {
        makeRoom(figureHeight);
        const int count = first + 1 < figures.size() ? 2 : 1;
        const int width = (body.width() + 16) / count;
        for (int index = 0; index < count; ++index)
            m_painter->draw(figures[first + index],
                            {body.left() - 8 + index * width, m_y, width, figureHeight}, m_style);
        m_y += figureHeight + 6;
    }
}

bool ReportPages::finish()
{
    return m_painter->painter().end();
}

} // namespace gustbench
