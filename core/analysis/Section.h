#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/figure/Table.h"

#include <QJsonObject>

namespace gustbench {

/// One number for people to read.
struct Finding {
    /// Nothing converts to this, so a Finding can only be filled by the names of its members.
    struct ByNames {};

    [[no_unique_address]] ByNames filledByNames{};
    QString key; ///< stable, so that runs can be tabulated by it
    Message label;
    double value = undefined;
    Message unit;
    std::optional<Range> band; ///< 95 %
    Message note;              ///< its convention, or why it is undefined
    Message source;            ///< in a comparison: the record that it is of
    int colour = -1;           ///< and that record's colour in the plots

    /// Such as "5.094 m/s (5.01 to 5.18)".
    Message valueText() const;
};

/// What one method found: a tab in Inspect, a part of the report and of a command's output.
struct Section {
    QString id;
    Message title;
    std::vector<Finding> findings;
    std::vector<Figure> figures;
    std::vector<Table> tables;
    Messages warnings;
    QJsonObject json;         ///< keys for the top level of the command's JSON
    Message failure;          ///< why the method cannot work on this record; empty when it could
    QString failureKey;       ///< the setting that caused the failure, if one did
    Message failureObjection; ///< what is wrong with that setting, as SettingError gives it
};

/// With exact numbers, for export, or else rounded for reading.
Table findingsTable(const std::vector<Finding>& findings, bool exact = false);

/// Findings and tables, aligned for a terminal.
QString plainText(const Section& section);
QString plainText(const Table& table);

} // namespace gustbench
