#pragma once

#include "core/base/Message.h"
#include "core/base/Numbers.h"

#include <QJsonValue>
#include <QString>

#include <vector>

namespace gustbench {

struct Choice {
    QString key;
    Message label;
};

/// One setting, described once for its JSON key, its command-line option and its field in a form.
struct Parameter {
    enum class Type {
        Number,
        Integer,
        Flag,
        Choice,
        Text,
        File,
        Column,   ///< a channel's name, or its column number
        Columns,  ///< a list of them; `a,b` on the command line
        Interval, ///< [low, high]; `A:B` on the command line
        Numbers,  ///< a list; `1,4,16` on the command line
        Nested,   ///< an object or a list that its owner reads; forms leave it as it is
    };

    Type type = Type::Number;
    QString key; ///< `x_bin` in JSON is `--x-bin` on the command line
    Message label;
    Message unit;
    Message help;
    /// The value when none is given. Null leaves the choice to the program.
    QJsonValue fallback;
    bool required = false;
    bool advanced = false; ///< forms fold it away
    Range limits{-infinity, infinity};
    bool excludesLow = false;
    std::vector<Choice> choices;

    static Parameter of(Type type, const QString& key, const Message& label, const Message& unit = {});
    static Parameter number(const QString& key, const Message& label, const QString& unit = {});
    static Parameter integer(const QString& key, const Message& label, const Message& unit = {});
    static Parameter flag(const QString& key, const Message& label, bool fallback = false);
    /// The first choice is the default.
    static Parameter choice(const QString& key, const Message& label, std::vector<Choice> choices);

    Parameter& byDefault(const QJsonValue& value);
    Parameter& within(double low, double high = infinity);
    Parameter& positive(double high = infinity);
    Parameter& explained(const Message& text);
    Parameter& needed();
    Parameter& folded();

    /// Such as "from 0 to 90°"; empty without limits.
    Message limitsText() const;
    /// What is wrong with `value`, such as "must be above 0 Hz, not -1"; empty when nothing is.
    Message objectionTo(const QJsonValue& value) const;
    /// The value that someone typed. Text that does not parse stays text, for objectionTo() to refuse.
    QJsonValue parse(const QString& text) const;
    /// The inverse of parse().
    QString format(const QJsonValue& value) const;
};

using Schema = std::vector<Parameter>;

Schema operator+(Schema first, const Schema& second);

} // namespace gustbench
