#pragma once

#include "core/figure/Figure.h"

#include <QJsonObject>
#include <QScrollArea>

namespace gustbench {

class PlotView;

/// Several plots in rows that fill the space. It scrolls when they would get too small; any one can be
/// enlarged.
class FigureGrid : public QScrollArea {
    Q_OBJECT

public:
    explicit FigureGrid(QWidget* parent = nullptr);

    /// As cheap as PlotView::setFigure(). A view's objectName is its figure's id.
    void setFigures(std::vector<Figure> figures);
    const std::vector<PlotView*>& views() const { return m_views; }
    /// Null if no figure has this id.
    PlotView* view(const QString& figureId) const;
    /// 0, the default, lets the shape of the space decide.
    void setColumns(int columns);
    /// Zooming one time trace then zooms them all.
    void setTracesLinked(bool linked) { m_linked = linked; }

    QSize sizeHint() const override { return {800, 520}; }

signals:
    /// From any of the views.
    void settingsEdited(const QJsonObject& changes);
    void rangeSelected(gustbench::Range x);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addView();
    void arrange();

    std::vector<PlotView*> m_views;
    QString m_enlargedId;
    PlotView* m_enlarged = nullptr;
    int m_columns = 0;
    bool m_linked = false;
};

} // namespace gustbench
