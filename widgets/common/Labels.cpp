#include "widgets/common/Labels.h"

#include "widgets/common/Theme.h"

#include <QAction>
#include <QHelpEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace gustbench {

QLabel* plainLabel(const QString& text, const QString& role, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    Theme::setRole(label, role);
    return label;
}

QLabel* wrappedLabel(const QString& text, const QString& role, QWidget* parent)
{
    QLabel* label = plainLabel(text, role, parent);
    label->setWordWrap(true);
    label->setMinimumWidth(40); // else one long word, such as a path, widens the window
    return label;
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString withoutMnemonics(QString text)
{
    return text.replace(u'&', "&&");
}

QToolButton* iconButton(const QString& iconName, const QString& description, QWidget* parent)
{
    auto* button = new QToolButton(parent);
    button->setIcon(Theme::icon(iconName));
    button->setToolTip(description);
    button->setAccessibleName(description);
    button->setAutoRaise(true);
    return button;
}

QAction* iconAction(QObject* owner, const QString& name, const QString& iconName, const QString& text,
                    const std::function<void()>& act)
{
    auto* action = new QAction(Theme::icon(iconName), text, owner);
    action->setObjectName(name);
    QObject::connect(action, &QAction::triggered, owner, act);
    return action;
}

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {0, fontMetrics().height()};
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !toolTip().isEmpty() || sizeHint().width() <= width())
        return QLabel::event(event);
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
    return true;
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(contentsRect(), static_cast<int>(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1));
}

} // namespace gustbench
