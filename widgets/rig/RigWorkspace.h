#pragma once

#include "core/run/RunMonitor.h"
#include "core/storage/Campaign.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QToolButton;

namespace gustbench {

class Banner;
class HotWirePanel;
class Lease;
class ManualPanel;
class RigEditor;
class RigFileBar;
class Task;
class XWirePanel;

/// Edits the rig, tests its connections, moves its devices by hand and calibrates its hot-wires.
/// Nothing connects or moves until the user asks.
class RigWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit RigWorkspace(QWidget* parent = nullptr);

    const Rig& rig() const { return m_rig; }

    /// The rig with its unsaved changes, for the next start. Restoring it connects nothing.
    QByteArray saveState() const;
    void restoreState(const QByteArray& state);

public slots:
    void setCampaign(const std::shared_ptr<gustbench::Campaign>& campaign);
    /// Emits no rigChanged().
    void setRig(const gustbench::Rig& rig);
    /// Unless the rig is wholly simulated already, or in use.
    void useSimulatedTunnel();
    /// Unless the rig is in use. `path` is the file that holds it, if any.
    void useRig(const gustbench::Rig& rig, const QString& path);

signals:
    void rigChanged(const gustbench::Rig& rig);
    void stateToKeepChanged();
    void stateChanged(const gustbench::RunState& state);

private:
    QWidget* makeEditorColumn();
    void adopt(const Rig& rig);
    void showParts(const std::vector<DeviceReport>& reports);
    void listParts();
    /// Asks before a program is started. Null if the user declines, or the tunnel is in use.
    std::shared_ptr<Lease> leaseToConnect(const DeviceId& id, const QString& holder);
    void checkOwnProgram();
    void test(bool resetAlarms);
    void updateAvailability();

    Rig m_rig;
    Task* m_test;
    RigFileBar* m_fileBar;
    Banner* m_message;
    QListWidget* m_parts;
    QLabel* m_detail;
    RigEditor* m_editor;
    QPushButton* m_testButton;
    QPushButton* m_resetButton;
    QPushButton* m_checkButton;
    QToolButton* m_addButton;
    QToolButton* m_removeButton;
    QAction* m_addTrigger = nullptr;
    QLabel* m_offlineNote;
    ManualPanel* m_manual;
    HotWirePanel* m_hotWires;
    XWirePanel* m_xWires;
};

} // namespace gustbench
