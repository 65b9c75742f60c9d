#pragma once

#include <QJsonObject>

namespace gustbench {

/// One of the example recipes or rigs, with its name and note in the user's language.
QJsonObject translatedExample(QJsonObject example);

/// A recipe's or run's name with the program's own parts in English: an example's name, and what learning
/// appends. So files are named alike in every language.
QString untranslatedName(const QString& name);

} // namespace gustbench
