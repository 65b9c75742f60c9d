#pragma once

#include "core/formats/ImportPreview.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QListWidget;

namespace gustbench {

class ImportForm;
class PreviewPane;
class Task;

struct ImportedFile {
    Record record;
    ImportOptions options;
};

/// Shows how one or several files are understood, and lets the user correct that before they are opened.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ImportDialog(const QStringList& paths, QWidget* parent = nullptr);

    /// Starts all files from these options instead of from detection alone.
    void setOptions(const ImportOptions& options);
    /// Whether every file has been read with its present options.
    bool isReady() const;
    /// Those that could be read, in the order given.
    std::vector<ImportedFile> files() const;

private:
    struct Entry {
        QString path;
        QJsonObject options;
        std::shared_ptr<const ImportPreview> preview;
        bool stale = true;

        bool usable() const { return !stale && preview->error.isEmpty(); }
    };

    QWidget* makeSidebar();
    Entry& current();
    void takeEdit();
    void readNext();
    void finishReading(std::size_t index, ImportPreview preview);
    void showCurrent();
    void showStates();

    std::vector<Entry> m_entries;
    std::size_t m_reading = 0;
    Task* m_task;
    QTimer m_typingPause;
    QListWidget* m_list;
    QCheckBox* m_forAll;
    ImportForm* m_form;
    PreviewPane* m_pane;
    QPushButton* m_import;
};

} // namespace gustbench
