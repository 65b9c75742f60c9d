#pragma once

#include "core/analysis/Section.h"
#include "widgets/plots/FigurePainter.h"

#include <QPdfWriter>

namespace gustbench {

/// Text, tables and figures flowing down A4 pages. All text is set as it is, never as markup.
class ReportPages {
public:
    /// `file` is open for writing.
    ReportPages(QIODevice& file, const QString& title);

    /// Starts a page. It and those that follow carry `title`, and a mark if `simulated`.
    void startChapter(const QString& title, bool simulated);
    /// Level 1 or 2. It stays with the next `keepWith` pixels.
    void addHeading(const QString& text, int level, int keepWith = 60);
    void addText(const QString& text, const QColor& colour);
    void addTable(const Table& table);
    /// `figures` come from drawable().
    void addFigures(const std::vector<Figure>& figures);
    /// False if the file could not be written.
    bool finish();

    const Colours& colours() const { return m_style.colours; }
    static constexpr int figureHeight = 250;

private:
    struct Columns {
        QFont font;
        std::vector<int> widths;
    };

    QFont font(int pixels, bool bold = false) const;
    void startPage();
    /// Starts a page unless `height` still fits, and says whether it did.
    bool makeRoom(int height);
    void addLines(const QString& text, const QFont& font, const QColor& colour);
    Columns columnsOf(const Table& table) const;
    void addRow(const QStringList& cells, const Columns& layout, const QColor& colour,
                const QStringList& header);

    QPdfWriter m_pdf;
    std::optional<FigurePainter> m_painter;
    PlotStyle m_style;
    QString m_chapter;
    QString m_footer;
    bool m_simulated = false;
    int m_page = 0;
    int m_y = 0;
};

} // namespace gustbench
