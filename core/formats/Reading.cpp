#include "core/formats/Reading.h"

#include "core/formats/Limits.h"

#include <QFileInfo>
#include <QHash>
#include <QSet>

namespace gustbench::formats {
namespace {

void makeNamesUnique(std::vector<Channel>& channels)
{
    QHash<QString, QSet<QString>> unitsOfName;
    for (Channel& channel : channels) {
        if (channel.name.isEmpty())
            channel.name = QString("column %1").arg(channel.column);
        unitsOfName[channel.name].insert(channel.unit);
    }
    QHash<QString, int> uses;
    for (Channel& channel : channels) {
        if (unitsOfName[channel.name].size() > 1 && !channel.unit.isEmpty())
            channel.name += " [" + channel.unit + u']';
        const QString plain = channel.name;
        while (uses.value(channel.name) > 0)
            channel.name = plain + QString(" (%1)").arg(++uses[plain]);
        uses[channel.name] = 1;
    }
}

void applyStatedLabels(Reading& reading)
{
    std::vector<Channel>& channels = reading.record.channels;
    const auto apply = [&](const QString& key, const QString& text, QString Channel::*label) {
        const QStringList labels = QString(text).replace(u';', u',').split(u',');
        if (labels.size() > std::ssize(channels))
            reading.ask(
                key,
                Text::tr("--%1 lists %2 entries, but the channels number %3. A time column is not a channel.")
                    .arg(QString(key).replace(u'_', u'-'))
                    .arg(labels.size())
                    .arg(channels.size()));
        for (std::size_t index = 0; const QString& stated : labels) {
            if (!stated.trimmed().isEmpty())
                channels[index].*label = stated.trimmed();
            ++index;
        }
    };
    apply("channel_names", reading.options.channelNames, &Channel::name);
    const QString units = reading.options.channelUnits;
    if (channels.size() == 1 || units.contains(u',') || units.contains(u';')) {
        apply("channel_units", units, &Channel::unit);
        return;
    }
    for (Channel& channel : channels)
        if (channel.unit.isEmpty())
            channel.unit = units;
}

void applyStatedRate(Reading& reading)
{
    for (Channel& channel : reading.record.channels) {
        const double rateHz = reading.options.rateHz.value_or(channel.rateHz);
        if (std::abs(channel.rateHz / rateHz - 1) > 1e-3)
            reading.warn(Text::tr("The file gives a rate of %1, but %2 is used as you asked.")
                             .arg(formatQuantity(channel.rateHz, "Hz", 7), formatQuantity(rateHz, "Hz", 7)));
        channel.rateHz = rateHz > 0 && std::isfinite(rateHz) ? rateHz : undefined;
        if (!std::isfinite(channel.startS))
            channel.startS = 0;
    }
}

void applyStatedCodes(Reading& reading)
{
    const std::vector<double> codes = reading.options.missingNumbers();
    if (codes.empty())
        return;
    for (Channel& channel : reading.record.channels)
        channel = channel.converted(channel.unit, [codes](std::span<double> block) {
            // A file of single precision holds the nearest float.
            for (const double code : codes)
                for (const double stored : {code, std::abs(code) < 3e38 ? static_cast<float>(code) : code})
                    std::ranges::replace(block, stored, undefined);
        });
}

} // namespace

bool Reading::takesWarnings() const
{
    constexpr qsizetype mostWarnings = 30;
    return record.warnings.size() < mostWarnings;
}

void Reading::warn(const Message& text)
{
    if (takesWarnings() && !record.warnings.contains(text))
        record.warnings << text;
}

void Reading::fail(const Message& text) const
{
    throw Error(file.path() + ": " + text);
}

void Reading::ask(const QString& key, const Message& text) const
{
    throw SettingError(key, file.path() + ": " + text);
}

void Reading::checkChannelCount(std::size_t count) const
{
    if (count > limits::channels)
        fail(Text::tr("the file has more than %1 channels, which is the limit.").arg(limits::channels));
}

void Reading::warnIfCutOff(std::size_t present, std::size_t promised)
{
    if (present < promised)
        warn(Text::tr("The file is cut off: it holds %1 of %2 samples.").arg(present).arg(promised));
}

void Reading::finish()
{
    record.path = file.path();
    record.title = QFileInfo(file.path()).fileName();
    if (std::ranges::all_of(record.channels, [](const Channel& channel) { return channel.size() == 0; }))
        fail(Text::tr("the file has no channel of numbers.") +
             (record.warnings.isEmpty() ? QString() : u' ' + record.warnings.join(u' ')));
    checkChannelCount(record.channels.size());
    applyStatedLabels(*this);
    makeNamesUnique(record.channels);
    applyStatedRate(*this);
    applyStatedCodes(*this);
    const bool rated =
        std::ranges::any_of(record.channels, [](const Channel& one) { return one.rateHz > 0; });
    if (!rated && !askedForRate)
        warn(Text::tr("The file gives no sample rate. Set --rate."));
}

QString excerpt(const QString& text)
{
    constexpr qsizetype longest = 60;
    QString shown = text.left(4 * longest).simplified();
    for (QChar& character : shown)
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    return shown.size() > longest ? shown.left(longest) + u'…' : shown;
}

Message excerpt(const QStringList& items)
{
    constexpr qsizetype most = 6;
    Messages shown;
    for (const QString& item : items.mid(0, most))
        shown << Text::tr("“%1”").arg(excerpt(item));
    if (items.size() > most)
        shown << "…";
    return shown.join(", ");
}

} // namespace gustbench::formats
