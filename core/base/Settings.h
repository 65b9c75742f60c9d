#pragma once

#include "core/base/Parameter.h"

#include <QJsonObject>
#include <QStringList>

#include <cstdint>
#include <optional>

namespace gustbench {

/// Values that have passed their schema, with its defaults filled in.
class Settings {
public:
    Settings() = default;
    /// Throws a SettingError on an unknown key or a bad value. `path` is the object's place in its document.
    Settings(const Schema& schema, const QJsonObject& values, QString path = {});

    /// False where the choice is left to the program.
    bool has(const QString& key) const;
    QJsonValue value(const QString& key) const;
    double number(const QString& key) const;
    std::optional<double> optionalNumber(const QString& key) const;
    std::int64_t integer(const QString& key) const;
    bool flag(const QString& key) const;
    QString text(const QString& key) const;
    QStringList texts(const QString& key) const;
    std::optional<Range> interval(const QString& key) const;
    std::vector<double> numbers(const QString& key) const;
    /// A nested value, empty when absent. Each throws when it finds the other kind.
    QJsonObject object(const QString& key) const;
    QJsonArray list(const QString& key) const;

    QString pathOf(const QString& key) const;
    /// Throws a SettingError: “path.key” followed by `objection`, such as "must be below the mean".
    [[noreturn]] void refuse(const QString& key, const Message& objection) const;

    /// Every value that is set, defaults included.
    QJsonObject toJson() const;

private:
    QJsonObject m_values;
    QString m_path;
};

} // namespace gustbench
