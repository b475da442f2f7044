using System.Collections;

namespace Cdm.Calculation.Tools;

/// <summary>
/// A flow of biogas. It is read by volume under its name, or by mass with <c>_mass</c> added. A filing that prints only its
/// tonnes of methane gives those: <c>methane_flared</c> for <c>biogas_flared</c>.
/// </summary>
/// <param name="isIntermittent">It flows only now and then, as gas to a flare may.</param>
internal sealed class GasStream(string name, string symbol, string title, Clause clause, bool isIntermittent = false)
    : IEnumerable<Parameter>
{
    private const string MethaneTitle = "Methane in the gas, stated as a mass";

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

    public Parameter Methane { get; } = Parameter.Amount(
        name.Replace("biogas", "methane", StringComparison.Ordinal).Replace("_gas", "_methane", StringComparison.Ordinal),
        $"{symbol},CH4", MethaneTitle, TCh4, Frequency.Continuous, clause) with
    {
        Ranges = Tool08Ranges.MethaneMass,
        IsIntermittent = isIntermittent,
    };

    /// <summary>The symbol of its methane: <c>F_CH4,flared</c> for <c>biogas_flared</c>.</summary>
    public string MethaneSymbol { get; } = $"F_CH4,{name.Replace("biogas_", "", StringComparison.Ordinal)}";

    public static bool IsMethane(Channel flow) => flow.Parameter.Title == MethaneTitle;

    public IEnumerator<Parameter> GetEnumerator() => new List<Parameter> { Volume, Mass, Methane }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
