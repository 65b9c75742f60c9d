#pragma once

#include "core/analysis/design/PreviewFigures.h"
#include "core/experiment/GridCalibrations.h"
#include "core/protocol/Remedy.h"

#include <QObject>

namespace gustbench {

class Task;

struct Preview {
    Design design;
    Section summary;
    std::vector<Figure> figures;
    double deliveredShare = undefined;
};

/// Keeps calibrations, preview and plan up to date with recipe and rig, off the GUI thread.
class DesignSession : public QObject {
    Q_OBJECT

public:
    explicit DesignSession(QObject* parent = nullptr);

    /// Nothing is computed before the first recipe.
    void setRecipe(const QJsonObject& json);
    void setRig(const Rig& rig);
    void setCampaign(std::shared_ptr<Campaign> campaign);
    void setOptions(const PreviewOptions& options);
    /// Takes the place of those with the same set-up.
    void adopt(const GridCalibrations& calibrations);
    /// Reads them from the campaign again, after something else has changed them there.
    void reloadCalibrations();
    /// Stores the calibrations in use in the campaign, if they are new to it.
    void keepCalibrations();

    QJsonObject recipe() const { return m_recipe.value_or(QJsonObject()); }
    const Rig& rig() const { return m_rig; }
    const std::shared_ptr<Campaign>& campaign() const { return m_campaign; }
    /// Each is null while it is unknown or out of date.
    const GridCalibrations* calibrations() const;
    const Preview* preview() const { return m_preview ? &*m_preview : nullptr; }
    const RunPlan* plan() const { return m_plan ? &*m_plan : nullptr; }
    /// Whether the recipe needs a calibration that the user has to measure.
    bool lacksCalibration() const { return m_lacksCalibration; }

    /// The figures, marked if the rig is simulated, so that an exported one says so.
    std::vector<Figure> stamped(std::vector<Figure> figures) const;

    Task* calibrationTask() const { return m_calibrating; }
    bool busy() const;

signals:
    /// The preview and the plan no longer hold.
    void outdated();
    void calibrating();
    void calibrationsChanged();
    void previewChanged();
    void planChanged();
    void remediesFound(const std::vector<gustbench::Remedy>& remedies);
    void failed(const QString& message, const QString& settingKey);

private:
    void update();
    void calibrate(const Recipe& recipe);
    void startPreview(const Recipe& recipe);
    void followUp();

    std::optional<QJsonObject> m_recipe;
    Rig m_rig;
    std::shared_ptr<Campaign> m_campaign;
    PreviewOptions m_options;
    QJsonObject m_setup;
    QJsonObject m_setupUnderWay;
    std::vector<GridCalibrations> m_known;
    std::optional<Preview> m_preview;
    std::optional<RunPlan> m_plan;
    bool m_lacksCalibration = false;
    Task* m_calibrating;
    Task* m_designing;
};

} // namespace gustbench
