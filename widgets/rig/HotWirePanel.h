#pragma once

#include "core/run/HotWires.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace gustbench {

class Banner;
class FigureGrid;
class ParameterForm;
class RunController;

/// Measures or imports hot-wire calibrations, shows them with their residuals and drift, and keeps them.
class HotWirePanel : public QWidget {
    Q_OBJECT

public:
    explicit HotWirePanel(QWidget* parent = nullptr);

    void setCampaign(std::shared_ptr<Campaign> campaign);
    void setRig(const Rig& rig);
    /// Whether the devices may be used.
    void setAvailable(bool available);
    bool active() const;
    void stop();

    /// For the chosen wire.
    void importTable(const QString& path);
    /// For the chosen wire and the next.
    void importYawTable(const QString& path);

signals:
    void activeChanged(bool active);

private:
    void measure();
    void keep();
    void chooseFile(void (HotWirePanel::*import)(const QString&));
    Settings settings() const;
    void attempt(const std::function<void()>& action);
    void listVersions();
    void showCalibration();
    void updateButtons();

    std::shared_ptr<Campaign> m_campaign;
    Rig m_rig;
    bool m_available = true;
    std::map<QString, HotWirePoints> m_unkept;
    std::shared_ptr<std::map<QString, HotWirePoints>> m_measured;
    std::vector<StoredCalibration> m_stored;
    QTimer m_progressTimer;
    RunController* m_controller;
    QComboBox* m_wire;
    QComboBox* m_version;
    QPushButton* m_measure;
    QPushButton* m_import;
    QPushButton* m_keep;
    QProgressBar* m_progress;
    Banner* m_message;
    ParameterForm* m_form;
    QLabel* m_findings;
    FigureGrid* m_figures;
};

} // namespace gustbench
