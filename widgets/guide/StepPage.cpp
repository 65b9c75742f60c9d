#include "widgets/guide/StepPage.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace gustbench {

StepPage::StepPage(QWidget* parent)
    : QWidget(parent), m_title(wrappedLabel({}, "title")), m_text(wrappedLabel({}, "muted")),
      m_scroll(new QScrollArea), m_body(new QVBoxLayout), m_foot(new QVBoxLayout)
{
    m_title->setObjectName("stepTitle");
    m_text->setObjectName("stepText");
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addLayout(m_body);
    column->addStretch(1);
    m_body->setSpacing(8);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setWidgetResizable(true);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setWidget(content);
    m_foot->setSpacing(6);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(m_title);
    layout->addWidget(m_text);
    layout->addWidget(m_scroll, 1);
    layout->addLayout(m_foot);
}

void StepPage::setHead(const QString& title, const QString& text)
{
    m_title->setText(title);
    m_text->setText(text);
}

void StepPage::addToBody(QWidget* widget)
{
    m_body->addWidget(widget);
}

void StepPage::addToFoot(QWidget* widget)
{
    m_foot->addWidget(widget);
}

QPushButton* StepPage::addButton(const QString& name, const QString& label, const QString& icon)
{
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    if (!icon.isEmpty())
        Theme::emphasise(button, Theme::Emphasis::Primary, icon);
    addToFoot(button);
    return button;
}

QToolButton* StepPage::addFolded(const QString& name, const QString& title, QWidget* widget)
{
    auto* fold = new QToolButton;
    fold->setObjectName(name);
    fold->setText(title);
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setIconSize({12, 12});
    fold->setCheckable(true);
    Theme::setRole(fold, "fold");
    m_body->addWidget(fold, 0, Qt::AlignLeft);
    m_body->addWidget(widget);
    const auto show = [fold, widget](bool unfolded) {
        fold->setIcon(Theme::icon(unfolded ? "down" : "right", &Colours::muted));
        widget->setVisible(unfolded);
    };
    connect(fold, &QToolButton::toggled, widget, show);
    show(false);
    return fold;
}

void StepPage::scrollTo(QWidget* widget)
{
    // What has just been unfolded has no place until the layout has run.
    QMetaObject::invokeMethod(
        widget, [this, widget] { m_scroll->ensureWidgetVisible(widget); }, Qt::QueuedConnection);
}

} // namespace gustbench
