#include "core/formats/text/Dates.h"

#include "core/formats/text/Cells.h"

#include <algorithm>
#include <chrono>
#include <string>

namespace gustbench::formats {
namespace {

class Scanner {
public:
    explicit Scanner(std::string_view text) : m_text(text) {}

    bool done() const { return m_text.empty(); }
    char peek() const { return done() ? '\0' : m_text.front(); }
    bool take(std::string_view anyOf)
    {
        const bool found = !done() && anyOf.find(peek()) != std::string_view::npos;
        m_text.remove_prefix(found ? 1 : 0);
        return found;
    }
    void skip(std::string_view anyOf)
    {
        while (take(anyOf)) {
        }
    }
    /// Returns how many digits it took.
    int takeNumber(int& value, int mostDigits)
    {
        int digits = 0;
        for (value = 0; digits < mostDigits && isDigit(peek()); ++digits, m_text.remove_prefix(1))
            value = value * 10 + (peek() - '0');
        return digits;
    }
    /// In lower case.
    std::string takeWord()
    {
        std::string word;
        for (; isLetter(peek()) || (peek() & 0x80) != 0; m_text.remove_prefix(1))
            if (isLetter(peek()))
                word += static_cast<char>(peek() | 0x20);
        return word;
    }

private:
    std::string_view m_text;
};

int monthNamed(const std::string& word)
{
    static constexpr std::string_view names[] = {"january januar",  "february februar", "march mrz",
                                                 "april",           "may mai",          "june juni",
                                                 "july juli",       "august",           "september",
                                                 "october oktober", "november",         "december dezember"};
    for (int month = 0; month < 12 && word.size() >= 3; ++month)
        if (const std::size_t at = names[month].find(word);
            at == 0 || (at != std::string_view::npos && names[month][at - 1] == ' '))
            return month + 1;
    return 0;
}

std::optional<WrittenDate> takeDate(Scanner& text)
{
    if (Scanner ahead = text; isLetter(text.peek()) && monthNamed(ahead.takeWord()) == 0) {
        // The day of the week.
        const std::string word = text.takeWord();
        if (word.size() < 3 ||
            std::string_view("mon tue wed thu fri sat sun").find(word.substr(0, 3)) % 4 != 0)
            return {};
        text.skip(", ");
    }
    WrittenDate date;
    std::array<int, 3> digits{};
    std::array<char, 2> marks{};
    int named = -1;
    for (int index = 0; index < 3; ++index) {
        if (index > 0) {
            marks[index - 1] = text.peek();
            text.skip("-/., ");
        }
        if (index < 2 && named < 0 && isLetter(text.peek())) {
            named = index;
            date.parts[index] = monthNamed(text.takeWord());
        } else if (digits[index] = text.takeNumber(date.parts[index], 4); digits[index] % 3 == 0) {
            return {};
        }
    }
    const auto [a, b, c] = date.parts;
    // With nothing but spaces between them, three numbers are a date only if they are written like one.
    const bool isPadded = (digits == std::array{2, 2, 4} && c >= 1900 && c <= 2100) ||
                          (digits == std::array{4, 2, 2} && a >= 1900 && a <= 2100);
    if (isDigit(text.peek()) ||
        (named < 0 && (marks[0] != marks[1] || (marks[0] == ' ' && !isPadded) || marks[0] == ',')) ||
        (digits[0] < 4 && digits[2] < 2))
        return {};
    if (digits[0] == 4)
        date.style = WrittenDate::YearFirst;
    else if (named >= 0)
        date = {{c, named == 0 ? a : b, named == 0 ? b : a}, WrittenDate::YearFirst};
    else if (marks[0] == '.')
        date.style = WrittenDate::Dotted;
    const bool exists = std::isfinite(daysOf(date, "dmy")) || std::isfinite(daysOf(date, "mdy")) ||
                        std::isfinite(daysOf(date, "ymd"));
    return exists ? std::optional(date) : std::nullopt;
}

double takeFraction(Scanner& text)
{
    int leading = 0;
    const int digits = text.takeNumber(leading, 9);
    text.skip("0123456789");
    return leading / std::pow(10.0, digits);
}

/// The start of a duration such as `2 days 00:00:01`, if there is one.
int takeDays(Scanner& text)
{
    Scanner ahead = text;
    int days = 0;
    if (ahead.takeNumber(days, 4) == 0 || !ahead.take(" ") || !ahead.takeWord().starts_with("day"))
        return 0;
    ahead.skip(", ");
    text = ahead;
    return days;
}

/// Hours may pass 24, as in a time since the start.
double takeClock(Scanner& text)
{
    int hours = 0, minutes = 0, seconds = 0;
    if (text.takeNumber(hours, 4) == 0 || !text.take(":") || text.takeNumber(minutes, 2) == 0 || minutes > 59)
        return undefined;
    const bool hasSeconds = text.take(":");
    if (hasSeconds && (text.takeNumber(seconds, 2) == 0 || seconds > 60))
        return undefined;
    double fraction = 0;
    if (text.take(".,:")) {
        fraction = takeFraction(text);
        // Spreadsheets shorten a time with a fraction to minutes and seconds.
        if (!hasSeconds)
            return hours * 60.0 + minutes + fraction;
    }
    text.skip(" ");
    std::string word = text.takeWord();
    if (word == "am" || word == "pm") {
        hours = hours % 12 + (word == "pm" ? 12 : 0);
        text.skip(" ");
        word = text.takeWord();
    }
    if (word == "cet" || word == "mez" || word == "cest" || word == "mesz")
        hours -= word.size() == 3 ? 1 : 2;
    else if (!word.empty() && word != "z" && word != "utc" && word != "gmt" && word != "uhr")
        return undefined;
    if (const int sign = text.peek() == '-' ? -1 : 1; text.take("+-")) {
        int offsetHours = 0, offsetMinutes = 0;
        if (text.takeNumber(offsetHours, 2) == 0)
            return undefined;
        text.take(":");
        text.takeNumber(offsetMinutes, 2);
        hours -= sign * offsetHours;
        minutes -= sign * offsetMinutes;
    }
    return hours * 3600.0 + minutes * 60.0 + seconds + fraction;
}

} // namespace

/// Days since 1970; NaN if the date does not exist in that order, such as "dmy".
double daysOf(const WrittenDate& date, std::string_view order)
{
    if (date.style == WrittenDate::YearFirst)
        order = "ymd";
    const auto part = [&](char letter) {
        return date.parts[order[0] == letter ? 0 : order[1] == letter ? 1 : 2];
    };
    int year = part('y');
    const int month = part('m');
    const int day = part('d');
    if (month > 12 || day > 31)
        return undefined;
    if (year < 100)
        year += year < 69 ? 2000 : 1900;
    const std::chrono::year_month_day civil = std::chrono::year(year) / month / day;
    return civil.ok() ? static_cast<double>(std::chrono::sys_days(civil).time_since_epoch().count())
                      : undefined;
}

std::optional<Stamp> readStamp(std::string_view text)
{
    if (text.size() > 64)
        return {};
    if (text.size() >= 13 && (text[8] == 'T' || text[8] == '_' || text[8] == ' '))
        if (const auto compact = readCompactStamp(std::string(text.substr(0, 8)).append(text.substr(9))))
            return compact;
    Scanner scanner(text);
    Stamp stamp;
    int days = 0;
    if (const std::optional<WrittenDate> date = takeDate(scanner)) {
        stamp.date = date->packed();
        scanner.skip("T_, -");
        if (scanner.done())
            return stamp;
    } else {
        scanner = Scanner(text);
        days = takeDays(scanner);
    }
    stamp.clockS = days * dayS + takeClock(scanner);
    return scanner.done() && std::isfinite(stamp.clockS) ? std::optional(stamp) : std::nullopt;
}

std::optional<Stamp> readCompactStamp(std::string_view text)
{
    Scanner scanner(text);
    WrittenDate date{.style = WrittenDate::YearFirst};
    int digits = scanner.takeNumber(date.parts[0], 4);
    std::array<int, 3> clock{};
    for (int* part : {&date.parts[1], &date.parts[2], &clock[0], &clock[1], &clock[2]})
        digits += scanner.takeNumber(*part, 2);
    const double fraction = digits == 14 && scanner.take(".") ? takeFraction(scanner) : 0;
    scanner.take("Z");
    if (!scanner.done() || (digits != 8 && digits != 12 && digits != 14) || date.parts[0] < 1950 ||
        date.parts[0] > 2100 || std::isnan(daysOf(date, "ymd")) || clock[0] > 24 || clock[1] > 59 ||
        clock[2] > 60)
        return {};
    return Stamp{date.packed(),
                 digits == 8 ? undefined : clock[0] * 3600.0 + clock[1] * 60.0 + clock[2] + fraction};
}

double secondsSince1970(const Stamp& stamp)
{
    return std::isnan(stamp.date) ? undefined
                                  : daysOf(WrittenDate::of(stamp.date), "ymd") * dayS + stamp.clockS;
}

} // namespace gustbench::formats
