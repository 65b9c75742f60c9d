#pragma once

#include "core/base/Parameter.h"

#include <QStringList>

namespace gustbench {

// In a typed number, a comma or a point is the decimal mark and never groups thousands.

/// The items of a typed list, trimmed. Semicolons separate them, and so do spaces between numbers; either
/// frees the comma for decimals, as in "0,5; 1,5" and "0,5, 1,5". Without them commas do: "1,4,16".
QStringList splitTypedList(const QString& text);

/// Says how `text` is read where its writer may have meant something else, as with "1,500" or the list "1,5".
/// Empty where there is no doubt.
Message doubtAbout(const Parameter& parameter, const QString& text);
/// The same for one number.
Message doubtAboutNumber(const QString& text);

} // namespace gustbench
