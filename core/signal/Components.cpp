#include "core/signal/Components.h"

#include <algorithm>

namespace gustbench {
namespace {

class CombinedSource : public SampleSource {
public:
    CombinedSource(Channel first, Channel second, std::function<double(double, double)> combine)
        : m_first(std::move(first)), m_second(std::move(second)), m_combine(std::move(combine))
    {
    }
    std::size_t size() const override { return std::min(m_first.size(), m_second.size()); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        m_first.read(first, samples);
        std::ranges::transform(samples, m_second.slice(first, samples.size()).readAll(), samples.begin(),
                               m_combine);
    }

private:
    Channel m_first;
    Channel m_second;
    std::function<double(double, double)> m_combine;
};

} // namespace

Channel magnitudeOf(const Channel& first, const Channel& second)
{
    Channel length = first;
    length.source = std::make_shared<CombinedSource>(
        first, second, [](double x, double y) { return std::sqrt(x * x + y * y); });
    return length;
}

std::pair<Channel, Channel> turnedBy(const Channel& first, const Channel& second, double angleRad)
{
    const double cosine = std::cos(angleRad), sine = std::sin(angleRad);
    Channel along = first, across = second;
    along.source = std::make_shared<CombinedSource>(
        first, second, [=](double x, double y) { return cosine * x + sine * y; });
    across.source = std::make_shared<CombinedSource>(
        first, second, [=](double x, double y) { return cosine * y - sine * x; });
    return {along, across};
}

} // namespace gustbench
