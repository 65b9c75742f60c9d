#include "widgets/rig/ManualPanel.h"

#include "core/analysis/run/LiveFigures.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/NumberBox.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/GridView.h"
#include "widgets/plots/PlotView.h"
#include "widgets/rig/ProgramQuestion.h"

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
    auto* box = new NumberBox;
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
      m_mean(plainLabel()), m_plot(new PlotView)
{
    m_connect->setObjectName("connect");
    m_problem->setObjectName("manual_problem");
    m_reading->setObjectName("reading");
    m_channel->setObjectName("raw_channel");
    m_channel->setAccessibleName(tr("Raw channel"));
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_plot->setObjectName("raw_plot");
    m_mean->setObjectName("raw_mean");
    m_mean->setToolTip(tr("Over the last half second."));
    m_grid->setEditable(true);
    m_grid->setAccessibleName(tr("The grid's flaps"));
    m_controls = makeControls();
    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addWidget(plainLabel(tr("Manual control"), "heading"));
    top->addWidget(m_connect);
    top->addWidget(m_reading, 1);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(12);
    middle->addWidget(m_grid, 1);
    middle->addWidget(m_controls, 1, Qt::AlignLeft);
    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(tr("Raw channel"), "muted"));
    choice->addWidget(m_channel);
    choice->addSpacing(6);
    choice->addWidget(m_mean);
    choice->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 8, 0, 0);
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
        // Jogging starts from where this shaft stands.
        if (const std::vector<double> anglesDeg =
                m_control ? m_control->state().anglesDeg : std::vector<double>();
            number > 0 && number <= std::ssize(anglesDeg))
            m_angle->setValue(std::remainder(anglesDeg[number - 1], 180));
    });
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &ManualPanel::updateConnectButton);
    setRig(m_rig);
    showActive();
}

QWidget* ManualPanel::makeControls()
{
    m_shaft->setObjectName("shaft");
    m_shaft->setAccessibleName(tr("Shaft"));
    m_shaft->setToolTip(tr("A click on a shaft's tab in the picture chooses it too."));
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
    layout->addWidget(plainLabel(tr("Fan")), 3, 0);
    layout->addWidget(m_fan, 3, 1);
    layout->addWidget(plainLabel(tr("Probe")), 4, 0);
    layout->addWidget(m_probe, 4, 1);
    layout->setRowStretch(0, 1);
    layout->setRowStretch(5, 1);

    const auto homing = [this](const QString& question, void (ManualControl::*home)()) {
        return [this, question, home] {
            if ((!m_rig.anyReal() || QMessageBox::question(this, tr("Home"), question) == QMessageBox::Yes) &&
                m_control) {
                (*m_control.*home)();
                if (home == &ManualControl::homeShafts)
                    m_angle->setValue(0);
            }
        };
    };
    const auto moveBy = [this](int steps) {
        return [this, steps] {
            m_angle->stepBy(steps);
            m_control->moveShafts(m_shaft->value() > 0 ? std::optional<std::size_t>(m_shaft->value() - 1)
                                                       : std::nullopt,
                                  m_angle->value());
        };
    };
    const auto add = [&](int row, int column, const char* name, const QString& label, const QString& tip,
                         const std::function<void()>& action) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setAccessibleDescription(tip);
        layout->addWidget(button, row, column);
        connect(button, &QPushButton::clicked, this, action);
    };
    const QString jogTip = tr("Changes the angle by 5°, and moves there at once.");
    add(1, 2, "move_shafts", tr("Move"), tr("0° is open. With all shafts, neighbours turn opposite ways."),
        armed(moveBy(0)));
    add(1, 3, "home_shafts", tr("Home"), tr("Finds or declares 0° for all shafts."),
        armed(homing(tr("Unless the drives search for their homes, the angles at which all shafts stand now "
                        "become 0°. Go on?"),
                     &ManualControl::homeShafts)));
    add(2, 2, "jog_down", "−5°", jogTip, armed(moveBy(-1)));
    add(2, 3, "jog_up", "+5°", jogTip, armed(moveBy(1)));
    add(3, 2, "set_fan", tr("Set"), tr("Ramps the fan to this part of its full speed."),
        armed([this] { m_control->setFan(m_fan->value() / 100); }));
    add(3, 3, "fan_off", tr("Off"), tr("Runs the fan down, and stays connected."),
        [this] { m_control->stopFan(); });
    add(4, 2, "move_probe", tr("Move"),
        tr("Takes the probe to this distance from the grid. A run takes it back to the rig's probe "
           "position."),
        armed([this] { m_control->moveProbe(m_probe->value()); }));
    add(4, 3, "home_probe", tr("Home"), tr("Declares the carriage's place to be its home."),
        armed(homing(tr("The place where the carriage stands now becomes its home. Go on?"),
                     &ManualControl::homeProbe)));
    return controls;
}

std::function<void()> ManualPanel::armed(const std::function<void()>& move)
{
    return [this, move] {
        if (m_control && !m_control->lease().clearance().covers(m_rig)) {
            const std::optional<Clearance> clearance =
                confirmArming(m_rig, tr("You move the devices by hand, until you disconnect."), this);
            // They may have been disconnected while the list was open.
            if (!clearance || !m_control)
                return;
            m_control->lease().arm(*clearance);
        }
        if (m_control) {
            m_shownProblem.clear();
            m_problem->clear();
            move();
        }
    };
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
    showActive();
}

void ManualPanel::setRigValid(bool valid)
{
    m_rigValid = valid;
    updateConnectButton();
}

void ManualPanel::updateConnectButton()
{
    m_connect->setEnabled(active() || (m_rigValid && !m_rig.offline() && !Tunnel::instance().leased()));
}

void ManualPanel::toggle()
{
    if (active()) {
        m_control->stop();
        return;
    }
    if (!confirmPrograms(m_rig, m_rig.devices(), this))
        return;
    m_shownProblem.clear();
    m_problem->clear();
    try {
        m_control = std::make_unique<ManualControl>(m_rig, Tunnel::instance().lease(tr("Manual control")));
    } catch (const Error& error) {
        m_problem->showError(error.message());
    }
    showActive();
}

void ManualPanel::release()
{
    if (!m_control)
        return;
    m_control.reset();
    showActive();
    emit stateChanged({.devices = reportOn(m_rig)});
}

void ManualPanel::showActive()
{
    m_connect->setText(active() ? tr("Stop and disconnect") : tr("Connect"));
    m_reading->setText(active()          ? tr("Connecting")
                       : m_rig.offline() ? tr("This rig has no devices to move.")
                                         : tr("Connecting moves nothing."));
    m_controls->setEnabled(false);
    m_channel->setEnabled(false);
    m_channel->clear();
    m_mean->clear();
    m_grid->setAngles({});
    Figure figure = channelTraceFigure({});
    figure.y = {};
    figure.emptyReason =
        m_rig.offline() ? tr("Your own recorder shows the channels.") : tr("Connect to see the channels.");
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
        emit stateChanged({.devices = withFaultsOf(reportOn(m_rig), state.devices)});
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
    const Channel trace = m_control->trace(m_channel->currentText(), traceS);
    if (!state.means.empty())
        m_mean->setText(
            tr("Mean %1").arg(formatQuantity(state.means.at(m_channel->currentIndex()), trace.unit, 5)));
    Figure figure = channelTraceFigure(trace);
    figure.x.range = Range{std::max(state.timeS - traceS, 0.0), std::max(state.timeS, traceS)};
    m_plot->setFigure(std::move(figure));
}

} // namespace gustbench
