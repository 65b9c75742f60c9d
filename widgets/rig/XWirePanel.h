#pragma once

#include "widgets/rig/CalibrationPage.h"

class QComboBox;
class QPushButton;

namespace gustbench {

/// Fits an X-wire's yaw calibration to a table, shows it and keeps it.
class XWirePanel : public CalibrationPage {
    Q_OBJECT

public:
    explicit XWirePanel(QWidget* parent = nullptr);

    /// For the two chosen wires.
    void importTable(const QString& path);

private:
    void reload(bool otherWires) override;
    void showCalibration();

    std::optional<XWireCalibration> m_unkept;
    QComboBox* m_first;
    QComboBox* m_second;
    QLabel* m_state;
    QPushButton* m_import;
    QPushButton* m_keep;
};

} // namespace gustbench
