#include "widgets/design/TargetEditor.h"

#include "core/base/JsonPath.h"
#include "core/protocol/targets/Target.h"
#include "core/run/design/TargetChange.h"
#include "widgets/common/Labels.h"
#include "widgets/common/SteadyComboBox.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/RecipeDocument.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QJsonArray>
#include <QListWidget>
#include <QToolButton>

namespace gustbench {
namespace {

using Family = TargetKind::Family;
const QString rootPath = "target";

// A part's target is at WHOLE.parts[INDEX].target.
QString wholeOf(const QString& path)
{
    return path.left(path.lastIndexOf(".parts["));
}

int indexOf(const QString& path)
{
    return path.section(u'[', -1).section(u']', 0, 0).toInt();
}

QString partPath(const QString& whole, qsizetype index)
{
    return QString("%1.parts[%2].target").arg(whole).arg(index);
}

} // namespace

TargetEditor::TargetEditor(RecipeDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_kind(new SteadyComboBox), m_form(new BoundForm(document)),
      m_partForm(new BoundForm(document))
{
    m_partBox = createPartList();
    m_kind->setObjectName("kind");
    m_kind->setAccessibleName(tr("Kind of target"));
    m_kind->setMaxVisibleItems(30);
    m_form->setObjectName("targetForm");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_partBox, m_kind, m_partForm, m_form})
        layout->addWidget(widget);

    connect(m_kind, &QComboBox::currentIndexChanged, this,
            [this] { changeKind(m_kind->currentData().toString()); });
    connect(&document, &RecipeDocument::changed, this, &TargetEditor::showDocument);
    showDocument();
}

QWidget* TargetEditor::createPartList()
{
    m_parts = new QListWidget;
    m_parts->setObjectName("parts");
    m_parts->setAccessibleName(tr("Parts of the target"));
    m_parts->setFixedHeight(100);
    connect(m_parts, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        m_path = item ? item->data(Qt::UserRole).toString() : rootPath;
        showSelected();
    });

    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(0);
    const auto addButton = [&](const QString& icon, const QString& description,
                               const std::function<void()>& action) {
        QToolButton* button = iconButton(icon, description);
        button->setObjectName(icon + "Part");
        connect(button, &QToolButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    addButton("add", tr("Add a part"), [this] { addPart(); });
    m_remove = addButton("remove", tr("Remove this part"), [this] { movePart(0); });
    m_earlier = addButton("up", tr("Move this part up"), [this] { movePart(-1); });
    m_later = addButton("down", tr("Move this part down"), [this] { movePart(1); });

    auto* box = new QWidget;
    auto* layout = new QHBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_parts);
    layout->addLayout(buttons);
    return box;
}

QJsonObject TargetEditor::targetAt(const QString& path) const
{
    return valueAt(m_document.json(), path).toObject();
}

void TargetEditor::listParts(const QString& path, int depth)
{
    const QJsonObject target = targetAt(path);
    auto* item =
        new QListWidgetItem(QString(4 * qsizetype{depth}, u' ') + shownKindOf(target).label, m_parts);
    item->setData(Qt::UserRole, path);
    if (path == m_path)
        m_parts->setCurrentItem(item);
    for (qsizetype index = 0; index < target["parts"].toArray().size(); ++index)
        listParts(partPath(path, index), depth + 1);
}

void TargetEditor::showDocument()
{
    if (targetAt(m_path).isEmpty())
        m_path = rootPath;
    const QSignalBlocker blocker(m_parts);
    m_parts->clear();
    listParts(rootPath, 0);
    m_partBox->setVisible(targetAt(rootPath).contains("parts"));
    showSelected();
}

void TargetEditor::showSelected()
{
    const bool isPart = m_path != rootPath;
    const TargetKind selected = shownKindOf(targetAt(m_path));
    const QSignalBlocker blocker(m_kind);
    m_kind->clear();
    Family family = Family::Wind;
    for (const TargetKind& kind : targetKinds()) {
        if (isPart && kind.family != Family::Wind)
            break;
        if (std::exchange(family, kind.family) != kind.family)
            m_kind->insertSeparator(m_kind->count());
        m_kind->addItem(kind.label, kind.key);
    }
    m_kind->setCurrentIndex(m_kind->findData(selected.key));

    const QJsonObject whole = isPart ? targetAt(wholeOf(m_path)) : QJsonObject();
    const qsizetype siblings = whole["parts"].toArray().size();
    m_form->bind(m_path, selected.parameters);
    m_partForm->bind(m_path.chopped(isPart ? rootPath.size() + 1 : 0), shownKindOf(whole).partSchema());
    m_remove->setEnabled(siblings > 1);
    m_earlier->setEnabled(isPart && indexOf(m_path) > 0);
    m_later->setEnabled(indexOf(m_path) + 1 < siblings);
}

void TargetEditor::changeKind(const QString& key)
{
    const QJsonObject json = withTargetKind(m_document.json(), m_path, key);
    // The box that called must not be refilled from within its own signal.
    QMetaObject::invokeMethod(
        this, [this, json] { m_document.replace(json); }, Qt::QueuedConnection);
}

void TargetEditor::addPart()
{
    const QString whole = targetAt(m_path).contains("parts") ? m_path : wholeOf(m_path);
    const qsizetype count = targetAt(whole)["parts"].toArray().size();
    const QJsonObject part = shownKindOf(targetAt(whole)).combination == TargetKind::Combination::Sum
                                 ? QJsonObject{{"kind", "sine"}, {"mean", 0}}
                                 : QJsonObject{{"kind", "sine"}};
    m_path = partPath(whole, count);
    m_document.set(m_path, part);
}

void TargetEditor::movePart(int shift)
{
    const QString whole = wholeOf(m_path);
    const int index = indexOf(m_path);
    QJsonArray parts = targetAt(whole).value("parts").toArray();
    const QJsonValue part = parts.takeAt(index);
    if (shift != 0)
        parts.insert(index + shift, part);
    m_path = partPath(whole, std::min<qsizetype>(index + shift, parts.size() - 1));
    m_document.set(whole + ".parts", parts);
}

} // namespace gustbench
