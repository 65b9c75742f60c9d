#include "widgets/import/ImportForm.h"

#include "core/base/Text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

#include <algorithm>

namespace gustbench {
namespace {

QString detectedText(const Parameter& option, const ImportPreview& preview)
{
    const std::vector<Channel>& channels = preview.record.channels;
    if (option.key == "rate")
        return !channels.empty() && channels.front().rateHz > 0 ? formatNumber(channels.front().rateHz, 8)
                                                                : QString();
    const QJsonValue value = preview.detected[option.key];
    const auto choice = std::ranges::find(option.choices, value.toString(), &Choice::key);
    return choice != option.choices.end() ? choice->label.translated() : option.format(value);
}

} // namespace

ImportForm::ImportForm(QWidget* parent) : ParameterForm(parent), m_schema(ImportOptions::schema())
{
    // From what the file is to what its columns mean.
    const QStringList last{"time_column", "time_unit", "date_order",    "rate",         "uneven",
                           "empty_rows",  "missing",   "channel_names", "channel_units"};
    std::ranges::stable_sort(m_schema, {}, [&](const Parameter& option) { return last.indexOf(option.key); });
    for (Parameter& option : m_schema)
        option.advanced = false;
    setSchema(m_schema);
    // The fields say more than their labels here.
    if (auto* grid = findChild<QGridLayout*>())
        grid->setColumnStretch(1, 2);
}

void ImportForm::showDetected(const ImportPreview& preview)
{
    const QStringList keys = preview.optionKeys();
    const QJsonObject stated = ImportOptions::fromJson(values()).toJson();
    for (const Parameter& option : m_schema) {
        setFieldVisible(option.key, keys.contains(option.key) || stated.contains(option.key));
        const QString found = stated.contains(option.key) ? QString() : detectedText(option, preview);
        const QString text = found.isEmpty() ? QString() : tr("%1 (auto)").arg(found);
        if (auto* box = findChild<QComboBox*>(option.key))
            box->setItemText(0, text.isEmpty() ? option.choices.front().label.translated() : text);
        else if (auto* line = findChild<QLineEdit*>(option.key); line && option.fallback.isNull())
            line->setPlaceholderText(text);
    }
    clearErrors();
    const bool unrated =
        preview.error.isEmpty() && keys.contains("rate") && !(preview.record.channel().rateHz > 0);
    if (std::ranges::any_of(preview.record.channels, [](const Channel& each) { return each.unit.isEmpty(); }))
        findChild<QLineEdit*>("channel_units")->setPlaceholderText(tr("not in the file"));
    if (!preview.errorKey.isEmpty())
        showError(preview.errorKey, tr("The file cannot be read until this is settled."));
    else if (unrated)
        findChild<QLineEdit*>("rate")->setPlaceholderText(tr("not in the file"));
}

} // namespace gustbench
