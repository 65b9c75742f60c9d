#include "widgets/inspect/InspectWorkspace.h"

#include "core/base/Error.h"
#include "widgets/common/Banner.h"
#include "widgets/common/EmptyState.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/inspect/AnalysisPane.h"
#include "widgets/inspect/ReportExport.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/inspect/SubjectSource.h"
#include "widgets/inspect/TablesView.h"
#include "widgets/plots/ExportDialogs.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

QToolButton* buttonFor(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QObject::connect(action, &QAction::changed, button, [=] { button->setVisible(action->isVisible()); });
    return button;
}

} // namespace

InspectWorkspace::InspectWorkspace(QWidget* parent)
    : QWidget(parent), m_inspection(std::make_shared<Inspection>()), m_source(new SubjectSource(this)),
      m_table(new RunTable), m_pane(new AnalysisPane(m_inspection)), m_banner(new Banner),
      m_empty(new EmptyState), m_split(new QSplitter(Qt::Vertical)), m_title(new ElidedLabel),
      m_filter(new QLineEdit), m_combination(new QButtonGroup(this)), m_reporting(new Task(this))
{
    createActions();
    setFocusProxy(m_table);
    m_banner->setObjectName("banner");
    m_empty->setObjectName("empty");
    connect(m_empty->addButton(tr("Open a data file…"), "file"), &QPushButton::clicked, this,
            &InspectWorkspace::openFilesRequested);
    connect(m_empty->addButton(tr("Open a campaign…"), "open"), &QPushButton::clicked, this,
            &InspectWorkspace::openCampaignRequested);
    m_pane->setEmptyView(m_empty);

    m_split->addWidget(m_table);
    m_split->addWidget(m_pane);
    m_split->setHandleWidth(6);
    m_split->setCollapsible(1, false);
    m_split->setStretchFactor(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 8);
    column->setSpacing(5);
    column->addLayout(createBar());
    column->addWidget(m_banner);
    column->addWidget(m_split, 1);

    m_table->runs().setSaver([this](const Subject& subject) { return save(subject); });
    connect(m_split, &QSplitter::splitterMoved, this, [this] { m_splitChosen = true; });
    connect(m_source, &SubjectSource::changed, this, &InspectWorkspace::showSubjects);
    connect(m_source, &SubjectSource::failed, m_banner, &Banner::showError);
    connect(m_pane, &AnalysisPane::failed, m_banner, &Banner::showError);
    connect(m_reporting, &Task::failed, m_banner, &Banner::showError);
    connect(m_pane, &AnalysisPane::inquiryChanged, this, &InspectWorkspace::updateControls);
    for (Task* task : {m_source->listing(), m_source->reading(), m_reporting})
        connect(task, &Task::busyChanged, this, &InspectWorkspace::updateControls);
    connect(m_table, &RunTable::changed, this, &InspectWorkspace::followSelection);
    connect(m_table, &RunTable::editingFinished, this, [this] {
        if (m_listWaits)
            showSubjects({});
    });
    connect(m_filter, &QLineEdit::textChanged, m_table, &RunTable::setFilter);
    connect(m_combination, &QButtonGroup::idClicked, this, &InspectWorkspace::followSelection);
    showSubjects({});
}

InspectWorkspace::~InspectWorkspace()
{
    m_table->disconnect(this);
    m_table->commitEdit();
    m_table->runs().setSaver({});
}

