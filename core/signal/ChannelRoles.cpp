#include "core/signal/ChannelRoles.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

/// A channel needs this many points to be likely, and this lead to be a clear winner.
constexpr int enoughPoints = 2;

/// The words that speak for and against a role, as regular expressions that must match whole words.
struct Vocabulary {
    Dimension dimension;
    const char* naming;    ///< 4 points, as a fitting unit gives
    const char* symbol;    ///< 2 points
    const char* preferred; ///< 2 more
    const char* secondary; ///< 3 fewer
    const char* excluded;
};

/// These say that a channel holds something about a quantity, and not the quantity as it was measured.
constexpr auto notMeasured =
    R"(set ?points?|set|sp|soll\w*|demand\w*|cmd|command\w*|target|limit\w*|rated|nominal|theor\w*|possible|)"
    R"(avail\w*|expected|potential|warranted|curve|std\w*|sd|sigma|deviation|variance|rms|max\w*|min|minimum|)"
    R"(count\w*|status|state|flag|error|quality|qc|cov|ti|turbulence|intensity)";

const Vocabulary& vocabularyOf(ChannelRole role)
{
    static constexpr std::array<Vocabulary, 6> all{{
        {Dimension::Speed,
         R"(wind\w*|w ?spd|wsp|ws|velocity|vel|anemo\w*|geschwindigkeit|air ?speed|hub speed)",
         R"(speed|spd|u|ux|u ?inf|v ?hub|v ?wind|^v$)", R"(u|ux|x|horizontal|hub)",
         R"(v ?y|v ?z|uy|uz|y|z|w|vertical|lateral|^v \d+$)",
         R"(\w*dir|\w*direction|\w*richtung|wd|vane|gust|shear|veer|angle|rotor speed|rot\w* ?speed|gen\w* ?speed|)"
         R"(tip|fan|sound|sos|chill|temp\w*)"},
        {Dimension::Power, R"(\w*power|\w*pwr|\w*leistung)", R"(p|pel|pow|pact)",
         R"(active\w*|wirk\w*|gen\w*|elec\w*|el|grid|net)", R"(aero\w*|loss\w*|aux\w*|consum\w*)",
         R"(react\w*|blind\w*|apparent\w*|schein\w*|factor|coeff\w*|cp|pf|cos|ref\w*|energy|supply|torque|tq|q)"},
        {Dimension::Rotation,
         R"(rot\w* ?(speed|spd|rpm)|(speed|rpm) rotor|\w*drehzahl|rotation\w*|lss ?(speed|spd)|shaft speed)",
         R"(n|rpm|omega)", R"(rot\w*)", R"(freq\w*)",
         R"(gen\w*|hss\w*|fan|wind\w*|grid|yaw\w*|pitch\w*|ref\w*)"},
        {Dimension::Torque, R"(torque|torq|drehmoment|rot\w* ?(tq|torq\w*))", R"(tq)", R"(rot\w*|shaft)",
         R"(aero\w*)", R"(gen\w*|hss\w*|brake|yaw\w*|pitch\w*|bend\w*|root\w*|twr\w*|tower|blade|ref\w*)"},
        {Dimension::Voltage, R"(volt\w*|\w*spannung)", R"(e|eb|ew|bridge|cta|hw|wire)",
         R"(bridge|cta|hw|wire)", R"(supply|batt\w*|ref\w*)", R"(temp\w*|pressure|pitot)"},
        {Dimension::Angle, R"(angle|\w*winkel|aoa)", R"(alpha|α|yaw|flap\w*|phi|theta)",
         R"(flap\w*|grid|yaw)", R"(phase)", R"(\w*dir|\w*direction|temp\w*)"},
    }};
    return all.at(static_cast<std::size_t>(role));
}

Message labelOf(ChannelRole role)
{
    return Messages{Text::tr("the wind speed"), Text::tr("the power"),   Text::tr("the rotor speed"),
                    Text::tr("the torque"),     Text::tr("the voltage"), Text::tr("the angle")}
        .at(static_cast<qsizetype>(role));
}

/// `Wind1VelX_avg` gives "wind 1 vel x avg". An averaging time, as in "10 min", is dropped.
QString wordsOf(const QString& name)
{
    static const QRegularExpression boundary(
        R"([^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L}))");
    static const QRegularExpression period(R"(\b(1|2|5|10|15|30|60|u) min\b)");
    return name.left(200)
        .split(boundary, Qt::SkipEmptyParts)
        .join(u' ')
        .toLower()
        .remove(period)
        .simplified();
}

QRegularExpression wholeWords(const char* pattern)
{
    return QRegularExpression(QString(R"(\b(?:%1)\b)").arg(QString::fromUtf8(pattern)),
                              QRegularExpression::UseUnicodePropertiesOption);
}

/// Gives points to channels for one role.
class Judge {
public:
    explicit Judge(ChannelRole role) : m_role(role), m_words(vocabularyOf(role)) {}

