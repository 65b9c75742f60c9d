#include "core/formats/text/Encoding.h"

#include "core/formats/text/Cells.h"

#include <QStringDecoder>

#include <algorithm>

namespace gustbench::formats {
namespace {

using namespace std::string_view_literals;

QByteArrayView viewOf(std::string_view bytes)
{
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

struct Mark {
    std::string_view bytes;
    const char* encoding = nullptr;
};

/// Without a byte-order mark, UTF-16 shows by the zeros beside its digits.
Mark markOf(std::string_view text)
{
    for (const Mark& mark :
         {Mark{"\xEF\xBB\xBF"sv, "utf-8"}, Mark{"\xFF\xFE\0\0"sv, "utf-32le"},
          Mark{"\0\0\xFE\xFF"sv, "utf-32be"}, Mark{"\xFF\xFE"sv, "utf-16le"}, Mark{"\xFE\xFF"sv, "utf-16be"}})
        if (text.starts_with(mark.bytes))
            return mark;
    const std::size_t pairs = std::min<std::size_t>(text.size(), 4096) / 2;
    for (const std::size_t low : {0, 1}) {
        std::size_t plain = 0;
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            const char letter = text[2 * pair + low];
            plain += text[2 * pair + 1 - low] == 0 && (letter >= ' ' || letter == '\t' || isLineEnd(letter));
        }
        if (pairs > 1 && plain * 10 >= pairs * 9)
            return {{}, low == 0 ? "utf-16le" : "utf-16be"};
    }
    return {};
}

bool isUtf8(std::string_view bytes)
{
    return viewOf(bytes).isValidUtf8();
}

/// A logger that loses power leaves zeros, and DOS ends a file with Ctrl+Z.
std::string_view withoutPadding(std::string_view text)
{
    return text.substr(0, text.find_last_not_of("\0\x1A"sv) + 1);
}

/// More than the stray ones of a faulty line, where a run of zeros counts as one.
bool hasControlCodes(std::string_view text)
{
    std::size_t codes = 0;
    for (char previous = ' '; const char byte : text) {
        // Serial instruments frame each line with the codes 2 and 3.
        const bool code = static_cast<unsigned char>(byte) < '\t' && byte != 2 && byte != 3;
        codes += code && (byte != 0 || previous != 0) ? 1 : 0;
        previous = byte;
    }
    return codes >
           static_cast<std::size_t>(std::ranges::count_if(text, isDigit)) / 100 + (text.size() > 100 ? 1 : 0);
}

QByteArray inUtf8(std::string_view bytes, QStringDecoder& decoder, const Progress& progress)
{
    constexpr std::size_t blockBytes = 1 << 20;
    QStringEncoder encoder(QStringEncoder::Utf8);
    QByteArray converted;
    for (std::size_t first = 0; first < bytes.size(); first += blockBytes) {
        progress.checkCancelled();
        const QString block = decoder(viewOf(bytes.substr(first, blockBytes)));
        converted += QByteArray(encoder(block));
    }
    return converted;
}

} // namespace

bool looksLikeText(std::string_view beginning)
{
    const Mark mark = markOf(beginning);
    if (!mark.encoding || mark.encoding == "utf-8"sv)
        return !hasControlCodes(withoutPadding(beginning)) && !beginning.starts_with('\0');
    QStringDecoder decoder(mark.encoding);
    const QByteArray text = inUtf8(beginning.substr(mark.bytes.size()), decoder, {});
    return !hasControlCodes(withoutPadding({text.constData(), static_cast<std::size_t>(text.size())}));
}

HeldBytes textOf(Reading& reading)
{
    HeldBytes text = reading.file.whole();
    const Mark mark = markOf(text.view);
    text.view.remove_prefix(mark.bytes.size());
    // A byte-order mark is surer than an option that was meant for other files.
    const QString encoding =
        !mark.bytes.empty() || reading.options.encoding.isEmpty() ? mark.encoding : reading.options.encoding;
    if (!encoding.isEmpty() && encoding != "utf-8") {
        QStringDecoder decoder(qPrintable(encoding));
        if (!decoder.isValid())
            reading.ask("encoding", Text::tr("this build of Qt cannot decode %1.").arg(encoding));
        text = HeldBytes::of(inUtf8(text.view, decoder, reading.progress));
    }
    text.view = withoutPadding(text.view);

    constexpr qsizetype shownLines = 200;
    constexpr std::size_t shownBytes = 2000;
    bool utf8 = true;
    for (std::string_view rest = text.view.substr(0, 1 << 20);
         !rest.empty() && reading.firstLines.size() < shownLines;) {
        const std::string_view line = takeLine(rest);
        utf8 = utf8 && (rest.empty() || isUtf8(line));
        reading.firstLines << decoded(line).left(shownBytes);
    }
    reading.detected["encoding"] = !encoding.isEmpty() ? encoding : utf8 ? "utf-8" : "windows-1252";
    return text;
}

QString decoded(std::string_view bytes)
{
    if (isUtf8(bytes))
        return QString::fromUtf8(viewOf(bytes));
    QStringDecoder decoder("windows-1252");
    return decoder.isValid() ? decoder(viewOf(bytes)) : QString::fromLatin1(viewOf(bytes));
}

void warnOfCodePage(std::string_view header, Reading& reading)
{
    // The degree and micro signs are the same in all Windows code pages.
    const auto depends = [](char byte) { return (byte & 0x80) != 0 && byte != '\xB0' && byte != '\xB5'; };
    if (reading.options.encoding.isEmpty() && !isUtf8(header) && std::ranges::any_of(header, depends))
        reading.warn(
            Text::tr("The text is read as Windows-1252. If names or units look wrong, set --encoding."));
}

} // namespace gustbench::formats
