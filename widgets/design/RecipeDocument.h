#pragma once

#include <QJsonObject>
#include <QLockFile>
#include <QTimer>
#include <QUndoStack>

#include <optional>

namespace gustbench {

/// The recipe under edit, valid or not. Every change can be undone, and a draft on disk survives a crash.
class RecipeDocument : public QObject {
    Q_OBJECT

public:
    /// Starts from the first draft that no other window has open, or else from `initial`.
    explicit RecipeDocument(const QJsonObject& initial, QObject* parent = nullptr);
    ~RecipeDocument() override;

    const QJsonObject& json() const { return m_state.json; }
    const QString& draftPath() const { return m_draftPath; }
    QUndoStack& undoStack() { return m_undoStack; }
    /// Whether an edit has set aside what was learned.
    bool lacksItsLearning() const { return !m_state.learned.isEmpty() && !json().contains("learned"); }

    /// A null value removes the key. Changes of one path in a row are one step to undo.
    void set(const QString& path, const QJsonValue& value);
    /// An edit of several values at once.
    void replace(const QJsonObject& json);
    /// Another recipe, which inherits nothing that was learned for this one.
    void open(const QJsonObject& json);

signals:
    void changed();
    void draftFailed(const QString& message);

private:
    class Change;
    struct State {
        QJsonObject json;
        QJsonObject learned; ///< kept also while it does not fit
    };

    void change(State next, const QString& path);
    void assign(const State& state);
    void claimDraft();
    void saveDraft();

    State m_state;
    QUndoStack m_undoStack;
    QString m_draftPath;
    std::optional<QLockFile> m_draftLock;
    QTimer m_draftTimer;
};

} // namespace gustbench
