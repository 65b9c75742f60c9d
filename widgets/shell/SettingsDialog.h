#pragma once

#include <QDialog>

namespace gustbench {

/// Language, colours and what the program starts with. A choice is kept as soon as it is made.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(QWidget* parent = nullptr);

signals:
    void restartRequested();
};

} // namespace gustbench
