#pragma once

#include <QString>

namespace gustbench {

/// The definition, in symbols, of the finding or the run table's column with this key. Empty for one that is
/// a count or a setting, or whose label or note gives its formula.
QString formulaOf(const QString& key);

} // namespace gustbench
