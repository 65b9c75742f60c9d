#include "widgets/design/RecipeActions.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/Export.h"
#include "core/protocol/Examples.h"
#include "core/run/design/Demo.h"
#include "core/storage/AngleTable.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignSession.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/plots/ExportDialogs.h"

#include <QFileDialog>
#include <QMenu>

namespace gustbench {

RecipeActions::RecipeActions(RecipeDocument& document, DesignSession& session, QWidget* parent)
    : QObject(parent), m_document(document), m_session(session), m_widget(parent),
      m_openMenu(new QMenu(tr("Open &recipe"), parent)),
      m_save(new QAction(Theme::icon("save"), tr("&Save recipe"), this)),
      m_saveAs(new QAction(tr("Save recipe &as…"), this)),
      m_export(new QAction(Theme::icon("export"), tr("&Export angle table…"), this)),
      m_undo(document.undoStack().createUndoAction(this)), m_redo(document.undoStack().createRedoAction(this))
{
    m_save->setShortcut(QKeySequence::Save);
    m_save->setToolTip(tr("Save the recipe in the campaign, under its name"));
    m_saveAs->setShortcut(QKeySequence::SaveAs);
    m_undo->setIcon(Theme::icon("undo"));
    m_undo->setShortcut(QKeySequence::Undo);
    m_redo->setIcon(Theme::icon("redo"));
    m_redo->setShortcut(QKeySequence::Redo);
    m_export->setEnabled(false);
    m_openMenu->setIcon(Theme::icon("open"));
    m_openMenu->setToolTipsVisible(true);

    connect(m_openMenu, &QMenu::aboutToShow, this, &RecipeActions::fillOpenMenu);
    connect(m_save, &QAction::triggered, this, &RecipeActions::save);
    connect(m_saveAs, &QAction::triggered, this, &RecipeActions::saveAs);
    connect(m_export, &QAction::triggered, this, &RecipeActions::exportAngles);
    for (const auto signal : {&DesignSession::outdated, &DesignSession::planChanged})
        connect(&session, signal, this, [this] { setFormsValid(m_formsValid); });
}

void RecipeActions::setFormsValid(bool valid)
{
    m_formsValid = valid;
    m_save->setEnabled(valid);
    m_saveAs->setEnabled(valid);
    m_export->setEnabled(valid && m_session.plan());
}

void RecipeActions::attempt(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void RecipeActions::fillOpenMenu()
{
    m_openMenu->clear();
    qDeleteAll(m_openMenu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_openMenu->addAction(Theme::icon("open"), tr("From a file…"), this, [this] {
        const QString path = QFileDialog::getOpenFileName(m_widget, tr("Open a recipe"), {},
                                                          tr("Recipes (*.json);;All files (*)"));
        if (!path.isEmpty())
            open(path);
    });
    QMenu* saved = m_openMenu->addMenu(Theme::icon("folder"), tr("From the campaign"));
    for (const QString& path : m_session.campaign() ? m_session.campaign()->recipePaths() : QStringList())
        saved->addAction(withoutMnemonics(QFileInfo(path).completeBaseName()), this,
                         [this, path] { open(path); });
    saved->setEnabled(!saved->isEmpty());
    m_openMenu->addSeparator();
    for (const Recipe& example : exampleRecipes()) {
        const QJsonObject json = translatedExample(example.toJson());
        const QString name = json["name"].toString();
        m_openMenu->addAction(withoutMnemonics(name), this, [this, json] { adopt(json); })
            ->setToolTip(plainToolTip(json["note"].toString(name)));
    }
}

void RecipeActions::open(const QString& path)
{
    attempt([&] {
        const QJsonObject json = Recipe::load(path).toJson();
        const bool isExample = path.startsWith(u':');
        adopt(isExample ? translatedExample(json) : json);
        if (!isExample)
            emit fileUsed(path);
    });
}

void RecipeActions::adopt(const QJsonObject& recipe)
{
    m_document.open(recipe);
    emit opened();
}

void RecipeActions::save()
{
    if (!m_session.campaign() || !m_session.campaign()->writable()) {
        saveAs();
        return;
    }
    attempt([this] {
        emit done(
            tr("Saved as %1").arg(m_session.campaign()->saveRecipe(Recipe(m_document.json()).toJson())));
    });
}

void RecipeActions::saveAs()
{
    attempt([this] {
        const Recipe recipe(m_document.json());
        const QString path = askForExportPath(m_widget, tr("Save the recipe"), fileNameFor(recipe.name()),
                                              {tr("Recipe (*.json)")});
        if (path.isEmpty())
            return;
        writeJsonFile(path, recipe.toJson());
        emit fileUsed(path);
        emit done(tr("Saved as %1").arg(path));
    });
}

void RecipeActions::exportAngles()
{
    const RunPlan plan = *m_session.plan();
    const QString title = tr("Export the angle table");
    const QString path =
        askForExportPath(m_widget, title, fileNameFor(plan.name), {tr("CSV (*.csv)"), tr("HDF5 (*.h5)")});
    if (!path.isEmpty())
        newExportTask(m_widget, title)
            ->start([protocol = plan.protocol,
                     path](const Progress& /*progress*/) { writeAngleTable(*protocol, path); },
                    [this, path] { emit done(tr("Saved as %1").arg(path)); });
}

} // namespace gustbench