void InspectWorkspace::createActions()
{
    const auto create = [this](const QString& name, const QString& icon, const QString& text, auto act) {
        auto* action = new QAction(Theme::icon(icon), text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, act);
        m_table->addAction(action);
        return action;
    };
    m_repeat = create("repeat", "repeat", tr("Repeat"),
                      [this] { emit repeatRequested(m_table->selected().at(0).path()); });
    m_repeat->setToolTip(tr("Run the selected run’s stored protocol again."));
    m_importSettings = create("importSettings", "settings", tr("Import settings…"), [this] {
        m_source->import(selectedFiles(), m_table->selected().at(0).options);
    });
    m_importSettings->setToolTip(tr("See and correct how the selected files were read."));
    m_close = create("closeFiles", "close", tr("Close"), [this] {
        m_source->close(selectedFiles());
        m_inspection->forget();
    });
    m_close->setToolTip(tr("Take the selected files off this list. They stay on the disk."));
    m_report = create("report", "report", tr("Report of this analysis…"), &InspectWorkspace::exportReport);
    m_campaignReport = create("campaignReport", "report", tr("Report of all listed runs…"),
                              &InspectWorkspace::exportCampaignReport);
    m_exportTable = create("exportTable", "table", tr("Run table as CSV…"), [this] {
        askToExport(this, runTableOf(m_table->listed(), m_table->runs().columns(), true));
    });
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
}

QLayout* InspectWorkspace::createBar()
{
    Theme::setRole(m_title, "heading");
    m_title->setMaximumWidth(280);
    m_filter->setObjectName("filter");
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setPlaceholderText(tr("Filter, such as: gust mean>6"));
    m_filter->addAction(Theme::icon("filter", &Colours::muted), QLineEdit::LeadingPosition);
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(17 * fontMetrics().height());

    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    bar->addWidget(m_title);
    bar->addSpacing(10);
    bar->addWidget(m_filter);
    bar->addSpacing(10);
    const auto addChoice = [&](Combination combination, const QString& name, const QString& text,
                               const QString& help) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(plainToolTip(help));
        button->setCheckable(true);
        button->setChecked(combination == Combination::Overlay);
        m_combination->addButton(button, static_cast<int>(combination));
        bar->addWidget(button);
    };
    addChoice(Combination::Overlay, "overlay", tr("Overlay"),
              tr("Lay the selected runs over one another. Select several with Ctrl or Shift."));
    addChoice(Combination::Ratio, "ratio", tr("Ratio"),
              tr("Divide the selected runs by the one that was selected first."));
    addChoice(Combination::Pool, "pool", tr("Pool"),
              tr("Analyse the selected runs as segments of one record."));
    addChoice(
        Combination::Trend, "trend", tr("Trend"),
        tr("Plot any result against any column: for the selected runs, or else for all that are listed."));

    auto* progress = new TaskBar(m_source->reading());
    for (Task* task : {m_reporting, m_source->listing(), m_pane->task()})
        progress->watch(task);
    bar->addStretch(1);
    bar->addWidget(progress, 100);
    for (QAction* action : {m_importSettings, m_close, m_repeat})
        bar->addWidget(buttonFor(action));
    auto* exports = new QAction(Theme::icon("export"), tr("Export"), this);
    exports->setToolTip(tr("Reports and the run table. Each plot has an export in its own menu."));
    QToolButton* exportButton = buttonFor(exports);
    exportButton->setMenu(new QMenu(exportButton));
    exportButton->menu()->addActions({m_report, m_campaignReport, m_exportTable});
    exportButton->setPopupMode(QToolButton::InstantPopup);
    bar->addWidget(exportButton);
    return bar;
}

bool InspectWorkspace::busy() const
{
    return m_source->listing()->busy() || m_source->reading()->busy() || m_reporting->busy() ||
           m_pane->busy();
}

const Section& InspectWorkspace::section() const
{
    return m_pane->section();
}

void InspectWorkspace::setCampaign(std::shared_ptr<Campaign> campaign)
{
    if (campaign == m_source->campaign()) {
        refresh();
        return;
    }
    m_banner->clear();
    m_filter->clear();
    m_pane->setSavedChoices(SavedChoices(campaign));
    m_source->setCampaign(std::move(campaign));
    m_inspection->forget();
}

