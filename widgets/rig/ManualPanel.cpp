#include "widgets/rig/ManualPanel.h"

#include "core/analysis/run/LiveFigures.h"
#include "core/base/Text.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/design/GridView.h"
#include "widgets/plots/PlotView.h"

#include <QComboBox>
#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>

namespace gustbench {
namespace {

constexpr double traceS = 5;

QDoubleSpinBox* numberBox(const QString& name, const QString& description, const QString& unit, int decimals)
{
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(description);
    box->setSuffix(unit);
    box->setDecimals(decimals);
    return box;
}

} // namespace

ManualPanel::ManualPanel(QWidget* parent)
    : QWidget(parent), m_connect(new QPushButton), m_reading(new ElidedLabel), m_problem(new Banner),
      m_grid(new GridView), m_shaft(new QSpinBox), m_angle(numberBox("angle", tr("Angle"), "°", 1)),
      m_fan(numberBox("fan_percent", tr("Fan speed"), " %", 1)),
      m_probe(numberBox("probe_distance", tr("Probe's distance"), " m", 3)), m_channel(new QComboBox),
      m_plot(new PlotView)
{
    m_connect->setObjectName("connect");
    m_problem->setObjectName("manual_problem");
    m_reading->setObjectName("reading");
    m_channel->setObjectName("raw_channel");
    m_channel->setAccessibleName(tr("Raw channel"));
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_plot->setObjectName("raw_plot");
    m_grid->setEditable(true);
    m_controls = makeControls();
    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addWidget(m_connect);
    top->addWidget(m_reading, 1);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(12);
    middle->addWidget(m_grid, 1);
    middle->addWidget(m_controls);
    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(tr("Raw channel"), "muted"));
    choice->addWidget(m_channel);
    choice->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_problem);
    layout->addLayout(middle, 2);
    layout->addLayout(choice);
    layout->addWidget(m_plot, 3);

    m_frames.setInterval(50);
    connect(&m_frames, &QTimer::timeout, this, &ManualPanel::refresh);
    connect(m_connect, &QPushButton::clicked, this, &ManualPanel::toggle);
    connect(m_grid, &GridView::shaftPicked, this, [this](int shaft) { m_shaft->setValue(shaft + 1); });
    connect(m_shaft, &QSpinBox::valueChanged, this, [this](int number) {
        std::vector<int> colours(m_rig.tunnel().grid.shaftCount(), -1);
        if (number > 0)
            colours.at(number - 1) = 1;
        m_grid->setShaftColours(std::move(colours));
    });
    setRig(m_rig);
    showActive();
}

QWidget* ManualPanel::makeControls()
{
    m_shaft->setObjectName("shaft");
    m_shaft->setAccessibleName(tr("Shaft"));
    m_shaft->setSpecialValueText(tr("All shafts"));
    m_shaft->setPrefix(tr("Shaft") + u' ');
    m_angle->setSingleStep(5);
    m_probe->setRange(0, 100);
    m_probe->setSingleStep(0.1);
    auto* controls = new QWidget;
    auto* layout = new QGridLayout(controls);
    layout->setContentsMargins({});
    layout->addWidget(m_shaft, 1, 0);
    layout->addWidget(m_angle, 1, 1);
    layout->addWidget(plainLabel(tr("Fan")), 2, 0);
    layout->addWidget(m_fan, 2, 1);
    layout->addWidget(plainLabel(tr("Probe")), 3, 0);
    layout->addWidget(m_probe, 3, 1);
    layout->setRowStretch(0, 1);
    layout->setRowStretch(4, 1);

    const auto homing = [this](const QString& question, void (ManualControl::*home)()) {
        return [this, question, home] {
            if ((!m_rig.anyReal() || QMessageBox::question(this, tr("Home"), question) == QMessageBox::Yes) &&
                m_control)
                (*m_control.*home)();
        };
    };
    addButton(layout, 1, 2, "move_shafts", tr("Move"), [this] {
        m_control->moveShafts(m_shaft->value() > 0 ? std::optional<std::size_t>(m_shaft->value() - 1)
                                                   : std::nullopt,
                              m_angle->value());
    });
    addButton(layout, 1, 3, "home_shafts", tr("Home"),
              homing(tr("Unless the drives search for their homes, the angles at which all shafts stand now "
                        "become 0°. Go on?"),
                     &ManualControl::homeShafts));
    addButton(layout, 2, 2, "set_fan", tr("Set"), [this] { m_control->setFan(m_fan->value() / 100); });
    addButton(layout, 2, 3, "fan_off", tr("Off"), [this] { m_control->setFan(0); });
    addButton(layout, 3, 2, "move_probe", tr("Move"), [this] { m_control->moveProbe(m_probe->value()); });
    addButton(layout, 3, 3, "home_probe", tr("Home"),
              homing(tr("The place where the carriage stands now becomes its home. Go on?"),
                     &ManualControl::homeProbe));
    return controls;
}

