#pragma once

#include <QObject>
#include <QSettings>

namespace gustbench {

/// Has every QSettings of the program use a file that a failed write leaves as it was; Qt's own format is cut
/// short by a full disk. It takes over what an earlier version has stored. Call it once the program is named.
void useCheckedSettingsFile();

/// Tries again to write settings that could not be written, and says so once for each spell of failures.
class SettingsWatch : public QObject {
    Q_OBJECT

public:
    explicit SettingsWatch(QObject* parent = nullptr);

signals:
    void failed(const QString& message);

private:
    void check();

    const QSettings m_held; ///< so that Qt keeps the changes that are not written yet
    bool m_failing = false;
};

} // namespace gustbench
