#pragma once

#include <QString>

namespace gustbench::formats {

struct Label {
    QString name;
    QString unit;
};

/// `u [m/s]` and `u (m/s)` hold a unit; `Speed (cup 80 m)` and `u[2]` do not.
Label splitLabel(const QString& text);
/// Whether this is made of common unit symbols, such as `kg/m^3`.
bool looksLikeUnit(const QString& text);
/// Without the brackets that enclose it.
QString unbracketed(const QString& text);

/// NaN for what is no unit of time.
double secondsPer(const QString& unit);
/// Of the label's unit, or of one that ends its name, as in `time_ms` or `t/s`.
double secondsPer(const Label& label);

enum class TimeName { No, Perhaps, Yes };
/// `t` is only perhaps a time, as it may be a temperature.
TimeName namesTime(const QString& name);
bool namesDate(const QString& name);
/// Such as `DOY`, the day of the year, or `MJD`.
bool namesDayCount(const QString& name);
bool namesYear(const QString& name);
/// Such as `index` or `RECORD`.
bool namesCounter(const QString& name);
/// The rate that a scalar or an attribute such as `fs` or `dt` states; NaN for other names.
double rateStatedBy(const QString& name, double value);

} // namespace gustbench::formats
