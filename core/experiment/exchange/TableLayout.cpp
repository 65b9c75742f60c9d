#include "core/experiment/exchange/TableLayout.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"

#include <QJsonArray>

namespace gustbench {

TableLayout TableLayout::fromJson(const QJsonObject& json)
{
    TableLayout layout{.rateHz = json["rate_hz"].toDouble(),
                       .durationS = json["duration_s"].toDouble(),
                       .protocolS = {json["protocol_s"][0].toDouble(), json["protocol_s"][1].toDouble()},
                       .markFan = json["mark_fan"].toDouble(),
                       .edgesS = numbersOf(json["trigger_edges_s"])};
    bool whole = layout.rateHz > 0 && layout.protocolS.width() > 0;
    for (int index = 0; Mark & mark : layout.marks) {
        const QJsonValue stored = json["marks"][index++];
        mark = {stored["start_s"].toDouble(), numbersOf(stored["swing"])};
        whole = whole && mark.swing.size() > 2;
    }
    if (!whole || layout.neededS().width() <= layout.protocolS.width())
        throw Error(Text::tr("The description of the table is incomplete."));
    return layout;
}

QJsonObject TableLayout::toJson() const
{
    QJsonArray list;
    for (const Mark& mark : marks)
        list.append(QJsonObject{{"start_s", mark.startS}, {"swing", jsonNumbers(mark.swing)}});
    return {{"rate_hz", rateHz},
            {"duration_s", durationS},
            {"protocol_s", QJsonArray{protocolS.low, protocolS.high}},
            {"marks", list},
            {"mark_fan", markFan},
            {"trigger_edges_s", jsonNumbers(edgesS)}};
}

} // namespace gustbench
