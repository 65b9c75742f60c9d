#pragma once

#include "core/base/Text.h"

#include <stdexcept>

namespace gustbench {

/// Bad input or a failure, with a message that names the file, the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(Message message)
        : std::runtime_error(message.english().toStdString()), m_message(std::move(message))
    {
    }
    Message message() const { return m_message; }

private:
    Message m_message;
};

/// The message of an Error, or else what any other exception says.
inline Message messageOf(const std::exception& exception)
{
    const auto* error = dynamic_cast<const Error*>(&exception);
    return error ? error->message() : Message(exception.what());
}

/// An error that one setting causes, so that a form can show it beside the field.
class SettingError : public Error {
public:
    SettingError(QString key, Message message, Message objection = {})
        : Error(std::move(message)), m_key(std::move(key)), m_objection(std::move(objection))
    {
    }
    /// The setting's path in its JSON document, such as `target.mean`.
    const QString& key() const { return m_key; }
    /// Such as "must be above 0", if the message is just the key and this. Else it is empty.
    const Message& objection() const { return m_objection; }

private:
    QString m_key;
    Message m_objection;
};

/// Unwinds work that the user has cancelled. It is no Error, so that nothing reports it as one.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace gustbench
