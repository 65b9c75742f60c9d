#pragma once

#include "core/analysis/Section.h"
#include "core/experiment/HotWires.h"

#include <QWidget>

class QLabel;

namespace gustbench {

class Banner;
class FigureGrid;

/// What the pages for hot-wires and X-wires share: a bar, a message, a column of steps with the findings, and
/// plots.
class CalibrationPage : public QWidget {
    Q_OBJECT

public:
    void setCampaign(std::shared_ptr<Campaign> campaign);
    void setRig(const Rig& rig);

protected:
    explicit CalibrationPage(QWidget* parent);
    /// For the campaign and the rig as they now are. `otherWires` if the acquisition has changed.
    virtual void reload(bool otherWires) = 0;

    /// The findings come after the `column`. `live`, if any, goes beside it, as the plots do.
    void arrange(QLayout* bar, const QList<QWidget*>& column, QWidget* live = nullptr);
    void showSection(const Section& section);
    void showNothing(const QString& reason);
    /// What it throws is shown.
    void attempt(const std::function<void()>& action);

    const std::shared_ptr<Campaign>& campaign() const { return m_campaign; }
    bool canKeep() const { return m_campaign && m_campaign->writable(); }
    const Rig& rig() const { return m_rig; }
    Banner& message() const { return *m_message; }
    FigureGrid& figures() const { return *m_figures; }
    QLabel& findings() const { return *m_findings; }

private:
    std::shared_ptr<Campaign> m_campaign;
    Rig m_rig;
    Banner* m_message;
    QLabel* m_findings;
    FigureGrid* m_figures;
};

} // namespace gustbench
