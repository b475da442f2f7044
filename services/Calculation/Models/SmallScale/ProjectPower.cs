using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Models.SmallScale;

/// <summary>The electricity and the fossil fuel that a small-scale project uses, by TOOL05 and TOOL03.</summary>
internal sealed class ProjectPower(Year year, Fact<PowerSupply> supply, IReadOnlyList<Fact<Fuel>> fuels, Clause clause)
    : Equations(year)
{
    public bool UsesElectricity { get; } = year.Readings.Shows(Tool05.Electricity);

    /// <summary>The project leaves fuel out under <c>sources</c>, yet burns some or lists one with no readings.</summary>
    public bool BurnsFuelThatIsLeftOut { get; } = year.Facts.Value?.Sources.ContainsKey("PE_FC") == true
        && Tool03.IsBurnt(year, fuels)
        && Tool03.Emissions(year, Side.Project, fuels).Value is not 0;

    public Term Emissions => field ??= y.Define("PE_power", "Electricity and fuel", TCo2e, clause,
        Tool05.Source(y, Side.Project, supply) + Tool03.Source(y, Side.Project, fuels));
}
