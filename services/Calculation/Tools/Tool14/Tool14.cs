using static Cdm.Calculation.Tools.Tool14Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL14: the methane, the project emissions and the leakage of an anaerobic digester.</summary>
internal sealed class Tool14(Year year, Fact<Digester> digester, Tool08 gas) : Equations(year)
{
    public static readonly Document Text = new("TOOL14 v3.0");
    public static readonly Type[] Definitions = [typeof(Tool14Parameters), typeof(Tool14Defaults)];

    /// <summary>The fates in which digestate may lie without air.</summary>
    public static readonly DigestateFate[] StorageFates =
        [DigestateFate.Lagoon, DigestateFate.DisposalSite, DigestateFate.Stockpile];

    private readonly Memo<Side, Term> _methane = new();

    public static GasStream Biogas => Tool14Parameters.Biogas;

    public Fact<Digester> Facts => digester;

    public string Qualifier => gas.Qualifier;

    /// <summary>Gives Q_CH4, where a methodology lets a project do without a meter at the digester's outlet.</summary>
    public Func<Side, Term>? Unmetered { get; init; }

    /// <summary>Q_CH4, in t CH4, as it counts toward credits.</summary>
    public Term MethaneProduced => Methane(gas.Assumption(Side.Baseline));

    /// <summary>Q_CH4 as it counts toward emissions. It is higher only where the water in the gas is not measured.</summary>
    public Term MethaneForEmissions => Methane(Side.Project);

    /// <summary>Whether the facts or readings show digestate that may lie without air.</summary>
    public bool StoresDigestate =>
        HasFate(StorageFates) || y.Readings.Shows(LiquidStored[Qualifier]) || y.Readings.Shows(SolidsLandfilled[Qualifier]);

    public bool HasFate(params DigestateFate[] fates) =>
        digester.Digestates.Exists(digestate => fates.Contains(digestate.Fate.Value));

    /// <summary>PE_AD, by equation 1.</summary>
    public Term ProjectEmissions(Fact<PowerSupply> supply, IReadOnlyList<Fact<Fuel>> fuels, Tool06 flare) =>
        new DigesterOperation(y, this, supply, fuels, flare).Emissions;

    private Term Methane(Side side) => _methane.Of(side, () =>
        Unmetered is null && gas.TakesDefaultFraction && gas.FlowOf(Biogas).Parameter == Biogas.Volume
            ? MethaneByDefaults()
            : MethaneAsMeasured(side));

    /// <summary>Step 1, option 1: by TOOL08.</summary>
    private Term MethaneAsMeasured(Side side) => y.Define("Q_CH4", "Methane made by the digester", TCh4, Text.At("step 1"),
        Unmetered?.Invoke(side) ?? gas.Methane(Biogas, side), Qualifier);

    /// <summary>Equation 2: step 1, option 2, for small-scale projects.</summary>
    private Term MethaneByDefaults() => y.Define("Q_CH4", "Methane made by the digester", TCh4, Text.Equation(2),
        y.Readings.Total(gas.FlowOf(Biogas)) * y[Tool08Defaults.DefaultFraction] * y[Tool14Defaults.MethaneDensity], Qualifier);

    /// <summary>Equation 5: LE_storage + LE_comp. Each part is a source of its own.</summary>
    public Term Leakage() => y.Define("LE_AD", "Leakage of the digester", TCo2e, Text.Equation(5),
        Sum(new DigestateSources(y, this, Side.Leakage).Terms()), Qualifier);
}
