#include "widgets/inspect/InspectWorkspace.h"

#include "core/base/Error.h"
#include "core/inspect/SurrogateRecipe.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/inspect/AnalysisPane.h"
#include "widgets/inspect/InspectBar.h"
#include "widgets/inspect/InspectExports.h"
#include "widgets/inspect/NoSelectionView.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/inspect/SubjectSource.h"
#include "widgets/inspect/Verification.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QScrollBar>
#include <QSplitter>
#include <QStandardPaths>

#include <algorithm>

namespace gustbench {

InspectWorkspace::InspectWorkspace(QWidget* parent)
    : QWidget(parent), m_inspection(std::make_shared<Inspection>()), m_source(new SubjectSource(this)),
      m_table(new RunTable), m_pane(new AnalysisPane(m_inspection)), m_banner(new Banner),
      m_empty(new NoSelectionView), m_split(new QSplitter(Qt::Vertical)),
      m_exports(new InspectExports(m_inspection, *m_table, *m_pane, this)),
      m_verification(new Verification(*m_banner, this)), m_fitting(new Task(this))
{
    createActions();
    createBar();
    setFocusProxy(m_table);
    m_banner->setObjectName("banner");
    connect(m_empty, &NoSelectionView::openFilesRequested, this, &InspectWorkspace::openFilesRequested);
    connect(m_empty, &NoSelectionView::openCampaignRequested, this, &InspectWorkspace::openCampaignRequested);
    m_pane->setEmptyView(m_empty);

    m_split->setObjectName("inspectRows");
    m_split->addWidget(m_table);
    m_split->addWidget(m_pane);
    m_split->setHandleWidth(6);
    m_split->setChildrenCollapsible(false);
    m_split->setStretchFactor(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 8);
    column->setSpacing(5);
    column->addWidget(m_bar);
    column->addWidget(m_banner);
    column->addWidget(m_split, 1);

    m_table->runs().setSaver([this](const Subject& subject) { return save(subject); });
    connect(m_split, &QSplitter::splitterMoved, this, [this] { m_splitChosen = true; });
    connect(m_table->horizontalScrollBar(), &QScrollBar::rangeChanged, this, &InspectWorkspace::fitTable,
            Qt::QueuedConnection);
    connect(m_source, &SubjectSource::changed, this, &InspectWorkspace::showSubjects);
    connect(m_source, &SubjectSource::failed, m_banner, &Banner::showError);
    connect(m_pane, &AnalysisPane::failed, m_banner, &Banner::showError);
    connect(m_pane, &AnalysisPane::surrogateRequested, this, &InspectWorkspace::designSurrogate);
    connect(m_exports, &InspectExports::done, m_banner, &Banner::showInfo);
    for (Task* task : {m_exports->task(), m_fitting})
        connect(task, &Task::failed, m_banner, &Banner::showError);
    connect(m_pane, &AnalysisPane::inquiryChanged, this, &InspectWorkspace::updateControls);
    for (Task* task : {m_source->listing(), m_source->reading()})
        connect(task, &Task::busyChanged, this, &InspectWorkspace::updateControls);
    connect(m_table, &RunTable::changed, this, &InspectWorkspace::followSelection);
    connect(m_table, &RunTable::editingFinished, this, [this] {
        if (m_listWaits)
            showSubjects({});
    });
    showSubjects({});
}

InspectWorkspace::~InspectWorkspace()
{
    m_table->disconnect(this);
    m_table->disconnect(m_exports);
    m_table->commitEdit();
    m_table->runs().setSaver({});
}

void InspectWorkspace::createActions()
{
    m_compare = iconAction(this, "compareTurbines", "inspect", tr("Compare turbines"),
                           [this] { showAnalysis("compare"); });
    m_compare->setToolTip(tr("Mark where the turbines differ significantly from the one selected first."));
    m_repeat = iconAction(this, "repeat", "repeat", tr("Repeat"),
                          [this] { emit repeatRequested(m_table->selected().at(0).path()); });
    m_repeat->setToolTip(tr("Run the selected run’s stored protocol again."));
    m_importSettings = iconAction(this, "importSettings", "settings", tr("Import settings…"), [this] {
        m_source->import(selectedFiles(), m_table->selected().at(0).options);
    });
    m_importSettings->setToolTip(tr("See and correct how the selected files were read."));
    m_add = iconAction(this, "addToCampaign", "add", tr("Add to the campaign"), [this] {
        m_table->commitEdit();
        m_source->addToCampaign(m_table->selected());
    });
    m_add->setIconText(tr("Add to campaign", "short, for a button"));
    m_add->setToolTip(
        tr("Copy the selected files into the campaign, with their notes. They then stay in this list."));
    m_close = iconAction(this, "closeFiles", "close", tr("Close"), [this] {
        m_source->close(selectedFiles());
        m_inspection->forget();
    });
    m_close->setPriority(QAction::LowPriority); // the bar then shows its icon alone
    m_close->setToolTip(tr("Take the selected files off this list. They stay on the disk."));
    m_verify = iconAction(this, "verify", "check", tr("Verify checksums"),
                          [this] { m_verification->start(m_table->selected()); });
    m_table->addActions({m_compare, m_repeat, m_importSettings, m_add, m_close, m_verify});
    m_table->addActions(m_exports->actions());
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);

