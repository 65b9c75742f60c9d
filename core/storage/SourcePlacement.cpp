#include "core/storage/SourcePlacement.h"

#include "core/base/Json.h"

#include <QJsonArray>

#include <array>

namespace gustbench {
namespace {

constexpr std::array methodKeys{"computer-clock", "edge", "computed"};

} // namespace

QJsonObject SourcePlacement::toJson() const
{
    return {{"name", name},
            {"channels", QJsonArray::fromStringList(channels)},
            {"method", methodKeys.at(static_cast<std::size_t>(method))},
            {"offset_s", offsetS},
            {"rounding_s", roundingS},
            {"uncertainty_s", uncertaintyS},
            {"drift_ppm", jsonNumber(driftPpm)},
            {"drift_uncertainty_ppm", jsonNumber(driftUncertaintyPpm)}};
}

SourcePlacement SourcePlacement::fromJson(const QJsonObject& json)
{
    SourcePlacement placement{.name = json["name"].toString(),
                              .channels = json["channels"].toVariant().toStringList(),
                              .offsetS = json["offset_s"].toDouble(undefined),
                              .roundingS = json["rounding_s"].toDouble(undefined),
                              .uncertaintyS = json["uncertainty_s"].toDouble(undefined),
                              .driftPpm = json["drift_ppm"].toDouble(undefined),
                              .driftUncertaintyPpm = json["drift_uncertainty_ppm"].toDouble(undefined)};
    for (std::size_t index = 0; index < methodKeys.size(); ++index)
        if (json["method"] == methodKeys.at(index))
            placement.method = static_cast<Method>(index);
    return placement;
}

} // namespace gustbench
