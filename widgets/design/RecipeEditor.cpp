#include "widgets/design/RecipeEditor.h"

#include "core/protocol/Recipe.h"
#include "core/run/design/TargetChange.h"
#include "widgets/common/Labels.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/design/TargetEditor.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

namespace gustbench {

RecipeEditor::RecipeEditor(RecipeDocument& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_timing(new BoundForm(document))
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(6);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{plainLabel(tr("Target"), "heading"), new TargetEditor(document),
                                         plainLabel(tr("Protocol"), "heading"), m_timing})
        layout->addWidget(widget);
    layout->addStretch();
    setWidget(page);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    Schema schema = Recipe::schema();
    std::erase_if(schema, [](const Parameter& parameter) { return parameter.key == "format"; });
    m_timing->setObjectName("protocolForm");
    m_timing->bind({}, schema);
    connect(&document, &RecipeDocument::changed, this, &RecipeEditor::showWhatApplies);
    showWhatApplies();
}

void RecipeEditor::showWhatApplies()
{
    const bool wind = shownKindOf(m_document.json()["target"].toObject()).family == TargetKind::Family::Wind;
    for (const char* windOnly : {"compensation", "compensation_limit_k", "scale"})
        m_timing->setFieldVisible(windOnly, wind);
}

QSize RecipeEditor::sizeHint() const
{
    const QSize wanted = widget()->sizeHint();
    return {wanted.width(),
            widget()->hasHeightForWidth() ? widget()->heightForWidth(width()) : wanted.height()};
}

bool RecipeEditor::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
        updateGeometry();
    return QScrollArea::event(event);
}

} // namespace gustbench
