#pragma once

#include "core/experiment/exchange/Exchange.h"
#include "widgets/guide/StepPage.h"

namespace gustbench {

/// The table that waits: its sheet, the way to its file, and the place for its recording.
class WaitingStep : public StepPage {
    Q_OBJECT

public:
    explicit WaitingStep(QWidget* parent = nullptr);

    /// A table must be waiting.
    void setExchange(const Exchange& exchange, const QString& timeNeeded);

signals:
    void recordingChosen(const QStringList& paths);
    void done(const QString& message);

private:
    void showSheet(const QStringList& paragraphs);
    void showFolder();
    void saveCopy();
    void chooseRecording();

    StoredTable m_table;
    QStringList m_paragraphs;
    QWidget* m_sheet;
    QString m_recordingsFolder;
};

} // namespace gustbench
