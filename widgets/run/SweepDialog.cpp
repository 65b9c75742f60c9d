#include "widgets/run/SweepDialog.h"

#include "core/base/Duration.h"
#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/run/RunQueue.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/run/RunStatusBar.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace gustbench {
namespace {

/// That of the chosen label, or what was typed instead.
QString pathIn(const QComboBox& key)
{
    const int index = key.findText(key.currentText());
    return index < 0 ? key.currentText() : key.itemData(index).toString();
}

/// As they were read, since a comma can part two values or mark decimals.
QString valuesText(const QueueSweep& sweep)
{
    constexpr qsizetype mostShown = 8;
    QStringList texts;
    for (const QJsonValue& value : sweep.values)
        texts << value.toVariant().toString();
    if (texts.size() > mostShown)
        texts = texts.first(mostShown - 2) + QStringList{"…", texts.last()};
    return texts.join("; ");
}

} // namespace

SweepDialog::SweepDialog(const QJsonObject& recipe, const Rig& rig, QWidget* parent)
    : QDialog(parent), m_recipe(recipe), m_usualSettleS(usualSettleS(rig)),
      m_form(new ParameterForm(
          {Parameter::number("settle_s", tr("Settle before each run"), "s")
               .within(0, 3600)
               .byDefault(m_usualSettleS)
               .explained(tr("The wait at the protocol's first step, before the recording begins."))})),
      m_verdict(wrappedLabel())
{
    setWindowTitle(tr("Add to the queue"));
    auto* layout = new QGridLayout(this);
    layout->setSpacing(8);
    for (const int column : {0, 1}) {
        layout->setColumnStretch(column, 1);
        layout->setColumnMinimumWidth(column, 290);
    }
    layout->addWidget(wrappedLabel(tr("“%1” is added as it is, or once for each combination of the values "
                                      "below. Give them as a list, "
                                      "such as 5, 6, 7, or as a range FROM:STEP:TO, such as 1:0.5:4.")
                                       .arg(m_recipe.name())),
                      0, 0, 1, 2);
    for (int row = 0; row < 3; ++row)
        addRow(layout, rig);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_add = buttons->addButton(tr("Add"), QDialogButtonBox::AcceptRole);
    m_add->setObjectName("add");
    m_verdict->setObjectName("verdict");
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(4 * fontMetrics().lineSpacing());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_form, m_verdict, buttons})
        layout->addWidget(widget, layout->rowCount(), 0, 1, 2);
    connect(m_form, &ParameterForm::edited, this, &SweepDialog::expand);
    connect(m_form, &ParameterForm::validityChanged, this, &SweepDialog::expand);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->setValues({{"settle_s", m_usualSettleS}});
    expand();
}

void SweepDialog::addRow(QGridLayout* layout, const Rig& rig)
{
    const Row row = m_rows.emplace_back(Row{new QComboBox, new QLineEdit});
    row.key->setObjectName(QString("key_%1").arg(m_rows.size()));
    row.key->setAccessibleName(tr("What to vary"));
    row.key->setToolTip(tr("Choose one, or type any key of the recipe, such as target.parts[0].duration_s."));
    row.key->setEditable(true);
    row.key->setInsertPolicy(QComboBox::NoInsert);
    row.key->setMaxVisibleItems(24);
    row.key->lineEdit()->setPlaceholderText(tr("What to vary"));
    row.key->addItem({}, QString());
    for (const Parameter& parameter : sweepableIn(m_recipe))
        row.key->addItem(parameter.unit.isEmpty() ? parameter.label
                                                  : parameter.label + " (" + parameter.unit + u')',
                         parameter.key);
    row.values->setObjectName(QString("values_%1").arg(m_rows.size()));
    row.values->setAccessibleName(tr("Its values"));
    const int line = layout->rowCount();
    layout->addWidget(row.key, line, 0);
    layout->addWidget(row.values, line, 1);
    connect(row.key, &QComboBox::currentTextChanged, this, [this, row, rig] {
        const QString path = pathIn(*row.key);
        const QJsonValue now =
            valueAt(path == QueueSweep::positionKey ? rig.toJson() : m_recipe.toJson(), path);
        row.values->setPlaceholderText(now.isDouble() || now.isString() || now.isBool()
                                           ? tr("now %1").arg(now.toVariant().toString())
                                           : QString());
        expand();
    });
    connect(row.values, &QLineEdit::textChanged, this, &SweepDialog::expand);
}

void SweepDialog::expand()
{
    m_runs.clear();
    try {
        std::vector<QueueSweep> sweeps;
        QStringList lines;
        for (const Row& row : m_rows) {
            if (row.key->currentText().trimmed().isEmpty() != row.values->text().trimmed().isEmpty()) {
                showAs(m_verdict, tr("Each row needs both what to vary and its values."), "muted");
                m_add->setEnabled(false);
                return;
            }
            if (row.values->text().trimmed().isEmpty())
                continue;
            sweeps.push_back(QueueSweep::parse(pathIn(*row.key), row.values->text()));
            lines << row.key->currentText() + ": " + valuesText(sweeps.back());
        }
        // Left as it is, the time follows the rig, which may yet change.
        const double settleS = m_form->values()["settle_s"].toDouble(m_usualSettleS);
        m_runs = sweepsOf(m_recipe, sweeps, settleS == m_usualSettleS ? undefined : settleS);
        double durationS = 0;
        for (const QueuedRun& run : m_runs)
            durationS += run.durationS + settleS;
        lines << tr("Runs: %1, which take about %2.").arg(m_runs.size()).arg(formatDuration(durationS));
        showAs(m_verdict, lines.join(u'\n'), "muted");
    } catch (const Error& error) {
        showAs(m_verdict, error.message(), "error");
    }
    m_add->setEnabled(!m_runs.empty() && m_form->isValid());
}

} // namespace gustbench
