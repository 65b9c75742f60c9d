#include "core/analysis/Formulas.h"

#include <QHash>

namespace gustbench {

QString formulaOf(const QString& key)
{
    static const QHash<QString, QString> formulas{
        {"mean", "ū = ⟨u⟩"},
        {"std", "σ = √⟨(u − ū)²⟩"},
        {"intensity", "I = σ / |ū|"},
        {"turbulence_intensity_percent", "I = σ / |ū|"},
        {"skewness", "⟨(u − ū)³⟩ / σ³"},
        {"flatness", "⟨(u − ū)⁴⟩ / σ⁴"},
        {"spectral_slope", "d ln PSD / d ln f"},
        {"mu", "μ = −9 dλ² / d ln τ,  λ² = ¼ ln(S₄ / 3S₂²)"},
        {"mu_sixth_order", "μ = 2 − ζ₆,  S₆ ∝ τ^ζ₆"},
        {"zeta2", "S₂ = ⟨(u(t + τ) − u(t))²⟩ ∝ τ^ζ₂"},
        {"integral_time_s", "T = ∫ ρ(τ) dτ,  ρ = ⟨u′(t) u′(t + τ)⟩ / σ²"},
        {"integral_length_m", "L = U T"},
        {"dissipation_coefficient", "Cε = ε L / σ³"},
        {"max_s2", "s² = 4λ² = ln(S₄ / 3S₂²)"},
        {"tip_speed_ratio", "λ = ω R / u"},
        {"power_coefficient", "Cp = P / (½ ρ π R² u³)"},
        {"thrust_coefficient", "Ct = F / (½ ρ π R² u²)"},
        {"controller_constant", "M = K ω²"},
        {"mean_d2", "D₂ = ½ d(M₂ − M₁²) / dτ,  Mₙ = ⟨(y(t + τ) − y(t))ⁿ⟩"},
        {"compensated_k", "k = π l f / ū"}};
    return formulas.value(key);
}

} // namespace gustbench
