#include "widgets/common/ParameterField.h"

#include "core/base/TypedNumbers.h"
#include "widgets/common/Labels.h"
#include "widgets/common/SteadyComboBox.h"
#include "widgets/common/Theme.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QJsonArray>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>

namespace gustbench {
namespace {

using Type = Parameter::Type;

QString toolTipOf(const Parameter& parameter)
{
    QStringList lines{parameter.help.isEmpty() ? parameter.label : parameter.help};
    if (const QString limits = parameter.limitsText(); !limits.isEmpty())
        lines << ParameterField::tr("Allowed: %1.").arg(limits);
    if (parameter.type == Type::Interval)
        lines << ParameterField::tr("Type two numbers as A:B.");
    if (parameter.type == Type::Numbers)
        lines << ParameterField::tr(
            "Separate the numbers by semicolons, as in 0,5; 2. Commas do too, as in 1, 4, 16.");
    if (parameter.fallback.isDouble() || parameter.fallback.isArray())
        lines << ParameterField::tr("Default: %1.").arg(parameter.format(parameter.fallback));
    return plainToolTip(lines.join(u'\n'));
}

} // namespace

ParameterField::ParameterField(Parameter parameter, QWidget* form) : m_parameter(std::move(parameter))
{
    const Type type = m_parameter.type;
    m_editor = type == Type::Flag                             ? makeCheckBox()
               : type == Type::Choice || type == Type::Column ? makeComboBox()
                                                              : makeLineEdit();
    m_editor->setParent(form);
    m_editor->setObjectName(m_parameter.key);
    m_editor->setAccessibleName(m_parameter.label);
    m_editor->setToolTip(toolTipOf(m_parameter));
    m_editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_editor->setMinimumWidth(70);
    setParent(m_editor);
    setColumns({});
    display({});
}

QWidget* ParameterField::makeCheckBox()
{
    auto* box = new QCheckBox(withoutMnemonics(m_parameter.label));
    connect(box, &QCheckBox::toggled, this, [this](bool checked) { enter(checked); });
    return box;
}

QWidget* ParameterField::makeComboBox()
{
    m_combo = new SteadyComboBox;
    m_combo->setFocusPolicy(Qt::StrongFocus);
    m_combo->setInsertPolicy(QComboBox::NoInsert);
    m_combo->setMaxVisibleItems(20);
    connect(m_combo, &QComboBox::currentIndexChanged, this, [this] {
        if (!m_combo->isEditable())
            enter(QJsonValue::fromVariant(m_combo->currentData()));
    });
    connect(m_combo, &QComboBox::editTextChanged, this,
            [this](const QString& text) { enter(m_parameter.parse(text)); });
    return m_combo;
}

QWidget* ParameterField::makeLineEdit()
{
    m_line = new QLineEdit;
    m_line->setPlaceholderText(emptyText());
    connect(m_line, &QLineEdit::textChanged, this,
            [this](const QString& text) { enter(m_parameter.parse(text)); });

    if (m_parameter.type == Type::File || m_parameter.type == Type::Columns) {
        const bool file = m_parameter.type == Type::File;
        QAction* choose = m_line->addAction(Theme::icon(file ? "open" : "down", &Colours::muted),
                                            QLineEdit::TrailingPosition);
        choose->setToolTip(file ? tr("Choose a file") : tr("Choose channels"));
        connect(choose, &QAction::triggered, this,
                file ? &ParameterField::chooseFile : &ParameterField::chooseColumns);
    } else if (!m_parameter.unit.isEmpty()) {
        QLabel* unit = plainLabel(m_parameter.unit, "muted");
        unit->setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* inside = new QHBoxLayout(m_line);
        inside->setContentsMargins(0, 0, 6, 0);
        inside->addWidget(unit, 0, Qt::AlignRight);
        m_line->setTextMargins(0, 0, unit->sizeHint().width() + 2, 0);
    }
    return m_line;
}

QString ParameterField::emptyText() const
{
    if (!m_parameter.fallback.isNull())
        return m_parameter.format(m_parameter.fallback);
    if (m_parameter.required)
        return tr("needed");
    return m_parameter.type == Type::Text   ? QString()
           : m_parameter.type == Type::File ? tr("none")
                                            : tr("auto");
}

void ParameterField::display(const QJsonValue& value)
{
    const QScopedValueRollback guard(m_displaying, true);
    m_value = value.isNull() || value.isUndefined() ? m_parameter.fallback : value;
    if (m_line) {
        m_line->setText(m_parameter.format(m_value));
        if (!m_line->hasFocus() && m_parameter.type != Type::File)
            m_line->setCursorPosition(0);
    } else if (m_combo) {
        fillChoices();
    } else {
        static_cast<QCheckBox*>(m_editor)->setChecked(m_value.toBool());
    }
}

void ParameterField::setColumns(const QStringList& names)
{
    m_columns = names;
    if (m_parameter.type != Type::Column)
        return;
    const QScopedValueRollback guard(m_displaying, true);
    m_combo->setEditable(names.isEmpty());
    fillChoices();
}

QString ParameterField::doubt() const
{
    return m_line ? doubtAbout(m_parameter, m_line->text()) : Message();
}

void ParameterField::fillChoices()
{
    const QString current = m_value.toString();
    m_combo->clear();
    if (m_combo->isEditable()) {
        m_combo->lineEdit()->setPlaceholderText(emptyText());
        m_combo->setEditText(current);
        return;
    }
    if (m_parameter.fallback.isNull())
        m_combo->addItem(emptyText());
    for (const Choice& choice : m_parameter.choices)
        m_combo->addItem(choice.label, choice.key);
    if (m_parameter.type == Type::Column)
        for (const QString& name : std::as_const(m_columns))
            m_combo->addItem(name, name);
    if (!current.isEmpty() && m_combo->findData(current) < 0)
        m_combo->addItem(current, current);
    m_combo->setCurrentIndex(std::max(m_combo->findData(current), 0));
    // The list may be wider than the field.
    m_combo->view()->setMinimumWidth(std::min(m_combo->view()->sizeHintForColumn(0) + 24, 480));
}

void ParameterField::enter(const QJsonValue& value)
{
    if (m_displaying)
        return;
    m_value = value;
    emit entered(value);
}

void ParameterField::chooseFile()
{
    const QString path = QFileDialog::getOpenFileName(m_line, m_parameter.label, m_line->text());
    if (!path.isEmpty())
        m_line->setText(path);
}

void ParameterField::chooseColumns()
{
    QStringList chosen = m_value.toVariant().toStringList();
    QMenu menu;
    for (const QString& name : std::as_const(m_columns)) {
        QAction* action = menu.addAction(withoutMnemonics(name));
        action->setData(name);
        action->setCheckable(true);
        action->setChecked(chosen.contains(name));
    }
    const QAction* action = menu.exec(m_line->mapToGlobal(m_line->rect().bottomLeft()));
    if (!action)
        return;
    if (!chosen.removeOne(action->data().toString()))
        chosen << action->data().toString();
    const QJsonValue value = chosen.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(chosen);
    display(value);
    enter(value);
}

} // namespace gustbench