void ManualPanel::addButton(QGridLayout* layout, int row, int column, const QString& name,
                            const QString& label, const std::function<void()>& move)
{
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    layout->addWidget(button, row, column);
    connect(button, &QPushButton::clicked, this, [this, move] {
        m_armed =
            m_armed || confirmArming(m_rig, tr("You move the devices by hand, until you disconnect."), this);
        // They may have been disconnected while the list was open.
        if (m_armed && m_control) {
            m_shownProblem.clear();
            m_problem->clear();
            move();
        }
    });
}

void ManualPanel::setRig(const Rig& rig)
{
    release();
    const TunnelSpec& tunnel = (m_rig = rig).tunnel();
    m_grid->setGrid(tunnel.grid);
    m_shaft->setRange(0, static_cast<int>(tunnel.grid.shaftCount()));
    m_angle->setRange(-tunnel.grid.maxAngleDeg, tunnel.grid.maxAngleDeg);
    m_fan->setRange(0, 100 * tunnel.fan.maxSpeed);
    m_probe->setValue(tunnel.probeDistanceM);
}

void ManualPanel::setAvailable(bool available)
{
    m_connect->setEnabled(available || active());
}

void ManualPanel::toggle()
{
    if (active()) {
        stop();
        return;
    }
    m_armed = false;
    m_shownProblem.clear();
    m_problem->clear();
    m_control = std::make_unique<ManualControl>(m_rig);
    showActive();
    emit activeChanged(true);
}

void ManualPanel::stop()
{
    if (m_control)
        m_control->stop();
}

void ManualPanel::release()
{
    if (!m_control)
        return;
    m_control.reset();
    showActive();
    emit stateChanged({.devices = reportOn(m_rig)});
    emit activeChanged(false);
}

void ManualPanel::showActive()
{
    m_connect->setText(active() ? tr("Stop and disconnect") : tr("Connect"));
    m_reading->setText(active() ? tr("Connecting") : tr("Connecting moves nothing."));
    m_controls->setEnabled(false);
    m_channel->setEnabled(false);
    m_channel->clear();
    m_grid->setAngles({});
    Figure figure = channelTraceFigure({});
    figure.emptyReason = tr("Connect to see the channels.");
    m_plot->setFigure(std::move(figure));
    if (active())
        m_frames.start();
    else
        m_frames.stop();
}

void ManualPanel::refresh()
{
    const ManualControl::State state = m_control->state();
    if (std::exchange(m_shownProblem, state.problem) != state.problem)
        m_problem->showError(state.problem);
    if (state.ended) {
        release();
        return;
    }
    emit stateChanged(state);
    if (!state.connected)
        return;
    if (m_channel->count() == 0) {
        m_channel->addItems(state.channels);
        m_channel->setEnabled(true);
        m_controls->setEnabled(true);
    }
    QStringList readings{tr("Fan %1 %").arg(100 * state.fanSpeed, 0, 'f', 1),
                         tr("Probe at %1").arg(formatQuantity(state.probeDistanceM, "m"))};
    if (const auto number = static_cast<std::size_t>(m_shaft->value());
        number > 0 && number <= state.anglesDeg.size())
        readings << tr("Shaft %1 at %2°").arg(number).arg(state.anglesDeg[number - 1], 0, 'f', 1);
    m_reading->setText(std::isnan(state.fanSpeed) ? QString() : readings.join("  ·  "));
    if (!isVisible())
        return;
    m_grid->setAngles(state.anglesDeg);
    Figure figure = channelTraceFigure(m_control->trace(m_channel->currentText(), traceS));
    figure.x.range = Range{std::max(state.timeS - traceS, 0.0), std::max(state.timeS, traceS)};
    m_plot->setFigure(std::move(figure));
}

} // namespace gustbench
