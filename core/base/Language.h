#pragma once

#include "core/base/Parameter.h"

namespace gustbench {

/// The keys `system`, `en` and `de`. Each language is named in itself.
std::vector<Choice> languageChoices();

QString savedLanguage();
/// For the next start.
void saveLanguage(const QString& key);
/// What GUSTBENCH_LANGUAGE names, or else the saved language.
QString startingLanguage();

/// Call it once the application exists, and before any text is made. An unknown key gives English.
/// In every language, the C library then reads and writes numbers with a point.
void installLanguage(const QString& key);
/// `en` or `de`.
QString currentLanguage();

/// The English for a text that this process has translated, also with its placeholders filled in or joined
/// to other such texts. Any other text stays as it is, and so do the user's `ownWords`.
QString inEnglish(const QString& text, const QStringList& ownWords);

} // namespace gustbench
