#pragma once

#include "core/base/Error.h"
#include "core/base/Progress.h"
#include "core/base/Settings.h"

#include <functional>

namespace gustbench {

/// Wrong usage, which exits with status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

struct Invocation {
    QStringList operands;
    Settings options;
    Progress progress; ///< its stages go to standard error; SIGINT and SIGTERM cancel it
    QStringList given; ///< the keys of the options that were typed

    /// Wrong usage if one of these options was typed, because it has no effect with, or without, `other`.
    void refuseWith(const QString& other, const QStringList& uselessKeys) const;
    void refuseWithout(const QString& other, const QStringList& uselessKeys) const;
};

struct Output {
    QJsonObject json;
    QString text;
    Messages warnings; ///< go to standard error, and into the JSON unless it has its own `warnings`
    QString failure;   ///< if set, it follows the output and the exit status is 1
};

struct Command {
    QString name;
    QString operands; ///< as the help shows and the parser counts them: `DIR`, `FILE...` or `[FILE...]`
    QString summary;
    QString example; ///< the arguments after the command's name
    Schema options;
    Schema importOptions; ///< further options, which the help lists apart
    std::function<Output(const Invocation&)> run;
};

/// A command's file holds one of these. The function is called once the translations are loaded.
struct CommandRegistration {
    explicit CommandRegistration(std::function<std::vector<Command>()> describe);
};

/// Sorted by name.
std::vector<Command> allCommands();

/// `--x-bin` for `x_bin`. A flag that is on by default is switched off by `--no-NAME`.
QString optionName(const Parameter& option);

QStringList keysOf(const Schema& schema);

} // namespace gustbench
