#include "widgets/plots/ExportDialogs.h"

#include "core/analysis/Export.h"
#include "core/analysis/FigureView.h"
#include "core/base/Text.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/plots/SaveFigure.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>
#include <QTimer>

namespace gustbench {
namespace {

constexpr auto folderKey = "export/folder";
constexpr auto narrowKey = "export/narrow";
constexpr auto bareKey = "export/bare";

QSize pictureSize()
{
    constexpr QSize journalColumn{321, 260};
    return QSettings().value(narrowKey).toBool() ? journalColumn : paperFigureSize;
}

QString extensionIn(const QString& filter)
{
    return filter.section("*.", 1).chopped(1);
}

/// Long traces are read off the GUI thread; only the drawing needs it.
void withDrawable(Task* task, Figure figure, const std::function<void(const Figure&)>& use)
{
    if (QSettings().value(bareKey).toBool()) {
        figure.title.clear();
        figure.caption.clear();
    }
    task->start([figure](const Progress& progress) { return drawable(figure, paperColumns, progress); }, use);
}

} // namespace

QString askForExportPath(QWidget* parent, const QString& title, const QString& name,
                         const QStringList& filters)
{
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensionIn(filters.front()));
    dialog.selectFile(fileNameFor(name));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(extensionIn(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

Task* newExportTask(QWidget* parent, const QString& title)
{
    constexpr int steps = 1000;
    auto* dialog = new QProgressDialog(title, Text::tr("Cancel"), 0, steps, parent->window());
    dialog->setWindowTitle(title);
    dialog->setLabel(plainLabel(title));
    dialog->setMinimumDuration(500);
    dialog->setAutoReset(false);
    auto* task = new Task(dialog);
    auto* timer = new QTimer(dialog);
    QObject::connect(timer, &QTimer::timeout, dialog, [=] {
        if (dialog->wasCanceled())
            return;
        dialog->setValue(qRound(task->progress().fraction() * steps));
        dialog->setLabelText(task->progress().stage().isEmpty() ? title : task->progress().stage());
    });
    timer->start(100);
    QObject::connect(dialog, &QProgressDialog::canceled, task, &Task::cancel);
    QObject::connect(task, &Task::busyChanged, dialog, [dialog](bool busy) {
        if (!busy)
            dialog->deleteLater();
    });
    QObject::connect(task, &Task::failed, dialog, [=](const QString& message) {
        auto* box =
            new QMessageBox(QMessageBox::Warning, title, message, QMessageBox::Ok, dialog->parentWidget());
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setModal(false); // Stop must stay within reach during a run
        box->show();
    });
    return task;
}

void askToExport(QWidget* parent, const Figure& figure)
{
    const QString title = Text::tr("Export plot");
    const QString path =
        askForExportPath(parent, title, figure.title,
                         {Text::tr("Picture as PDF (*.pdf)"), Text::tr("Picture as SVG (*.svg)"),
                          Text::tr("Picture as PNG (*.png)"), Text::tr("Numbers as CSV (*.csv)"),
                          Text::tr("Numbers as HDF5 (*.h5)")});
    if (path.isEmpty())
        return;
    Task* task = newExportTask(parent, title);
    if (holdsNumbers(path))
        task->start([figure, path](const Progress& progress) { saveFigure(figure, path, {}, progress); },
                    [] {});
    else
        withDrawable(task, figure, [path](const Figure& drawn) { saveFigure(drawn, path, pictureSize()); });
}

void addPictureOptions(QMenu& menu)
{
    QMenu* options = menu.addMenu(Text::tr("Exported pictures"));
    const auto add = [options](const QString& text, const char* key) {
        QAction* action =
            options->addAction(text, options, [key](bool on) { QSettings().setValue(key, on); });
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toBool());
    };
    add(Text::tr("One column wide (85 mm)"), narrowKey);
    add(Text::tr("Without title and caption"), bareKey);
}

void copyPicture(QWidget* parent, const Figure& figure)
{
    withDrawable(newExportTask(parent, Text::tr("Copy picture")), figure, [](const Figure& drawn) {
        QApplication::clipboard()->setImage(figureImage(drawn, pictureSize()));
    });
}

} // namespace gustbench
