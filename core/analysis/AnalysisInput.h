#pragma once

#include "core/signal/Record.h"
#include "core/signal/Series.h"

#include <optional>

namespace gustbench {

/// The records under analysis, and a memory for the intermediate results that methods share.
/// Copies share that memory. Any thread may use it.
class AnalysisInput {
public:
    /// With `timeS`, only that stretch of each record is analysed.
    explicit AnalysisInput(std::vector<Record> records = {}, std::optional<Range> timeS = {});

    const std::vector<Record>& records() const { return m_records; }
    /// One column of all records, as segments. Throws when a rate is missing, or rates or units differ.
    Series series(const QString& column = {}) const;
    /// One record by itself, with a memory of its own that lasts as long as this one.
    AnalysisInput only(std::size_t index) const;

    /// The result of `compute`, which runs only if `key` is new. The key must hold every setting it depends
    /// on.
    template <typename Compute>
    auto remembered(const QString& key, Compute compute) const
    {
        using Result = std::decay_t<decltype(compute())>;
        return std::static_pointer_cast<const Result>(
            recall(key, [&] { return std::make_shared<const Result>(compute()); }));
    }

private:
    struct Memory;
    std::shared_ptr<const void> recall(const QString& key,
                                       const std::function<std::shared_ptr<const void>()>& compute) const;

    std::vector<Record> m_records;
    std::shared_ptr<Memory> m_memory;
};

} // namespace gustbench
