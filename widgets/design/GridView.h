#pragma once

#include "core/protocol/TunnelSpec.h"

#include <QWidget>

#include <span>

namespace gustbench {

/// The grid from downstream, with each flap as wide as its angle makes it. The tabs at its edges stand for
/// the shafts.
class GridView : public QWidget {
    Q_OBJECT

public:
    explicit GridView(QWidget* parent = nullptr);

    void setGrid(const GridSpec& grid);
    /// One for each shaft. Without them all flaps are open.
    void setAngles(std::span<const double> anglesDeg);
    /// One palette index for each shaft; -1 is the neutral colour.
    void setShaftColours(std::vector<int> colours);
    void setEditable(bool editable);

    /// The middle of a shaft's tab.
    QPoint tabOf(std::size_t shaft) const;
    QSize sizeHint() const override { return {220, 220}; }
    QSize minimumSizeHint() const override { return {110, 110}; }

signals:
    /// For a click, and for each shaft that a drag passes.
    void shaftPicked(int shaft);
    void pickingFinished();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRectF frame() const;
    QRectF tabRect(std::size_t shaft) const;
    /// From the frame to the middle, or right across.
    QLineF axisOf(std::size_t shaft) const;
    QColor colourOf(std::size_t shaft) const;
    int shaftAt(QPointF point) const;
    void paintShaft(QPainter& painter, std::size_t shaft) const;

    GridSpec m_grid;
    std::vector<double> m_anglesDeg;
    std::vector<int> m_colours;
    bool m_editable = false;
    int m_hovered = -1;
    bool m_dragsVertical = false;
};

} // namespace gustbench
