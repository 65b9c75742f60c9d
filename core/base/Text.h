#pragma once

#include <QString>

namespace gustbench {

/// Translation for code outside a QObject: `Text::tr("...")`.
struct Text {
    static QString tr(const char* source, const char* comment = nullptr, int count = -1);
};

/// A number for people to read, to so many significant digits; a dash when it is undefined.
QString formatNumber(double value, int digits = 4);
QString formatQuantity(double value, const QString& unit, int digits = 4);

/// A finite number as someone typed it, with a decimal point or comma; NaN for anything else.
double parseTypedNumber(QString text);

} // namespace gustbench
