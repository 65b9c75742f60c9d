#pragma once

#include "core/devices/Rig.h"
#include "widgets/guide/StepPage.h"

namespace gustbench {

class ParameterForm;

/// The few facts of a lab's grid, from which an offline rig is made.
class DataSheetStep : public StepPage {
    Q_OBJECT

public:
    explicit DataSheetStep(QWidget* parent = nullptr);

    /// Without one, the fields that no default can stand for are empty.
    void setRig(const std::optional<Rig>& rig);

signals:
    /// As far as it has been typed. It has no lines until those are given.
    void gridEdited(const gustbench::GridSpec& grid);
    void submitted(const gustbench::Rig& rig);
    void failed(const QString& message);

private:
    struct Part {
        ParameterForm* form = nullptr;
        QToolButton* fold = nullptr;
        Schema schema;
    };

    void addPart(const QString& name, const QString& title, const Schema& schema);
    QJsonObject rigJson() const;
    void showGrid();
    void submit();
    void showError(const QString& path, QString message);
    void reveal(const Part& part, const QString& key);

    std::vector<Part> m_parts;
    QJsonObject m_base; ///< it has the keys that no field shows
};

} // namespace gustbench
