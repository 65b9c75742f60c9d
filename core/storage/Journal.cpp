#include "core/storage/Journal.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/NewFile.h"
#include "core/platform/FileSystem.h"
#include "core/storage/Checksum.h"
#include "core/storage/Disk.h"

#include <QJsonDocument>

#include <cstring>
#include <map>

namespace gustbench {
namespace {

constexpr int journalFormat = 1;
constexpr std::string_view signature = "Gustbench journal\n";

enum EntryKind : std::uint32_t { Description = 1, Array, Start, Samples, ActualAngles, EventEntry };

struct EntryHeader {
    std::uint32_t kind = 0;
    std::uint32_t size = 0;
    std::uint32_t payloadChecksum = 0;
    /// Of the three fields above, so that a damaged size cannot pass for a cut-off end.
    std::uint32_t headerChecksum = 0;
};

struct SamplesHead {
    std::uint64_t channel = 0;
    std::uint64_t first = 0;
};

template <typename Plain>
std::span<const std::byte> bytesOf(const Plain& value)
{
    return std::as_bytes(std::span(&value, 1));
}

std::span<const std::byte> bytesOf(const QByteArray& bytes)
{
    return std::as_bytes(std::span(bytes.constData(), static_cast<std::size_t>(bytes.size())));
}

std::uint32_t headerChecksumOf(const EntryHeader& header)
{
    return checksumOf(bytesOf(header).first(offsetof(EntryHeader, headerChecksum)));
}

QByteArray compact(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

template <typename Number>
std::vector<Number> numbersFrom(std::span<const std::byte> bytes)
{
    std::vector<Number> numbers(bytes.size() / sizeof(Number));
    if (!numbers.empty())
        std::memcpy(numbers.data(), bytes.data(), numbers.size() * sizeof(Number));
    return numbers;
}

std::unique_ptr<QFile> createJournal(const QString& path)
{
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadWrite | QIODevice::NewOnly | QIODevice::Unbuffered))
        throw Error(Text::tr("%1: cannot write the file: %2").arg(path, file->errorString()));
    return file;
}

} // namespace

JournalWriter::JournalWriter(const QString& path, const RunDescription& description)
    : m_file(createJournal(path))
{
    try {
        write({signature.data(), static_cast<qsizetype>(signature.size())});
        append(Description, bytesOf(compact({{"format", journalFormat}, {"run", description.toJson()}})));
        for (const auto& [name, values] : description.arrays())
            append(Array, bytesOf(QByteArray(name.toUtf8() + '\n')), std::as_bytes(std::span(values)));
        sync();
    } catch (const Error&) {
        m_file->remove();
        throw;
    }
    syncFolderOf(path);
}

void JournalWriter::started(const QJsonObject& facts)
{
    append(Start, bytesOf(compact(facts)));
}

void JournalWriter::samples(std::size_t channel, std::size_t first, std::span<const float> values)
{
    append(Samples, bytesOf(SamplesHead{channel, first}), std::as_bytes(values));
}

void JournalWriter::actualAngles(std::span<const float> anglesDeg)
{
    append(ActualAngles, std::as_bytes(anglesDeg));
}

void JournalWriter::event(const Event& event)
{
    // A run file reads the same in whichever language it was made.
    const QString text = event.text.english();
    append(EventEntry, bytesOf(compact({{"time_s", event.timeS}, {"kind", event.kind}, {"text", text}})));
}

void JournalWriter::sync()
{
    syncFile(*m_file);
}

QString JournalWriter::place() const
{
    return currentPathOf(*m_file);
}

void JournalWriter::continueAt(const QString& path)
{
    constexpr qint64 blockBytes = 1 << 22;
    std::unique_ptr<QFile> old = std::exchange(m_file, createJournal(path));
    const qint64 end = old->pos();
    try {
        for (old->seek(0); old->pos() < end;) {
            const QByteArray block = old->read(blockBytes);
            if (block.isEmpty())
                throw Error(
                    Text::tr("%1: cannot read the file: %2").arg(old->fileName(), old->errorString()));
            write(block);
        }
        sync();
    } catch (const Error&) {
        m_file->remove();
        m_file = std::move(old);
        m_file->seek(end);
        throw;
    }
    syncFolderOf(path);
}

