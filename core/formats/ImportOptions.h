#pragma once

#include "core/base/Settings.h"

namespace gustbench {

/// What a user can say about a data file. Whatever is empty is detected; schema() lists the choices.
struct ImportOptions {
    std::optional<double> rateHz; ///< replaces the file's own rate, if it has one
    QString format;
    QString timeColumn; ///< a name, a column number or `none`
    QString timeUnit;
    QString uneven;       ///< what to do with uneven time steps
    QString missing;      ///< codes for a missing value, or `none`
    QString channelNames; ///< separated by commas, in the order of the channels
    QString channelUnits; ///< the same, or one for all that have none

    QString encoding;
    QString delimiter;
    QString decimal;
    std::optional<std::size_t> skipLines;
    QString header;
    QString dateOrder;
    QString emptyRows;

    QString dataset;  ///< only the datasets or variables at or below this path
    QString timeAxis; ///< whether time runs along a matrix's `rows` or `columns`

    QString rawType;
    std::size_t rawChannels = 1;
    std::size_t rawOffset = 0;
    bool rawBigEndian = false;

    static Schema schema();
    /// `settings` must hold the keys of schema(), and may hold others.
    static ImportOptions from(const Settings& settings);
    /// Throws a SettingError on an unknown key or a bad value.
    static ImportOptions fromJson(const QJsonObject& values);
    /// Only what differs from the defaults.
    QJsonObject toJson() const;

    /// The codes in `missing`, and those of them that are numbers.
    QStringList missingCodes() const;
    std::vector<double> missingNumbers() const;
    /// Those that are a word and a number, such as “Error 4”.
    QStringList missingPhrases() const;

    bool operator==(const ImportOptions&) const = default;
};

} // namespace gustbench
