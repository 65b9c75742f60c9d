#include "core/stochastic/DriftAccumulator.h"

#include "core/base/Parallel.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t slotCount = 65536;
static_assert(slotCount > 2 * DriftAccumulator::mostCells);

constexpr std::uint16_t notFound = 0xffff;
constexpr std::uint16_t noCell = 0xfffe;

/// A value further from zero, in bin widths, counts as missing.
constexpr double farthestBin = 1e15;

/// Enough to be worth starting threads for.
constexpr std::size_t queuedSamples = 1 << 16;
/// Each lane makes all the running sums again, so more would gain little.
constexpr std::size_t mostLanes = 8;

/// A cell must have been visited in about this many separate blocks before its error means anything.
constexpr double fewestVisits = 3;

/// The sum of the squared distances of the lags from their mean, in samples.
double lagSpread(const DriftSettings& settings)
{
    const double lags = real(settings.lastLag - settings.firstLag + 1);
    return lags * (lags * lags - 1) / 12;
}

/// For each start, the mean of `values` over the lags by DriftSettings::lagWeight. A missing value repeats
/// the one before it, and a missing start gives no mean.
void meansOverLags(std::span<const double> values, const DriftSettings& settings, double limit,
                   std::span<double> means)
{
    const auto valid = [=](double value) { return std::abs(value) < limit; };
    const auto first = std::ranges::find_if(values, valid);
    const double origin = first == values.end() ? 0 : *first;
    thread_local std::vector<std::array<double, 3>> sums; // running, weighted by 1, the index and its square
    sums.resize(values.size() + 1);
    std::array<double, 3> running{};
    sums[0] = running;
    double held = 0;
    double at = 0;
    for (std::size_t index = 0; index < values.size(); ++index, ++at) {
        held = valid(values[index]) ? values[index] - origin : held;
        running = {running[0] + held, running[1] + at * held, running[2] + at * at * held};
        sums[index + 1] = running;
    }
    const double half = real(settings.lastLag - settings.firstLag) / 2;
    const double scale = 1 / (2 * lagSpread(settings));
    double centre = real(settings.firstLag) + half;
    for (std::size_t start = 0; start < means.size(); ++start, ++centre) {
        const auto& from = sums[start + settings.firstLag];
        const auto& to = sums[start + settings.lastLag + 1];
        const double sum = (half * (half + 1) - centre * centre) * (to[0] - from[0]) +
                           2 * centre * (to[1] - from[1]) - (to[2] - from[2]);
        means[start] = valid(values[start]) ? origin + scale * sum : undefined;
    }
}

} // namespace

/// Running sums of y and y², plain and weighted by the sample's index.
struct DriftAccumulator::Prefix {
    double y = 0;
    double square = 0;
    double yByIndex = 0;
    double squareByIndex = 0;
};

DriftAccumulator::DriftAccumulator(const DriftSettings& settings)
    : m_settings(settings), m_edges(settings.bandEdges()),
      m_meanLag(real(settings.firstLag + settings.lastLag) / 2),
      m_perLag(1 / real(m_edges.back() - m_edges.front())), m_toSlope(settings.rateHz / lagSpread(settings)),
      m_slots(slotCount)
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
        const auto fitting = y.first(std::min(y.size(), full - (m_y.size() - m_open)));
        const auto gap = std::ranges::find_if(fitting, [](double value) { return !std::isfinite(value); });
        std::size_t taken = gap - fitting.begin();
        m_x.insert(m_x.end(), x.data(), x.data() + taken);
        m_y.insert(m_y.end(), y.data(), y.data() + taken);
        if (gap != fitting.end()) {
            endSegment();
            ++taken;
        } else if (m_y.size() - m_open == full) {
            queue(batch);
        }
        if (m_open >= queuedSamples)
            consumeQueue();
        x = x.subspan(taken);
        y = y.subspan(taken);
    }
}

void DriftAccumulator::endSegment()
{
    if (const std::size_t open = m_y.size() - m_open; open > m_settings.lastLag)
        queue(open - m_settings.lastLag);
    m_open = m_y.size();
}

void DriftAccumulator::queue(std::size_t starts)
{
    m_queue.push_back({m_open, starts, m_starts});
    m_open += starts;
    m_starts += starts;
}

