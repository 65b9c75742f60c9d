#include "widgets/rig/RigEditor.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/devices/DeviceList.h"
#include "core/devices/RigFiles.h"
#include "core/devices/SafetyLimits.h"
#include "core/devices/common/ScannedAcquisition.h"
#include "core/devices/simulated/SimulationSpec.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QJsonArray>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolButton>

namespace gustbench {
namespace {

bool isOffline(const QJsonValue& device)
{
    return device["driver"] == OfflineSpec::driverKey;
}

/// A device's data sheet, with the defaults of another driver.
QJsonObject withDriver(const DeviceId& id, const QJsonObject& device, const QString& driver)
{
    QJsonObject given{{"driver", driver}};
    if (id.source)
        given["name"] = id.name;
    QJsonObject changed = Settings(Rig::schemaOf(id, driver), given).toJson();
    // The simulated main acquisition has channels of the same names.
    if (id.source && driver == "simulated")
        changed["prefix"] = id.name + u'_';
    for (const Parameter& parameter : Rig::dataSheetOf(id.role))
        if (device.contains(parameter.key))
            changed[parameter.key] = device[parameter.key];
    return changed;
}

bool measuresForReal(const QJsonObject& draft)
{
    return isOffline(draft["grid"]) || std::ranges::any_of(realDrivers(), [&](const Driver& driver) {
               return driver.hardware && driver.role == DeviceRole::Acquisition &&
                      draft["acquisition"]["driver"] == driver.key;
           });
}

} // namespace

RigEditor::RigEditor(QWidget* parent)
    : QWidget(parent), m_draft(Rig().toJson()), m_problem(new Banner), m_form(new ParameterForm),
      m_channelBox(new QWidget), m_channel(new QComboBox),
      m_channelForm(new ParameterForm(AnalogInput::schema()))
{
    m_problem->setObjectName("rig_problem");
    m_problem->setClosable(false);
    m_form->setObjectName("rig_form");
    m_channelForm->setObjectName("channel_form");
    m_channel->setAccessibleName(tr("Channel"));
    QToolButton* add = iconButton("add", tr("Add a channel"));
    QToolButton* remove = iconButton("remove", tr("Remove this channel"));
    add->setObjectName("add_channel");
    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(tr("Channels"), "heading"));
    choice->addWidget(m_channel, 1);
    choice->addWidget(add);
    choice->addWidget(remove);
    auto* channelLayout = new QVBoxLayout(m_channelBox);
    channelLayout->setContentsMargins(0, 8, 0, 0);
    channelLayout->addLayout(choice);
    channelLayout->addWidget(m_channelForm);

    auto* page = new QWidget;
    auto* pageLayout = new QVBoxLayout(page);
    pageLayout->setContentsMargins(0, 0, 6, 0);
    pageLayout->addWidget(m_form);
    pageLayout->addWidget(m_channelBox);
    pageLayout->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(page);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_problem);
    layout->addWidget(scroll, 1);

    connect(m_form, &ParameterForm::edited, this, &RigEditor::takeEdit);
    connect(m_channel, &QComboBox::activated, this, &RigEditor::showChannels);
    connect(m_channelForm, &ParameterForm::edited, this, [this] {
        editChannels(
            [this](QJsonArray& channels) { channels[m_channel->currentIndex()] = m_channelForm->values(); });
    });
    connect(add, &QToolButton::clicked, this, [this] {
        editChannels([this](QJsonArray& channels) {
            const QString stem = device()->source ? device()->name + u'_' : "channel";
            QJsonObject added{{"input", channels.last().toObject().value("input")}};
            added["name"] = stem + QString::number(channels.size() + 1);
            channels.append(added);
        });
        showChannels(m_channel->count() - 1);
    });
    connect(remove, &QToolButton::clicked, this, [this] {
        if (m_channel->count() > 1)
            editChannels([this](QJsonArray& channels) { channels.removeAt(m_channel->currentIndex()); });
    });
    rebuild();
}

std::optional<DeviceId> RigEditor::device() const
{
    for (const DeviceId& id : devices())
        if (Rig::keyOf(id) == m_part)
            return id;
    return {};
}

void RigEditor::addSource()
{
    const std::vector<DeviceId> existing = devices();
    DeviceId id(m_draft.value("sources").toArray().size(), "turbine");
    for (int number = 2; std::ranges::count(existing, id.name, &DeviceId::name) > 0; ++number)
        id.name = QString("source%1").arg(number);
    replaceDevice(Rig::keyOf(id), withDriver(id, {}, "simulated"), Rig::keyOf(id));
}

void RigEditor::addTrigger()
{
    const QString key = Rig::keyOf(DeviceRole::Trigger);
    replaceDevice(key, withDriver(DeviceRole::Trigger, {}, "simulated"), key);
}

void RigEditor::removeDevice()
{
    if (const std::optional<DeviceId> id = device(); id && isOptional(*id))
        replaceDevice(Rig::keyOf(*id), {}, Rig::keyOf(DeviceRole::Acquisition));
}

void RigEditor::replaceDevice(const QString& key, const QJsonValue& device, const QString& partToShow)
{
    m_draft = withValueAt(m_draft, key, device);
    showPart(partToShow);
    emit devicesChanged();
    check();
}

