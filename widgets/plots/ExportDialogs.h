#pragma once

#include "core/figure/Figure.h"

class QWidget;

namespace gustbench {

class Task;

/// Asks for a file name with one of `filters`, such as "PDF (*.pdf)", starting in the folder of the last
/// export. Empty when the user gives up.
QString askForExportPath(QWidget* parent, const QString& title, const QString& name,
                         const QStringList& filters);

/// A task for one export, which shows its progress and its error in dialogs and then deletes itself.
Task* newExportTask(QWidget* parent, const QString& title);

/// Shows the plots as they will be on paper, and writes the pictures or the numbers.
void askToExport(QWidget* parent, const Figure& figure);
/// The same for the plots that are on view inside `area`.
void askToExportPlotsIn(QWidget* area);
void copyPicture(QWidget* parent, const Figure& figure);

} // namespace gustbench
