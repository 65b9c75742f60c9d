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

    /// Empty for a part that is no device.
    static std::optional<DeviceRole> roleOf(const QString& key);

signals:
    void rigEdited(const gustbench::Rig& rig);
    void validityChanged(bool valid);

private:
    void rebuild();
    void changeDriver(DeviceRole role, const QString& driver);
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
