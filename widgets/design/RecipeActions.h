#pragma once

#include <QJsonObject>
#include <QObject>

class QAction;
class QMenu;

namespace gustbench {

class DesignSession;
class RecipeDocument;

/// Opening, saving and exporting, for the workspace's buttons and the window's menus alike.
class RecipeActions : public QObject {
    Q_OBJECT

public:
    RecipeActions(RecipeDocument& document, DesignSession& session, QWidget* parent);

    /// The examples, the campaign's recipes, and a file of one's choice.
    QMenu* openMenu() const { return m_openMenu; }
    QAction* saveAction() const { return m_save; }
    QAction* saveAsAction() const { return m_saveAs; }
    QAction* exportAction() const { return m_export; }
    QAction* undoAction() const { return m_undo; }
    QAction* redoAction() const { return m_redo; }

    void open(const QString& path);
    void adopt(const QJsonObject& recipe);
    /// While a field is refused, the recipe is not what the forms show, and is not written.
    void setFormsValid(bool valid);

signals:
    void opened();
    /// A recipe has been read from, or saved to, a file of the user's.
    void fileUsed(const QString& path);
    void done(const QString& message);
    void failed(const QString& message);

private:
    void fillOpenMenu();
    void save();
    void saveAs();
    void exportAngles();
    void attempt(const std::function<void()>& action);

    RecipeDocument& m_document;
    DesignSession& m_session;
    QWidget* m_widget;
    QMenu* m_openMenu;
    QAction* m_save;
    QAction* m_saveAs;
    QAction* m_export;
    QAction* m_undo;
    QAction* m_redo;
    bool m_formsValid = true;
};

} // namespace gustbench
