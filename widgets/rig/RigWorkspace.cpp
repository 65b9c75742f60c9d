#include "widgets/rig/RigWorkspace.h"

#include "core/base/Error.h"
#include "core/devices/program/ProgramCheck.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/rig/HotWirePanel.h"
#include "widgets/rig/ManualPanel.h"
#include "widgets/rig/ProgramQuestion.h"
#include "widgets/rig/RigEditor.h"
#include "widgets/rig/RigFileBar.h"
#include "widgets/rig/XWirePanel.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

namespace gustbench {
namespace {

constexpr int keyRole = Qt::UserRole;

} // namespace

RigWorkspace::RigWorkspace(QWidget* parent)
    : QWidget(parent), m_test(new Task(this)), m_fileBar(new RigFileBar), m_message(new Banner),
      m_parts(new QListWidget), m_detail(wrappedLabel({}, "muted")), m_editor(new RigEditor),
      m_testButton(new QPushButton(tr("Test connection"))),
      m_resetButton(new QPushButton(tr("Reset alarms"))), m_checkButton(new QPushButton(tr("Check program"))),
      m_addButton(iconButton("add", tr("Add a further source or a trigger output"))),
      m_removeButton(iconButton("remove", tr("Remove this device"))),
      m_offlineNote(wrappedLabel(
          tr("There is no connection to test: this rig exchanges files with your lab."), "muted")),
      m_manual(new ManualPanel), m_hotWires(new HotWirePanel), m_xWires(new XWirePanel)
{
    m_message->setObjectName("rig_message");
    auto* splitter = new QSplitter;
    splitter->setObjectName("rigSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeEditorColumn());
    splitter->addWidget(m_manual);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({470, 800});
    auto* tabs = new QTabWidget;
    tabs->setObjectName("rig_tabs");
    tabs->setAccessibleName(tr("Devices and calibrations"));
    tabs->setDocumentMode(true);
    tabs->addTab(splitter, tr("Devices"));
    tabs->addTab(m_hotWires, tr("Hot-wire calibration"));
    tabs->addTab(m_xWires, tr("X-wire calibration"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->setSpacing(6);
    layout->addWidget(m_fileBar);
    layout->addWidget(m_message);
    layout->addWidget(tabs, 1);

    connect(m_parts, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            m_editor->showPart(m_parts->item(row)->data(keyRole).toString());
        m_detail->clear();
        m_detail->hide();
        updateAvailability();
    });
    connect(m_fileBar, &RigFileBar::nameEdited, m_editor, &RigEditor::setName);
    connect(m_fileBar, &RigFileBar::failed, m_message, &Banner::showError);
    connect(m_fileBar, &RigFileBar::loaded, this, [this](const Rig& rig) {
        setRig(rig);
        emit rigChanged(m_rig);
    });
    connect(m_fileBar, &RigFileBar::saved, this, [this](const QString& path) {
        m_message->showInfo(tr("The rig is saved as %1.").arg(path));
        emit stateToKeepChanged();
    });
    connect(this, &RigWorkspace::rigChanged, this, &RigWorkspace::stateToKeepChanged);
    connect(this, &RigWorkspace::stateToKeepChanged, this,
            [this] { m_editor->setFolder(m_fileBar->folder()); });
    connect(m_editor, &RigEditor::rigEdited, this, [this](const Rig& rig) {
        adopt(rig);
        emit rigChanged(rig);
    });
    connect(m_editor, &RigEditor::validityChanged, this, &RigWorkspace::updateAvailability);
    connect(m_editor, &RigEditor::devicesChanged, this, &RigWorkspace::listParts);
    connect(m_removeButton, &QToolButton::clicked, m_editor, &RigEditor::removeDevice);
    connect(m_checkButton, &QPushButton::clicked, this, &RigWorkspace::checkOwnProgram);
    connect(m_testButton, &QPushButton::clicked, this, [this] { test(false); });
    connect(m_resetButton, &QPushButton::clicked, this, [this] { test(true); });
    connect(m_test, &Task::failed, m_message, &Banner::showError);
    connect(m_test, &Task::busyChanged, this, &RigWorkspace::updateAvailability);
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &RigWorkspace::updateAvailability);
    connect(m_manual, &ManualPanel::stateChanged, this, [this](const RunState& state) {
        showParts(state.devices);
        emit stateChanged(state);
    });
    listParts();
    adopt(m_rig);
}

QWidget* RigWorkspace::makeEditorColumn()
{
    m_parts->setObjectName("rig_parts");
    m_parts->setAccessibleName(tr("Parts of the rig"));
    m_parts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_parts->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_parts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_testButton->setObjectName("test_connection");
    m_testButton->setToolTip(tr("Connects to this device, and moves nothing."));
    m_resetButton->setObjectName("reset_alarms");
    m_resetButton->setToolTip(tr("Acknowledges this device's faults, and moves nothing."));
    m_checkButton->setObjectName("check_program");
    m_checkButton->setToolTip(tr("Tries this device's program against the protocol, and moves nothing."));
    m_removeButton->setObjectName("remove_device");
    m_addButton->setObjectName("add_device");
    m_addButton->setPopupMode(QToolButton::InstantPopup);
    m_addButton->setMenu(new QMenu(m_addButton));
    m_addButton->menu()
        ->addAction(tr("Further source, such as a turbine's controller"), m_editor, &RigEditor::addSource)
        ->setObjectName("add_source");
    m_addTrigger = m_addButton->menu()->addAction(tr("Trigger output, such as for a camera"), m_editor,
                                                  &RigEditor::addTrigger);
    m_addTrigger->setObjectName("add_trigger");
    auto* listButtons = new QVBoxLayout;
    listButtons->addWidget(m_addButton);
    listButtons->addWidget(m_removeButton);
    listButtons->addStretch();
    auto* list = new QHBoxLayout;
    list->setSpacing(2);
    list->addWidget(m_parts, 1);
    list->addLayout(listButtons);
    m_detail->setObjectName("device_detail");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_testButton);
    buttons->addWidget(m_resetButton);
    buttons->addWidget(m_checkButton);
    buttons->addWidget(m_offlineNote, 100);
    buttons->addStretch(1);
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 8, 6, 0);
    layout->addLayout(list);
    layout->addWidget(m_detail);
    layout->addWidget(m_editor, 1);
    layout->addLayout(buttons);
    return column;
}

