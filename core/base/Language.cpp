#include "core/base/Language.h"

#include "core/base/Text.h"
#include "core/platform/ProcessSettings.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

#include <algorithm>
#include <clocale>
#include <memory>

namespace gustbench {
namespace {

constexpr auto settingsKey = "language";

/// The catalogue of Gustbench itself.
class OwnTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override
    {
        QString text = QTranslator::translate(context, source, comment, count);
        // lupdate loses the namespace in a function that follows a declaration such as `std::size_t x = 1;`.
        if (text.isEmpty() && qstrcmp(context, "gustbench::Text") == 0)
            text = QTranslator::translate("Text", source, comment, count);
        return text;
    }
};

/// English needs no catalogue, since its sources spell out both forms: "%n run(s)".
class EnglishPlurals : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }
    QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                      int count) const override
    {
        return count < 0 ? QString() : englishForm(source, count);
    }
};

/// The application owns it. Null in English.
QPointer<OwnTranslator>& ownTranslator()
{
    static QPointer<OwnTranslator> translator;
    return translator;
}

/// The first of the desktop's languages that Gustbench speaks.
QString systemLanguage()
{
    const std::vector<Choice> known = languageChoices();
    for (const QString& name : QLocale::system().uiLanguages())
        if (QString code = name.section(u'-', 0, 0); std::ranges::count(known, code, &Choice::key) > 0)
            return code;
    return "en";
}

template <typename Translator>
Translator* installCatalogue(const QString& path)
{
    auto translator = std::make_unique<Translator>(QCoreApplication::instance());
    if (!translator->load(path))
        return nullptr;
    QCoreApplication::installTranslator(translator.get());
    return translator.release();
}

} // namespace

std::vector<Choice> languageChoices()
{
    return {{"system", Text::tr("As the desktop")}, {"en", "English"}, {"de", "Deutsch"}};
}

QString savedLanguage()
{
    return QSettings().value(settingsKey, "system").toString();
}

void saveLanguage(const QString& key)
{
    QSettings().setValue(settingsKey, key);
}

QString startingLanguage()
{
    const QString named = qEnvironmentVariable("GUSTBENCH_LANGUAGE");
    return named.isEmpty() ? savedLanguage() : named;
}

void installLanguage(const QString& key)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
    const QString code = key == u"system" ? systemLanguage() : key;
    ownTranslator() = installCatalogue<OwnTranslator>(":/translations/gustbench_" + code + ".qm");
    const bool translated = !ownTranslator().isNull();
    if (translated)
        installCatalogue<QTranslator>(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code);

    // A thousands separator would make 15 of a typed 1.5.
    QLocale locale(translated ? code : "en");
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    QLocale::setDefault(locale);
    std::setlocale(LC_NUMERIC, "C");
    translateSystemMessages(translated);
}

QString currentLanguage()
{
    const OwnTranslator* translator = ownTranslator();
    return translator ? translator->language().section(u'_', 0, 0) : "en";
}

QString englishForm(const char* source, int count)
{
    QString text = QString::fromUtf8(source);
    if (count >= 0)
        text.replace("(s)", count == 1 ? "" : "s").replace("%n", QString::number(count));
    return text;
}

} // namespace gustbench
