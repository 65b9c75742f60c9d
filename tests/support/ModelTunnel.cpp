#include "tests/support/ModelTunnel.h"

#include "core/base/Json.h"
#include "core/experiment/GridCalibrations.h"
#include "core/signal/Interpolation.h"

namespace gustbench::test {

double modelWindMps(double angleDeg, double fan)
{
    return fan / 0.35 * (7 + 4 * std::cos(radians(2 * angleDeg)));
}

Complex modelResponse(double k)
{
    return 1.0 / Complex(1, k / 0.08);
}

DesignContext modelContext(const QJsonObject& rig)
{
    const std::vector<double> anglesDeg = linearSpace(0, 90, 91);
    std::vector<Sweep> sweeps;
    for (const double fan : {0.1, 0.9}) {
        std::vector<double> windMps;
        for (const double angleDeg : anglesDeg)
            windMps.push_back(modelWindMps(angleDeg, fan));
        sweeps.push_back(Sweep::tabulated(fan, anglesDeg, windMps));
    }
    std::vector<ResponsePoint> points;
    for (const double k : logarithmicSpace(0.005, 0.6, 24))
        points.push_back({k, std::abs(modelResponse(k)), std::arg(modelResponse(k)), 1, 0});
    static const auto dynamics = std::make_shared<const DynamicResponse>(points, 6, 2);
    return {Rig(rig).tunnel(), std::make_shared<const StaticResponse>(sweeps), dynamics, targetFileOpener()};
}

QJsonObject json(const QString& text)
{
    return parseJsonObject(QString(text).replace(u'\'', u'"').toUtf8(), "test");
}

} // namespace gustbench::test
