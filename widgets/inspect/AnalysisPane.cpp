#include "widgets/inspect/AnalysisPane.h"

#include "core/base/Error.h"
#include "core/inspect/Overview.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/inspect/SectionView.h"
#include "widgets/inspect/SettingsPanel.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QJsonArray>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

/// The overview shows part of `analyze`, and the two must agree.
QString settingsKeyOf(const Analysis& analysis)
{
    return analysis.id == u"overview" ? "analyze" : analysis.id;
}

bool sameRecords(const std::vector<Subject>& first, const std::vector<Subject>& second)
{
    return std::ranges::equal(first, second, [](const Subject& a, const Subject& b) {
        return a.path() == b.path() && a.version == b.version && a.label == b.label;
    });
}

} // namespace

AnalysisPane::AnalysisPane(std::shared_ptr<Inspection> inspection, QWidget* parent)
    : QWidget(parent), m_inspection(std::move(inspection)), m_analyses(allAnalyses()),
      m_chooser(new QComboBox), m_tabs(new QTabBar), m_tablesButton(new QToolButton),
      m_surrogateButton(new QToolButton), m_view(new SectionView), m_panel(new SettingsPanel),
      m_task(new Task(this))
{
    m_analyses.insert(m_analyses.begin(), overviewAnalysis());
    for (const Analysis& analysis : m_analyses) {
        m_chooser->addItem(analysis.title, analysis.id);
        m_chooser->setItemData(m_chooser->count() - 1, plainToolTip(analysis.summary), Qt::ToolTipRole);
    }
    layOut();

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(250);
    m_patience.setSingleShot(true);
    connect(&m_typingPause, &QTimer::timeout, this, [this] {
        applyEdits();
        compute(true);
    });
    connect(&m_patience, &QTimer::timeout, this, [this] {
        const Section preview = m_inspection->preview(m_inquiry);
        if (preview.figures.empty())
            presentMessage({}, tr("Computing…"));
        else
            present({.section = preview});
    });

    connect(m_chooser, &QComboBox::currentIndexChanged, this, &AnalysisPane::openAnalysis);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        applyEdits();
        m_inquiry.method = index;
        compute();
    });
    connect(m_tablesButton, &QToolButton::toggled, m_view, &SectionView::preferTables);
    connect(m_surrogateButton, &QToolButton::clicked, this, [this] {
        if (m_typingPause.isActive()) {
            applyEdits();
            compute(true);
        }
        emit surrogateRequested();
    });
    connect(m_panel, &SettingsPanel::edited, this, [this] { m_typingPause.start(); });
    connect(m_view, &SectionView::retryRequested, this, [this] { compute(); });
    connect(m_view->grid(), &FigureGrid::settingsEdited, m_panel, &SettingsPanel::edit);
    connect(m_view->grid(), &FigureGrid::rangeSelected, this, [this](Range timeS) {
        m_panel->edit({{timeRangeParameter().key, QJsonArray{timeS.low, timeS.high}}});
    });
    connect(m_task, &Task::failed, this,
            [this](const QString& message) { presentMessage(tr("The analysis failed"), message, true); });
    connect(m_task, &Task::cancelled, this, [this] { presentMessage(tr("Cancelled"), {}, true); });
    openAnalysis();
}

void AnalysisPane::layOut()
{
    m_chooser->setObjectName("analysis");
    m_chooser->setAccessibleName(tr("Analysis"));
    m_chooser->setMaxVisibleItems(30);
    m_tabs->setObjectName("methods");
    m_tabs->setAccessibleName(tr("Methods"));
    m_tabs->setExpanding(false);
    m_tablesButton->setObjectName("tables");
    m_tablesButton->setText(tr("Tables"));
    m_tablesButton->setToolTip(tr("Show the numbers and their notes in place of the plots."));
    m_tablesButton->setIcon(Theme::icon("table"));
    m_tablesButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_tablesButton->setCheckable(true);
    m_surrogateButton->setObjectName("designSurrogate");
    m_surrogateButton->setText(tr("Use in Design"));
    m_surrogateButton->setToolTip(tr("Make the fitted model’s surrogate wind the target of the recipe."));
    m_surrogateButton->setIcon(Theme::icon("design"));
    m_surrogateButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* bar = new QHBoxLayout;
    bar->setSpacing(6);
    bar->addWidget(plainLabel(tr("Analysis"), "heading"));
    bar->addWidget(m_chooser);
    bar->addWidget(m_tabs, 1);
    bar->addWidget(m_surrogateButton);
    bar->addWidget(m_tablesButton);
    auto* split = new QSplitter;
    split->setObjectName("inspectColumns");
    split->addWidget(m_view);
    split->addWidget(m_panel);
    split->setHandleWidth(6);
    split->setCollapsible(0, false);
    split->setStretchFactor(0, 1);
    split->setSizes({900, 20 * fontMetrics().height()});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addLayout(bar);
    column->addWidget(split, 1);
}

void AnalysisPane::setEmptyView(QWidget* view)
{
    m_emptyView = view;
    m_view->addWidget(view);
    compute();
}

void AnalysisPane::setSavedChoices(const SavedChoices& saved)
{
    applyEdits();
    m_saved = saved;
    m_commonRangeS.reset();
}

void AnalysisPane::setSubjects(std::vector<Subject> subjects, Combination combination)
{
    const bool same = sameRecords(subjects, m_inquiry.subjects) && combination == m_inquiry.combination;
    if (same && combination != Combination::Trend) {
        m_inquiry.subjects = std::move(subjects); // their notes may be new
        return;
    }
    applyEdits();
    m_inquiry.subjects = std::move(subjects);
    m_inquiry.combination = combination;
    loadSettings();
    compute(same);
}

