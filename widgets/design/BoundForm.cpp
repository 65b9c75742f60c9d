#include "widgets/design/BoundForm.h"

#include "core/base/JsonPath.h"
#include "widgets/design/RecipeDocument.h"

namespace gustbench {

BoundForm::BoundForm(RecipeDocument& document, QWidget* parent) : ParameterForm(parent), m_document(document)
{
    connect(&document, &RecipeDocument::changed, this, &BoundForm::showValues);
    connect(this, &ParameterForm::edited, this,
            [this](const QString& key) { m_document.set(m_boundPath + u'.' + key, values()[key]); });
}

void BoundForm::bind(const QString& path, const Schema& schema)
{
    QStringList keys;
    for (const Parameter& parameter : schema)
        keys << parameter.key + parameter.format(parameter.fallback);
    if (path == m_boundPath && keys == m_keys)
        return;
    m_boundPath = path;
    m_keys = keys;
    setSchema(schema);
    setPath(path);
    setVisible(!schema.empty());
    showValues();
}

void BoundForm::showValues()
{
    setValues(valueAt(m_document.json(), m_boundPath).toObject());
}

} // namespace gustbench
