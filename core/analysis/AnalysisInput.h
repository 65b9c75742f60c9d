#pragma once

#include "core/signal/Record.h"
#include "core/signal/Series.h"

#include <any>
#include <concepts>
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

    /// A computation whose result can be remembered. As a plain function it captures nothing, so it sees only
    /// the records and its options.
    template <typename Result, typename Options>
    using Computation = Result (*)(const AnalysisInput&, const Options&, const Progress&);

    /// The result of `compute`, which runs only if it has not run with equal options. Options that hold a NaN
    /// equal nothing, so their result is never kept: use std::optional for an absent number.
    template <typename Result, std::equality_comparable Options>
    std::shared_ptr<const Result> remembered(Computation<Result, Options> compute, const Options& options,
                                             const Progress& progress = {}) const
    {
        struct Entry {
            Computation<Result, Options> compute;
            Options options;
            std::shared_ptr<const Result> result;
        };
        const auto matches = [&](const std::any& known) {
            const auto* entry = std::any_cast<Entry>(&known);
            return entry && entry->compute == compute && entry->options == options;
        };
        std::any entry = recall(matches);
        if (!entry.has_value()) {
            entry =
                Entry{compute, options, std::make_shared<const Result>(compute(*this, options, progress))};
            if (matches(entry))
                keep(entry);
        }
        return std::any_cast<const Entry&>(entry).result;
    }

private:
    struct Memory;
    /// The entry that matches; empty when none does.
    std::any recall(const std::function<bool(const std::any&)>& matches) const;
    /// Adds an entry, and drops the one that has gone unused the longest if there are too many.
    void keep(std::any entry) const;

    std::vector<Record> m_records;
    std::shared_ptr<Memory> m_memory;
};

} // namespace gustbench