void InspectWorkspace::setCampaign(const QString& folder)
{
    try {
        const std::shared_ptr<Campaign>& open = m_source->campaign();
        const bool same = open && QFileInfo(open->folder()) == QFileInfo(folder);
        setCampaign(same ? open : folder.isEmpty() ? nullptr : Campaign::open(folder));
    } catch (const Error& error) {
        m_banner->showError(error.message());
    }
}

void InspectWorkspace::refresh()
{
    m_source->refresh();
}

void InspectWorkspace::showRun(const QString& path)
{
    m_source->open({path});
}

void InspectWorkspace::openFiles(const QStringList& paths)
{
    m_source->open(paths);
}

void InspectWorkspace::importFiles(const QStringList& paths)
{
    m_source->import(paths);
}

bool InspectWorkspace::showAnalysis(const QString& id, const QString& methodId)
{
    return m_pane->showAnalysis(id, methodId);
}

void InspectWorkspace::showSubjects(const QStringList& wanted)
{
    // A run that ends must not take the note that the user is typing.
    m_listWaits = m_table->editing() && wanted.isEmpty();
    if (m_listWaits)
        return;
    m_table->commitEdit();
    const std::shared_ptr<Campaign>& campaign = m_source->campaign();
    m_table->setSubjects(m_source->subjects(), campaign && campaign->writable());
    m_table->setVisible(m_table->runs().rowCount() > 0);
    fitTable();
    if (wanted.isEmpty())
        return;
    m_banner->clear();
    m_filter->clear();
    m_table->select(wanted);
    m_table->scrollTo(m_table->currentIndex());
    if (isAncestorOf(QApplication::focusWidget()))
        m_table->setFocus();
}

/// Until the user moves the splitter, the table takes what its rows need, up to a fifth of the height.
void InspectWorkspace::fitTable()
{
    const int tableHeight = m_table->heightFor(std::max(height() / 5 / (fontMetrics().height() + 7) - 1, 3));
    if (!m_splitChosen)
        m_split->setSizes(
            {tableHeight, std::max(m_split->height() - tableHeight - m_split->handleWidth(), 1)});
}

void InspectWorkspace::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    fitTable();
}

void InspectWorkspace::followSelection()
{
    const auto combination = static_cast<Combination>(m_combination->checkedId());
    std::vector<Subject> subjects = m_table->selected();
    QStringList coloured;
    if (subjects.size() > 1 && (combination == Combination::Overlay || combination == Combination::Ratio))
        for (const Subject& subject :
             std::span(subjects).first(std::min(subjects.size(), Inspection::mostOverlaid)))
            coloured << subject.path();
    m_table->runs().setColoured(coloured);
    if (m_banner->kind() == Banner::Kind::Info)
        m_banner->clear();
    m_pane->setSubjects(combination == Combination::Trend && subjects.size() < 2 ? m_table->listed()
                                                                                 : std::move(subjects),
                        combination);
    updateControls();
}

void InspectWorkspace::updateControls()
{
    const std::vector<Subject> selected = m_table->selected();
    const bool files = !selected.empty() && real(selectedFiles().size()) == real(selected.size());
    const bool dataFiles = files && std::ranges::none_of(selected, &Subject::isRun);
    const bool listed = m_table->model()->rowCount() > 0;
    const Inquiry& inquiry = m_pane->inquiry();
    m_importSettings->setVisible(dataFiles);
    m_close->setVisible(files);
    m_repeat->setVisible(!dataFiles);
    m_repeat->setEnabled(selected.size() == 1 && selected.front().isRun() &&
                         selected.front().summary.damage.isEmpty());
    m_report->setEnabled(!m_reporting->busy() && (!inquiry.subjects.empty() ||
                                                  inquiry.analysis.records == Analysis::Records::Optional));
    m_campaignReport->setEnabled(!m_reporting->busy() && listed);
    m_exportTable->setEnabled(listed);
    m_filter->setEnabled(m_table->runs().rowCount() > 0);
    for (QAbstractButton* button : m_combination->buttons())
        button->setEnabled(m_table->runs().rowCount() > 1);

    const std::shared_ptr<Campaign>& campaign = m_source->campaign();
    m_title->setText(!campaign              ? tr("Files")
                     : campaign->writable() ? campaign->name()
                                            : tr("%1 (read-only)").arg(campaign->name()));
    m_title->setToolTip(
        campaign ? plainToolTip((campaign->folder() + u'\n' + campaign->readOnlyReason()).trimmed())
                 : QString());
    describeEmptiness();
}

