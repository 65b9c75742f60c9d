#pragma once

#include "core/run/RunMonitor.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace gustbench {

/// Takes the operator's notes into a run, and lists them.
class NotesPanel : public QWidget {
    Q_OBJECT

public:
    explicit NotesPanel(QWidget* parent = nullptr);

    /// Null for none. It clears the list.
    void setRun(std::shared_ptr<RunMonitor> monitor);
    void setRunning(bool running);

private:
    void addNote();

    std::shared_ptr<RunMonitor> m_monitor;
    QLineEdit* m_note;
    QListWidget* m_notes;
};

} // namespace gustbench
