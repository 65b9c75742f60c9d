#include "widgets/common/ParameterForm.h"

#include "widgets/common/Labels.h"
#include "widgets/common/ParameterField.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

QJsonValue effective(const Parameter& parameter, const QJsonValue& value)
{
    return value.isNull() || value.isUndefined() ? parameter.fallback : value;
}

} // namespace

ParameterForm::ParameterForm(const Schema& schema, QWidget* parent) : QWidget(parent)
{
    setSchema(schema);
}

void ParameterForm::setSchema(const Schema& schema)
{
    if (m_body) {
        // One of the old editors may be in the middle of a signal, so they go later.
        for (const Row& row : m_rows)
            row.field->disconnect(this);
        m_body->setParent(nullptr);
        m_body->deleteLater();
    } else {
        (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    }
    m_rows.clear();
    m_values = {};
    m_fold = nullptr;
    m_body = new QWidget(this);
    auto* grid = new QGridLayout(m_body);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    for (const bool advanced : {false, true}) {
        for (const Parameter& parameter : schema) {
            if (parameter.advanced != advanced || parameter.type == Parameter::Type::Nested)
                continue;
            if (advanced && !m_fold) {
                m_fold = new QToolButton(m_body);
                m_fold->setObjectName("moreSettings");
                m_fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
                m_fold->setIconSize({12, 12});
                m_fold->setCheckable(true);
                Theme::setRole(m_fold, "fold");
                grid->addWidget(m_fold, grid->rowCount(), 0, 1, 2, Qt::AlignLeft);
                connect(m_fold, &QToolButton::toggled, this, &ParameterForm::updateVisibility);
            }
            addRow(parameter);
        }
    }
    updateVisibility();
    layout()->addWidget(m_body);
    layout()->setAlignment(m_body, Qt::AlignTop); // aligning its grid would deny wrapped labels their height
    m_body->show();
}

void ParameterForm::addRow(const Parameter& parameter)
{
    auto* grid = static_cast<QGridLayout*>(m_body->layout());
    const int line = grid->rowCount();
    Row row{.field = new ParameterField(parameter, m_body),
            .error = wrappedLabel({}, "error", m_body),
            .doubt = wrappedLabel({}, "warning", m_body)};
    row.field->setColumns(m_columns);
    if (parameter.type == Parameter::Type::Flag) {
        grid->addWidget(row.field->editor(), line, 0, 1, 2);
    } else {
        row.label = wrappedLabel(parameter.label, {}, m_body);
        row.label->setToolTip(row.field->editor()->toolTip());
        // Equal columns line up the fields of forms that stand above one another.
        QSizePolicy policy = row.label->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        row.label->setSizePolicy(policy);
        grid->addWidget(row.label, line, 0);
        grid->addWidget(row.field->editor(), line, 1);
    }
    row.error->setObjectName(parameter.key + "_error");
    grid->addWidget(row.error, line + 1, 0, 1, 2);
    row.doubt->setObjectName(parameter.key + "_doubt");
    grid->addWidget(row.doubt, line + 2, 0, 1, 2);
    connect(row.field, &ParameterField::entered, this,
            [this, key = parameter.key](const QJsonValue& value) { accept(key, value); });
    m_rows.push_back(row);
}

void ParameterForm::setColumns(const QStringList& names)
{
    if (names == m_columns)
        return;
    m_columns = names;
    for (const Row& row : m_rows)
        row.field->setColumns(names);
}

void ParameterForm::setFieldVisible(const QString& key, bool visible)
{
    if (Row* row = find(key); row && row->wanted != visible) {
        row->wanted = visible;
        updateVisibility();
    }
}

void ParameterForm::setValues(const QJsonObject& values)
{
    const QJsonObject before = m_values;
    m_values = values;
    for (Row& row : m_rows) {
        const Parameter& parameter = row.field->parameter();
        const QJsonValue value = effective(parameter, values[parameter.key]);
        const bool same = value == effective(parameter, before[parameter.key]);
        if (same && (!row.refused || row.field->editor()->hasFocus()))
            continue;
        row.field->display(value);
        row.doubt->clear();
        check(row, value);
    }
    updateVisibility();
}

void ParameterForm::edit(const QString& key, const QJsonValue& value)
{
    if (Row* row = find(key)) {
        row->field->display(value);
        accept(key, value);
    }
}

void ParameterForm::accept(const QString& key, const QJsonValue& value)
{
    Row& row = *find(key);
    const Parameter& parameter = row.field->parameter();
    row.doubt->setText(row.field->doubt());
    updateVisibility();
    check(row, value);
    if (row.refused || effective(parameter, value) == effective(parameter, m_values.value(key)))
        return;
    if (value.isNull())
        m_values.remove(key);
    else
        m_values[key] = value;
    updateVisibility();
    emit edited(QString(key)); // a copy, which outlives a new schema
}

void ParameterForm::check(Row& row, const QJsonValue& value)
{
    const bool wasValid = isValid();
    const Parameter& parameter = row.field->parameter();
    const QString objection = parameter.objectionTo(value);
    row.refused = !objection.isEmpty();
    setError(row, row.refused ? tr("%1 %2.").arg(parameter.label, objection) : QString());
    if (isValid() != wasValid)
        emit validityChanged(!wasValid);
}

bool ParameterForm::isValid() const
{
    return std::ranges::none_of(m_rows, [](const Row& row) { return row.refused && row.wanted; });
}

bool ParameterForm::showError(const QString& key, const QString& message)
{
    const QString prefix = m_path.isEmpty() ? QString() : m_path + u'.';
    Row* row = key.startsWith(prefix) ? find(key.mid(prefix.size())) : nullptr;
    if (!row || !row->wanted)
        return false;
    const QString quoted = tr("“%1”");
    setError(*row, QString(message).replace(quoted.arg(key), quoted.arg(row->field->parameter().label)));
    return true;
}

void ParameterForm::clearErrors()
{
    for (Row& row : m_rows)
        if (!row.refused)
            setError(row, {});
}

QString ParameterForm::errorText(const QString& key) const
{
    const auto* label = findChild<QLabel*>(key + "_error");
    return label ? label->text() : QString();
}

ParameterForm::Row* ParameterForm::find(const QString& key)
{
    const auto found =
        std::ranges::find_if(m_rows, [&](const Row& row) { return row.field->parameter().key == key; });
    return found == m_rows.end() ? nullptr : &*found;
}

void ParameterForm::setError(Row& row, const QString& message)
{
    if (row.error->text() == message)
        return;
    row.error->setText(message);
    Theme::setRole(row.field->editor(), message.isEmpty() ? "" : "error");
    if (!message.isEmpty() && row.field->parameter().advanced)
        m_fold->setChecked(true);
    updateVisibility();
}

void ParameterForm::updateVisibility()
{
    const bool unfolded = m_fold && m_fold->isChecked();
    bool anyAdvanced = false;
    int changed = 0;
    for (const Row& row : m_rows) {
        const Parameter& parameter = row.field->parameter();
        const bool advanced = parameter.advanced;
        const bool visible = row.wanted && (unfolded || !advanced);
        anyAdvanced = anyAdvanced || (advanced && row.wanted);
        if (advanced && row.wanted &&
            effective(parameter, m_values.value(parameter.key)) != parameter.fallback)
            ++changed;
        row.field->editor()->setVisible(visible);
        row.error->setVisible(visible && !row.error->text().isEmpty());
        row.doubt->setVisible(visible && !row.doubt->text().isEmpty());
        if (row.label)
            row.label->setVisible(visible);
    }
    if (m_fold) {
        m_fold->setIcon(Theme::icon(unfolded ? "down" : "right", &Colours::muted));
        m_fold->setText(changed > 0 ? tr("More settings (%1 set)").arg(changed) : tr("More settings"));
        m_fold->setVisible(anyAdvanced);
    }
}

} // namespace gustbench