void RigWorkspace::setCampaign(const std::shared_ptr<Campaign>& campaign)
{
    m_hotWires->setCampaign(campaign);
    m_xWires->setCampaign(campaign);
    if (campaign)
        m_fileBar->setDefaultFolder(campaign->folder());
    m_editor->setFolder(m_fileBar->folder());
}

void RigWorkspace::setRig(const Rig& rig)
{
    if (rig.toJson() == m_rig.toJson() && m_editor->isValid())
        return;
    m_editor->setRig(rig);
    adopt(rig);
}

void RigWorkspace::adopt(const Rig& rig)
{
    m_rig = rig;
    m_fileBar->setRig(rig);
    m_message->clear();
    m_manual->setRig(rig);
    m_hotWires->setRig(rig);
    m_xWires->setRig(rig);
    showParts(reportOn(rig));
    updateAvailability();
}

void RigWorkspace::useSimulatedTunnel()
{
    const bool simulated =
        std::ranges::all_of(m_rig.devices(), [this](const DeviceId& id) { return m_rig.isSimulated(id); });
    if (!simulated && !Tunnel::instance().leased())
        m_fileBar->useExample({});
}

void RigWorkspace::useRig(const Rig& rig, const QString& path)
{
    if (!Tunnel::instance().leased())
        m_fileBar->use(rig, path);
}

QByteArray RigWorkspace::saveState() const
{
    return m_fileBar->saveState();
}

void RigWorkspace::restoreState(const QByteArray& state)
{
    m_fileBar->restoreState(state);
}

void RigWorkspace::listParts()
{
    const QSignalBlocker blocker(m_parts);
    m_parts->clear();
    const auto add = [this](const QString& key, const QString& text) {
        auto* item = new QListWidgetItem(text, m_parts);
        item->setData(keyRole, key);
        item->setSizeHint({0, fontMetrics().height() + 4});
        if (key == m_editor->part())
            m_parts->setCurrentItem(item);
    };
    for (const DeviceId& device : m_editor->devices())
        add(Rig::keyOf(device), labelOf(device));
    add("probe", tr("Probe position"));
    add("safety", tr("Safety limits"));
    add("simulation", tr("The simulated tunnel's physics"));
    m_parts->updateGeometry();
    showParts(reportOn(m_rig));
}

