#pragma once

#include "core/run/RunQueue.h"

#include <QDialog>

class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace gustbench {

class ParameterForm;

/// Turns a recipe into the runs of a sweep over up to three of its values.
class SweepDialog : public QDialog {
    Q_OBJECT

public:
    SweepDialog(const QJsonObject& recipe, const Rig& rig, QWidget* parent);

    const std::vector<QueuedRun>& runs() const { return m_runs; }

private:
    struct Row {
        QComboBox* key = nullptr;
        QLineEdit* values = nullptr;
    };

    void addRow(QGridLayout* layout, const Rig& rig);
    void expand();

    Recipe m_recipe;
    const double m_usualSettleS;
    std::vector<Row> m_rows;
    ParameterForm* m_form;
    QLabel* m_verdict;
    QPushButton* m_add;
    std::vector<QueuedRun> m_runs;
};

} // namespace gustbench