// Each cell belongs to one thread, which adds its starts in their order.
void DriftAccumulator::consumeQueue()
{
    m_cellOf.assign(m_open, notFound);
    m_placeX.resize(m_open);
    m_lead.resize(m_open);
    const std::size_t lanes = m_open < queuedSamples ? 1 : std::min(threadCount(), mostLanes);
    inParallel(lanes, [&](std::size_t lane) {
        for (std::size_t index = lane * m_queue.size() / lanes; index < (lane + 1) * m_queue.size() / lanes;
             ++index) {
            place(m_queue[index]);
            findCells(m_queue[index], false);
        }
    });
    for (const Batch& batch : m_queue) {
        addBlur(batch);
        if (std::ranges::count(std::span(m_cellOf).subspan(batch.offset, batch.starts), notFound) > 0)
            findCells(batch, true);
    }
    inParallel(lanes, [&](std::size_t lane) { addStarts(lane, lanes); });

    m_queue.clear();
    m_x.erase(m_x.begin(), m_x.begin() + static_cast<std::ptrdiff_t>(m_open));
    m_y.erase(m_y.begin(), m_y.begin() + static_cast<std::ptrdiff_t>(m_open));
    m_open = 0;
}

void DriftAccumulator::place(const Batch& batch)
{
    const std::span x(&m_x[batch.offset], batch.starts + m_settings.lastLag);
    const std::span y(&m_y[batch.offset], x.size());
    const std::span placeX(&m_placeX[batch.offset], batch.starts);
    const std::span lead(&m_lead[batch.offset], batch.starts);
    if (!m_settings.overLags) {
        std::ranges::copy(x.first(batch.starts), placeX.begin());
        std::ranges::fill(lead, 0.0);
        return;
    }
    meansOverLags(x, m_settings, farthestBin * m_settings.xBin, placeX);
    meansOverLags(y, m_settings, farthestBin * m_settings.yBin, lead);
    for (std::size_t start = 0; start < batch.starts; ++start)
        lead[start] = (lead[start] - y[start]) * (1 / m_settings.yBin);
}

// One start of each batch is sample enough.
void DriftAccumulator::addBlur(const Batch& batch)
{
    if (!m_settings.overLags)
        return;
    double variance = 0;
    for (std::size_t lag = m_settings.firstLag; lag <= m_settings.lastLag; ++lag)
        variance += m_settings.lagWeight(lag) * square(m_x[batch.offset + lag] - m_placeX[batch.offset]);
    // A spike says nothing about the wind.
    if (variance < square(20 * m_settings.xBin)) {
        m_blurSum += variance;
        m_blurCount += 1;
    }
}

std::size_t DriftAccumulator::slotOf(std::int64_t column, std::int64_t row) const
{
    const std::uint64_t hash = static_cast<std::uint64_t>(column) * 0x9e3779b97f4a7c15 +
                               static_cast<std::uint64_t>(row) * 0xc2b2ae3d27d4eb4f;
    std::size_t slot = (hash >> 48) % slotCount;
    while (m_slots[slot] != 0 && m_places[m_slots[slot] - 1] != std::pair(column, row))
        slot = (slot + 1) % slotCount;
    return slot;
}

void DriftAccumulator::findCells(const Batch& batch, bool create)
{
    const double perXBin = 1 / m_settings.xBin;
    const double perYBin = 1 / m_settings.yBin;
    for (std::size_t index = batch.offset; index < batch.offset + batch.starts; ++index) {
        const double x = m_placeX[index] * perXBin;
        const double y = m_y[index] * perYBin;
        if (!(std::abs(x) < farthestBin && std::abs(y) < farthestBin)) {
            m_cellOf[index] = noCell;
            continue;
        }
        const std::int64_t column = binIndex(x);
        const std::int64_t row = binIndex(y);
        std::uint16_t& slot = m_slots[slotOf(column, row)];
        if (slot == 0 && create && m_cells.size() < mostCells) {
            m_cells.push_back({.column = column, .row = row});
            m_places.emplace_back(column, row);
            slot = static_cast<std::uint16_t>(m_cells.size());
        }
        if (slot != 0)
            m_cellOf[index] = slot - 1;
        else if (create)
            ++m_beyondLimit;
    }
}

