#include "widgets/common/Banner.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QToolButton>

namespace gustbench {

Banner::Banner(QWidget* parent)
    : QFrame(parent), m_symbol(new QToolButton), m_label(wrappedLabel()),
      m_close(iconButton("close", tr("Dismiss this message")))
{
    // A button repaints its icon when the theme changes; a label's pixmap would not.
    m_symbol->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_symbol->setFocusPolicy(Qt::NoFocus);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setContentsMargins(0, 3, 0, 3);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(4);
    row->addWidget(m_symbol, 0, Qt::AlignTop);
    row->addWidget(m_label, 1);
    row->addWidget(m_close, 0, Qt::AlignTop);
    connect(m_close, &QToolButton::clicked, this, &Banner::clear);
    hide();
}

void Banner::showMessage(Kind kind, const QString& text)
{
    const QString name = kind == Kind::Info ? "info" : kind == Kind::Warning ? "warning" : "error";
    m_kind = kind;
    m_symbol->setIcon(Theme::icon(name, kind == Kind::Info      ? &Colours::accent
                                        : kind == Kind::Warning ? &Colours::warning
                                                                : &Colours::danger));
    Theme::setRole(this, name + "Banner");
    m_label->setText(text);
    setVisible(!text.isEmpty());
}

QString Banner::text() const
{
    return m_label->text();
}

void Banner::setClosable(bool closable)
{
    m_close->setVisible(closable);
}

void Banner::addButton(QWidget* button)
{
    auto* row = static_cast<QHBoxLayout*>(layout());
    row->insertWidget(row->count() - 1, button, 0, Qt::AlignVCenter);
}

} // namespace gustbench
