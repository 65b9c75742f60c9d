#pragma once

#include "core/base/Parameter.h"

#include <QJsonObject>
#include <QWidget>

class QLabel;
class QToolButton;

namespace gustbench {

class ParameterField;

/// Edits a JSON object by its Schema. An editor's objectName is its key: a QCheckBox for a Flag, a QComboBox
/// for a Choice or Column, else a QLineEdit. Below it, the label KEY_error refuses a value, and
/// KEY_doubt says how a number such as 1,500 was read.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(QWidget* parent = nullptr) : QWidget(parent) {}
    explicit ParameterForm(const Schema& schema, QWidget* parent = nullptr);

    /// Rebuilds the fields and forgets the values. It may be called from a slot of edited().
    void setSchema(const Schema& schema);
    /// The channels that Column and Columns fields offer.
    void setColumns(const QStringList& names);
    void setFieldVisible(const QString& key, bool visible);

    /// Emits nothing, and leaves alone a field whose value stays the same. Keys without a field are kept.
    void setValues(const QJsonObject& values);
    /// The last valid value of each field. A key that is absent has its default.
    const QJsonObject& values() const { return m_values; }
    /// Sets one value as if the user had entered it.
    void edit(const QString& key, const QJsonValue& value);
    /// False while a field holds something that its parameter refuses.
    bool isValid() const;

    /// The form's place in its document, such as `target`, which showError() then expects before a key.
    void setPath(const QString& path) { m_path = path; }
    /// Shows a SettingError beside its field, until that is edited. False if there is no such field.
    bool showError(const QString& key, const QString& message);
    /// Removes what showError() showed.
    void clearErrors();
    QString errorText(const QString& key) const;

signals:
    /// The user has given `key` a new, valid value.
    void edited(const QString& key);
    void validityChanged(bool valid);

private:
    struct Row {
        ParameterField* field = nullptr;
        QLabel* label = nullptr;
        QLabel* error = nullptr;
        QLabel* doubt = nullptr;
        bool wanted = true;
        bool refused = false;
    };

    void addRow(const Parameter& parameter);
    Row* find(const QString& key);
    void accept(const QString& key, const QJsonValue& value);
    void check(Row& row, const QJsonValue& value);
    void setError(Row& row, const QString& message);
    void updateVisibility();

    QWidget* m_body = nullptr;
    QToolButton* m_fold = nullptr;
    std::vector<Row> m_rows;
    QJsonObject m_values;
    QStringList m_columns;
    QString m_path;
};

} // namespace gustbench
