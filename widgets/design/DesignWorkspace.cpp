#include "widgets/design/DesignWorkspace.h"

#include "core/analysis/design/SpectrumDrawing.h"
#include "core/base/JsonPath.h"
#include "core/protocol/Examples.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Banner.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/CalibrationPanel.h"
#include "widgets/design/DampingHint.h"
#include "widgets/design/GridEditor.h"
#include "widgets/design/LearningPanel.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/design/RecipeColumn.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/design/VerdictBar.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace gustbench {
namespace {

const std::vector<QStringList> figuresByTab{{"wind", "angles", "spectrum", "shape_factor"},
                                            {"distribution", "increments"},
                                            {"angles", "blockage", "fan"}};

} // namespace

DesignWorkspace::DesignWorkspace(QWidget* parent)
    : QWidget(parent), m_document(new RecipeDocument(
                           translatedExample(Recipe::load(":/recipes/10-power-curve.json").toJson()), this)),
      m_session(new DesignSession(this)), m_actions(new RecipeActions(*m_document, *m_session, this)),
      m_verdict(new VerdictBar(*m_session)), m_notice(new Banner), m_gridEditor(new GridEditor(*m_document)),
      m_calibration(new CalibrationPanel(*m_session)), m_learning(new LearningPanel(*m_session))
{
    QTabWidget* tabs = createTabs();
    auto* damping = new DampingHint(*m_session);
    auto* results = new QWidget;
    auto* resultsLayout = new QVBoxLayout(results);
    resultsLayout->setContentsMargins(4, 0, 0, 0);
    resultsLayout->setSpacing(6);
    resultsLayout->addWidget(m_verdict);
    resultsLayout->addWidget(damping);
    resultsLayout->addWidget(m_notice);
    resultsLayout->addWidget(new TaskBar(m_session->calibrationTask()));
    resultsLayout->addWidget(tabs, 1);

    auto* splitter = new QSplitter;
    splitter->setObjectName("designColumns");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(new RecipeColumn(*m_document, *m_actions, m_gridEditor));
    splitter->addWidget(results);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({340, 940});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 4);
    layout->addWidget(splitter);

    m_notice->setObjectName("designNotice");
    m_gridEditor->setGrid(m_session->rig().tunnel().grid);
    showNothing({});
    connect(m_document, &RecipeDocument::changed, this, [this] {
        m_notice->showWarning(m_document->lacksItsLearning()
                                  ? tr("What was learned does not fit these settings, and is not used. Undo "
                                       "the change, or learn again.")
                                  : QString());
        m_session->setRecipe(m_document->json());
    });
    connect(m_actions, &RecipeActions::opened, tabs, [tabs] { tabs->setCurrentIndex(0); });
    connect(m_document, &RecipeDocument::draftFailed, m_notice, &Banner::showWarning);
    connect(m_actions, &RecipeActions::done, m_notice, &Banner::showInfo);
    connect(m_actions, &RecipeActions::failed, m_notice, &Banner::showError);
    connect(m_session, &DesignSession::previewChanged, this, &DesignWorkspace::showPreview);
    for (const auto signal : {&DesignSession::outdated, &DesignSession::planChanged})
        connect(m_session, signal, this, &DesignWorkspace::planChanged);
    connect(m_session, &DesignSession::failed, this, &DesignWorkspace::showFailure);
    connect(m_session, &DesignSession::calibrating, this,
            [this] { showNothing(tr("Waiting for the calibration.")); });
    connect(m_verdict, &VerdictBar::runRequested, this, &DesignWorkspace::runRequested);
    connect(m_verdict, &VerdictBar::calibrationRequested, this,
            [this, tabs] { tabs->setCurrentWidget(m_calibration); });
    connect(m_verdict, &VerdictBar::remedyChosen, this, [this](const QString& path, double value) {
        m_document->replace(withValueAt(m_document->json(), path, value));
    });
    connect(damping, &DampingHint::compensationRequested, this,
            [this] { m_document->set("compensation", "measured"); });
    connect(damping, &DampingHint::learningRequested, this, [this, tabs] {
        tabs->setCurrentWidget(m_learning);
        m_learning->start();
    });
    connect(m_learning, &LearningPanel::recipeLearned, m_document, &RecipeDocument::replace);
    for (RigPanel* panel : std::initializer_list<RigPanel*>{m_calibration, m_learning})
        connect(panel, &RigPanel::runSaved, this, &DesignWorkspace::runSaved);
    connect(m_gridEditor, &GridEditor::timeChanged, this, [this](double timeS) {
        if (std::exchange(m_timeS, timeS) != timeS)
            showFigures();
    });
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, [this, damping] {
        damping->setDisabled(active());
        updateControls();
    });
    for (const BoundForm* form : findChildren<BoundForm*>())
        connect(form, &BoundForm::validityChanged, this, &DesignWorkspace::updateControls);
}

