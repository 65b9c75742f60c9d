#include "widgets/design/RecipeEditor.h"

#include "core/protocol/Recipe.h"
#include "widgets/common/Labels.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/design/TargetEditor.h"

#include <QBoxLayout>
#include <QLabel>

#include <algorithm>

namespace gustbench {

RecipeEditor::RecipeEditor(RecipeDocument& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_timing(new BoundForm(document)),
      m_fan(new BoundForm(document)), m_fanHeading(plainLabel(tr("Fan"), "heading"))
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(6);
    for (QWidget* widget : std::initializer_list<QWidget*>{
             plainLabel(tr("Target"), "heading"), new TargetEditor(document),
             plainLabel(tr("Protocol"), "heading"), m_timing, m_fanHeading, m_fan})
        layout->addWidget(widget);
    layout->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    Schema schema = Recipe::schema();
    std::erase_if(schema, [](const Parameter& parameter) { return parameter.key == "format"; });
    m_timing->setObjectName("protocolForm");
    m_timing->bind({}, schema);
    m_fan->bind("fan", Recipe::fanSchema());
    connect(&document, &RecipeDocument::changed, this, &RecipeEditor::showWhatApplies);
    showWhatApplies();
}

void RecipeEditor::showWhatApplies()
{
    const QJsonValue key = m_document.json()["target"]["kind"];
    const bool wind = std::ranges::any_of(targetKinds(), [&](const TargetKind& kind) {
        return key == kind.key && kind.family == TargetKind::Family::Wind;
    });
    for (const char* windOnly : {"compensation", "compensation_limit_k", "scale"})
        m_timing->setFieldVisible(windOnly, wind);
    m_fanHeading->setVisible(wind);
    m_fan->setVisible(wind);
}

} // namespace gustbench
