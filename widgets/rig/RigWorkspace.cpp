#include "widgets/rig/RigWorkspace.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/rig/HotWirePanel.h"
#include "widgets/rig/ManualPanel.h"
#include "widgets/rig/RigEditor.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace gustbench {
namespace {

const QStringList partKeys{"grid", "fan", "acquisition", "traverse", "probe", "safety", "simulation"};

} // namespace

RigWorkspace::RigWorkspace(QWidget* parent)
    : QWidget(parent), m_test(new Task(this)), m_name(new QLineEdit), m_message(new Banner),
      m_parts(new QListWidget), m_editor(new RigEditor), m_testButton(new QPushButton(tr("Test connection"))),
      m_resetButton(new QPushButton(tr("Reset alarms"))), m_manual(new ManualPanel),
      m_hotWires(new HotWirePanel)
{
    m_message->setObjectName("rig_message");
    auto* tabs = new QTabWidget;
    tabs->setObjectName("rig_tabs");
    tabs->setDocumentMode(true);
    tabs->addTab(m_manual, tr("Manual control"));
    tabs->addTab(m_hotWires, tr("Hot-wire calibration"));
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeEditorColumn());
    splitter->addWidget(tabs);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({440, 830});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->setSpacing(6);
    layout->addWidget(m_fileBar = makeFileBar());
    layout->addWidget(m_message);
    layout->addWidget(splitter, 1);

    connect(m_parts, &QListWidget::currentRowChanged, this, [this](int row) {
        m_editor->showPart(partKeys.value(row, partKeys.front()));
        updateAvailability();
    });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->text().trimmed() != m_rig.toJson()["name"].toString())
            m_editor->setName(m_name->text().trimmed());
    });
    connect(m_editor, &RigEditor::rigEdited, this, [this](const Rig& rig) {
        adopt(rig);
        emit rigChanged(rig);
    });
    connect(m_editor, &RigEditor::validityChanged, this, &RigWorkspace::updateAvailability);
    connect(m_testButton, &QPushButton::clicked, this, [this] { test(false); });
    connect(m_resetButton, &QPushButton::clicked, this, [this] { test(true); });
    connect(m_test, &Task::failed, m_message, &Banner::showError);
    connect(m_test, &Task::busyChanged, this, &RigWorkspace::updateAvailability);
    connect(m_manual, &ManualPanel::activeChanged, this, &RigWorkspace::updateAvailability);
    connect(m_hotWires, &HotWirePanel::activeChanged, this, &RigWorkspace::updateAvailability);
    connect(m_manual, &ManualPanel::stateChanged, this, [this](const RunState& state) {
        showParts(state.devices);
        emit stateChanged(state);
    });
    m_parts->setCurrentRow(0);
    adopt(m_rig);
}

QWidget* RigWorkspace::makeFileBar()
{
    m_name->setObjectName("rig_name");
    m_name->setAccessibleName(tr("The rig's name"));
    m_name->setFixedWidth(340);
    const QString filter = tr("Rigs (*.json);;All files (*)");
    auto* open = new QPushButton(Theme::icon("open"), tr("Open…"));
    auto* save = new QPushButton(Theme::icon("save"), tr("Save…"));
    auto* examples = new QPushButton(tr("Examples"));
    examples->setMenu(new QMenu(examples));
    examples->menu()->addAction(Rig().name(), this, [this] {
        setRig(Rig());
        emit rigChanged(m_rig);
    });
    for (const QFileInfo& file : QDir(":/rigs").entryInfoList({"*.json"}))
        examples->menu()->addAction(
            withoutMnemonics(readJsonFile(file.filePath()).value("name").toString(file.baseName())), this,
            [this, path = file.filePath()] { openRig(path); });
    connect(open, &QPushButton::clicked, this, [this, filter] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a rig"), m_path, filter);
            !path.isEmpty())
            openRig(path);
    });
    connect(save, &QPushButton::clicked, this, [this, filter] {
        if (const QString path = QFileDialog::getSaveFileName(this, tr("Save the rig"), m_path, filter);
            !path.isEmpty())
            saveRig(path);
    });
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    for (QWidget* widget :
         std::initializer_list<QWidget*>{plainLabel(tr("Rig"), "heading"), m_name, open, save, examples})
        layout->addWidget(widget);
    layout->addStretch();
    return bar;
}