// A least-squares slope over the lags is a sum of the later samples with weights that rise linearly, so two
// differences of running sums give it, whatever the number of lags.
void DriftAccumulator::addStarts(std::size_t lane, std::size_t lanes)
{
    std::vector<std::uint8_t> owned(m_cells.size() + 1);
    for (std::size_t cell = lane; cell < m_cells.size(); cell += lanes)
        owned[cell] = 1;
    std::vector<std::size_t> starts;
    std::vector<Prefix> prefix;
    for (const Batch& batch : m_queue) {
        // Without a branch, which the processor would guess wrongly half of the time.
        starts.resize(batch.starts);
        std::size_t count = 0;
        for (std::size_t start = 0; start < batch.starts; ++start) {
            starts[count] = start;
            count += owned[std::min<std::size_t>(m_cellOf[batch.offset + start], m_cells.size())];
        }
        if (count == 0)
            continue;

        const std::span y(&m_y[batch.offset], batch.starts + m_settings.lastLag);
        prefix.resize(y.size() + 1);
        Prefix running;
        double place = 0;
        for (std::size_t index = 0; index < y.size(); ++index, ++place) {
            const double value = y[index] - y.front();
            running.y += value;
            running.square += value * value;
            running.yByIndex += place * value;
            running.squareByIndex += place * value * value;
            prefix[index + 1] = running;
        }

        std::size_t blockEnd = 0;
        std::size_t group = 0;
        for (const std::size_t start : std::span(starts).first(count)) {
            if (start >= blockEnd) {
                const std::size_t block = (batch.startsBefore + start) / m_settings.blockLength;
                group = block % GroupedSums::groupCount;
                blockEnd = (block + 1) * m_settings.blockLength - batch.startsBefore;
            }
            addStart(batch, start, &prefix[start], m_cells[m_cellOf[batch.offset + start]], group);
        }
    }
}

inline void DriftAccumulator::addStart(const Batch& batch, std::size_t start, const Prefix* ahead, Cell& cell,
                                       std::size_t group) const
{
    const std::size_t index = batch.offset + start;
    const double x = m_placeX[index] * (1 / m_settings.xBin) - static_cast<double>(cell.column);
    const double y = m_y[index] * (1 / m_settings.yBin) - static_cast<double>(cell.row);
    const double value = m_y[index] - m_y[batch.offset];
    const Prefix& from = ahead[m_edges.front()];
    const Prefix& to = ahead[m_edges.back()];
    const double centre = real(start) + m_meanLag;
    const double drift = (to.yByIndex - from.yByIndex - centre * (to.y - from.y)) * m_toSlope;
    const double squares =
        (to.squareByIndex - from.squareByIndex - centre * (to.square - from.square)) * m_toSlope;

    DriftSums& sums = cell.sums.groups[group];
    sums.count += 1;
    sums.x += x;
    sums.y += y;
    sums.xx += x * x;
    sums.xy += x * y;
    sums.yy += y * y;
    sums.drift += drift;
    sums.driftX += drift * x;
    sums.driftY += drift * y;
    sums.increment += (to.y - from.y) * m_perLag - value;
    sums.squareSlope += squares - 2 * value * drift;
    sums.lead += m_lead[index];
    sums.leadX += m_lead[index] * x;
    sums.leadY += m_lead[index] * y;

    // Both sums of a band take the same form, so that the compiler computes them as one pair.
    const std::array<double, 2> perLater{0, -2 * value};
    const std::array<double, 2> perLag{-value, value * value};
    std::array<double, 2> last{from.y, from.square};
    for (std::size_t band = 0; band < m_widths.size(); ++band) {
        const std::array<double, 2> edge{ahead[m_edges[band + 1]].y, ahead[m_edges[band + 1]].square};
        const std::array<double, 2> later{edge[0] - last[0], edge[1] - last[1]};
        const double width = m_widths[band];
        cell.bands[2 * band] += later[0] + perLater[0] * later[0] + perLag[0] * width;
        cell.bands[2 * band + 1] += later[1] + perLater[1] * later[0] + perLag[1] * width;
        last = edge;
    }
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
    finished.consumeQueue();
    std::vector<const Cell*> order;
    for (const Cell& cell : finished.m_cells)
        order.push_back(&cell);
    std::ranges::sort(order, {}, [](const Cell* cell) { return std::pair(cell->column, cell->row); });

    DriftField field{.settings = m_settings,
                     .samplesBeyondLimit = finished.m_beyondLimit,
                     .xBlur = finished.m_blurSum / std::max(finished.m_blurCount, 1.0)};
    field.cells.reserve(order.size());
    for (const Cell* cell : order) {
        field.cells.push_back(summary(*cell));
        field.samples += field.cells.back().count;
    }
    return field;
}

} // namespace gustbench
