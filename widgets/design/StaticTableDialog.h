#pragma once

#include "core/experiment/GridCalibrations.h"
#include "core/experiment/StaticTable.h"

#include <QDialog>

namespace gustbench {

class DesignSession;
class ParameterForm;
class Task;

/// Takes a lab's own table of angles and winds as the static calibration. It closes only once that has
/// worked, and keeps what was typed for the next time.
class StaticTableDialog : public QDialog {
    Q_OBJECT

public:
    StaticTableDialog(DesignSession& session, QWidget* parent);

    bool importing() const;
    void accept() override;
    void reject() override;

private:
    void readColumns();
    void offerColumns(const StaticTableColumns& columns);
    void showError(const QString& message, const QString& settingKey);

    DesignSession& m_session;
    Task* m_reading;
    Task* m_importing;
    ParameterForm* m_form;
};

} // namespace gustbench
