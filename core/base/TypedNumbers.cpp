#include "core/base/TypedNumbers.h"

#include "core/base/Language.h"
#include "core/base/Text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gustbench {
namespace {

bool allNumbers(const QStringList& items)
{
    return std::ranges::all_of(items,
                               [](const QString& item) { return std::isfinite(parseTypedNumber(item)); });
}

QString asRead(const QString& number)
{
    return formatNumber(parseTypedNumber(number), 15);
}

Message firstDoubt(const QStringList& numbers)
{
    for (const QString& number : numbers)
        if (Message doubt = doubtAboutNumber(number); !doubt.isEmpty())
            return doubt;
    return {};
}

Message doubtAboutList(const QString& text)
{
    static const QRegularExpression unclear(R"(\d,\d|\d\s\d{3}\b)");
    QStringList items = splitTypedList(text);
    if (!allNumbers(items))
        return {};
    if (items.size() == 1 || text.contains(u';') || !text.contains(unclear))
        return firstDoubt(items);
    std::ranges::transform(items, items.begin(), asRead);
    return Text::tr("Read as %1 numbers: %2. Semicolons leave no doubt, as in 0,5; 2.")
        .arg(QString::number(items.size()), items.join("; "));
}

} // namespace

QStringList splitTypedList(const QString& text)
{
    static const QRegularExpression gap(R"(\s*,\s+|\s+,?)");
    // Nobody lists 0 and 05.
    static const QRegularExpression oneDecimal(R"(^[-−+]?\d+,0\d+$)");
    const QString list = text.trimmed();
    QStringList items = list.split(gap, Qt::SkipEmptyParts);
    if (list.contains(u';'))
        items = list.split(u';');
    else if (!list.contains(oneDecimal) && (items.size() < 2 || !allNumbers(items)))
        items = list.split(u',');
    for (QString& item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

Message doubtAboutNumber(const QString& text)
{
    static const QRegularExpression grouped(R"(^([-−+]?[1-9]\d{0,2})([.,])(\d{3})$)");
    const QRegularExpressionMatch parts = grouped.match(text.trimmed());
    // In English, 1.225 is plain enough; 1.000 may still come from a German hand.
    if (!parts.hasMatch() ||
        (parts.captured(2) == u"." && !parts.captured(3).endsWith(u'0') && currentLanguage() == u"en"))
        return {};
    return Text::tr("“%1” is read as %2. If you mean %3, type it without a separator.")
        .arg(text.trimmed(), asRead(text), parts.captured(1) + parts.captured(3));
}

Message doubtAbout(const Parameter& parameter, const QString& text)
{
    switch (parameter.type) {
    case Parameter::Type::Number:
    case Parameter::Type::Integer:
    case Parameter::Type::Interval:
        return firstDoubt(text.split(u':'));
    case Parameter::Type::Numbers:
        return doubtAboutList(text);
    default:
        return {};
    }
}

} // namespace gustbench
