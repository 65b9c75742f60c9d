#include "widgets/plots/ExportDialogs.h"

#include "core/base/Text.h"
#include "core/figure/Export.h"
#include "core/figure/FigureView.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/plots/PictureOptions.h"
#include "widgets/plots/PlotExportDialog.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/SaveFigure.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>
#include <QTimer>

namespace gustbench {
namespace {

constexpr auto folderKey = "export/folder";

QString extensionIn(const QString& filter)
{
    return filter.section("*.", 1).chopped(1);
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
        dialog->setLabelText(task->progress().stage().isEmpty() ? title
                                                                : task->progress().stage().translated());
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
    (new PlotExportDialog({figure}, parent))->show();
}

void askToExportPlotsIn(QWidget* area)
{
    std::vector<Figure> figures;
    for (const PlotView* plot : area->findChildren<PlotView*>())
        if (plot->isVisible() && !isBlank(plot->figure()))
            figures.push_back(plot->shownFigure());
    (new PlotExportDialog(std::move(figures), area))->show();
}

void copyPicture(QWidget* parent, const Figure& figure)
{
    const PictureOptions options = PictureOptions::remembered();
    // Long traces are read off the GUI thread; only the drawing needs it.
    newExportTask(parent, Text::tr("Copy picture"))
        ->start([figure](const Progress& progress) { return drawable(figure, paperColumns, progress); },
                [options](const Figure& drawn) {
                    QApplication::clipboard()->setImage(
                        figureImage(options.appliedTo(drawn), options.size()));
                });
}

} // namespace gustbench
