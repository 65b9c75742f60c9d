#include "widgets/run/SweepDialog.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/run/Preflight.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/run/RunStatusBar.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace gustbench {

SweepDialog::SweepDialog(QJsonObject recipe, const Rig& rig, QWidget* parent)
    : QDialog(parent), m_recipe(std::move(recipe)),
      m_form(new ParameterForm({Parameter::number("settle_s", tr("Settle before each run"), "s")
                                    .within(0, 3600)
                                    .byDefault(rig.anyReal() ? 20 : 0)})),
      m_verdict(wrappedLabel())
{
    setWindowTitle(tr("Add to the queue"));
    setMinimumWidth(520);
    auto* layout = new QGridLayout(this);
    layout->addWidget(
        wrappedLabel(tr("“%1” is added once for each combination of these values. They are a list, "
                        "such as 5, 6, 7, or a range FROM:STEP:TO.")
                         .arg(m_recipe.value("name").toString())),
        0, 0, 1, 2);
    QStringList keys;
    for (const QString& key : m_recipe.value("target").toObject().keys())
        keys << "target." + key;
    keys << "seed"
         << "duration_s"
         << "repetitions"
         << "scale"
         << "compensation";
    for (int row = 1; row <= 3; ++row) {
        auto* key = new QComboBox;
        auto* values = new QLineEdit;
        key->setObjectName(QString("key_%1").arg(row));
        key->setAccessibleName(tr("Key to sweep"));
        values->setObjectName(QString("values_%1").arg(row));
        values->setAccessibleName(tr("Its values"));
        key->setEditable(true);
        key->addItems(QStringList{"", QueueSweep::positionKey} + keys);
        key->lineEdit()->setPlaceholderText(tr("Key to sweep"));
        key->setMinimumContentsLength(22);
        layout->addWidget(key, row, 0);
        layout->addWidget(values, row, 1);
        connect(key, &QComboBox::currentTextChanged, this, [this, values, rig](const QString& path) {
            const QJsonValue now = valueAt(path == QueueSweep::positionKey ? rig.toJson() : m_recipe, path);
            values->setPlaceholderText(
                now.isDouble() || now.isString() ? tr("now %1").arg(now.toVariant().toString()) : QString());
            expand();
        });
        connect(values, &QLineEdit::textChanged, this, &SweepDialog::expand);
        m_rows.emplace_back(key, values);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_add = buttons->addButton(tr("Add"), QDialogButtonBox::AcceptRole);
    m_add->setObjectName("add");
    m_verdict->setObjectName("verdict");
    for (QWidget* widget : std::initializer_list<QWidget*>{m_form, m_verdict, buttons})
        layout->addWidget(widget, layout->rowCount(), 0, 1, 2);
    connect(m_form, &ParameterForm::edited, this, &SweepDialog::expand);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->setValues({{"settle_s", rig.anyReal() ? 20 : 0}});
    expand();
}

void SweepDialog::expand()
{
    m_runs.clear();
    try {
        std::vector<QueueSweep> sweeps;
        for (const auto& [key, values] : m_rows)
            if (!(key->currentText() + values->text()).trimmed().isEmpty())
                sweeps.push_back(QueueSweep::parse(key->currentText(), values->text()));
        m_runs = sweepsOf(Recipe(m_recipe), sweeps, m_form->values()["settle_s"].toDouble());
        double durationS = 0;
        for (const QueuedRun& run : m_runs)
            durationS += run.durationS + run.settleS;
        showAs(m_verdict,
               tr("Runs: %1, which take about %2.").arg(m_runs.size()).arg(formatDuration(durationS)),
               "muted");
    } catch (const Error& error) {
        showAs(m_verdict, error.message(), "error");
    }
    m_add->setEnabled(!m_runs.empty());
}

} // namespace gustbench