QWidget* RigWorkspace::makeEditorColumn()
{
    m_parts->setObjectName("rig_parts");
    m_parts->setAccessibleName(tr("Parts of the rig"));
    for (const DeviceRole role : deviceRoles)
        m_parts->addItem(labelOf(role));
    m_parts->addItems({tr("Probe position"), tr("Safety limits"), tr("The simulated tunnel's physics")});
    m_parts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_parts->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_parts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_testButton->setObjectName("test_connection");
    m_testButton->setToolTip(tr("Connects to this device, and moves nothing."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_testButton);
    buttons->addWidget(m_resetButton);
    buttons->addStretch();
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->addWidget(m_parts);
    layout->addWidget(m_editor, 1);
    layout->addLayout(buttons);
    return column;
}

bool RigWorkspace::active() const
{
    return m_manual->active() || m_hotWires->active() || m_test->busy();
}

void RigWorkspace::setCampaign(const std::shared_ptr<Campaign>& campaign)
{
    m_hotWires->setCampaign(campaign);
    if (campaign && m_path.isEmpty())
        m_path = campaign->folder() + "/rig.json";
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
    m_name->setText(rig.toJson()["name"].toString());
    m_name->setPlaceholderText(rig.name());
    m_message->clear();
    m_manual->setRig(rig);
    m_hotWires->setRig(rig);
    showParts(reportOn(rig));
}

void RigWorkspace::setLocked(bool locked)
{
    m_locked = locked;
    if (locked)
        m_manual->release();
    updateAvailability();
}

void RigWorkspace::stop()
{
    m_manual->stop();
    m_hotWires->stop();
}

void RigWorkspace::openRig(const QString& path)
{
    try {
        setRig(Rig::load(path));
    } catch (const Error& error) {
        m_message->showError(error.message());
        return;
    }
    m_path = path.startsWith(u':') ? m_path : path;
    emit rigChanged(m_rig);
}

void RigWorkspace::saveRig(const QString& path)
{
    try {
        if (!m_editor->isValid())
            throw Error(tr("The rig was not saved: correct its settings first."));
        writeJsonFile(path, m_rig.toJson());
        m_path = path;
        m_message->showInfo(tr("The rig is saved as %1.").arg(path));
    } catch (const Error& error) {
        m_message->showError(error.message());
    }
}

void RigWorkspace::showParts(const std::vector<DeviceReport>& reports)
{
    for (const DeviceReport& report : reports) {
        const Driver* driver = m_rig.driverOf(report.role);
        QString text = tr("%1: %2").arg(labelOf(report.role), driver ? driver->label : tr("simulated"));
        if (report.status.state != DeviceState::Offline)
            text += "  ·  " + labelOf(report.status.state);
        QListWidgetItem* item = m_parts->item(static_cast<int>(report.role));
        item->setText(text);
        item->setToolTip(plainToolTip((report.status.fault + u' ' + report.status.detail).trimmed()));
    }
}

void RigWorkspace::test(bool resetAlarms)
{
    const DeviceRole role = *RigEditor::roleOf(partKeys[m_parts->currentRow()]);
    m_message->showInfo(tr("Connecting: %1").arg(labelOf(role)));
    m_test->start(
        [rig = m_rig, role, resetAlarms](const Progress&) {
            const std::shared_ptr<Device> device = deviceOf(rig.createDevices(), role);
            try {
                resetAlarms ? device->resetFault() : device->connect();
            } catch (const Error& error) {
                throw Error(labelOf(role) + ": " + error.message());
            }
            return device->simulated()
                       ? tr("%1: it is ready, and no real device.").arg(labelOf(role))
                       : tr("%1: it is connected. %2").arg(labelOf(role), device->status().detail);
        },
        [this](const QString& verdict) { m_message->showInfo(verdict.trimmed()); });
}

void RigWorkspace::updateAvailability()
{
    const bool idle = !m_locked && !active();
    const bool usable = idle && m_editor->isValid();
    m_fileBar->setEnabled(idle);
    m_editor->setEnabled(idle);
    m_editor->setToolTip(idle ? QString() : tr("The rig cannot be changed while its devices are in use."));
    for (QPushButton* button : {m_testButton, m_resetButton}) {
        button->setVisible(RigEditor::roleOf(partKeys.value(m_parts->currentRow())).has_value());
        button->setEnabled(usable);
    }
    m_manual->setAvailable(usable);
    m_hotWires->setAvailable(usable);
    if (std::exchange(m_wasActive, active()) != active())
        emit activeChanged(active());
}

} // namespace gustbench
