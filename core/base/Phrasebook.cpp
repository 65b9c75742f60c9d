#include "core/base/Phrasebook.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

namespace gustbench {
namespace {

struct Joint {
    QStringView kept; ///< stays with the phrase before it
    QStringView between;
};

/// What stands between phrases, the strongest first.
constexpr std::array joints{Joint{u"", u"\n"}, Joint{u".", u" "}, Joint{u"", u"; "}, Joint{u"", u": "},
                            Joint{u"", u", "}};

constexpr QChar firstPrivateSign = u'\uE000';

const QRegularExpression& placeholder()
{
    static const QRegularExpression pattern("%[1-9n]");
    return pattern;
}

/// What fills each placeholder of `phrase` in `text`. No filling runs on into another sentence.
std::optional<std::map<QString, QString>> fillings(const QString& phrase, const QString& text)
{
    QStringList words = phrase.split(placeholder());
    if (!std::ranges::all_of(words, [&](const QString& part) { return text.contains(part); }))
        return {};
    for (QString& part : words)
        part = QRegularExpression::escape(part);
    const QRegularExpressionMatch match =
        QRegularExpression(QRegularExpression::anchoredPattern(words.join(R"(((?:(?!\. ).)*?))")))
            .match(text);
    if (!match.hasMatch())
        return {};
    std::map<QString, QString> found;
    int group = 0;
    for (const QRegularExpressionMatch& each : placeholder().globalMatch(phrase))
        found[each.captured()] = match.captured(++group);
    return found;
}

} // namespace

void Phrasebook::add(const QString& translation, const QString& source)
{
    const std::scoped_lock lock(m_mutex);
    m_sources[translation] = source;
}

QString Phrasebook::english(const QString& text, const QStringList& ownWords) const
{
    const std::scoped_lock lock(m_mutex);
    QStringList present;
    std::ranges::copy_if(ownWords, std::back_inserter(present),
                         [&](const QString& words) { return !words.isEmpty() && text.contains(words); });
    std::ranges::sort(present, std::greater(), &QString::size);

    // A name may hold joints, or half a phrase, so a sign of its own stands in for it meanwhile.
    // A name that is part of a phrase cannot be hidden, or that phrase would no longer be known.
    std::vector<std::pair<QChar, QString>> hidden;
    QString masked = text;
    QChar sign = firstPrivateSign;
    for (const QString& words : present) {
        if (std::ranges::any_of(m_sources, [&](const auto& entry) { return entry.first.contains(words); }))
            continue;
        do
            sign = QChar(sign.unicode() + 1);
        while (text.contains(sign));
        masked.replace(words, sign);
        hidden.emplace_back(sign, words);
    }
    QString result = asPhrases(masked, 0, present);
    for (const auto& [mask, words] : hidden)
        result.replace(mask, words);
    return result;
}

std::optional<QString> Phrasebook::asOnePhrase(const QString& text, const QStringList& ownWords) const
{
    if (ownWords.contains(text))
        return text;
    if (const auto exact = m_sources.find(text); exact != m_sources.end())
        return exact->second;

    // The phrase that leaves least to its placeholders fits best.
    QString result;
    std::map<QString, QString> best;
    qsizetype mostLetters = 0;
    for (const auto& [phrase, source] : m_sources) {
        const qsizetype letters = phrase.size() - 2 * phrase.count(u'%');
        if (letters <= mostLetters || !phrase.contains(u'%') || phrase == source)
            continue;
        if (const auto found = fillings(phrase, text)) {
            result = source;
            best = *found;
            mostLetters = letters;
        }
    }
    if (mostLetters == 0)
        return {};
    for (qsizetype at = result.indexOf(placeholder()); at >= 0; at = result.indexOf(placeholder(), at)) {
        const QString filling = asPhrases(best[result.mid(at, 2)], 0, ownWords);
        result.replace(at, 2, filling);
        at += filling.size();
    }
    return result;
}

QString Phrasebook::asPhrases(const QString& text, std::size_t joint, const QStringList& ownWords) const
{
    if (joint == joints.size() || text.isEmpty())
        return text;
    const QString between = joints[joint].between.toString();
    QStringList parts = text.split(joints[joint].kept.toString() + between);
    for (qsizetype index = 0; index + 1 < parts.size(); ++index)
        parts[index] += joints[joint].kept;

    // A phrase may itself hold the joint, so the longest run of parts is tried first.
    QStringList english;
    for (qsizetype first = 0; first < parts.size();) {
        qsizetype count = parts.size() - first;
        std::optional<QString> phrase = asOnePhrase(parts.mid(first, count).join(between), ownWords);
        while (!phrase && count > 1)
            phrase = asOnePhrase(parts.mid(first, --count).join(between), ownWords);
        english << (phrase ? *phrase : asPhrases(parts[first], joint + 1, ownWords));
        first += count;
    }
    return english.join(between);
}

} // namespace gustbench
