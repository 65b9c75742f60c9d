#include "app/cli/Plots.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "widgets/plots/SaveFigure.h"

#include <QDir>

namespace gustbench {

Parameter plotsOption()
{
    return Parameter::of(Parameter::Type::File, "plots", Text::tr("Write the plots into this folder"));
}

QStringList savePlots(const std::vector<Figure>& figures, const QString& folder)
{
    createFolder(folder);
    QStringList paths;
    for (const Figure& figure : figures) {
        paths << QDir(folder).filePath(figure.id + ".png");
        saveFigure(figure, paths.back());
    }
    return paths;
}

} // namespace gustbench
