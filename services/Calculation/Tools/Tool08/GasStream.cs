using System.Collections;

namespace Cdm.Calculation.Tools;

/// <summary>A flow of biogas. It is read by volume under its name, or by mass with <c>_mass</c> added.</summary>
/// <param name="isIntermittent">It flows only now and then, as gas to a flare may.</param>
internal sealed class GasStream(string name, string symbol, string title, Clause clause, bool isIntermittent = false)
    : IEnumerable<Parameter>
{
    public Parameter Volume { get; } =
        Parameter.Amount(name, symbol, title, "m3", Frequency.Continuous, clause) with
        {
            Ranges = Tool08Ranges.BiogasVolume,
            IsIntermittent = isIntermittent,
        };

    public Parameter Mass { get; } =
        Parameter.Amount($"{name}_mass", symbol, title, "kg", Frequency.Continuous, clause) with
        {
            Ranges = Tool08Ranges.BiogasMass,
            IsIntermittent = isIntermittent,
        };

    /// <summary>The symbol of its methane: <c>F_CH4,flared</c> for <c>biogas_flared</c>.</summary>
    public string MethaneSymbol { get; } = $"F_CH4,{name.Replace("biogas_", "", StringComparison.Ordinal)}";

    public IEnumerator<Parameter> GetEnumerator() => new List<Parameter> { Volume, Mass }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
