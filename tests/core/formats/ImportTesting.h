#pragma once

#include "core/base/Files.h"
#include "core/formats/ChannelSummary.h"
#include "core/formats/Import.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

namespace gustbench::test {

/// Saves `content` under a name that tells nothing, and opens it.
class Importer {
public:
    QString save(const QByteArray& content)
    {
        const QString path = m_folder.filePath(QString::number(++m_files));
        writeWholeFile(path, content);
        return path;
    }
    Record operator()(const QByteArray& content, const ImportOptions& options = {})
    {
        return openRecord(save(content), options);
    }

    /// The option that the error asks for; empty without such an error.
    QString askedOption(const QByteArray& content, const ImportOptions& options = {})
    {
        try {
            (*this)(content, options);
        } catch (const SettingError& error) {
            return error.key();
        }
        return {};
    }

private:
    QTemporaryDir m_folder;
    int m_files = 0;
};

/// Such as "1.5 nan 2".
inline QString samplesOf(const Channel& channel)
{
    QStringList texts;
    for (const double sample : channel.readAll())
        texts << QString::number(sample, 'g', 12);
    return texts.join(u' ');
}

/// Such as "u [m/s] @10: 1.5 2 | v @10: 3 4".
inline QString contentOf(const Record& record)
{
    QStringList channels;
    for (const Channel& channel : record.channels)
        channels << channel.name + (channel.unit.isEmpty() ? "" : " [" + channel.unit + u']') +
                        (channel.rateHz > 0 ? " @" + QString::number(channel.rateHz, 'g', 10) : "") + ": " +
                        samplesOf(channel);
    return channels.join(" | ");
}

inline QString warningsOf(const Record& record)
{
    return record.warnings.join(u'\n');
}

} // namespace gustbench::test
