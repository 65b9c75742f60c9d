#pragma once

#include "core/formats/ChannelSummary.h"
#include "core/formats/Import.h"

namespace gustbench {

/// A file as it would be imported, with what the user needs to check and correct that.
struct ImportPreview {
    Record record;
    QJsonObject detected;                  ///< by the key of each option that applies; as far as reading got
    QStringList firstLines;                ///< of a text file
    std::vector<ChannelSummary> summaries; ///< of the first channels, as many as are quick to read
    std::vector<std::vector<double>> firstSamples; ///< of each channel

    QString error;    ///< without the file's path; empty if the file can be imported
    QString errorKey; ///< the option that would settle it, if there is one

    /// The options that have an effect on this file.
    QStringList optionKeys() const;
};

/// Throws only Cancelled.
ImportPreview previewImport(const QString& path, const ImportOptions& options, const Progress& progress = {});
/// For a record that needs no options.
ImportPreview previewOf(Record record, const Progress& progress = {});

/// `message` with the labels of a form where it names options of the command line, such as --rate.
QString withOptionLabels(QString message);

} // namespace gustbench
