#include "core/inspect/SurrogateRecipe.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/Export.h"
#include "core/inspect/ResultsJson.h"
#include "core/protocol/Recipe.h"

#include <QCryptographicHash>
#include <QDir>

#include <algorithm>

namespace gustbench {

QJsonObject surrogateRecipeOf(Inquiry inquiry, const QString& folder, const Progress& progress)
{
    const std::vector<Method>& methods = inquiry.analysis.methods;
    inquiry.method = std::ranges::find(methods, "model", &Method::id) - methods.begin();
    const QJsonObject results = resultsJson(inquiry, false, progress);
    if (const QJsonValue failure = results["failures"]["model"]; failure.isString())
        throw Error(failure.toString());
    const QJsonObject model = results["model"].toObject();
    if (model.isEmpty())
        throw Error(Text::tr("No usable cascade model could be fitted to this record."));

    // The name follows the content, so another fit never replaces the model that a saved recipe names.
    const QString label = inquiry.subjects.at(0).label;
    const QByteArray digest = QCryptographicHash::hash(jsonText(model), QCryptographicHash::Sha256);
    const QString path = QDir(folder).absoluteFilePath(
        QString("%1_%2.json").arg(fileNameFor(label), QString::fromLatin1(digest.toHex().left(8))));
    createFolder(folder);
    writeJsonFile(path, model);
    return Recipe({{"name", Text::tr("Surrogate of %1").arg(label).translated()},
                   {"duration_s", 600},
                   {"target", QJsonObject{{"kind", "cascade"}, {"file", path}}}})
        .toJson();
}

} // namespace gustbench