void JournalWriter::append(std::uint32_t kind, std::span<const std::byte> head,
                           std::span<const std::byte> body)
{
    EntryHeader header{kind, static_cast<std::uint32_t>(head.size() + body.size()),
                       checksumOf(body, checksumOf(head))};
    header.headerChecksum = headerChecksumOf(header);
    m_entry.resize(0);
    for (const auto part : {bytesOf(header), head, body})
        m_entry.append(reinterpret_cast<const char*>(part.data()), static_cast<qsizetype>(part.size()));
    write(m_entry);
}

void JournalWriter::write(const QByteArray& bytes)
{
    // An entry after a torn one could never be read, so the first failure is final.
    for (qint64 done = 0; done < bytes.size();) {
        const qint64 written = m_file->error() == QFile::NoError
                                   ? m_file->write(bytes.constData() + done, bytes.size() - done)
                                   : -1;
        if (written <= 0)
            throw Error(
                Text::tr("%1: cannot write the file: %2").arg(m_file->fileName(), m_file->errorString()));
        done += written;
    }
}

JournalReader::JournalReader(const QString& path) : m_file(path)
{
    if (!m_file.open(QIODevice::ReadOnly))
        throw Error(Text::tr("%1: cannot read the file: %2").arg(path, m_file.errorString()));
    m_damaged = !signature.starts_with(read(static_cast<qint64>(signature.size())).toStdString());
    if (m_damaged || next() != Description)
        return;
    const QJsonObject head = parseJsonObject(m_payload, path);
    try {
        requireFormat(head, journalFormat);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }

    std::map<QString, std::vector<double>> arrays;
    std::optional<std::uint32_t> kind;
    for (m_startOffset = m_file.pos(); (kind = next()) == Array; m_startOffset = m_file.pos()) {
        const qsizetype nameEnd = m_payload.indexOf('\n');
        arrays[QString::fromUtf8(m_payload.left(nameEnd))] =
            numbersFrom<double>(bytesOf(m_payload).subspan(nameEnd + 1));
    }
    if (kind == Start)
        m_description = RunDescription::fromJson(
            head["run"].toObject(), [&](const QString& name) { return std::move(arrays[name]); });
}

void JournalReader::replay(RunSink& sink, const std::function<void(double)>& onProgress)
{
    m_file.seek(m_startOffset);
    const auto size = static_cast<double>(m_file.size());
    while (const std::optional<std::uint32_t> kind = next()) {
        const std::span<const std::byte> payload = bytesOf(m_payload);
        if (kind == Start) {
            sink.started(parseJsonObject(m_payload, m_file.fileName()));
        } else if (kind == Samples && payload.size() >= sizeof(SamplesHead)) {
            SamplesHead head;
            std::memcpy(&head, payload.data(), sizeof head);
            sink.samples(head.channel, head.first, numbersFrom<float>(payload.subspan(sizeof head)));
        } else if (kind == ActualAngles) {
            sink.actualAngles(numbersFrom<float>(payload));
        } else if (kind == EventEntry) {
            const QJsonObject json = parseJsonObject(m_payload, m_file.fileName());
            sink.event({json["time_s"].toDouble(), json["kind"].toString(), json["text"].toString()});
        }
        if (onProgress)
            onProgress(static_cast<double>(m_file.pos()) / size);
    }
}

std::optional<std::uint32_t> JournalReader::next()
{
    EntryHeader header;
    const QByteArray headerBytes = read(sizeof header);
    if (headerBytes.size() != sizeof header)
        return {};
    std::memcpy(&header, headerBytes.constData(), sizeof header);
    if (header.headerChecksum == headerChecksumOf(header)) {
        if (header.size > m_file.size() - m_file.pos())
            return {};
        m_payload = read(header.size);
        if (checksumOf(bytesOf(m_payload)) == header.payloadChecksum)
            return header.kind;
    }
    m_damaged = true;
    return {};
}

QByteArray JournalReader::read(qint64 count)
{
    QByteArray bytes = m_file.read(count);
    if (m_file.error() != QFile::NoError)
        throw Error(Text::tr("%1: cannot read the file: %2").arg(m_file.fileName(), m_file.errorString()));
    return bytes;
}

} // namespace gustbench
