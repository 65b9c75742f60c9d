#include "widgets/design/StaticTableDialog.h"

#include "core/experiment/StaticTable.h"
#include "core/formats/ImportPreview.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Task.h"
#include "widgets/design/DesignSession.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>

namespace gustbench {
namespace {

const QString settingsKey = "static-table";

/// Its columns are chosen from the file's.
Schema formSchema()
{
    Schema schema = staticTableSchema();
    for (Parameter& parameter : schema)
        if (parameter.key.endsWith("_column"))
            parameter.type = Parameter::Type::Column;
    return schema;
}

} // namespace

StaticTableDialog::StaticTableDialog(DesignSession& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_reading(new Task(this)), m_importing(new Task(this)),
      m_form(new ParameterForm(formSchema()))
{
    setWindowTitle(tr("Import a table of angles and winds"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(wrappedLabel(
        tr("One row for each flap angle, with the mean wind that you have measured at the probe."), "muted"));
    layout->addWidget(m_form);
    layout->addStretch();
    layout->addWidget(buttons);
    setMinimumWidth(560);
    // With room for an error, so that the buttons stay where they are.
    resize(minimumWidth(), layout->totalHeightForWidth(minimumWidth()) + 4 * fontMetrics().height());

    connect(m_form, &ParameterForm::validityChanged, buttons->button(QDialogButtonBox::Ok),
            &QWidget::setEnabled);
    connect(m_form, &ParameterForm::edited, this, [this](const QString& key) {
        m_form->clearErrors();
        if (key == u"table")
            readColumns();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (Task* task : {m_reading, m_importing})
        connect(task, &Task::failed, this, &StaticTableDialog::showError);
    if (session.campaign())
        m_form->setValues(session.campaign()->settings(settingsKey));
    readColumns();
}

bool StaticTableDialog::importing() const
{
    return m_importing->busy();
}

void StaticTableDialog::readColumns()
{
    m_reading->cancel();
    if (const QString path = m_form->values()["table"].toString(); QFileInfo(path).isFile())
        m_reading->start([path](const Progress& /*progress*/) { return staticTableColumns(path); },
                         [this](const StaticTableColumns& columns) { offerColumns(columns); });
}

void StaticTableDialog::offerColumns(const StaticTableColumns& columns)
{
    const QStringList& names = columns.names;
    QJsonObject values = m_form->values();
    if (!names.contains(values.value("fan_column").toString()))
        values.remove("fan_column");
    if (names.contains("fan") && !values.contains("fan_column") && !values.contains("table_fan"))
        values["fan_column"] = "fan";
    if (!names.contains(values.value("angle_column").toString()) ||
        !names.contains(values.value("wind_column").toString()))
        for (const auto& [key, name] :
             {std::pair{"angle_column", columns.angle}, {"wind_column", columns.wind}})
            values.insert(key, name.isEmpty() ? QJsonValue(QJsonValue::Undefined) : name);
    m_form->setValues(values);
    m_form->setColumns(names);
}

void StaticTableDialog::showError(const QString& message, const QString& settingKey)
{
    if (!m_form->showError(settingKey, message))
        m_form->showError("table", withOptionLabels(message));
}

void StaticTableDialog::accept()
{
    if (!m_session.calibrations() || !m_form->isValid() || importing())
        return;
    m_form->clearErrors();
    m_importing->start(
        [values = m_form->values(), before = *m_session.calibrations()](const Progress& /*progress*/) {
            GridCalibrations calibrations = before;
            importStaticTable(calibrations, Settings(staticTableSchema(), values));
            return calibrations;
        },
        [this](const GridCalibrations& calibrations) {
            m_session.adopt(calibrations);
            m_session.keepCalibrations();
            if (const std::shared_ptr<Campaign>& campaign = m_session.campaign();
                campaign && campaign->writable())
                campaign->saveSettings(settingsKey, m_form->values());
            QDialog::accept();
        });
}

void StaticTableDialog::reject()
{
    m_importing->cancel();
    QDialog::reject();
}

} // namespace gustbench