void InspectWorkspace::describeEmptiness()
{
    if (m_source->listing()->busy() || m_source->reading()->busy())
        m_empty->setMessage(tr("Reading…"), {});
    else if (m_table->model()->rowCount() > 0)
        m_empty->setMessage(
            tr("Select a run"),
            tr("Click a row of the table. Select several with Ctrl or Shift to compare them."));
    else if (m_table->runs().rowCount() > 0)
        m_empty->setMessage(tr("No run passes the filter"),
                            tr("Each word must occur in the row, and each comparison must hold."));
    else
        m_empty->setMessage(tr("Nothing to inspect yet"),
                            tr("Runs appear here once they are recorded. You can also drop data files of "
                               "your own onto this window."));
}

QStringList InspectWorkspace::selectedFiles() const
{
    QStringList paths;
    for (const Subject& subject : m_table->selected())
        if (subject.record)
            paths << subject.path();
    return paths;
}

bool InspectWorkspace::save(const Subject& subject)
{
    try {
        SavedChoices(m_source->campaign()).saveNotes(subject);
        m_source->update(subject);
        return true;
    } catch (const Error& error) {
        const RunAnnotations& lost = subject.summary.annotations;
        m_banner->showError(
            tr("“%1” could not be saved. %2")
                .arg(
                    QStringList{lost.configuration, lost.tags.join(", "), lost.notes}.join(u' ').simplified(),
                    error.message()));
        return false;
    }
}

void InspectWorkspace::exportReport()
{
    const Inquiry& inquiry = m_pane->inquiry();
    if (!m_report->isEnabled()) {
        m_banner->showInfo(m_reporting->busy() ? tr("Another report is being written.")
                                               : tr("Select a run or a file for the report first."));
        return;
    }
    const QString name = (inquiry.subjects.empty() ? QString() : inquiry.subjects.front().label) + u' ' +
                         inquiry.analysis.title;
    if (const QString path = askForExportPath(this, tr("Export report"), name, {tr("Report as PDF (*.pdf)")});
        !path.isEmpty())
        writeReport(path);
}

void InspectWorkspace::exportCampaignReport()
{
    if (!m_campaignReport->isEnabled()) {
        m_banner->showInfo(m_reporting->busy() ? tr("Another report is being written.")
                                               : tr("There is no run to report on."));
        return;
    }
    if (const QString path =
            askForExportPath(this, tr("Export report"), m_title->text(), {tr("Report as PDF (*.pdf)")});
        !path.isEmpty())
        writeCampaignReport(path);
}

void InspectWorkspace::writeReport(const QString& path)
{
    startReport({.path = path, .title = m_pane->inquiry().analysis.title, .chapters = {m_pane->inquiry()}});
}

void InspectWorkspace::writeCampaignReport(const QString& path)
{
    const std::vector<Subject> subjects = m_table->listed();
    const QString title = m_source->campaign() ? m_source->campaign()->name() : tr("Files");
    ReportOrder order{path, title, frontChapter(title, subjects, m_table->visibleColumns())};
    for (const Subject& subject : subjects)
        order.chapters.push_back(m_pane->overviewOf(subject));
    if (!subjects.empty())
        startReport(std::move(order));
}

void InspectWorkspace::startReport(ReportOrder order)
{
    const QString message = tr("The report is in %1.").arg(order.path);
    gustbench::startReport(m_reporting, m_inspection, std::move(order),
                           [this, message] { m_banner->showInfo(message); });
}

} // namespace gustbench
