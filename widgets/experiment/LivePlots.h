#pragma once

#include "core/figure/Figure.h"
#include "core/run/LiveAnalysis.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;

namespace gustbench {

class FigureGrid;
class Task;

/// Time trace, PSD, shape factor and Langevin power curve, with the choices that concern them.
class LivePlots : public QWidget {
    Q_OBJECT

public:
    /// The brief one has only the trace and the PSD.
    enum class Extent { Full, Brief };

    explicit LivePlots(Extent extent = Extent::Full, QWidget* parent = nullptr);

    void setCampaign(std::shared_ptr<Campaign> campaign) { m_campaign = std::move(campaign); }
    /// Shows what the plan predicts, and then what `live`, if any, measures.
    void showPlan(const RunPlan& plan, std::shared_ptr<LiveAnalysis> live = {});
    /// Draws the newest snapshot, if there is one.
    void refresh();
    /// Puts the whole of the finished run in the place of its last seconds.
    void showSavedRun(const QString& path);
    /// Lays the power curve of a run file or a saved curve under the live one. An empty path removes it.
    void compareWith(const QString& path);

signals:
    void failed(const QString& message);

private:
    enum Place { TracePlot, SpectrumPlot, ShapePlot, PowerCurvePlot };

    void choose();
    void fillCurveMenu(QMenu& menu);
    void saveCurve();
    void offerChannels(const RunDescription& run);
    void drawTrace();
    void drawPowerCurve();
    void draw(Place place, Figure figure);

    Extent m_extent;
    std::shared_ptr<Campaign> m_campaign;
    std::shared_ptr<LiveAnalysis> m_live;
    std::shared_ptr<const LiveSnapshot> m_shown;
    std::optional<Record> m_savedRun;
    std::optional<LangevinCurve> m_savedCurve;
    QComboBox* m_channel;
    QComboBox* m_window;
    QLabel* m_moments;
    FigureGrid* m_grid;
    Task* m_curveTask;
};

} // namespace gustbench