void RigWorkspace::showParts(const std::vector<DeviceReport>& reports)
{
    const std::vector<DeviceId> listed = m_editor->devices();
    for (const DeviceReport& report : reports) {
        const auto place = std::ranges::find(listed, report.id);
        if (place == listed.end() || place->name != report.id.name)
            continue;
        const Driver* driver = m_rig.driverOf(report.id);
        QString text =
            tr("%1: %2").arg(labelOf(report.id), driver ? driver->label.translated() : tr("simulated"));
        if (report.status.state != DeviceState::Offline)
            text += "  ·  " + labelOf(report.status.state);
        QListWidgetItem* item = m_parts->item(static_cast<int>(place - listed.begin()));
        item->setText(text);
        item->setToolTip(plainToolTip((report.status.fault + u' ' + report.status.detail).trimmed()));
        if (item == m_parts->currentItem())
            m_detail->setText(report.status.detail);
    }
    m_detail->setHidden(m_detail->text().isEmpty());
}

std::shared_ptr<Lease> RigWorkspace::leaseToConnect(const DeviceId& id, const QString& holder)
{
    if (!confirmPrograms(m_rig, {id}, this))
        return nullptr;
    try {
        std::shared_ptr<Lease> lease = Tunnel::instance().lease(holder);
        m_message->showInfo(tr("Connecting: %1").arg(labelOf(id)));
        return lease;
    } catch (const Error& error) {
        m_message->showError(error.message());
        return nullptr;
    }
}

void RigWorkspace::checkOwnProgram()
{
    const DeviceId id = *m_editor->device();
    const std::shared_ptr<Lease> lease = leaseToConnect(id, m_checkButton->text());
    if (!lease)
        return;
    m_test->start(
        [rig = m_rig, id, lease](const Progress& progress) {
            lease->cancelOnStop(progress);
            QStringList passed;
            for (const ProgramCheck& check : checkProgram(rig, id, false, progress)) {
                if (!check.problem.isEmpty())
                    throw Error(
                        tr("%1: the check “%2” has failed. %3").arg(labelOf(id), check.label, check.problem));
                passed << check.label + u'.';
            }
            return tr("%1: the program has passed. %2").arg(labelOf(id), passed.join(u' '));
        },
        [this](const QString& verdict) { m_message->showInfo(verdict); });
}

void RigWorkspace::test(bool resetAlarms)
{
    const DeviceId id = *m_editor->device();
    const std::shared_ptr<Lease> lease =
        leaseToConnect(id, (resetAlarms ? m_resetButton : m_testButton)->text());
    if (!lease)
        return;
    m_test->start(
        [rig = m_rig, id, resetAlarms, lease](const Progress&) {
            const std::shared_ptr<Device> device = deviceOf(rig.createDevices(), id);
            try {
                resetAlarms ? device->resetFault() : device->connect();
            } catch (const Error& error) {
                throw Error(labelOf(id) + ": " + error.message());
            }
            return device->simulated() || device->status().pretends
                       ? tr("%1: it is ready, and no real device.").arg(labelOf(id))
                       : tr("%1: it is connected. %2")
                             .arg(labelOf(id),
                                  (device->status().detail + u' ' + device->status().warning).trimmed());
        },
        [this](const QString& verdict) { m_message->showInfo(verdict.trimmed()); });
}

void RigWorkspace::updateAvailability()
{
    const bool idle = !Tunnel::instance().leased();
    const bool usable = idle && m_editor->isValid();
    m_fileBar->setEnabled(idle);
    m_fileBar->setValid(m_editor->isValid());
    m_editor->setEnabled(idle);
    m_editor->setToolTip(idle ? QString() : tr("The rig cannot be changed while its devices are in use."));
    const std::optional<DeviceId> device = m_editor->device();
    for (QPushButton* button : {m_testButton, m_resetButton}) {
        button->setVisible(device && !m_rig.offline());
        button->setEnabled(usable);
    }
    m_checkButton->setVisible(device && isOwnProgram(m_rig, *device));
    m_checkButton->setEnabled(usable);
    m_addButton->setVisible(!m_rig.offline());
    m_addButton->setEnabled(idle);
    m_addTrigger->setEnabled(m_editor->devices().back().role != DeviceRole::Trigger);
    m_removeButton->setVisible(device && isOptional(*device));
    m_removeButton->setEnabled(idle);
    m_offlineNote->setVisible(m_rig.offline().has_value());
    m_manual->setRigValid(m_editor->isValid());
    m_hotWires->setRigValid(m_editor->isValid());
}

} // namespace gustbench
