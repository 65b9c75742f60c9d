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

/// A source text as it reads in English. With a count from 0 on, "%n run(s)" becomes "1 run" or "2 runs".
QString englishForm(const char* source, int count);

} // namespace gustbench
