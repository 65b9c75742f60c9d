#include "widgets/shell/ManualPlace.h"

#include "widgets/design/CalibrationPanel.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/LearningPanel.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/plots/PlotExportDialog.h"
#include "widgets/rig/HotWirePanel.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/rig/XWirePanel.h"
#include "widgets/run/QueuePanel.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/SettingsDialog.h"

#include <algorithm>

namespace gustbench {
namespace {

template <typename View>
bool shows(const QWidget& window)
{
    return std::ranges::any_of(window.findChildren<View*>(), &QWidget::isVisible);
}

QString placeOfAnalysis(const QString& id)
{
    const std::pair<const char*, QStringList> pages[] = {
        {"turbulence.md", {"analyze", "probes", "cascade"}},
        {"atmosphere.md", {"atmosphere", "stability", "occurrence", "similarity"}},
        {"turbine.md", {"langevin", "power-curve", "operation", "drift-model", "compare", "rotor"}}};
    for (const auto& [page, ids] : pages)
        if (ids.contains(id))
            return page + (u'#' + id);
    return id == u"events" ? "design.md#repeated-events" : "inspect.md";
}

} // namespace

QString manualPlaceOf(const MainWindow& window)
{
    // Dialogs come before the tabs, and those before their workspaces.
    const std::pair<bool, QString> places[] = {
        {shows<ImportDialog>(window), "importing.md#options"},
        {shows<PlotExportDialog>(window), "inspect.md#exports"},
        {shows<SettingsDialog>(window), "index.md#settings"},
        {shows<OwnTunnelPage>(window), "own-tunnel.md"},
        {shows<CalibrationPanel>(window), "design.md#calibration"},
        {shows<LearningPanel>(window), "design.md#compensation-and-learning"},
        {shows<QueuePanel>(window), "run.md#the-queue"},
        {shows<HotWirePanel>(window), "hotwires.md"},
        {shows<XWirePanel>(window), "hotwires.md#x-wires"},
        {shows<DesignWorkspace>(window), "design.md"},
        {shows<RunWorkspace>(window), "run.md"},
        {shows<InspectWorkspace>(window), placeOfAnalysis(window.workspaces().inspect().analysisId())},
        {shows<RigWorkspace>(window), "rigs.md"}};
    for (const auto& [shown, place] : places)
        if (shown)
            return place;
    return "index.md";
}

} // namespace gustbench