    m_verifyAll = iconAction(this, "verifyAll", "check", tr("&Verify all runs"),
                             [this] { m_verification->start(m_source->subjects()); });
}

void InspectWorkspace::createBar()
{
    const std::vector<Task*> watched = tasks();
    auto* progress = new TaskBar(watched.front());
    for (Task* task : std::span(watched).subspan(1))
        progress->watch(task);
    m_bar = new InspectBar(progress);
    auto* exports = new QMenu(tr("Export"), this);
    exports->setIcon(Theme::icon("export"));
    exports->addActions(m_exports->actions());
    for (QAction* action : {m_compare, m_importSettings, m_add, m_close, m_repeat, exports->menuAction()})
        m_bar->addButton(action);
    connect(m_bar, &InspectBar::filterChanged, m_table, &RunTable::setFilter);
    connect(m_bar, &InspectBar::combinationChanged, this, &InspectWorkspace::followSelection);
}

std::vector<Task*> InspectWorkspace::tasks() const
{
    return {m_source->reading(), m_exports->task(),   m_verification->task(),
            m_fitting,           m_source->listing(), m_pane->task()};
}

bool InspectWorkspace::busy() const
{
    return std::ranges::any_of(tasks(), &Task::busy) || m_pane->busy();
}

QString InspectWorkspace::analysisId() const
{
    return m_pane->inquiry().analysis.id;
}

void InspectWorkspace::focusFilter()
{
    m_bar->focusFilter();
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
    m_table->commitEdit(); // into the campaign that it is about
    m_banner->clear();
    m_bar->clearFilter();
    m_pane->setSavedChoices(SavedChoices(campaign));
    m_source->setCampaign(std::move(campaign));
    m_inspection->forget();
}

void InspectWorkspace::refresh()
{
    m_source->refresh();
}

void InspectWorkspace::showRun(const QString& path)
{
    m_bar->setCombination(Combination::Overlay);
    m_source->open({path});
}

void InspectWorkspace::showTrend(const QStringList& runPaths)
{
    m_bar->setCombination(Combination::Trend);
    m_source->open(runPaths);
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
    m_bar->clearFilter();
    // A comparison has nothing to show of one record.
    if (wanted.size() == 1 && m_pane->inquiry().analysis.records == Analysis::Records::Separate)
        showAnalysis("overview");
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
    if (m_table->currentIndex().isValid())
        m_table->scrollTo(m_table->currentIndex().siblingAtColumn(0));
}

void InspectWorkspace::followSelection()
{
    const Combination combination = m_bar->combination();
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
    m_importSettings->setVisible(dataFiles);
    m_add->setVisible(dataFiles && m_source->campaign() && m_source->campaign()->writable());
    m_add->setEnabled(m_add->isVisible() && !m_source->reading()->busy());
    m_close->setVisible(files);
    m_compare->setVisible(selected.size() > 1 && analysisId() != u"compare" &&
                          std::ranges::all_of(selected, [](const Subject& subject) {
                              return subject.summary.channels.contains("power");
                          }));
    m_repeat->setVisible(!dataFiles && selected.size() < 2);
    m_repeat->setEnabled(selected.size() == 1 && selected.front().isRun() &&
                         selected.front().summary.damage.isEmpty());
    m_verify->setEnabled(std::ranges::any_of(selected, &Subject::isRun));
    m_verifyAll->setEnabled(std::ranges::any_of(m_table->runs().subjects(), &Subject::isRun));
    m_bar->setRowCount(m_table->runs().rowCount());
    if (dataFiles && selected.front().record->channel().unit.isEmpty())
        m_bar->setHint(tr("The file names no unit. Give one in the import settings."));
    else
        m_bar->setHint(selected.size() == 1 && m_table->runs().rowCount() > 1
                           ? tr("Ctrl+click more rows to compare them.")
                           : QString());
    m_bar->setCampaign(m_source->campaign().get());
    m_exports->setTitle(m_source->campaign() ? m_source->campaign()->name() : tr("Files"));
    m_empty->explain(m_source->listing()->busy() || m_source->reading()->busy(), *m_table);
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

void InspectWorkspace::designSurrogate()
{
    const std::shared_ptr<Campaign>& campaign = m_source->campaign();
    const QString home = campaign && campaign->writable()
                             ? campaign->folder()
                             : QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    m_fitting->start(
        [inquiry = m_pane->inquiry(), home](const Progress& progress) {
            return surrogateRecipeOf(inquiry, home + "/models", progress);
        },
        [this](const QJsonObject& recipe) { emit designRequested(recipe); });
}

} // namespace gustbench
