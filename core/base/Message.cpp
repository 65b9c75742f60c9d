#include "core/base/Message.h"

#include "core/base/Language.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>
#include <map>

namespace gustbench {
namespace {

/// The number of the placeholder, %1 to %99, that begins at `at`, and its length. Zeros if none does.
std::pair<int, qsizetype> placeholderAt(QStringView text, qsizetype at)
{
    const auto digit = [&](qsizetype index) {
        return index < text.size() && text[index] >= u'0' && text[index] <= u'9';
    };
    if (text[at] != u'%' || !digit(at + 1))
        return {};
    const qsizetype digits = digit(at + 2) ? 2 : 1;
    return {text.mid(at + 1, digits).toInt(), digits + 1};
}

/// The first argument takes the placeholder with the lowest number, and so on. It is one pass, so that no
/// argument is searched for placeholders.
QString filled(const QString& pattern, const QStringList& arguments)
{
    std::map<int, qsizetype> argumentOf;
    for (qsizetype at = 0; at < pattern.size(); ++at)
        if (const auto [number, length] = placeholderAt(pattern, at); length > 0)
            argumentOf[number] = 0;
    qsizetype next = 0;
    for (auto& entry : argumentOf)
        entry.second = next++;

    QString text;
    for (qsizetype at = 0; at < pattern.size();) {
        const auto [number, length] = placeholderAt(pattern, at);
        const bool fills = length > 0 && argumentOf[number] < arguments.size();
        text += fills ? QStringView(arguments[argumentOf[number]]) : QStringView(pattern).mid(at, 1);
        at += fills ? length : 1;
    }
    return text;
}

} // namespace

struct Message::Parts {
    enum class Kind {
        Source,   ///< a text of the catalogue
        Filled,   ///< the first of `messages`, with the others as its arguments
        Sequence, ///< `messages`, one after the other
        Edited,   ///< the one of `messages`, after `edit`
    };

    Kind kind = Kind::Sequence;
    QByteArray source;
    QByteArray comment;
    int count = -1;
    std::vector<Message> messages;
    std::function<QString(QString)> edit;
};

Message::Message(const char* verbatim) : m_verbatim(QString::fromUtf8(verbatim)) {}

Message::Message(Parts&& parts) : m_parts(std::make_shared<const Parts>(std::move(parts))) {}

Message Message::ofSource(const char* source, const char* comment, int count)
{
    return Message(Parts{.kind = Parts::Kind::Source, .source = source, .comment = comment, .count = count});
}

QString Message::translated() const
{
    return in(Language::Installed);
}

QString Message::english() const
{
    return in(Language::English);
}

QString Message::in(Language language) const
{
    if (!m_parts)
        return m_verbatim;
    const Parts& parts = *m_parts;
    QStringList texts;
    for (const Message& message : parts.messages)
        texts << message.in(language);
    switch (parts.kind) {
    case Parts::Kind::Source:
        return language == Language::English
                   ? englishForm(parts.source.constData(), parts.count)
                   : QCoreApplication::translate("gustbench::Text", parts.source.constData(),
                                                 parts.comment.constData(), parts.count);
    case Parts::Kind::Filled:
        return filled(texts.front(), texts.mid(1));
    case Parts::Kind::Edited:
        return parts.edit(texts.front());
    case Parts::Kind::Sequence:
        break;
    }
    return texts.join(QString());
}

Message Message::filledWith(std::initializer_list<Message> arguments) const
{
    const bool begun = m_parts && m_parts->kind == Parts::Kind::Filled;
    Parts parts = begun ? *m_parts : Parts{.kind = Parts::Kind::Filled, .messages = {*this}};
    parts.messages.insert(parts.messages.end(), arguments);
    return Message(std::move(parts));
}

Message Message::edited(std::function<QString(QString)> edit) const
{
    if (!m_parts)
        return edit(m_verbatim);
    return Message(Parts{.kind = Parts::Kind::Edited, .messages = {*this}, .edit = std::move(edit)});
}

Message Message::trimmed() const
{
    return edited([](const QString& text) { return text.trimmed(); });
}

Message Message::toLower() const
{
    return edited([](const QString& text) { return text.toLower(); });
}

bool Message::isEmpty() const
{
    return english().isEmpty();
}

Message& Message::operator+=(const Message& next)
{
    if (!m_parts && !next.m_parts) {
        m_verbatim += next.m_verbatim;
        return *this;
    }
    const bool begun = m_parts && m_parts->kind == Parts::Kind::Sequence;
    Parts parts = begun ? *m_parts : Parts{.messages = {*this}};
    parts.messages.push_back(next);
    return *this = Message(std::move(parts));
}

Message& Message::operator+=(QChar next)
{
    return *this += QString(next);
}

Messages::Messages(const QStringList& verbatim) : QList(verbatim.begin(), verbatim.end()) {}

QStringList Messages::translated() const
{
    QStringList texts;
    for (const Message& message : *this)
        texts << message.translated();
    return texts;
}

QStringList Messages::english() const
{
    QStringList texts;
    for (const Message& message : *this)
        texts << message.english();
    return texts;
}

Message Messages::join(const Message& between) const
{
    Message::Parts parts;
    for (const Message& message : *this) {
        if (!parts.messages.empty())
            parts.messages.push_back(between);
        parts.messages.push_back(message);
    }
    return Message(std::move(parts));
}

Message Messages::join(QChar between) const
{
    return join(QString(between));
}

void Messages::removeDuplicates()
{
    QSet<QString> seen;
    Messages kept;
    for (const Message& message : std::as_const(*this))
        if (const QString english = message.english(); !seen.contains(english)) {
            seen.insert(english);
            kept << message;
        }
    *this = kept;
}

Messages& Messages::operator<<(const Message& message)
{
    append(message);
    return *this;
}

Messages& Messages::operator<<(const Messages& messages)
{
    append(messages);
    return *this;
}

} // namespace gustbench
