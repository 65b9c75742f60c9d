#pragma once

#include "core/base/Text.h"

#include <stdexcept>

namespace gustbench {

/// Bad input or a failure, with a translated message that names the file, the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// An error that one setting causes, so that a form can show it beside the field.
class SettingError : public Error {
public:
    SettingError(QString key, const QString& message) : Error(message), m_key(std::move(key)) {}
    /// The setting's path in its JSON document, such as `target.mean`.
    const QString& key() const { return m_key; }

private:
    QString m_key;
};

/// Unwinds work that the user has cancelled. It is no Error, so that nothing reports it as one.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace gustbench
