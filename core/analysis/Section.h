#pragma once

#include "core/analysis/Figure.h"

#include <QJsonObject>
#include <QStringList>

namespace gustbench {

/// One number for people to read.
struct Finding {
    QString key; ///< stable, so that runs can be tabulated by it
    QString label;
    double value = undefined;
    QString unit;
    std::optional<Range> band; ///< 95 %
    QString note;              ///< its convention, or why it is undefined

    /// Such as "5.094 m/s (5.01 to 5.18)".
    QString valueText() const;
};

struct Table {
    QString title;
    QStringList header; ///< with units
    std::vector<QStringList> rows;
};

/// What one method found: a tab in Inspect, a part of the report and of a command's output.
struct Section {
    QString id;
    QString title;
    std::vector<Finding> findings;
    std::vector<Figure> figures;
    std::vector<Table> tables;
    QStringList warnings;
    QJsonObject json; ///< keys for the top level of the command's JSON
    QString failure;  ///< why the method cannot work on this record; empty when it could
};

/// Findings and tables, aligned for a terminal.
QString plainText(const Section& section);
QString plainText(const Table& table);

} // namespace gustbench