bool AnalysisPane::showAnalysis(const QString& id, const QString& methodId)
{
    const int index = m_chooser->findData(id);
    if (index < 0)
        return false;
    m_chooser->setCurrentIndex(index);
    const std::vector<Method>& methods = m_inquiry.analysis.methods;
    const auto method =
        methodId.isEmpty() ? methods.begin() : std::ranges::find(methods, methodId, &Method::id);
    if (method != methods.end())
        m_tabs->setCurrentIndex(static_cast<int>(method - methods.begin()));
    return method != methods.end();
}

Inquiry AnalysisPane::overviewOf(const Subject& subject) const
{
    const Analysis& overview = m_analyses.front();
    return {.subjects = {subject},
            .analysis = overview,
            .settings = m_saved.settings(&subject, settingsKeyOf(overview), overview.parameters),
            .timeS = m_saved.timeRange(subject)};
}

bool AnalysisPane::showsOneResult() const
{
    return m_inquiry.combination != Combination::Trend &&
           (m_inquiry.subjects.size() < 2 || m_inquiry.combination == Combination::Pool ||
            m_inquiry.analysis.combinesRecordsItself());
}

bool AnalysisPane::busy() const
{
    return m_task->busy() || m_typingPause.isActive() || !PlotView::allDrawn(this);
}

const Subject* AnalysisPane::firstSubject() const
{
    return m_inquiry.subjects.empty() ? nullptr : &m_inquiry.subjects.front();
}

void AnalysisPane::openAnalysis()
{
    applyEdits();
    m_inquiry.analysis = m_analyses.at(m_chooser->currentIndex());
    m_inquiry.method = 0;
    m_chooser->setToolTip(plainToolTip(m_inquiry.analysis.summary));
    const QSignalBlocker blocker(m_tabs);
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);
    for (const Method& method : m_inquiry.analysis.methods)
        m_tabs->addTab(withoutMnemonics(method.title));
    m_panel->setSchema(m_inquiry.analysis.parameters);
    loadSettings();
    compute();
}

void AnalysisPane::loadSettings()
{
    const Subject* first = firstSubject();
    m_inquiry.settings =
        m_saved.settings(first, settingsKeyOf(m_inquiry.analysis), m_inquiry.analysis.parameters);
    m_inquiry.timeS = m_inquiry.subjects.size() > 1 ? m_commonRangeS
                      : first                       ? m_saved.timeRange(*first)
                                                    : std::nullopt;
    m_panel->setValues(m_inquiry);
}

void AnalysisPane::applyEdits()
{
    m_typingPause.stop();
    const QJsonObject settings = m_inquiry.settings;
    const std::optional<Range> timeS = m_inquiry.timeS;
    m_panel->readInto(m_inquiry);
    try {
        if (m_inquiry.settings != settings)
            m_saved.saveSettings(firstSubject(), settingsKeyOf(m_inquiry.analysis), m_inquiry.settings);
        if (m_inquiry.subjects.size() > 1)
            m_commonRangeS = m_inquiry.timeS;
        else if (m_inquiry.timeS != timeS && firstSubject())
            m_saved.saveTimeRange(*firstSubject(), m_inquiry.timeS);
    } catch (const Error& error) {
        emit failed(tr("The settings could not be saved. %1").arg(error.message()));
    }
}

void AnalysisPane::compute(bool sameView)
{
    emit inquiryChanged();
    const bool lacksRecord = m_inquiry.subjects.empty() && m_inquiry.analysis.needsRecords();
    // Behind another workspace, the processor belongs to that one.
    m_postponed = !lacksRecord && !isVisible() && window()->isVisible();
    m_panel->setVisible(!lacksRecord);
    m_surrogateButton->setVisible(m_inquiry.analysis.id == u"cascade");
    m_surrogateButton->setEnabled(!lacksRecord && showsOneResult());
    if (lacksRecord || m_postponed) {
        m_task->cancel();
        presentMessage({}, {});
        m_view->grid()->setFigures({});
        if (lacksRecord && m_emptyView)
            m_view->setCurrentWidget(m_emptyView);
        return;
    }
    m_panel->setOutdated();
    // A short record's results come before the eye misses them; a long one shows its trace at once.
    const bool isLong = firstSubject() && firstSubject()->summary.durationS > 1000;
    if (!sameView)
        m_patience.start(isLong ? 0 : 120);
    m_task->start([inspection = m_inspection, inquiry = m_inquiry](
                      const Progress& progress) { return inspection->answer(inquiry, progress); },
                  [this](const Answer& answer) { present(answer); });
}

void AnalysisPane::present(const Answer& answer)
{
    m_patience.stop();
    m_section = answer.section;
    // Pooled records are drawn one after the other, so a time in the plot is not a time in each.
    m_view->setSection(m_section,
                       m_inquiry.subjects.size() == 1 || m_inquiry.combination != Combination::Pool);
    m_tablesButton->setEnabled(m_view->hasChoice());
    m_panel->setAnswer(answer);
    emit sectionChanged();
}

void AnalysisPane::presentMessage(const QString& title, const QString& text, bool offerRetry)
{
    m_patience.stop();
    m_section = {};
    m_view->showMessage(title, text, offerRetry);
    m_tablesButton->setEnabled(false);
    m_panel->setAnswer({});
    emit sectionChanged();
}

void AnalysisPane::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_postponed)
        compute();
}

} // namespace gustbench
