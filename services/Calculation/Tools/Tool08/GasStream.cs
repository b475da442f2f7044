using System.Collections;

namespace Cdm.Calculation.Tools;

/// <summary>A flow of biogas. It is read by volume under its name, or by mass with <c>_mass</c> added.</summary>
internal sealed class GasStream(string name, string symbol, string title, Clause clause) : IEnumerable<Parameter>
{
    public Parameter Volume { get; } =
        Parameter.Amount(name, symbol, title, "m3", Frequency.Continuous, clause).Within(Tool08Ranges.BiogasVolume);

    public Parameter Mass { get; } =
        Parameter.Amount($"{name}_mass", symbol, title, "kg", Frequency.Continuous, clause).Within(Tool08Ranges.BiogasMass);

    /// <summary>The symbol of its methane: <c>F_CH4,flared</c> for <c>biogas_flared</c>.</summary>
    public string MethaneSymbol { get; } = $"F_CH4,{name.Replace("biogas_", "", StringComparison.Ordinal)}";

    public IEnumerator<Parameter> GetEnumerator() => new List<Parameter> { Volume, Mass }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
