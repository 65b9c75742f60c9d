#pragma once

#include "core/base/Parameter.h"

#include <QObject>
#include <QStringList>

class QComboBox;
class QLineEdit;

namespace gustbench {

/// The editor of one Parameter in a ParameterForm.
class ParameterField : public QObject {
    Q_OBJECT

public:
    /// The field belongs to its editor, and the editor to `form`.
    ParameterField(Parameter parameter, QWidget* form);

    const Parameter& parameter() const { return m_parameter; }
    QWidget* editor() const { return m_editor; }
    /// Null shows the default, or "auto".
    void display(const QJsonValue& value);
    void setColumns(const QStringList& names);
    /// How the typed numbers are read, where that may come as a surprise.
    QString doubt() const;

signals:
    /// By the user; the value may be one that the parameter refuses.
    void entered(const QJsonValue& value);

private:
    QWidget* makeCheckBox();
    QWidget* makeComboBox();
    QWidget* makeLineEdit();
    void fillChoices();
    void enter(const QJsonValue& value);
    void chooseFile();
    void chooseColumns();
    QString emptyText() const;

    Parameter m_parameter;
    QWidget* m_editor = nullptr;
    QLineEdit* m_line = nullptr;
    QComboBox* m_combo = nullptr;
    QStringList m_columns;
    QJsonValue m_value;
    bool m_displaying = false;
};

} // namespace gustbench
