#include "widgets/common/EmptyState.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace gustbench {

EmptyState::EmptyState(const QString& title, const QString& text, QWidget* parent)
    : QWidget(parent), m_title(wrappedLabel(title, "title")), m_text(wrappedLabel(text, "muted")),
      m_buttons(new QHBoxLayout)
{
    m_title->setAlignment(Qt::AlignCenter);
    m_text->setAlignment(Qt::AlignCenter);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_buttons->addStretch();
    m_buttons->addStretch();

    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addStretch(2);
    column->addWidget(m_title);
    column->addWidget(m_text);
    column->addLayout(m_buttons);
    column->addStretch(3);
    auto* row = new QHBoxLayout(this);
    row->addStretch(1);
    row->addLayout(column, 3);
    row->addStretch(1);
}

void EmptyState::setMessage(const QString& title, const QString& text)
{
    m_title->setText(title);
    m_text->setText(text);
}

QString EmptyState::text() const
{
    return m_text->text();
}

QPushButton* EmptyState::addButton(const QString& label, const QString& iconName)
{
    auto* button = new QPushButton(label);
    const bool first = m_buttons->count() == 2;
    Theme::emphasise(button, first ? Theme::Emphasis::Primary : Theme::Emphasis::None, iconName);
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    return button;
}

} // namespace gustbench
