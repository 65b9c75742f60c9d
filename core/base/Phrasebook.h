#pragma once

#include <QStringList>

#include <map>
#include <mutex>
#include <optional>

namespace gustbench {

/// Translations with their English sources, to turn finished text back. Any thread may use it.
class Phrasebook {
public:
    /// Either may hold the placeholders %1 to %9 and %n.
    void add(const QString& translation, const QString& source);
    /// What is not made of known phrases stays as it is. So do `ownWords`, even where they read as a phrase.
    QString english(const QString& text, const QStringList& ownWords = {}) const;

private:
    std::optional<QString> asOnePhrase(const QString& text, const QStringList& ownWords) const;
    QString asPhrases(const QString& text, std::size_t joint, const QStringList& ownWords) const;

    mutable std::mutex m_mutex;
    std::map<QString, QString> m_sources;
};

} // namespace gustbench
