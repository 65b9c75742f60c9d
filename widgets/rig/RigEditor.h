#pragma once

#include "core/devices/Rig.h"

#include <QWidget>

#include <optional>

class QComboBox;

namespace gustbench {

class Banner;
class ParameterForm;

/// The form for one part of a rig: a device, `probe`, `safety` or `simulation`.
class RigEditor : public QWidget {
    Q_OBJECT

public:
    explicit RigEditor(QWidget* parent = nullptr);

    /// Emits nothing.
    void setRig(const Rig& rig);
    void showPart(const QString& key);
    void setName(const QString& name);
    /// Where relative file names start.
    void setFolder(const QString& folder) { m_folder = folder; }
    /// False while the forms describe no rig that could be used.
    bool isValid() const { return m_valid; }

    /// Those that the forms describe, also while they are not valid.
    std::vector<DeviceId> devices() const { return Rig::devicesIn(m_draft); }
    /// The key of the part that is shown.
    const QString& part() const { return m_part; }
    /// Empty while the part that is shown is no device.
    std::optional<DeviceId> device() const;

    /// These two add a simulated device, and show it.
    void addSource();
    void addTrigger();
    /// Removes the further source or the trigger that is shown.
    void removeDevice();

signals:
    void rigEdited(const gustbench::Rig& rig);
    void validityChanged(bool valid);
    /// One was added, removed or renamed.
    void devicesChanged();

private:
    void rebuild();
    void changeDriver(const DeviceId& device, const QString& driver);
    void replaceDevice(const QString& key, const QJsonValue& device, const QString& partToShow);
    QString channelsPath() const { return m_part + ".channels"; }
    void takeEdit(const QString& key);
    void showChannels(int current);
    void editChannels(const std::function<void(QJsonArray&)>& edit);
    void check();

    QJsonObject
        m_setAside; ///< the draft before it went offline or came back, so that no driver's settings are lost
    QJsonObject m_draft;
    QString m_part = "grid";
    QString m_folder;
    bool m_valid = true;
    bool m_toRotorIsOwn = false;
    Banner* m_problem;
    ParameterForm* m_form;
    QWidget* m_channelBox;
    QComboBox* m_channel;
    ParameterForm* m_channelForm;
};

} // namespace gustbench
