#include "core/figure/EnglishFigure.h"

namespace gustbench {

Figure inEnglish(Figure figure)
{
    std::vector<Message*> texts{&figure.title, &figure.caption, &figure.emptyReason, &figure.stamp};
    const auto addAxis = [&](Axis& axis) {
        texts.insert(texts.end(), {&axis.quantity, &axis.unit});
        for (Message& category : axis.categories)
            texts.push_back(&category);
    };
    addAxis(figure.x);
    addAxis(figure.y);
    if (figure.map)
        addAxis(figure.map->z);
    for (Curve& curve : figure.curves)
        texts.insert(texts.end(), {&curve.name, &curve.group});
    for (Trace& trace : figure.traces)
        texts.push_back(&trace.name);
    for (Shade& shade : figure.shades)
        texts.push_back(&shade.label);
    for (Marker& marker : figure.markers)
        texts.push_back(&marker.label);

    for (Message* text : texts)
        *text = text->english();
    return figure;
}

} // namespace gustbench
