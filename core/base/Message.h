#pragma once

#include <QStringList>

#include <concepts>
#include <functional>
#include <memory>
#include <vector>

namespace gustbench {

/// Whether a Message turns into a QString only when asked to. That holds in `core`, which passes messages
/// on, so that none loses its English there by mistake. The layers above it show them.
#ifdef GUSTBENCH_IN_CORE
constexpr bool translatesOnRequest = true;
#else
constexpr bool translatesOnRequest = false;
#endif

/// Text or a sign that reads the same in every language.
template <typename T>
concept Verbatim = std::same_as<T, QString> || std::same_as<T, QChar> || std::same_as<T, char16_t> ||
    std::convertible_to<const T&, const char*>;

/// Text for people, kept as its English source and its arguments, and translated when it is shown.
/// `Text::tr` makes one. A QString makes one that is never translated, as a user's own words must be.
class Message {
public:
    Message() = default;
    Message(QString verbatim) : m_verbatim(std::move(verbatim)) {}
    Message(const char* verbatim);

    /// In the language of the program.
    QString translated() const;
    QString english() const;
    explicit(translatesOnRequest) operator QString() const { return translated(); }

    /// Fills the next placeholders, from %1 on. A placeholder inside an argument stays as it is.
    template <typename... Texts>
    Message arg(const Message& first, const Texts&... others) const
    {
        return filledWith({first, Message(others)...});
    }
    /// Fills the next placeholder with a number, formatted as by QString::arg.
    template <typename Number, typename... Format>
    requires std::is_arithmetic_v<Number> || std::is_enum_v<Number> Message arg(Number number,
                                                                                Format... format)
    const { return filledWith({QStringLiteral("%1").arg(number, format...)}); }

    /// With `edit` applied to the finished text, in whichever language that is.
    Message edited(std::function<QString(QString)> edit) const;
    Message trimmed() const;
    Message toLower() const;

    bool isEmpty() const;
    void clear() { *this = {}; }

    Message& operator+=(const Message& next);
    Message& operator+=(QChar next);
    friend Message operator+(Message first, const Message& second) { return first += second; }
    template <Verbatim T>
    friend Message operator+(Message first, const T& second)
    {
        return first += QString(second);
    }
    template <Verbatim T>
    friend Message operator+(const T& first, const Message& second)
    {
        return Message(QString(first)) += second;
    }

    /// Messages are equal when their English is, so no comparison depends on the language.
    friend bool operator==(const Message& first, const Message& second)
    {
        return first.english() == second.english();
    }
    template <Verbatim T>
    friend bool operator==(const Message& first, const T& second)
    {
        return first.english() == QString(second);
    }

private:
    friend struct Text;
    friend class Messages;
    struct Parts;
    enum class Language { English, Installed };

    explicit Message(Parts&& parts);
    static Message ofSource(const char* source, const char* comment, int count);
    Message filledWith(std::initializer_list<Message> arguments) const;
    QString in(Language language) const;

    QString m_verbatim; ///< all of it, unless it has parts
    std::shared_ptr<const Parts> m_parts;
};

/// A list of messages, such as warnings.
class Messages : public QList<Message> {
public:
    using QList::QList;
    Messages() = default;
    Messages(QList<Message> messages) : QList(std::move(messages)) {}
    Messages(const QStringList& verbatim);
    explicit Messages(const Message& only) : QList{only} {}

    QStringList translated() const;
    QStringList english() const;
    explicit(translatesOnRequest) operator QStringList() const { return translated(); }

    Messages mid(qsizetype first, qsizetype count = -1) const { return QList::mid(first, count); }
    Message join(const Message& between) const;
    Message join(QChar between) const;
    /// Keeps the first of each.
    void removeDuplicates();

    Messages& operator<<(const Message& message);
    Messages& operator<<(const Messages& messages);
    Messages& operator+=(const Messages& messages) { return *this << messages; }
    friend Messages operator+(Messages first, const Messages& second) { return first += second; }
    friend Messages operator+(const QStringList& first, const Messages& second)
    {
        return Messages(first) += second;
    }
};

} // namespace gustbench
