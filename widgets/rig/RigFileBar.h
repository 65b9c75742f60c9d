#pragma once

#include "core/devices/Rig.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace gustbench {

/// The rig's name and file: opening, saving, the examples, and what is kept from one start to the next.
class RigFileBar : public QWidget {
    Q_OBJECT

public:
    explicit RigFileBar(QWidget* parent = nullptr);

    /// The rig as it stands, which is what would be saved.
    void setRig(const Rig& rig);
    void setValid(bool valid) { m_valid = valid; }
    /// For a rig that has no file yet.
    void setDefaultFolder(const QString& folder) { m_defaultFolder = folder; }
    /// Where the rig's relative file names start.
    QString folder() const;

    void open(const QString& path);
    void save(const QString& path);
    /// Both ask first if that would lose changes. `path` is the file that holds the rig, if any.
    void use(const Rig& rig, const QString& path);
    void useExample(const QJsonObject& json);

    QByteArray saveState() const;
    void restoreState(const QByteArray& state);

signals:
    void loaded(const gustbench::Rig& rig);
    void nameEdited(const QString& name);
    void saved(const QString& path);
    void failed(const QString& message);

private:
    QPushButton* makeExamples();
    bool mayReplace();
    void take(const Rig& rig, const QString& path, const QJsonObject& unchanged);
    void showFile();

    Rig m_rig;
    QJsonObject m_unchanged = m_rig.toJson(); ///< as it was opened or saved
    QString m_path;
    QString m_defaultFolder;
    bool m_valid = true;
    QLineEdit* m_name;
    QLabel* m_file;
};

} // namespace gustbench