// The panels wait for their work, which uses the session, so they go first.
DesignWorkspace::~DesignWorkspace()
{
    for (QObject* child : findChildren<QObject*>())
        child->disconnect(this);
    qDeleteAll(findChildren<QSplitter*>(Qt::FindDirectChildrenOnly));
}

QTabWidget* DesignWorkspace::createTabs()
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("designTabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    for (const QString& title : {tr("Preview"), tr("Distributions"), tr("Grid and fan")})
        tabs->addTab(m_plots.emplace_back(new FigureGrid), title);
    m_plots.back()->setColumns(1);
    tabs->addTab(m_calibration, tr("Calibration"));
    tabs->addTab(m_learning, tr("Learning"));
    connect(m_plots.front(), &FigureGrid::settingsEdited, this, &DesignWorkspace::drawSpectrumPoint);

    auto* reduced = new QCheckBox(tr("Reduced frequency"));
    reduced->setObjectName("reduced");
    reduced->setToolTip(tr("Plot the spectrum against k = π l f / u, with the flap's diagonal l."));
    tabs->setCornerWidget(reduced);
    connect(reduced, &QCheckBox::toggled, this,
            [this](bool checked) { m_session->setOptions({.reducedFrequency = checked}); });
    connect(tabs, &QTabWidget::currentChanged, reduced, [tabs, reduced](int index) {
        tabs->setCornerWidget(index == 0 ? reduced : nullptr);
        reduced->setVisible(index == 0);
    });
    return tabs;
}

void DesignWorkspace::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    wake();
}

void DesignWorkspace::wake()
{
    if (!std::exchange(m_started, true))
        m_session->setRecipe(m_document->json());
}

RunPlan DesignWorkspace::plan() const
{
    return m_formsValid && m_session->plan() ? *m_session->plan() : RunPlan();
}

QJsonObject DesignWorkspace::recipe() const
{
    return m_document->json();
}

void DesignWorkspace::setRig(const Rig& rig)
{
    m_gridEditor->setGrid(rig.tunnel().grid);
    m_session->setRig(rig);
}

bool DesignWorkspace::active() const
{
    return m_calibration->active() || m_learning->active();
}

void DesignWorkspace::updateControls()
{
    const bool valid = std::ranges::all_of(findChildren<BoundForm*>(), &BoundForm::isValid);
    m_actions->setFormsValid(valid);
    if (std::exchange(m_formsValid, valid) != valid)
        emit planChanged();
    m_verdict->setRunnable(valid && !Tunnel::instance().leased());
    m_learning->setFormsValid(valid);
}

void DesignWorkspace::showPreview()
{
    const Preview& preview = *m_session->preview();
    for (BoundForm* form : findChildren<BoundForm*>())
        form->clearErrors();
    updateControls();
    m_figures = m_session->stamped(preview.figures);
    offerDrawing(*std::ranges::find(m_figures, "spectrum", &Figure::id), preview.design);
    m_gridEditor->setProtocol(preview.design.protocol, !preview.design.anglesDeg.empty());
    showFigures();
}

void DesignWorkspace::showFigures()
{
    for (std::size_t tab = 0; tab < m_plots.size(); ++tab) {
        std::vector<Figure> figures;
        for (const QString& id : figuresByTab[tab]) {
            Figure& figure = figures.emplace_back(*std::ranges::find(m_figures, id, &Figure::id));
            if (m_timeS > 0 && !figure.traces.empty())
                figure.markers.push_back({true, m_timeS, {}});
        }
        m_plots[tab]->setFigures(std::move(figures));
    }
}

void DesignWorkspace::showNothing(const QString& reason)
{
    m_figures = blankPreviewFigures();
    for (Figure& figure : m_figures)
        figure.emptyReason = reason;
    m_gridEditor->setProtocol({}, true);
    showFigures();
}

void DesignWorkspace::showFailure(const QString& message, const QString& settingKey)
{
    for (BoundForm* form : findChildren<BoundForm*>()) {
        form->clearErrors();
        form->showError(settingKey, message);
    }
    m_verdict->showFailure(message);
    showNothing(tr("There is no protocol to show; see the message above."));
}

void DesignWorkspace::drawSpectrumPoint(const QJsonObject& point)
{
    m_document->set("target", withDrawnPoint(m_document->json()["target"].toObject(), point));
}

} // namespace gustbench
