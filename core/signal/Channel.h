#pragma once

#include "core/base/Numbers.h"

#include <QString>

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace gustbench {

/// Where samples live: in memory, or in a file that is read on demand. Any thread may read.
class SampleSource {
public:
    virtual ~SampleSource() = default;
    virtual std::size_t size() const = 0;
    /// Fills `samples` from index `first`. The caller stays within size().
    virtual void read(std::size_t first, std::span<double> samples) const = 0;
};

/// Evenly spaced samples of one quantity; a missing one is NaN. Copies share the samples.
struct Channel {
    QString name;
    QString unit;
    double rateHz = undefined; ///< undefined when the file does not tell
    double startS = 0;         ///< the time of sample 0 on the record's clock
    int column = 0;            ///< counted from 1 over all the file's columns; 0 when it has none
    std::shared_ptr<const SampleSource> source;

    static Channel of(const QString& name, const QString& unit, double rateHz, std::vector<double> samples);

    std::size_t size() const { return source ? source->size() : 0; }
    double durationS() const { return real(size()) / rateHz; }
    /// Throws std::out_of_range beyond the end.
    void read(std::size_t first, std::span<double> samples) const;
    std::vector<double> readAll() const;

    /// A view of up to `count` samples from `first`.
    Channel slice(std::size_t first, std::size_t count) const;
    /// A view of the samples from `timeS.low` up to, but without, `timeS.high`.
    Channel during(Range timeS) const;
    /// A view whose samples pass through `convert`, a block at a time.
    Channel converted(const QString& newUnit, std::function<void(std::span<double>)> convert) const;
};

} // namespace gustbench
