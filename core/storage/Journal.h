#pragma once

#include "core/signal/Record.h"
#include "core/storage/RunDescription.h"

#include <QFile>

#include <memory>

namespace gustbench {

/// What happens to a run once it has started, in the order in which it is recorded.
class RunSink {
public:
    virtual ~RunSink() = default;
    /// `start_time`, and what was measured about the start. A later call replaces all of it.
    virtual void started(const QJsonObject& facts) = 0;
    /// `first` never goes back. Samples that it skips are a gap.
    virtual void samples(std::size_t channel, std::size_t first, std::span<const float> values) = 0;
    /// One for each shaft, step after step.
    virtual void actualAngles(std::span<const float> anglesDeg) = 0;
    virtual void event(const Event& event) = 0;
};

/// A file that only grows, by entries with checksums, so that any first part of it can be read.
/// Every failed write throws.
class JournalWriter : public RunSink {
public:
    /// Returns once the description is on the disk. It never replaces a file.
    JournalWriter(const QString& path, const RunDescription& description);

    void started(const QJsonObject& facts) override;
    void samples(std::size_t channel, std::size_t first, std::span<const float> values) override;
    void actualAngles(std::span<const float> anglesDeg) override;
    void event(const Event& event) override;

    /// Returns once everything is on the disk.
    void sync();
    /// Where its file is now, which may have been moved. Empty if it has been deleted.
    QString place() const;
    /// Copies all that was written into a new file, and goes on there. It works for a deleted file too.
    void continueAt(const QString& path);
    double bytes() const { return static_cast<double>(m_file->pos()); }

private:
    void append(std::uint32_t kind, std::span<const std::byte> head, std::span<const std::byte> body = {});
    void write(const QByteArray& bytes);

    std::unique_ptr<QFile> m_file;
    QByteArray m_entry;
};

/// Reads a journal up to its first entry that is cut off or damaged.
class JournalReader {
public:
    /// Throws when the file cannot be read, or is of a newer format.
    explicit JournalReader(const QString& path);

    /// Empty when the journal ends before the run's start.
    const std::optional<RunDescription>& description() const { return m_description; }
    /// Tells the sink of everything from the start on. `onProgress` gets the fraction read.
    void replay(RunSink& sink, const std::function<void(double)>& onProgress = {});
    /// Whether the reading so far has met a wrong checksum. A cut-off end is no damage.
    bool damaged() const { return m_damaged; }

private:
    /// Reads the next entry into m_payload and gives its kind.
    std::optional<std::uint32_t> next();
    QByteArray read(qint64 count);

    QFile m_file;
    QByteArray m_payload;
    std::optional<RunDescription> m_description;
    qint64 m_startOffset = 0;
    bool m_damaged = false;
};

} // namespace gustbench
