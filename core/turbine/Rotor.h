#pragma once

#include <QString>

#include <vector>

namespace gustbench {

/// Lift and drag of an aerofoil against its angle of attack.
struct Polar {
    struct Forces {
        double lift = 0;
        double drag = 0;
    };

    QString name;
    std::vector<double> angleDeg; ///< rising
    std::vector<double> lift;
    std::vector<double> drag;

    /// Linear within the table. Over the 15° beyond its ends it passes into a flat plate.
    Forces at(double attackDeg) const;
};

struct BladeStation {
    double radiusM = 0;
    double chordM = 0;
    double twistDeg = 0;   ///< from the rotor plane; it adds to the pitch
    std::size_t polar = 0; ///< an index into Rotor::polars
};

struct Rotor {
    QString name;
    int blades = 3;
    double radiusM = 0;
    bool tipLoss = true;
    std::vector<BladeStation> stations; ///< from the root, where the blade begins, outwards
    std::vector<Polar> polars;

    /// Reads a rotor file and the tables that it names. An empty path gives the example rotor.
    static Rotor load(const QString& path);
};

} // namespace gustbench
