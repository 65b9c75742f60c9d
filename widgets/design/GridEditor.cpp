#include "widgets/design/GridEditor.h"

#include "core/base/Error.h"
#include "widgets/common/Labels.h"
#include "widgets/common/SteadyComboBox.h"
#include "widgets/common/Theme.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/GridView.h"
#include "widgets/design/RecipeDocument.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QJsonArray>
#include <QSlider>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

QIcon swatch(const QColor& colour)
{
    QPixmap pixmap(10, 10);
    pixmap.fill(colour);
    return pixmap;
}

} // namespace

GridEditor::GridEditor(RecipeDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(new GridView), m_preset(new SteadyComboBox),
      m_brush(new SteadyComboBox), m_groupBox(new QWidget), m_patternForm(new BoundForm(document)),
      m_groupForm(new BoundForm(document))
{
    const Parameter preset = GridPattern::schema().front();
    for (const Choice& choice : preset.choices)
        m_preset->addItem(choice.label, choice.key);
    m_preset->setObjectName("preset");
    m_preset->setAccessibleName(preset.label);
    m_preset->setToolTip(tr("Which shafts follow the target. The others hold the blockage constant."));
    m_brush->setObjectName("brush");
    m_brush->setAccessibleName(tr("Group to click shafts into"));
    m_brush->setToolTip(tr("Click or drag over shafts to put them into this group."));

    auto* choices = new QHBoxLayout;
    choices->addWidget(m_preset, 1);
    choices->addWidget(m_brush, 1);
    auto* groupLayout = new QVBoxLayout(m_groupBox);
    groupLayout->setContentsMargins({});
    groupLayout->setSpacing(4);
    groupLayout->addLayout(choices);
    groupLayout->addWidget(m_groupForm);
    groupLayout->addWidget(m_patternForm);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 6, 0);
    layout->setSpacing(4);
    layout->addWidget(m_groupBox);
    layout->addWidget(m_view, 1);
    layout->addLayout(createPlayer());

    connect(m_preset, &QComboBox::activated, this, &GridEditor::choosePreset);
    connect(m_brush, &QComboBox::activated, this, &GridEditor::chooseBrush);
    connect(m_view, &GridView::shaftPicked, this, &GridEditor::pickShaft);
    connect(m_view, &GridView::pickingFinished, this, [this] {
        if (std::exchange(m_picked, false))
            storeGroups();
    });
    connect(&document, &RecipeDocument::changed, this, &GridEditor::showDocument);
    connect(Theme::instance(), &Theme::changed, this, &GridEditor::showDocument);
}

QLayout* GridEditor::createPlayer()
{
    m_play = iconButton("play", tr("Play the motion here; nothing moves"));
    m_play->setObjectName("play");
    m_play->setCheckable(true);
    m_slider = new QSlider(Qt::Horizontal);
    m_slider->setObjectName("time");
    m_slider->setAccessibleName(tr("Time"));
    m_time = plainLabel({}, "muted");
    m_time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance("000.00 s"));
    m_frames.setInterval(40);

    connect(m_play, &QToolButton::toggled, this, &GridEditor::setPlaying);
    connect(m_slider, &QSlider::sliderPressed, this, [this] { m_play->setChecked(false); });
    connect(m_slider, &QSlider::valueChanged, this, &GridEditor::showStep);
    connect(&m_frames, &QTimer::timeout, this, [this] {
        if (m_protocol && isVisible())
            m_slider->setValue(static_cast<int>(
                (m_startStep +
                 nearestCount(static_cast<double>(m_clock.elapsed()) / 1000 * m_protocol->rateHz)) %
                m_protocol->steps()));
    });
    auto* layout = new QHBoxLayout;
    layout->addWidget(m_play);
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_time);
    return layout;
}

void GridEditor::setGrid(const GridSpec& grid)
{
    m_grid = grid;
    m_view->setGrid(grid);
    m_groups.clear(); // they name the shafts of the grid before
    setProtocol({}, m_usesGroups);
    showDocument();
}

void GridEditor::setProtocol(std::shared_ptr<const Protocol> protocol, bool usesGroups)
{
    m_protocol = std::move(protocol);
    m_usesGroups = usesGroups;
    m_groupBox->setVisible(usesGroups);
    m_view->setEditable(usesGroups);
    m_play->setEnabled(m_protocol != nullptr);
    m_slider->setEnabled(m_protocol != nullptr);
    if (m_protocol) {
        m_slider->setMaximum(static_cast<int>(m_protocol->steps()) - 1);
        m_slider->setPageStep(static_cast<int>(m_protocol->rateHz));
    }
    showColours();
    showStep();
}

