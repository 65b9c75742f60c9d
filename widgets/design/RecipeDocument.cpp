#include "widgets/design/RecipeDocument.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/protocol/Recipe.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace gustbench {
namespace {

/// What was learned for another wind would play the wrong angles.
QJsonObject withoutStaleLearning(QJsonObject json)
{
    try {
        if (json.contains("learned"))
            const Recipe checked(json);
    } catch (const Error&) {
        json.remove("learned");
    }
    return json;
}

} // namespace

class RecipeDocument::Change : public QUndoCommand {
public:
    Change(RecipeDocument& document, State after, QString path)
        : m_document(document), m_before(document.m_state), m_after(std::move(after)), m_path(std::move(path))
    {
    }

    void undo() override { m_document.assign(m_before); }
    void redo() override { m_document.assign(m_after); }
    int id() const override { return m_path.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto* next = static_cast<const Change*>(command);
        if (next->m_path == m_path)
            m_after = next->m_after;
        return next->m_path == m_path;
    }

private:
    RecipeDocument& m_document;
    State m_before;
    State m_after;
    QString m_path;
};

RecipeDocument::RecipeDocument(const QJsonObject& initial, QObject* parent)
    : QObject(parent), m_state{initial}
{
    try {
        claimDraft();
        if (QFileInfo::exists(draftPath()))
            m_state.json = readJsonFile(draftPath());
    } catch (const Error& error) {
        QTimer::singleShot(0, this, [this, message = error.message()] { emit draftFailed(message); });
    }
    m_draftTimer.setSingleShot(true);
    m_draftTimer.setInterval(300);
    connect(&m_draftTimer, &QTimer::timeout, this, &RecipeDocument::saveDraft);
}

RecipeDocument::~RecipeDocument()
{
    blockSignals(true);
    if (m_draftTimer.isActive())
        saveDraft();
}

void RecipeDocument::set(const QString& path, const QJsonValue& value)
{
    State next{withValueAt(json(), path, value), m_state.learned};
    // Half a typed number must not cost the learning, so it comes back once it fits again.
    if (next.json.contains("learned"))
        next.learned = next.json.value("learned").toObject();
    // A learned drive takes the place of compensation, so choosing one gives up the other.
    if (path.endsWith("compensation"))
        next.learned = {};
    change(next, value.isObject() || value.isArray() ? QString() : path);
}

void RecipeDocument::replace(const QJsonObject& json)
{
    set({}, json);
}

void RecipeDocument::open(const QJsonObject& json)
{
    change({json, json["learned"].toObject()}, {});
}

void RecipeDocument::change(State next, const QString& path)
{
    next.json = withoutStaleLearning(
        withValueAt(next.json, "learned", next.learned.isEmpty() ? QJsonValue() : next.learned));
    if (next.json != json())
        m_undoStack.push(new Change(*this, next, path));
    else
        m_state.learned = next.learned;
}

void RecipeDocument::assign(const State& state)
{
    m_state = state;
    if (!m_draftTimer.isActive())
        m_draftTimer.start();
    emit changed();
}

void RecipeDocument::claimDraft()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    m_draftPath = folder + "/draft-recipe.json";
    createFolder(folder);
    for (int next = 2;; ++next) {
        m_draftLock.emplace(m_draftPath + ".lock");
        m_draftLock->setStaleLockTime(0); // it is stale only once its process has gone
        if (m_draftLock->tryLock() || m_draftLock->error() != QLockFile::LockFailedError)
            return;
        m_draftPath = folder + QString("/draft-recipe-%1.json").arg(next);
    }
}

void RecipeDocument::saveDraft()
{
    try {
        writeJsonFile(draftPath(), json());
    } catch (const Error& error) {
        emit draftFailed(error.message());
    }
}

} // namespace gustbench
