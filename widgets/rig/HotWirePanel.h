#pragma once

#include "core/run/ExperimentPlayer.h"
#include "widgets/rig/CalibrationPage.h"

class QComboBox;
class QPushButton;

namespace gustbench {

class ExperimentStarter;
class LiveExperiment;
class ParameterForm;

/// Measures or imports hot-wire calibrations, shows them with their residuals and drift, and keeps them.
class HotWirePanel : public CalibrationPage {
    Q_OBJECT

public:
    explicit HotWirePanel(QWidget* parent = nullptr);

    /// Nothing is measured while the rig's form shows something that is refused.
    void setRigValid(bool valid);

    /// For the chosen wire.
    void importTable(const QString& path);

private:
    void reload(bool otherWires) override;
    QLayout* makeBar();
    void updateOffer();
    void finish(const Experiment& experiment, const ExperimentOutcome& outcome);
    void keep();
    void exportCalibration();
    void listVersions();
    void showCalibration();
    void updateButtons();
    Settings fitSettings() const;

    bool m_rigValid = true;
    std::map<QString, HotWirePoints> m_unkept;
    std::vector<StoredCalibration> m_stored;
    std::optional<HotWireCalibration> m_shown;
    LiveExperiment* m_player;
    QComboBox* m_wire;
    QComboBox* m_version;
    QPushButton* m_export;
    QPushButton* m_keep;
    ParameterForm* m_stepsForm;
    ExperimentStarter* m_measure;
    ParameterForm* m_tableForm;
    QPushButton* m_import;
    ParameterForm* m_fitForm;
};

} // namespace gustbench
