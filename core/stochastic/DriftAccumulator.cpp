#include "core/stochastic/DriftAccumulator.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t slotCount = 65536;
static_assert(slotCount > 2 * DriftAccumulator::mostCells);

/// A cell must have been visited in about this many separate blocks before its error means anything.
constexpr double fewestVisits = 3;

/// The sum of the squared distances of the lags from their mean, in samples.
double lagSpread(const DriftSettings& settings)
{
    const double lags = real(settings.lastLag - settings.firstLag + 1);
    return lags * (lags * lags - 1) / 12;
}

} // namespace

DriftAccumulator::DriftAccumulator(const DriftSettings& settings)
    : m_settings(settings), m_edges(settings.bandEdges()), m_slots(slotCount)
{
    for (std::size_t band = 0; band + 1 < m_edges.size(); ++band)
        m_widths.push_back(real(m_edges[band + 1] - m_edges[band]));
}

void DriftAccumulator::push(std::span<const double> x, std::span<const double> y)
{
    // Short batches keep the running sums small, and with them the rounding of their differences.
    const std::size_t batch = std::max<std::size_t>(128, 4 * m_settings.lastLag);
    const std::size_t full = batch + m_settings.lastLag;
    while (!y.empty()) {
        const auto fitting = y.first(std::min(y.size(), full - m_y.size()));
        const auto gap = std::ranges::find_if(fitting, [](double value) { return !std::isfinite(value); });
        std::size_t taken = gap - fitting.begin();
        m_x.insert(m_x.end(), x.data(), x.data() + taken);
        m_y.insert(m_y.end(), y.data(), y.data() + taken);
        if (gap != fitting.end()) {
            endSegment();
            ++taken;
        } else if (m_y.size() == full) {
            consume(batch);
        }
        x = x.subspan(taken);
        y = y.subspan(taken);
    }
}

void DriftAccumulator::endSegment()
{
    if (m_y.size() > m_settings.lastLag)
        consume(m_y.size() - m_settings.lastLag);
    m_x.clear();
    m_y.clear();
}

// A least-squares slope over the lags is a sum of the later samples with weights that rise linearly, so two
// differences of running sums give it, whatever the number of lags.
void DriftAccumulator::consume(std::size_t starts)
{
    const double origin = m_y.front();
    m_prefix.resize(m_y.size() + 1);
    Prefix running;
    for (std::size_t index = 0; index < m_y.size(); ++index) {
        const double value = m_y[index] - origin;
        running.y += value;
        running.square += value * value;
        running.yByIndex += real(index) * value;
        running.squareByIndex += real(index) * value * value;
        m_prefix[index + 1] = running;
    }

    const double perLag = 1 / real(m_edges.back() - m_edges.front());
    const double meanLag = real(m_settings.firstLag + m_settings.lastLag) / 2;
    const double toSlope = m_settings.rateHz / lagSpread(m_settings);
    const double perXBin = 1 / m_settings.xBin;
    const double perYBin = 1 / m_settings.yBin;

    std::size_t blockEnd = 0;
    std::size_t group = 0;
    Cell* cell = nullptr;
    for (std::size_t start = 0; start < starts; ++start) {
        if (start == blockEnd) {
            const std::size_t block = (m_starts + start) / m_settings.blockLength;
            group = block % GroupedSums::groupCount;
            blockEnd = (block + 1) * m_settings.blockLength - m_starts;
        }
        double x = m_x[start] * perXBin;
        double y = m_y[start] * perYBin;
        if (!(std::abs(x) < 1e15 && std::abs(y) < 1e15))
            continue;
        const std::int64_t column = binIndex(x);
        const std::int64_t row = binIndex(y);
        if (!cell || cell->column != column || cell->row != row)
            cell = cellAt(column, row);
        if (!cell) {
            ++m_beyondLimit;
            continue;
        }
        x -= static_cast<double>(column);
        y -= static_cast<double>(row);

        const double value = m_y[start] - origin;
        const Prefix* ahead = m_prefix.data() + start;
        const Prefix& from = ahead[m_edges.front()];
        const Prefix& to = ahead[m_edges.back()];
        const double centre = real(start) + meanLag;
        const double drift = (to.yByIndex - from.yByIndex - centre * (to.y - from.y)) * toSlope;
        const double squares =
            (to.squareByIndex - from.squareByIndex - centre * (to.square - from.square)) * toSlope;

        DriftSums& sums = cell->sums.groups[group];
        sums.count += 1;
        sums.x += x;
        sums.y += y;
        sums.xx += x * x;
        sums.xy += x * y;
        sums.yy += y * y;
        sums.drift += drift;
        sums.driftX += drift * x;
        sums.driftY += drift * y;
        sums.increment += (to.y - from.y) * perLag - value;
        sums.squareSlope += squares - 2 * value * drift;

        addBands(cell->bands, ahead, value);
    }
    m_starts += starts;
    m_x.erase(m_x.begin(), m_x.begin() + static_cast<std::ptrdiff_t>(starts));
    m_y.erase(m_y.begin(), m_y.begin() + static_cast<std::ptrdiff_t>(starts));
}

