#pragma once

#include "core/base/Error.h"
#include "core/base/Progress.h"
#include "core/formats/DataFile.h"
#include "core/formats/ImportOptions.h"
#include "core/signal/Record.h"

namespace gustbench::formats {

/// One file on its way to a record: what a format's reader is given, and what it fills in.
struct Reading {
    DataFile file;
    ImportOptions options;
    Progress progress;

    Record record;
    QJsonObject detected;      ///< what was found for each option that applies, by the option's key
    QStringList firstLines;    ///< of a text file
    bool askedForRate = false; ///< a warning has already said that the rate must be given

    void warn(const Message& text);
    /// False once there are so many warnings that further ones are dropped.
    bool takesWarnings() const;
    /// Both put the file's path first. `key` is the option that would settle the matter.
    [[noreturn]] void fail(const Message& text) const;
    [[noreturn]] void ask(const QString& key, const Message& text) const;

    void checkChannelCount(std::size_t count) const;
    /// Warns of a file that holds fewer samples than its header promises.
    void warnIfCutOff(std::size_t present, std::size_t promised);
    /// Names what has no name, tells equal names apart, and applies the options that suit every format.
    void finish();
};

/// Text from a file, cut to a length that suits a message.
QString excerpt(const QString& text);
/// The first few of `items`, quoted.
Message excerpt(const QStringList& items);

} // namespace gustbench::formats
