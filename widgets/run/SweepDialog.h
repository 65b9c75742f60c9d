#pragma once

#include "core/run/RunQueue.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace gustbench {

class ParameterForm;

/// Turns a recipe into the runs of a sweep over up to three of its values.
class SweepDialog : public QDialog {
    Q_OBJECT

public:
    SweepDialog(QJsonObject recipe, const Rig& rig, QWidget* parent);

    const std::vector<QueuedRun>& runs() const { return m_runs; }

private:
    void expand();

    QJsonObject m_recipe;
    std::vector<std::pair<QComboBox*, QLineEdit*>> m_rows;
    ParameterForm* m_form;
    QLabel* m_verdict;
    QPushButton* m_add;
    std::vector<QueuedRun> m_runs;
};

} // namespace gustbench
