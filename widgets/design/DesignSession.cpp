#include "widgets/design/DesignSession.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/protocol/Damping.h"
#include "core/run/design/Designer.h"
#include "widgets/common/Task.h"

#include <algorithm>

namespace gustbench {

DesignSession::DesignSession(QObject* parent)
    : QObject(parent), m_calibrating(new Task(this)), m_designing(new Task(this))
{
    connect(m_designing, &Task::failed, this, &DesignSession::failed);
    connect(m_calibrating, &Task::failed, this, [this](const QString& message, const QString& key) {
        m_setupUnderWay = {};
        emit failed(message, key);
    });
    connect(m_calibrating, &Task::cancelled, this, [this] {
        if (std::exchange(m_setupUnderWay, {}) == m_setup)
            emit failed(tr("The calibration was cancelled. The next edit starts it again."), {});
    });
}

void DesignSession::setRecipe(const QJsonObject& json)
{
    m_recipe = json;
    update();
}

void DesignSession::setRig(const Rig& rig)
{
    m_rig = rig;
    std::vector<GridCalibrations> kept;
    for (GridCalibrations& known : m_known)
        if (known.moveTo(rig))
            kept.push_back(known);
    m_known = std::move(kept);
    m_setupUnderWay = {};
    m_calibrating->cancel();
    update();
}

void DesignSession::setCampaign(std::shared_ptr<Campaign> campaign)
{
    m_campaign = std::move(campaign);
    reloadCalibrations();
}

void DesignSession::reloadCalibrations()
{
    m_known.clear();
    m_setupUnderWay = {};
    m_calibrating->cancel();
    update();
}

void DesignSession::setOptions(const PreviewOptions& options)
{
    m_options = options;
    update();
}

void DesignSession::adopt(const GridCalibrations& calibrations)
{
    std::erase_if(m_known,
                  [&](const GridCalibrations& known) { return known.setup() == calibrations.setup(); });
    m_known.push_back(calibrations);
    update();
}

void DesignSession::keepCalibrations()
{
    try {
        for (GridCalibrations& known : m_known)
            if (known.setup() == m_setup && m_campaign && m_campaign->writable())
                known.keepIn(*m_campaign);
    } catch (const Error& error) {
        emit failed(error.message(), {});
    }
}

const GridCalibrations* DesignSession::calibrations() const
{
    const auto found = std::ranges::find(m_known, m_setup, &GridCalibrations::setup);
    return found == m_known.end() ? nullptr : &*found;
}

std::vector<Figure> DesignSession::stamped(std::vector<Figure> figures) const
{
    for (Figure& figure : figures)
        figure.stamp = (calibrations() ? calibrations()->simulated() : m_rig.anySimulated())
                           ? Text::tr("simulated")
                           : Message();
    return figures;
}

bool DesignSession::busy() const
{
    return m_calibrating->busy() || m_designing->busy();
}

void DesignSession::update()
{
    if (!m_recipe)
        return;
    m_designing->cancel();
    m_preview.reset();
    m_plan.reset();
    m_lacksCalibration = false;
    emit outdated();
    try {
        const Recipe recipe(*m_recipe);
        m_setup = GridCalibrations::setupOf(m_rig, recipe.grid());
        emit calibrationsChanged();
        const GridCalibrations* known = calibrations();
        if (known && !wouldMeasureFor(*known, recipe))
            startPreview(recipe);
        else
            calibrate(recipe);
    } catch (const SettingError& error) {
        emit failed(error.message(), error.key());
    } catch (const Error& error) {
        emit failed(error.message(), {});
    }
}

void DesignSession::calibrate(const Recipe& recipe)
{
    emit calibrating();
    // Typing goes on while the sweeps run; only another set-up starts them again.
    if (std::exchange(m_setupUnderWay, m_setup) == m_setup)
        return;
    m_calibrating->start(
        [recipe, rig = m_rig, campaign = m_campaign,
         known = calibrations() ? std::optional(*calibrations()) : std::nullopt](const Progress& progress) {
            GridCalibrations result = known ? *known : GridCalibrations(rig, recipe.grid(), campaign.get());
            if (wouldMeasureFor(result, recipe))
                completeFor(result, recipe, campaign.get(), progress);
            return result;
        },
        [this](const GridCalibrations& result) {
            m_setupUnderWay = {};
            adopt(result);
        });
}

void DesignSession::startPreview(const Recipe& recipe)
{
    try {
        calibrations()->requireFor(recipe);
    } catch (const Error&) {
        m_lacksCalibration = true;
        throw;
    }
    m_designing->start(
        [recipe, context = calibrations()->context(), options = m_options](const Progress& progress) {
            Design design = designProtocol(recipe, context);
            progress.checkCancelled();
            const Prediction prediction = predictWind(design);
            progress.checkCancelled();
            Section summary = designSummary(design, prediction);
            std::vector<Figure> figures = previewFigures(design, prediction, options);
            const double share = deliveredShare(design, prediction);
            return Preview{std::move(design), std::move(summary), std::move(figures), share};
        },
        [this](Preview preview) {
            m_preview = std::move(preview);
            followUp();
            emit previewChanged();
        });
}

void DesignSession::followUp()
{
    if (!m_preview->design.feasible()) {
        m_designing->start(
            [design = m_preview->design](const Progress& progress) { return findRemedies(design, progress); },
            [this](const std::vector<Remedy>& remedies) { emit remediesFound(remedies); });
        return;
    }
    m_designing->start([design = m_preview->design, known = *calibrations()](
                           const Progress& /*progress*/) { return planOf(design, known); },
                       [this](RunPlan plan) {
                           m_plan = std::move(plan);
                           emit planChanged();
                       });
}

} // namespace gustbench
