#pragma once

#include <QStringList>

#include <vector>

namespace gustbench {

/// Rows of text under a header.
struct Table {
    QString title;
    QStringList header; ///< with units
    std::vector<QStringList> rows;
};

} // namespace gustbench
