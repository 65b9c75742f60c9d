#pragma once

#include <QJsonObject>

namespace gustbench {

/// One of the example recipes or rigs, with its name and note in the user's language.
QJsonObject translatedExample(QJsonObject example);

/// The English name of the example that is called `name`, so that its files are named alike in every
/// language. Any other name stays as it is.
QString untranslatedExampleName(const QString& name);

} // namespace gustbench
