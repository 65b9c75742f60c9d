#include "widgets/guide/DataSheetStep.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "widgets/common/ParameterForm.h"

#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

/// The parameters of an offline rig, each with its path in the rig for its key.
Schema rigParameters()
{
    Schema all{Parameter::of(Parameter::Type::Text, "name", DataSheetStep::tr("Name of the tunnel"))};
    const auto add = [&](const QString& object, const Schema& schema) {
        for (Parameter parameter : schema) {
            parameter.key = object + u'.' + parameter.key;
            parameter.advanced = false;
            all.push_back(parameter);
        }
    };
    for (const DeviceRole role : {DeviceRole::Grid, DeviceRole::Fan, DeviceRole::Acquisition})
        add(Rig::keyOf(role), Rig::schemaOf(role, OfflineSpec::driverKey));
    add("probe", Rig::probeSchema(true));
    return all;
}

/// Those at the paths, each under its own label unless one is given.
Schema picked(const std::vector<std::pair<QString, QString>>& fields)
{
    const Schema all = rigParameters();
    Schema schema;
    for (const auto& [path, label] : fields) {
        schema.push_back(*std::ranges::find(all, path, &Parameter::key));
        if (!label.isEmpty())
            schema.back().label = label;
    }
    return schema;
}

Schema mainSchema()
{
    Schema schema =
        picked({{"name", {}},
                {"grid.columns", {}},
                {"grid.rows", {}},
                {"grid.split", DataSheetStep::tr("Each line is split into two shafts")},
                {"grid.mesh_m", {}},
                {"grid.flap_m", {}},
                {"grid.update_rate_hz", DataSheetStep::tr("Rate of the controller's table")},
                {"grid.max_speed_deg_s", DataSheetStep::tr("Greatest shaft speed")},
                {"grid.max_acceleration_deg_s2", DataSheetStep::tr("Greatest shaft acceleration")},
                {"grid.max_angle_deg", {}},
                {"fan.max_speed", DataSheetStep::tr("Greatest fan speed (1 is full)")},
                {"probe.distance_m", DataSheetStep::tr("Probe's distance from the grid")}});
    // The defaults are another tunnel's, and must not end up in a table for this one's motors.
    const QStringList safeDefaults{"name", "grid.split", "grid.max_angle_deg", "fan.max_speed"};
    for (Parameter& parameter : schema)
        if (!safeDefaults.contains(parameter.key))
            parameter.byDefault({}).needed();
    return schema;
}

Schema tableSchema()
{
    std::vector<std::pair<QString, QString>> fields;
    for (const Parameter& parameter : TableForm::schema())
        fields.emplace_back("grid." + parameter.key, QString());
    return picked(fields);
}

} // namespace

DataSheetStep::DataSheetStep(QWidget* parent) : StepPage(parent)
{
    setHead(tr("Describe your grid"), tr("From its data sheet. Every table keeps within these limits."));
    addPart({}, {}, mainSchema());
    addPart("tableForm", tr("The form of the tables for your controller"), tableSchema());
    addPart("recordingColumns", tr("The columns of your recordings"),
            picked({{"acquisition.wind_column", {}},
                    {"acquisition.trigger_column", {}},
                    {"acquisition.hot_wires", {}}}));
    addPart("furtherLimits", tr("Blockage and fan"),
            picked({{"grid.open_blockage", {}},
                    {"grid.closed_blockage", {}},
                    {"grid.max_blockage", {}},
                    {"fan.max_rate_per_s", tr("Fastest change of the fan")},
                    {"fan.settle_s", tr("Time for the wind to settle")}}));
    connect(m_parts.front().form, &ParameterForm::edited, this, &DataSheetStep::showGrid);
    connect(addButton("saveDataSheet", tr("Save and go on"), "right"), &QPushButton::clicked, this,
            &DataSheetStep::submit);
}

void DataSheetStep::addPart(const QString& name, const QString& title, const Schema& schema)
{
    auto* form = new ParameterForm(schema);
    if (title.isEmpty())
        addToBody(form);
    m_parts.push_back({form, title.isEmpty() ? nullptr : addFolded(name, title, form), schema});
    if (QToolButton* fold = m_parts.back().fold)
        connect(fold, &QToolButton::clicked, this, [this, form](bool unfolded) {
            if (unfolded)
                scrollTo(form);
        });
}

void DataSheetStep::setRig(const std::optional<Rig>& rig)
{
    m_base = rig ? rig->toJson()
                 : QJsonObject{{"format", 1},
                               {"grid", QJsonObject{{"driver", OfflineSpec::driverKey}, {"split", false}}}};
    for (const Part& part : m_parts) {
        QJsonObject values;
        for (const Parameter& parameter : part.schema)
            if (const QJsonValue value = valueAt(m_base, parameter.key);
                !value.isUndefined() && !value.isNull())
                values[parameter.key] = value;
        part.form->setSchema(part.schema); // so that a field that is needed starts without an error
        part.form->setValues(values);
    }
    showGrid();
    if (isVisible())
        reveal(m_parts.front(), "name");
}

QJsonObject DataSheetStep::rigJson() const
{
    QJsonObject json = m_base;
    for (const Part& part : m_parts)
        for (const Parameter& parameter : part.schema) {
            const QJsonValue value = part.form->values().value(parameter.key);
            json = withValueAt(json, parameter.key, value.isUndefined() ? QJsonValue() : value);
        }
    return json;
}

void DataSheetStep::showGrid()
{
    const QJsonObject& values = m_parts.front().form->values();
    GridSpec grid = Rig().tunnel().grid;
    grid.columns = values["grid.columns"].toInt();
    grid.rows = values["grid.rows"].toInt();
    grid.split = values["grid.split"].toBool(true);
    if (values.contains("grid.mesh_m") && values.contains("grid.flap_m")) {
        grid.meshM = values["grid.mesh_m"].toDouble();
        grid.flapM = values["grid.flap_m"].toDouble();
    }
    emit gridEdited(grid);
}

void DataSheetStep::submit()
{
    bool complete = true;
    for (const Part& part : m_parts) {
        part.form->clearErrors();
        for (const Parameter& parameter : part.schema) {
            if (parameter.required && !part.form->values().contains(parameter.key) &&
                part.form->errorText(parameter.key).isEmpty())
                part.form->showError(parameter.key, tr("This is needed."));
            if (!part.form->errorText(parameter.key).isEmpty() && std::exchange(complete, false))
                reveal(part, parameter.key);
        }
    }
    try {
        if (complete)
            emit submitted(Rig(rigJson()));
    } catch (const SettingError& error) {
        showError(error.key(), error.message());
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void DataSheetStep::showError(const QString& path, QString message)
{
    const QString quoted = tr("“%1”");
    for (const Part& part : m_parts)
        for (const Parameter& parameter : part.schema)
            for (const QString& key : {parameter.key, parameter.key.section(u'.', -1)})
                message.replace(quoted.arg(key), quoted.arg(parameter.label));
    for (const Part& part : m_parts)
        if (part.form->showError(path, message)) {
            reveal(part, path);
            return;
        }
    emit failed(message);
}

void DataSheetStep::reveal(const Part& part, const QString& key)
{
    if (part.fold)
        part.fold->setChecked(true);
    auto* field = part.form->findChild<QWidget*>(key);
    field->setFocus();
    scrollTo(field);
}

} // namespace gustbench
