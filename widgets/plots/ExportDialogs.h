#pragma once

#include "core/analysis/Figure.h"

class QMenu;
class QWidget;

namespace gustbench {

class Task;

/// Asks for a file name with one of `filters`, such as "PDF (*.pdf)", starting in the folder of the last
/// export. Empty when the user gives up.
QString askForExportPath(QWidget* parent, const QString& title, const QString& name,
                         const QStringList& filters);

/// A task for one export, which shows its progress and its error in dialogs and then deletes itself.
Task* newExportTask(QWidget* parent, const QString& title);

/// Asks for a file, and writes the picture or the numbers.
void askToExport(QWidget* parent, const Figure& figure);
void copyPicture(QWidget* parent, const Figure& figure);
/// The width and lettering of those pictures, which are remembered.
void addPictureOptions(QMenu& menu);

} // namespace gustbench