void GridEditor::showDocument()
{
    const QJsonObject json = m_document.json()["grid"].toObject();
    const QString preset = json.contains("groups") ? "custom" : json["preset"].toString("inner-outer");
    m_preset->setCurrentIndex(m_preset->findData(preset));
    Schema schema = GridPattern::schema();
    std::erase_if(schema, [&](const Parameter& parameter) {
        return parameter.key == "preset" || (parameter.key == "shear_deg" && preset != "shear");
    });
    m_patternForm->bind("grid", schema);
    try {
        m_groups = GridPattern(json, m_grid).groups();
    } catch (const Error&) {
        // The preview names the cause. Start again from no group.
        m_groups = GridPattern({{"preset", "custom"}}, m_grid).groups();
    }

    const int brush = std::max(m_brush->currentIndex(), 0);
    m_brush->clear();
    for (int group = 0; group + 1 < std::ssize(m_groups); ++group)
        m_brush->addItem(swatch(Theme::colours().series(group)), tr("Group %1").arg(group + 1));
    m_brush->addItem(swatch(Theme::colours().muted), tr("Compensating"));
    m_brush->addItem(Theme::icon("add"), tr("New group"));
    m_brush->setCurrentIndex(std::min(brush, m_brush->count() - 2));
    showGroupForm();
    showColours();
}

void GridEditor::showGroupForm()
{
    const bool editable =
        m_preset->currentData() == "custom" && m_brush->currentIndex() + 1 < std::ssize(m_groups);
    Schema schema = editable ? GridPattern::groupSchema() : Schema();
    std::erase_if(schema, [](const Parameter& parameter) { return parameter.key == "shafts"; });
    m_groupForm->bind(QString("grid.groups[%1]").arg(m_brush->currentIndex()), schema);
}

void GridEditor::showColours()
{
    std::vector<int> colours(m_grid.shaftCount(), -1);
    for (int group = 0; m_usesGroups && group + 1 < std::ssize(m_groups); ++group)
        for (const std::size_t shaft : m_groups[group].shafts)
            colours[shaft] = group;
    m_view->setShaftColours(std::move(colours));
}

void GridEditor::choosePreset()
{
    if (m_preset->currentData() == "custom")
        storeGroups();
    else
        m_document.set("grid", QJsonObject{{"preset", m_preset->currentData().toString()}});
}

void GridEditor::chooseBrush()
{
    if (m_brush->currentIndex() < std::ssize(m_groups)) {
        showGroupForm();
        return;
    }
    m_groups.insert(m_groups.end() - 1, ShaftGroup());
    m_brush->setCurrentIndex(static_cast<int>(m_groups.size()) - 2);
    storeGroups();
}

void GridEditor::pickShaft(std::size_t shaft)
{
    std::vector<std::size_t>& chosen =
        m_groups[std::min<std::size_t>(m_brush->currentIndex(), m_groups.size() - 1)].shafts;
    if (std::ranges::binary_search(chosen, shaft))
        return;
    for (ShaftGroup& group : m_groups)
        std::erase(group.shafts, shaft);
    chosen.insert(std::ranges::lower_bound(chosen, shaft), shaft);
    m_picked = true;
    showColours();
}

void GridEditor::storeGroups()
{
    QJsonObject json{{"preset", "custom"}, {"groups", GridPattern::toJson(m_groups)}};
    json.insert("blockage", m_document.json()["grid"]["blockage"]);
    m_document.set("grid", json);
}

void GridEditor::showStep()
{
    std::vector<double> anglesDeg;
    const double timeS = m_protocol ? m_slider->value() / m_protocol->rateHz : 0;
    for (std::size_t shaft = 0; m_protocol && shaft < m_protocol->shafts.size(); ++shaft)
        anglesDeg.push_back(m_protocol->angleDeg(m_slider->value(), shaft));
    m_view->setAngles(anglesDeg);
    m_time->setText(tr("%1 s").arg(timeS, 0, 'f', 2));
    emit timeChanged(timeS);
}

void GridEditor::setPlaying(bool playing)
{
    m_play->setIcon(Theme::icon(playing ? "pause" : "play"));
    m_startStep = m_slider->value();
    m_clock.start();
    if (playing)
        m_frames.start();
    else
        m_frames.stop();
}

} // namespace gustbench