void RigEditor::setRig(const Rig& rig)
{
    const bool showedDevice = device().has_value();
    m_draft = rig.toJson();
    if (showedDevice && !device())
        m_part = Rig::keyOf(DeviceRole::Grid);
    m_setAside = {};
    m_toRotorIsOwn = measuresForReal(m_draft) || rig.probeToRotorM() != Rig().probeToRotorM();
    m_problem->clear();
    rebuild();
    emit devicesChanged();
    emit validityChanged(m_valid = true);
}

void RigEditor::showPart(const QString& key)
{
    m_part = key;
    rebuild();
}

void RigEditor::setName(const QString& name)
{
    m_draft = withValueAt(m_draft, "name", name.isEmpty() ? QJsonValue() : name);
    check();
}

void RigEditor::rebuild()
{
    const QJsonObject values = valueAt(m_draft, m_part).toObject();
    Schema schema = m_part == "probe"    ? Rig::probeSchema(measuresForReal(m_draft))
                    : m_part == "safety" ? SafetyLimits::schema()
                                         : SimulationSpec::schema();
    if (const std::optional<DeviceId> id = device()) {
        // The link comes first, because it is what differs between two labs with the same grid.
        schema = Rig::schemaOf(*id, values["driver"].toString());
        std::rotate(schema.begin() + 1, schema.begin() + 1 + std::ssize(Rig::dataSheetOf(id->role)),
                    schema.end());
        m_channelForm->setFieldVisible("speed_name", !id->source);
    }
    m_form->setSchema(schema);
    m_form->setPath(m_part);
    m_form->setValues(values);
    // Nothing chooses a limit that is left out.
    if (auto* limit = m_form->findChild<QLineEdit*>("max_rotor_speed"))
        limit->setPlaceholderText(tr("not watched"));
    showChannels(0);
}

/// A rig is offline as a whole or not at all, so the other roles follow.
void RigEditor::changeDriver(const DeviceId& device, const QString& driver)
{
    if (isOptional(device)) {
        m_draft = withValueAt(m_draft, Rig::keyOf(device), withDriver(device, {}, driver));
        return;
    }
    const DeviceRole role = device.role;
    const bool offline = driver == OfflineSpec::driverKey;
    const bool crosses = offline != isOffline(m_draft.value("grid"));
    const QJsonObject earlier = crosses ? std::exchange(m_setAside, m_draft) : QJsonObject();
    for (const DeviceRole other : deviceRoles) {
        if (other != role && !crosses)
            continue;
        const QString key = Rig::keyOf(other);
        const QString wanted =
            other == role || offline ? driver : earlier[key]["driver"].toString("simulated");
        QJsonObject changed = withDriver(other, m_draft.value(key).toObject(), wanted);
        if (earlier[key]["driver"] == wanted) {
            const Schema dataSheet = Rig::dataSheetOf(other);
            for (const QString& own : earlier[key].toObject().keys())
                if (std::ranges::count(dataSheet, own, &Parameter::key) == 0)
                    changed[own] = earlier[key][own];
        }
        m_draft[key] = changed;
    }
    if (crosses)
        for (const char* key : {"sources", "trigger"})
            m_draft = withValueAt(m_draft, key, offline ? QJsonValue() : earlier[key]);
}

void RigEditor::takeEdit(const QString& key)
{
    QJsonObject values = m_form->values();
    if (values.contains("channels"))
        values["channels"] = valueAt(m_draft, channelsPath());
    if (key == "driver")
        changeDriver(*device(), values.value("driver").toString());
    else
        m_draft = withValueAt(m_draft, m_part, values);
    // Until the user has entered it, the distance is the simulated turbine's.
    m_toRotorIsOwn |= key == "to_rotor_m";
    if (measuresForReal(m_draft) && !std::exchange(m_toRotorIsOwn, true))
        m_draft = withValueAt(m_draft, "probe.to_rotor_m", {});
    if (key == "driver")
        rebuild();
    if (key == "driver" || key == "name")
        emit devicesChanged();
    check();
}

void RigEditor::showChannels(int current)
{
    const QJsonArray channels = valueAt(m_draft, channelsPath()).toArray();
    m_channelBox->setVisible(!channels.isEmpty());
    m_channel->clear();
    for (const QJsonValue channel : channels)
        m_channel->addItem(channel["name"].toString());
    if (channels.isEmpty())
        return;
    m_channel->setCurrentIndex(std::clamp(current, 0, m_channel->count() - 1));
    m_channelForm->setPath(channelsPath() + QString("[%1]").arg(m_channel->currentIndex()));
    m_channelForm->setValues(channels[m_channel->currentIndex()].toObject());
}

void RigEditor::editChannels(const std::function<void(QJsonArray&)>& edit)
{
    QJsonArray channels = valueAt(m_draft, channelsPath()).toArray();
    edit(channels);
    m_draft = withValueAt(m_draft, channelsPath(), channels);
    showChannels(m_channel->currentIndex());
    check();
}

void RigEditor::check()
{
    m_form->clearErrors();
    m_channelForm->clearErrors();
    std::optional<Rig> rig;
    try {
        rig.emplace(withFilesFrom(m_draft, m_folder));
        m_problem->clear();
    } catch (const SettingError& error) {
        m_problem->showError(tr("Your last changes are not in use yet. %1").arg(error.message()));
        if (!m_form->showError(error.key(), error.message()))
            m_channelForm->showError(error.key(), error.message());
    } catch (const Error& error) {
        m_problem->showError(tr("Your last changes are not in use yet. %1").arg(error.message()));
    }
    emit validityChanged(m_valid = rig.has_value());
    if (rig)
        emit rigEdited(*rig);
}

} // namespace gustbench
