#pragma once

#include "widgets/rig/CalibrationPage.h"

#include <QTimer>

class QComboBox;
class QProgressBar;
class QPushButton;

namespace gustbench {

class ParameterForm;
class RunController;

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
    void measure();
    void showMeasuring(bool measuring);
    void keep();
    void exportCalibration();
    void listVersions();
    void showCalibration();
    void updateButtons();
    Settings fitSettings() const;

    bool m_rigValid = true;
    std::map<QString, HotWirePoints> m_unkept;
    std::shared_ptr<std::map<QString, HotWirePoints>> m_measured;
    std::vector<StoredCalibration> m_stored;
    std::optional<HotWireCalibration> m_shown;
    QTimer m_progressTimer;
    RunController* m_controller;
    QComboBox* m_wire;
    QComboBox* m_version;
    QProgressBar* m_progress;
    QPushButton* m_export;
    QPushButton* m_keep;
    ParameterForm* m_stepsForm;
    QPushButton* m_measure;
    ParameterForm* m_tableForm;
    QPushButton* m_import;
    ParameterForm* m_fitForm;
};

} // namespace gustbench
