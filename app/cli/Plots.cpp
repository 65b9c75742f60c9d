#include "app/cli/Plots.h"

#include "core/base/Files.h"
#include "core/figure/Export.h"
#include "widgets/plots/SaveFigure.h"

#include <QDir>
#include <QJsonArray>

namespace gustbench {

Schema plotOptions()
{
    return {
        Parameter::of(Parameter::Type::File, "plots", Text::tr("Folder for a file of each plot")),
        Parameter::choice("plot_format", Text::tr("Kind of those files"),
                          {{"png", "PNG"}, {"pdf", "PDF"}, {"svg", "SVG"}, {"csv", "CSV"}, {"h5", "HDF5"}})};
}

void savePlots(std::vector<Figure> figures, bool simulated, const Invocation& invocation, Output& output,
               const QString& subfolder)
{
    const Settings& options = invocation.options;
    if (!invocation.given.contains("plots"))
        return;
    const QDir folder(QDir(options.text("plots")).filePath(subfolder));
    createFolder(folder.path());
    QJsonArray paths = output.json.value("plots").toArray();
    for (Figure& figure : figures) {
        const QString path = folder.filePath(fileNameFor(figure.id) + u'.' + options.text("plot_format"));
        if (simulated)
            figure.title = Text::tr("%1 (simulated)").arg(figure.title);
        saveFigure(figure, path);
        paths.append(path);
    }
    const bool told = !output.json["plots"].toArray().isEmpty() && subfolder.isEmpty();
    output.json["plots"] = paths;
    if (!told)
        output.text += Text::tr("The plots are in %1").arg(folder.path()) + u'\n';
}

} // namespace gustbench
