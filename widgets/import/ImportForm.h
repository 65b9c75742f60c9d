#pragma once

#include "core/formats/ImportPreview.h"
#include "widgets/common/ParameterForm.h"

namespace gustbench {

/// The import options that apply to one file. Each that is left open shows what was detected for it.
class ImportForm : public ParameterForm {
    Q_OBJECT

public:
    explicit ImportForm(QWidget* parent = nullptr);

    void showDetected(const ImportPreview& preview);

private:
    Schema m_schema;
};

} // namespace gustbench
