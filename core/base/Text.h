#pragma once

#include "core/base/Message.h"

namespace gustbench {

/// Makes the messages of the catalogue: `Text::tr("...")`.
struct Text {
    static Message tr(const char* source, const char* comment = nullptr, int count = -1);
};

/// A number for people to read, to so many significant digits; a dash when it is undefined.
QString formatNumber(double value, int digits = 4);
Message formatQuantity(double value, const Message& unit, int digits = 4);

/// A finite number as someone typed it, with a decimal point or comma; NaN for anything else.
double parseTypedNumber(QString text);

} // namespace gustbench
