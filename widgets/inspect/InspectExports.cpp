#include "widgets/inspect/InspectExports.h"

#include "core/base/Json.h"
#include "core/inspect/ResultsJson.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/inspect/AnalysisPane.h"
#include "widgets/inspect/ReportExport.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/inspect/TablesView.h"
#include "widgets/plots/ExportDialogs.h"

#include <QAction>

namespace gustbench {

InspectExports::InspectExports(std::shared_ptr<Inspection> inspection, RunTable& table, AnalysisPane& pane,
                               QWidget* parent)
    : QObject(parent), m_inspection(std::move(inspection)), m_table(table), m_pane(pane),
      m_task(new Task(this))
{
    const auto askForReport = [parent](const QString& name) {
        return askForExportPath(parent, tr("Export report"), name, {tr("Report as PDF (*.pdf)")});
    };
    m_plots =
        iconAction(this, "exportPlots", "export", tr("Plots…"), [this] { askToExportPlotsIn(&m_pane); });
    m_report = iconAction(this, "report", "report", tr("Report of this analysis…"), [this, askForReport] {
        if (const QString path = askForReport(suggestedName()); !path.isEmpty())
            writeReport(path);
    });
    m_results =
        iconAction(this, "exportResults", "file", tr("Results of this analysis as JSON…"), [this, parent] {
            const QString path = askForExportPath(parent, tr("Export results"), suggestedName(),
                                                  {tr("Results as JSON (*.json)")});
            if (!path.isEmpty())
                writeResults(path);
        });
    m_campaignReport =
        iconAction(this, "campaignReport", "report", tr("Report of all listed runs…"), [this, askForReport] {
            if (const QString path = askForReport(m_title); !path.isEmpty())
                writeCampaignReport(path);
        });
    m_runTable = iconAction(this, "exportTable", "table", tr("Run table as CSV…"), [this, parent] {
        askToExport(parent, runTableOf(m_table.listed(), m_table.runs().columns(), true));
    });

    connect(m_task, &Task::busyChanged, this, &InspectExports::updateActions);
    connect(&table, &RunTable::changed, this, &InspectExports::updateActions);
    connect(&pane, &AnalysisPane::inquiryChanged, this, &InspectExports::updateActions);
    connect(&pane, &AnalysisPane::sectionChanged, this, &InspectExports::updateActions);
}

void InspectExports::updateActions()
{
    const Inquiry& inquiry = m_pane.inquiry();
    const bool listed = m_table.model()->rowCount() > 0;
    m_plots->setEnabled(!m_pane.section().figures.empty());
    m_report->setEnabled(!m_task->busy() && (!inquiry.subjects.empty() || !inquiry.analysis.needsRecords()));
    m_results->setEnabled(m_report->isEnabled() && m_pane.showsOneResult());
    m_campaignReport->setEnabled(!m_task->busy() && listed);
    m_runTable->setEnabled(listed);
}

QString InspectExports::suggestedName() const
{
    const Inquiry& inquiry = m_pane.inquiry();
    return (inquiry.subjects.empty() ? QString() : inquiry.subjects.front().label) + u' ' +
           inquiry.analysis.title;
}

void InspectExports::writeReport(const QString& path)
{
    startReport({.path = path, .title = m_pane.inquiry().analysis.title, .chapters = {m_pane.inquiry()}});
}

void InspectExports::writeResults(const QString& path)
{
    m_task->start(
        [inquiry = m_pane.inquiry(), path](const Progress& progress) {
            writeJsonFile(path, resultsJson(inquiry, true, progress));
        },
        [this, path] { emit done(tr("The results are in %1.").arg(path)); });
}

void InspectExports::writeCampaignReport(const QString& path)
{
    const std::vector<Subject> subjects = m_table.listed();
    ReportOrder order{path, m_title, frontChapter(m_title, subjects, m_table.visibleColumns())};
    for (const Subject& subject : subjects)
        order.chapters.push_back(m_pane.overviewOf(subject));
    if (!subjects.empty())
        startReport(std::move(order));
}

void InspectExports::startReport(ReportOrder order)
{
    const QString message = tr("The report is in %1.").arg(order.path);
    gustbench::startReport(m_task, m_inspection, std::move(order), [this, message] { emit done(message); });
}

} // namespace gustbench