// Both sums of a band take the same form, so that the compiler computes them as one pair.
void DriftAccumulator::addBands(std::span<double> bands, const Prefix* ahead, double value) const
{
    const std::array<double, 2> perLater{0, -2 * value};
    const std::array<double, 2> perLag{-value, value * value};
    std::array<double, 2> last{ahead[m_edges[0]].y, ahead[m_edges[0]].square};
    for (std::size_t band = 0; band < m_widths.size(); ++band) {
        const std::array<double, 2> edge{ahead[m_edges[band + 1]].y, ahead[m_edges[band + 1]].square};
        const std::array<double, 2> later{edge[0] - last[0], edge[1] - last[1]};
        const double width = m_widths[band];
        bands[2 * band] += later[0] + perLater[0] * later[0] + perLag[0] * width;
        bands[2 * band + 1] += later[1] + perLater[1] * later[0] + perLag[1] * width;
        last = edge;
    }
}

DriftAccumulator::Cell* DriftAccumulator::cellAt(std::int64_t column, std::int64_t row)
{
    const std::uint64_t hash = static_cast<std::uint64_t>(column) * 0x9e3779b97f4a7c15 +
                               static_cast<std::uint64_t>(row) * 0xc2b2ae3d27d4eb4f;
    std::size_t slot = (hash >> 48) % slotCount;
    for (; m_slots[slot] != 0; slot = (slot + 1) % slotCount)
        if (Cell& cell = m_cells[m_slots[slot] - 1]; cell.column == column && cell.row == row)
            return &cell;
    if (m_cells.size() == mostCells)
        return nullptr;
    m_cells.push_back({column, row, {}, std::vector<double>(2 * (m_edges.size() - 1))});
    m_slots[slot] = static_cast<std::uint32_t>(m_cells.size());
    return &m_cells.back();
}

void DriftAccumulator::merge(DriftAccumulator other)
{
    other.endSegment();
    // Its blocks are dealt on from where ours stopped.
    const std::size_t turn = (m_starts / m_settings.blockLength + 1) % GroupedSums::groupCount;
    for (Cell& theirs : other.m_cells) {
        Cell* ours = cellAt(theirs.column, theirs.row);
        if (!ours) {
            m_beyondLimit += nearestCount(theirs.sums.total().count);
            continue;
        }
        auto& groups = theirs.sums.groups;
        std::rotate(groups.begin(), groups.end() - turn, groups.end());
        ours->sums.add(theirs.sums);
        std::ranges::transform(ours->bands, theirs.bands, ours->bands.begin(), std::plus());
    }
    m_starts += other.m_starts;
    m_beyondLimit += other.m_beyondLimit;
}

DriftCell DriftAccumulator::summary(const Cell& cell) const
{
    const DriftSums total = cell.sums.total();
    const double meanLagS = m_settings.tauS().centre();
    DriftCell result{.column = cell.column,
                     .row = cell.row,
                     .count = nearestCount(total.count),
                     .x = (static_cast<double>(cell.column) + total.x / total.count) * m_settings.xBin,
                     .y = (static_cast<double>(cell.row) + total.y / total.count) * m_settings.yBin,
                     .thin = total.count < real(m_settings.minimumCount) ||
                             cell.sums.effectiveGroups() < fewestVisits,
                     .d1 = cell.sums.drift(),
                     .d2 = cell.sums.estimate([](const DriftSums& sums) { return sums.diffusion(); }),
                     .intercept = cell.sums.estimate([&](const DriftSums& sums) {
                         return sums.increment / sums.count - sums.meanDrift() * meanLagS;
                     }),
                     .sums = cell.sums};

    // Where M1 leaves its line, as it does under a periodic ripple, the bands supply the rest of M1².
    const std::vector<double> lagsS = m_settings.bandLagsS();
    for (std::size_t band = 0; band < lagsS.size(); ++band) {
        const double width = m_widths[band];
        result.m1.push_back(cell.bands[2 * band] / width / total.count);
        result.m2.push_back(cell.bands[2 * band + 1] / width / total.count);
        const double line = result.intercept.value + result.d1.value * lagsS[band];
        result.d2.value -= (square(result.m1.back()) - square(line)) * width * (lagsS[band] - meanLagS) *
                           square(m_settings.rateHz) / lagSpread(m_settings) / 2;
    }
    return result;
}

DriftField DriftAccumulator::result() const
{
    DriftAccumulator finished = *this;
    finished.endSegment();
    std::vector<const Cell*> order;
    for (const Cell& cell : finished.m_cells)
        order.push_back(&cell);
    std::ranges::sort(order, {}, [](const Cell* cell) { return std::pair(cell->column, cell->row); });

    DriftField field{.settings = m_settings, .samplesBeyondLimit = finished.m_beyondLimit};
    field.cells.reserve(order.size());
    for (const Cell* cell : order) {
        field.cells.push_back(summary(*cell));
        field.samples += field.cells.back().count;
    }
    return field;
}

} // namespace gustbench
