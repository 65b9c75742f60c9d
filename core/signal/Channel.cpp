#include "core/signal/Channel.h"

#include <algorithm>
#include <stdexcept>

namespace gustbench {
namespace {

using Reader = std::function<void(std::size_t, std::span<double>)>;

class ReaderSource : public SampleSource {
public:
    ReaderSource(std::size_t size, Reader reader) : m_size(size), m_reader(std::move(reader)) {}
    std::size_t size() const override { return m_size; }
    void read(std::size_t first, std::span<double> samples) const override { m_reader(first, samples); }

private:
    std::size_t m_size;
    Reader m_reader;
};

} // namespace

Channel Channel::of(const QString& name, const QString& unit, double rateHz, std::vector<double> samples)
{
    const std::size_t count = samples.size();
    Reader reader = [stored = std::move(samples)](std::size_t first, std::span<double> block) {
        std::copy_n(stored.data() + first, block.size(), block.data());
    };
    return {.name = name,
            .unit = unit,
            .rateHz = rateHz,
            .source = std::make_shared<ReaderSource>(count, std::move(reader))};
}

void Channel::read(std::size_t first, std::span<double> samples) const
{
    if (first > size() || samples.size() > size() - first)
        throw std::out_of_range("read beyond the end of " + name.toStdString());
    if (!samples.empty())
        source->read(first, samples);
}

std::vector<double> Channel::readAll() const
{
    std::vector<double> samples(size());
    read(0, samples);
    return samples;
}

Channel Channel::slice(std::size_t first, std::size_t count) const
{
    first = std::min(first, size());
    Channel view = *this;
    if (rateHz > 0)
        view.startS += real(first) / rateHz;
    view.source = std::make_shared<ReaderSource>(
        std::min(count, size() - first), [whole = source, first](std::size_t from, std::span<double> block) {
            whole->read(first + from, block);
        });
    return view;
}

Channel Channel::during(Range timeS) const
{
    // The margin keeps a sample that lies on a bound but for rounding.
    const auto firstFrom = [this](double boundS) {
        return nearestCount(std::ceil((boundS - startS) * rateHz - 1e-6));
    };
    const std::size_t first = firstFrom(timeS.low);
    return slice(first, std::max(firstFrom(timeS.high), first) - first);
}

Channel Channel::converted(const QString& newUnit, std::function<void(std::span<double>)> convert) const
{
    Channel view = *this;
    view.unit = newUnit;
    view.source = std::make_shared<ReaderSource>(
        size(), [raw = source, apply = std::move(convert)](std::size_t first, std::span<double> block) {
            raw->read(first, block);
            apply(block);
        });
    return view;
}

} // namespace gustbench
