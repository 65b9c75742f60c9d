#include "widgets/run/RunStatusBar.h"

#include "core/base/Duration.h"
#include "core/base/Text.h"
#include "core/run/Tunnel.h"
#include "core/storage/Disk.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QHBoxLayout>

namespace gustbench {
namespace {

QString markOf(DeviceState state)
{
    return state == DeviceState::Offline ? "○ " : "● ";
}

QString stateText(const DeviceReport& device)
{
    const DeviceState now = device.status.state;
    const bool resting = device.simulated && now == DeviceState::Offline;
    return RunStatusBar::tr("%1: %2").arg(labelOf(device.id), resting ? RunStatusBar::tr("simulated")
                                                                      : labelOf(now).translated());
}

} // namespace

void showAs(QLabel* label, const QString& text, const QString& role)
{
    label->setText(text);
    // Restyling is too slow for every frame.
    if (label->property("shownRole") != role) {
        label->setProperty("shownRole", role);
        Theme::setRole(label, role);
    }
}

QString roleOf(DeviceState state)
{
    return state == DeviceState::Fault ? "error" : state == DeviceState::Offline ? "muted" : "good";
}

RunStatusBar::RunStatusBar(QWidget* parent)
    : QWidget(parent), m_noDevices(plainLabel(tr("Exchanges files with your lab"), "muted")),
      m_added(plainLabel()), m_buffer(plainLabel()), m_disk(plainLabel())
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 6, 0);
    layout->setSpacing(14);
    for (const DeviceRole role : deviceRoles) {
        m_devices.push_back(plainLabel());
        m_devices.back()->setObjectName(Rig::keyOf(role) + "_state");
        layout->addWidget(m_devices.back());
    }
    m_added->setObjectName("added_devices_state");
    layout->addWidget(m_added);
    m_buffer->setObjectName("buffer_fill");
    m_buffer->setToolTip(tr("Samples that wait for the disk. At 100 % the run stops, and keeps them."));
    m_disk->setObjectName("disk_left");
    m_disk->setToolTip(tr("On the campaign's disk. During a run: for how long it could go on recording."));
    layout->addWidget(m_noDevices);
    m_noDevices->hide();
    layout->addWidget(m_buffer);
    layout->addWidget(m_disk);
    setState({.devices = reportOn(Rig())});
    connect(&m_timer, &QTimer::timeout, this, &RunStatusBar::followTunnel);
    m_timer.start(100);
}

void RunStatusBar::setOffline(bool offline)
{
    for (QLabel* device : m_devices)
        device->setHidden(offline);
    m_noDevices->setVisible(offline);
}

void RunStatusBar::setState(const RunState& state)
{
    m_told = state;
    display(state);
}

void RunStatusBar::followTunnel()
{
    const std::shared_ptr<const RunMonitor> last = std::exchange(m_followed, Tunnel::instance().monitor());
    if (m_told.phase != RunPhase::Idle)
        return;
    if (m_followed) {
        display(m_followed->state());
    } else if (last) {
        RunState rest = m_told;
        rest.devices = withFaultsOf(rest.devices, last->state().devices);
        display(rest);
    }
}

void RunStatusBar::displayAdded(const std::vector<DeviceReport>& devices)
{
    QStringList lines;
    DeviceState shown = DeviceState::Offline;
    for (const DeviceReport& device : devices)
        if (isOptional(device.id)) {
            lines << (stateText(device) + u' ' + device.status.fault).trimmed();
            shown = std::max(shown, device.status.state);
        }
    m_added->setVisible(!lines.isEmpty());
    showAs(m_added, markOf(shown) + tr("%1 more").arg(lines.size()), roleOf(shown));
    m_added->setToolTip(plainToolTip(lines.join(u'\n')));
}

void RunStatusBar::display(const RunState& state)
{
    if (!state.devices.empty())
        displayAdded(state.devices);
    for (const DeviceReport& device : state.devices) {
        if (isOptional(device.id))
            continue;
        QLabel* label = m_devices.at(static_cast<std::size_t>(device.id.role));
        const DeviceState now = device.status.state;
        showAs(label, markOf(now) + stateText(device), roleOf(now));
        label->setToolTip(plainToolTip(
            now == DeviceState::Fault ? device.status.fault.translated()
            : device.simulated
                ? tr("This device is simulated.")
                : (tr("This is a real device.") + u' ' + device.status.detail.translated()).trimmed()));
    }
    const bool recording = state.phase == RunPhase::Recording;
    m_buffer->setVisible(recording && std::isfinite(state.bufferFill));
    showAs(m_buffer, tr("Buffer %1 %").arg(std::round(100 * std::min(state.bufferFill, 1.0))),
           state.bufferFill > 0.5 ? "warning" : "muted");
    if (recording && std::isfinite(state.diskTimeLeftS))
        showAs(m_disk, tr("Disk: %1 left").arg(formatDuration(state.diskTimeLeftS)),
               state.diskTimeLeftS < 600 ? "warning" : "muted");
    else if (std::isfinite(state.diskFreeBytes))
        showAs(m_disk, tr("Disk: %1 free").arg(formatBytes(state.diskFreeBytes)), "muted");
}

} // namespace gustbench