    /// Empty for a channel that is excluded.
    std::optional<int> pointsOf(const Channel& channel) const
    {
        const QString unit = unitOf(channel, m_words.dimension);
        const bool unitFits = conversionOf(unit, m_words.dimension).has_value();
        const QString words =
            wordsOf(channel.unit == unit ? channel.name : channel.name.chopped(unit.size()));
        if ((!unitFits && isKnownUnit(unit)) || words.contains(m_notMeasured) || words.contains(m_excluded))
            return {};
        // Many channels share the unit of a torque, and Hz need not be a shaft's.
        const bool unitTells = m_role != ChannelRole::Torque && unit.compare(u"Hz", Qt::CaseInsensitive) != 0;
        int points = words.contains(m_naming) ? 4 : words.contains(m_symbol) ? 2 : 0;
        points += unitFits && (unitTells || points > 0) ? 4 : 0;
        if (points > 0)
            points += (words.contains(m_preferred) ? 2 : 0) - (words.contains(m_secondary) ? 3 : 0);
        return points;
    }

    /// What the first values add: nothing, or less.
    std::optional<int> pointsForValuesOf(const Channel& channel) const
    {
        constexpr std::size_t rowsToJudge = 4096;
        // The rows of a short table may well go up in steps of one.
        constexpr std::size_t fewestToJudge = 100;
        std::vector<double> values = channel.slice(0, rowsToJudge).readAll();
        std::erase_if(values, [](double value) { return !std::isfinite(value); });
        if (values.empty() && channel.size() <= rowsToJudge)
            return {};
        if (values.size() < fewestToJudge)
            return 0;
        std::size_t counted = 0, negative = 0;
        for (std::size_t row = 1; row < values.size(); ++row) {
            counted += values[row] == values[row - 1] + 1 ? 1 : 0;
            negative += values[row] < 0 ? 1 : 0;
        }
        if (4 * counted > 3 * values.size() && channel.unit.isEmpty())
            return {};
        const bool crossWind =
            m_role == ChannelRole::Wind && Range{0.1, 0.9}.contains(real(negative) / real(values.size()));
        const bool stuck =
            channel.size() <= rowsToJudge && std::ranges::count(values, values.front()) == std::ssize(values);
        return crossWind || stuck ? -2 : 0;
    }

private:
    ChannelRole m_role;
    const Vocabulary& m_words;
    QRegularExpression m_notMeasured = wholeWords(notMeasured);
    QRegularExpression m_naming = wholeWords(m_words.naming);
    QRegularExpression m_symbol = wholeWords(m_words.symbol);
    QRegularExpression m_preferred = wholeWords(m_words.preferred);
    QRegularExpression m_secondary = wholeWords(m_words.secondary);
    QRegularExpression m_excluded = wholeWords(m_words.excluded);
};

QString optionNamed(QString key)
{
    return "--" + key.replace(u'_', u'-');
}

Message listOf(const std::vector<const Channel*>& channels)
{
    constexpr std::size_t most = 8;
    Messages names;
    for (const Channel* channel : std::span(channels).first(std::min(channels.size(), most)))
        names << Text::tr("“%1”").arg(channel->name);
    if (channels.size() > most)
        names << "…";
    return names.join(", ");
}

} // namespace

RoleFit fitOf(const Channel& channel, ChannelRole role)
{
    const Judge judge(role);
    const std::optional<int> points = judge.pointsOf(channel);
    if (!points || !judge.pointsForValuesOf(channel))
        return RoleFit::Excluded;
    return *points >= enoughPoints ? RoleFit::Likely : RoleFit::Unknown;
}

std::vector<const Channel*> bestChannelsFor(const Record& record, ChannelRole role, const QStringList& taken)
{
    const Judge judge(role);
    std::vector<std::pair<int, const Channel*>> likely;
    int most = 0;
    for (const Channel& channel : record.channels) {
        const int points = taken.contains(channel.name) ? 0 : judge.pointsOf(channel).value_or(0);
        if (const auto more = points >= enoughPoints ? judge.pointsForValuesOf(channel) : std::nullopt)
            most = std::max(most, likely.emplace_back(points + *more, &channel).first);
    }
    std::vector<const Channel*> best;
    for (const auto& [points, channel] : likely)
        if (points > most - enoughPoints)
            best.push_back(channel);
    return best;
}

const Channel* channelFor(const Record& record, ChannelRole role, const QString& optionKey,
                          const QStringList& taken)
{
    const std::vector<const Channel*> best = bestChannelsFor(record, role, taken);
    if (best.size() > 1)
        throw SettingError(optionKey,
                           Text::tr("%1: several channels could be %2: %3. Choose with %4.")
                               .arg(record.path, labelOf(role), listOf(best), optionNamed(optionKey)));
    return best.empty() ? nullptr : best.front();
}

void askForChannel(const Record& record, ChannelRole role, const QString& optionKey)
{
    std::vector<const Channel*> all;
    for (const Channel& channel : record.channels)
        all.push_back(&channel);
    throw SettingError(optionKey, Text::tr("%1: no channel looks like %2. Choose one of %3 with %4.")
                                      .arg(record.path, labelOf(role), listOf(all), optionNamed(optionKey)));
}

bool namesNoSignal(const QString& name)
{
    static const QRegularExpression other = wholeWords(
        R"(\w*direction|dir|wdir|winddir|\w*richtung|status|flag|qc|id|year|month|day|hour|minute)");
    return wordsOf(name).contains(other);
}

} // namespace gustbench
