#pragma once

#include "core/base/Settings.h"

#include <optional>
#include <vector>

namespace gustbench {

/// How a lab's own controller wants a table of angles. Shafts are counted from 0 here, and from 1 in a rig.
struct TableForm {
    enum class Format { Csv, Hdf5, Mat };

    Format format = Format::Csv;
    char delimiter = ',';
    char decimalMark = '.';
    bool hasHeader = true;
    /// The shaft that each column of angles holds; empty for the grid's own order.
    std::vector<std::size_t> shaftOrder;
    std::vector<std::size_t> reversedShafts;
    std::optional<double> countsPerTurn; ///< empty for degrees
    bool hasTime = true;
    bool hasFan = true;
    bool hasTrigger = true;

    static Schema schema();
    static TableForm from(const Settings& settings);

    /// With its dot.
    QString suffix() const;
    /// The columns, their units and the file's form, in sentences for the lab.
    Message description(std::size_t shafts) const;
};

} // namespace gustbench
