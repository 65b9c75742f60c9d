#include "widgets/guide/WaitingStep.h"

#include "core/base/Files.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/ExportDialogs.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QGridLayout>
#include <QPushButton>
#include <QRegularExpression>
#include <QUrl>

namespace gustbench {

WaitingStep::WaitingStep(QWidget* parent) : StepPage(parent), m_sheet(new QFrame)
{
    m_sheet->setObjectName("sheet");
    Theme::setRole(m_sheet, "card");
    auto* grid = new QGridLayout(m_sheet);
    grid->setContentsMargins(10, 8, 10, 8);
    grid->setColumnStretch(1, 1);
    addToBody(m_sheet);

    auto* folder = new QPushButton(Theme::icon("folder"), tr("Show the table's folder"));
    auto* copy = new QPushButton(Theme::icon("save"), tr("Save a copy…"));
    copy->setToolTip(tr("Copies the table, and its sheet beside it."));
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(folder);
    row->addWidget(copy);
    addToFoot(buttons);
    QPushButton* drop =
        addButton("chooseRecording", tr("Drop the recording here,\nor click to choose its files"));
    Theme::setRole(drop, "drop");

    connect(folder, &QPushButton::clicked, this, &WaitingStep::showFolder);
    connect(copy, &QPushButton::clicked, this, &WaitingStep::saveCopy);
    connect(drop, &QPushButton::clicked, this, &WaitingStep::chooseRecording);
}

void WaitingStep::setExchange(const Exchange& exchange, const QString& timeNeeded)
{
    m_table = *exchange.waiting;
    setHead(tr("Play and record table %1: %2").arg(QString::number(m_table.number), m_table.name),
            timeNeeded);
    // The sheet's first line is the title.
    const QStringList paragraphs = exchange.sheet.split(u'\n', Qt::SkipEmptyParts).mid(1);
    if (std::exchange(m_paragraphs, paragraphs) != paragraphs)
        showSheet(paragraphs);
}

void WaitingStep::showSheet(const QStringList& paragraphs)
{
    static const QRegularExpression numbered(R"(^(\d+\.) (.*)$)");
    qDeleteAll(m_sheet->findChildren<QLabel*>());
    auto* grid = static_cast<QGridLayout*>(m_sheet->layout());
    for (int row = 0; const QString& paragraph : paragraphs) {
        const QRegularExpressionMatch step = numbered.match(paragraph);
        QLabel* text = step.hasMatch() ? wrappedLabel(step.captured(2)) : wrappedLabel(paragraph, "muted");
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        text->setAlignment(Qt::AlignTop);
        grid->addWidget(plainLabel(step.captured(1), "heading"), row, 0, Qt::AlignTop);
        grid->addWidget(text, row++, 1);
    }
}

void WaitingStep::showFolder()
{
    if (!QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(m_table.path).absolutePath())))
        emit done(tr("The table is %1").arg(QDir::toNativeSeparators(m_table.path)));
}

void WaitingStep::saveCopy()
{
    const StoredTable table = m_table;
    const QFileInfo file(table.path);
    const QString title = tr("Save a copy of the table");
    const QString path =
        askForExportPath(this, title, file.completeBaseName(), {tr("Table (*.%1)").arg(file.suffix())});
    if (path.isEmpty())
        return;
    newExportTask(this, title)
        ->start(
            [table, path](const Progress& /*progress*/) {
                const QFileInfo copy(path);
                writeWholeFile(path, readWholeFile(table.path));
                writeWholeFile(copy.dir().filePath(copy.completeBaseName() + "_sheet.txt"),
                               readWholeFile(table.sheetPath));
            },
            [this, path] { emit done(tr("Saved as %1").arg(path)); });
}

void WaitingStep::chooseRecording()
{
    const QStringList paths =
        QFileDialog::getOpenFileNames(this, tr("The recording of table %1").arg(m_table.number),
                                      m_recordingsFolder.isEmpty() ? QDir::homePath() : m_recordingsFolder);
    if (paths.isEmpty())
        return;
    m_recordingsFolder = QFileInfo(paths.front()).path();
    emit recordingChosen(paths);
}

} // namespace gustbench
