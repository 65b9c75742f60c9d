#pragma once

#include <QJsonObject>
#include <QTimer>
#include <QUndoStack>

namespace gustbench {

/// The recipe under edit, valid or not. Every change can be undone, and a draft on disk survives a crash.
class RecipeDocument : public QObject {
    Q_OBJECT

public:
    /// Starts from the draft, or else from `initial`.
    explicit RecipeDocument(const QJsonObject& initial, QObject* parent = nullptr);
    ~RecipeDocument() override;

    const QJsonObject& json() const { return m_json; }
    QUndoStack& undoStack() { return m_undoStack; }

    /// A null value removes the key. Changes of one path in a row are one step to undo.
    void set(const QString& path, const QJsonValue& value);
    void replace(const QJsonObject& json);

signals:
    void changed();
    void draftFailed(const QString& message);

private:
    class Change;
    void assign(const QJsonObject& json);
    void saveDraft();

    QJsonObject m_json;
    QUndoStack m_undoStack;
    QTimer m_draftTimer;
};

} // namespace gustbench
