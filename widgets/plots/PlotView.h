#pragma once

#include "core/figure/Figure.h"

#include <QJsonObject>
#include <QPixmap>
#include <QTimer>
#include <QWidget>

#include <memory>

class QMenu;
class QToolButton;

namespace gustbench {

class PlotGestures;
class PlotState;
class Task;
struct PlotFrame;

/// The one plot widget: a Figure with zoom, pan, two cursors, reference slopes and export.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);
    ~PlotView() override;

    /// Cheap: it draws at the next repaint. The user's zoom stays while the figure's id and axes do.
    void setFigure(Figure figure);
    const Figure& figure() const;
    /// With the user's ranges, scales and slopes, as it is exported.
    Figure shownFigure() const;

    /// False while a long trace is still being read.
    bool isDrawn() const;
    /// Whether every visible plot inside `window` is.
    static bool allDrawn(const QWidget* window);

    Range xRange();
    Range yRange();
    void zoomTo(Range x);
    void resetZoom();
    /// Where a point lies in the widget.
    QPoint pixelOf(double x, double y);

    void setCursorsVisible(bool visible);
    /// What the cursors read; empty without them.
    QString cursorText() const;
    /// Lets the user drag over the plot with Shift, for rangeSelected().
    void setRangeSelectable(bool selectable);
    /// Offers a button for enlargeRequested().
    void setEnlargeable(bool enlargeable);
    /// What a right click at `pixel` offers.
    void fillMenu(QMenu& menu, QPoint pixel);

    QSize sizeHint() const override { return {480, 300}; }
    QSize minimumSizeHint() const override { return {200, 130}; }

signals:
    /// A shade was dragged (its settingKey, [low, high]) or a point picked (pickXKey and pickYKey, numbers).
    void settingsEdited(const QJsonObject& changes);
    void rangeSelected(gustbench::Range x);
    void enlargeRequested();
    /// By the user. Without a range, everything is in view again.
    void xZoomed(std::optional<gustbench::Range> x);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    friend class PlotGestures;

    QToolButton* addButton(const QString& name, const QString& description);
    void placeButtons();
    void showEverything();
    void readTraces();
    void redraw();
    /// Brings the picture up to date first.
    const PlotFrame& frame();
    void addSlopeMenu(QMenu& menu, QPoint pixel);
    void showToolTip(QPoint pixel);

    std::unique_ptr<PlotState> m_state;
    std::unique_ptr<PlotFrame> m_frame;
    std::unique_ptr<PlotGestures> m_gestures;
    QPixmap m_picture;
    bool m_stale = true;
    bool m_selectable = false;
    bool m_enlargeable = false;
    QString m_readError;
    Task* m_reading;
    QTimer m_readingTimer;
    QToolButton* m_menuButton;
    QToolButton* m_enlargeButton;
    QToolButton* m_cursorButton;
    QToolButton* m_fitButton;
};

} // namespace gustbench
