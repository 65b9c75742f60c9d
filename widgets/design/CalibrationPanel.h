#pragma once

#include "core/experiment/GridCalibrations.h"
#include "core/run/Run.h"
#include "widgets/design/RigPanel.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace gustbench {

class ParameterForm;

/// Guides through the sweeps and the dynamic response, and shows the calibrations in use.
class CalibrationPanel : public RigPanel {
    Q_OBJECT

public:
    explicit CalibrationPanel(DesignSession& session, QWidget* parent = nullptr);

private:
    struct Step {
        ParameterForm* form = nullptr;
        QLabel* state = nullptr;
        QPushButton* measure = nullptr;
        QBoxLayout* buttons = nullptr;
    };
    using Work = std::function<void(GridCalibrations&, Campaign*, const RunOptions&, const Progress&)>;

    Step addStep(QBoxLayout* row, const QString& name, const QString& title, const Schema& schema);
    void updateControls() override;
    void showCalibrations();
    void measureSweeps();
    void measureMultisine();
    void importTable();
    void measure(const QJsonObject& settings);
    void start(const Work& work, const Clearance& clearance);

    Step m_sweeps;
    Step m_multisine;
    QPushButton* m_import;
    std::pair<std::shared_ptr<const StaticResponse>, std::shared_ptr<const DynamicResponse>> m_shown;
};

} // namespace gustbench
