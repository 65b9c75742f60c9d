#pragma once

#include "core/experiment/GridCalibrations.h"
#include "core/run/ExperimentPlayer.h"
#include "widgets/design/RigPanel.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace gustbench {

class ParameterForm;
class StaticTableDialog;

/// Guides through the sweeps and the dynamic response, and shows the calibrations in use.
class CalibrationPanel : public RigPanel {
    Q_OBJECT

public:
    explicit CalibrationPanel(DesignSession& session, QWidget* parent = nullptr);

    bool active() const override;

private:
    struct Step {
        ParameterForm* form = nullptr;
        QLabel* state = nullptr;
        ExperimentStarter* starter = nullptr;
        QBoxLayout* buttons = nullptr;
    };

    Step addStep(QBoxLayout* row, const QString& name, const QString& title, const Schema& schema);
    void offer(const Step& step, const QString& part, bool possible);
    void updateOffers();
    void updateImportButton();
    void showCalibrations();
    void importTable();
    void finish(const Experiment& experiment, const ExperimentOutcome& outcome);

    Step m_sweeps;
    Step m_multisine;
    QPushButton* m_import;
    StaticTableDialog* m_tableDialog = nullptr;
    std::pair<std::shared_ptr<const StaticResponse>, std::shared_ptr<const DynamicResponse>> m_shown;
};

} // namespace gustbench
