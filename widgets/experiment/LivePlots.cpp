#include "widgets/experiment/LivePlots.h"

#include "core/analysis/run/LiveFigures.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/turbine/ChannelPair.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>

namespace gustbench {

LivePlots::LivePlots(Extent extent, QWidget* parent)
    : QWidget(parent), m_extent(extent), m_channel(new QComboBox), m_window(new QComboBox),
      m_moments(new ElidedLabel), m_grid(new FigureGrid), m_curveTask(new Task(this))
{
    m_channel->setObjectName("channel");
    m_channel->setAccessibleName(tr("Channel"));
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_channel->addItem("u");
    m_window->setObjectName("trace_window");
    m_window->setAccessibleName(tr("Length of the time trace"));
    for (const double windowS : {2.0, 10.0, 30.0, RecentTrace::longestS})
        m_window->addItem(tr("Last %1 s").arg(windowS), windowS);
    m_window->setCurrentIndex(1);
    m_moments->setObjectName("moments");
    auto* curveButton = new QPushButton(tr("Power curve"));
    curveButton->setObjectName("power_curve");
    curveButton->setMenu(new QMenu(curveButton));
    connect(curveButton->menu(), &QMenu::aboutToShow, this,
            [this, curveButton] { fillCurveMenu(*curveButton->menu()); });

    auto* choices = new QHBoxLayout;
    choices->addWidget(plainLabel(tr("Channel"), "muted"));
    choices->addWidget(m_channel);
    choices->addWidget(m_window);
    choices->addSpacing(8);
    choices->addWidget(m_moments, 1);
    choices->addWidget(new TaskBar(m_curveTask));
    choices->addWidget(curveButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addLayout(choices);
    layout->addWidget(m_grid, 1);
    m_grid->setColumns(2);
    if (extent == Extent::Brief)
        curveButton->hide();

    connect(m_channel, &QComboBox::currentIndexChanged, this, &LivePlots::choose);
    connect(m_window, &QComboBox::currentIndexChanged, this, &LivePlots::choose);
    connect(m_curveTask, &Task::failed, this, &LivePlots::failed);
    showPlan({});
}

void LivePlots::showPlan(const RunPlan& plan, std::shared_ptr<LiveAnalysis> live)
{
    m_live = std::move(live);
    m_shown.reset();
    m_savedRun.reset();
    m_moments->clear();
    m_channel->setEnabled(false);
    m_window->setEnabled(true);
    std::vector<Figure> figures{plannedTraceFigure(plan), spectrumFigure({}, "m/s", plan.predictedStatistics),
                                shapeFactorFigure({}, plan.predictedStatistics), langevinCurveFigure({})};
    if (m_extent == Extent::Brief)
        figures.resize(ShapePlot);
    for (Figure& figure : figures)
        figure.emptyReason = tr("This fills once the run starts.");
    m_grid->setFigures(std::move(figures));
    if (m_savedCurve)
        drawPowerCurve();
    choose();
}

void LivePlots::choose()
{
    if (m_live)
        m_live->choose(m_channel->currentText(), m_window->currentData().toDouble());
    refresh();
}

void LivePlots::refresh()
{
    const std::shared_ptr<const LiveSnapshot> next = m_live ? m_live->snapshot() : nullptr;
    if (next == m_shown)
        return;
    const std::shared_ptr<const LiveSnapshot> before = std::exchange(m_shown, next);
    if (!before)
        offerChannels(*next->run);
    drawTrace();
    if (!before || before->statistics != next->statistics) {
        draw(SpectrumPlot,
             spectrumFigure(next->statistics->spectrum, next->trace.unit, predictionFor(*next)));
        draw(ShapePlot, shapeFactorFigure(next->statistics->increments, predictionFor(*next)));
        m_moments->setText(momentsText(*next));
    }
    if (!before || before->powerCurve != next->powerCurve)
        drawPowerCurve();
    if (next->missedBlocks && !(before && before->missedBlocks))
        emit failed(tr("The live plots fell behind and left out some samples. The run file holds them all."));
}

void LivePlots::offerChannels(const RunDescription& run)
{
    const QSignalBlocker blocker(m_channel);
    const QString wanted = m_channel->currentText();
    m_channel->clear();
    for (const RecordedChannel& channel : run.channels)
        m_channel->addItem(channel.name);
    m_channel->setCurrentText(m_channel->findText(wanted) >= 0 ? wanted : m_shown->trace.name);
    m_channel->setEnabled(true);
}

void LivePlots::showSavedRun(const QString& path)
{
    refresh();
    try {
        m_savedRun = openRunFile(path);
        m_window->setEnabled(false);
        if (m_shown)
            drawTrace();
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void LivePlots::drawTrace()
{
    draw(TracePlot, m_savedRun ? recordedTraceFigure(*m_savedRun, m_shown->trace.name)
                               : liveTraceFigure(*m_shown, m_window->currentData().toDouble()));
}

void LivePlots::drawPowerCurve()
{
    const bool measured = m_shown && m_shown->powerCurve;
    try {
        Figure figure = langevinCurveFigure(measured ? *m_shown->powerCurve : LangevinCurve(),
                                            m_savedCurve ? &*m_savedCurve : nullptr);
        if (m_shown && !measured)
            figure.emptyReason = tr("A power curve needs the channels “u” and “power”.");
        draw(PowerCurvePlot, std::move(figure));
    } catch (const Error& error) {
        emit failed(error.message());
        if (std::exchange(m_savedCurve, std::nullopt))
            drawPowerCurve();
    }
}

void LivePlots::draw(Place place, Figure figure)
{
    if (m_extent == Extent::Brief && place >= ShapePlot)
        return;
    if (m_shown)
        figure.stamp = m_shown->run->simulated ? Text::tr("simulated") : Message();
    m_grid->views().at(place)->setFigure(std::move(figure));
}

void LivePlots::compareWith(const QString& path)
{
    m_curveTask->start(
        [path](const Progress& progress) -> std::optional<LangevinCurve> {
            if (path.isEmpty())
                return {};
            LangevinCurve curve =
                isRunFile(path) ? langevinCurveOf(openRunFile(path), progress) : loadLangevinCurve(path);
            if (curve.points.empty())
                throw Error(tr("%1: the power curve has no fixed point.").arg(path));
            return curve;
        },
        [this](std::optional<LangevinCurve> curve) {
            m_savedCurve = std::move(curve);
            drawPowerCurve();
        });
}

void LivePlots::fillCurveMenu(QMenu& menu)
{
    constexpr qsizetype mostRuns = 8;
    menu.clear();
    const QStringList runs = m_campaign ? m_campaign->runPaths() : QStringList();
    for (qsizetype back = 1; back <= std::min(runs.size(), mostRuns); ++back) {
        const QString& path = runs[runs.size() - back];
        menu.addAction(withoutMnemonics(tr("Compare with %1").arg(QFileInfo(path).completeBaseName())), this,
                       [this, path] { compareWith(path); });
    }
    menu.addAction(tr("Compare with a file…"), this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Power curve to compare with"), m_campaign ? m_campaign->folder() : QString(),
            tr("Power curves and runs (*.json *.h5);;All files (*)"));
        if (!path.isEmpty())
            compareWith(path);
    });
    menu.addAction(tr("Compare with nothing"), this, [this] { compareWith({}); })
        ->setEnabled(m_savedCurve.has_value());
    menu.addSeparator();
    menu.addAction(tr("Save this curve…"), this, &LivePlots::saveCurve)
        ->setEnabled(m_shown && m_shown->powerCurve && !m_shown->powerCurve->points.empty());
}

void LivePlots::saveCurve()
{
    const std::shared_ptr<const LangevinCurve> curve = m_shown ? m_shown->powerCurve : nullptr;
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Save the power curve"),
        QDir(m_campaign ? m_campaign->folder() : ".").filePath("power-curve.json"),
        tr("Power curves (*.json)"));
    try {
        if (curve && !path.isEmpty())
            saveLangevinCurve(*curve, path);
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

} // namespace gustbench
