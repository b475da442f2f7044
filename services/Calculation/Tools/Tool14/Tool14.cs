using static Cdm.V1.DigesterType;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL14: the project emissions and the leakage of an anaerobic digester.</summary>
internal sealed partial class Tool14(Year y, Fact<Digester> digester, Tool08 gas)
{
    // A property, because the parts of a class initialise their fields in no fixed order.
    private static Document Text => new("TOOL14 v3.0");

    public static readonly GasStream Biogas = new("biogas", "Q_biogas", "Biogas from the digester", Text.At("step 1"));

    private static readonly Default MethaneDensity =
        new("rho_CH4", "Density of methane at 20 °C", 0.00067, "tCH4/m3", Text.Equation(2));

    // The tool has no row for two stages, so they take the highest for wastewater.
    private static readonly DefaultTable<DigesterType> PowerUse =
        new("F_EC", "Electricity for each tonne of methane", "MWh/tCH4", Text.Equation(3), inPlaceOfMeasuring: true)
        {
            [CoveredLagoon] = 0,
            [Conventional] = 0,
            [OtherGravityFed] = 0,
            [Uasb] = 0.01,
            [FilterOrFluidisedBed] = 0.01,
            [StirredTank] = 1.02,
            [TwoStage] = 1.02,
            [SolidWaste] = 1.54,
            [TwoPhaseSolidWaste] = 1.54,
        };

    private static readonly Default PowerFactor =
        new("EF_EL,default", "Default factor of electricity", 1.3, "tCO2/MWh", Text.Equation(3));

    private static readonly DefaultTable<DigesterConstruction> Leak =
        new("EF_CH4,leak", "Share of the methane that leaks", Fraction, Text.Equation(4), inPlaceOfMeasuring: true)
        {
            [DigesterConstruction.Monolithic] = 0.028,
            [DigesterConstruction.UasbOrFloatingHolder] = 0.05,
            [DigesterConstruction.Unlined] = 0.1,
        };

    /// <summary>The methane that the digester made, in t CH4, as it counts toward credits.</summary>
    public Term MethaneProduced =>
        gas.Assumption(Side.Baseline) == Side.Project ? MethaneAtMost : field ??= Produced(Side.Baseline);

    // The same, as it counts toward emissions.
    private Term MethaneAtMost => field ??= Produced(Side.Project);

    private Fact<DigesterType> Type => digester.Type;

    private string Qualifier => gas.Qualifier;

    /// <summary>Equation 1, with the digestate that stays inside the boundary. Each part is a source of its own.</summary>
    public Term ProjectEmissions(Fact<PowerSupply> supply, IReadOnlyList<Fact<Fuel>> fuels, Tool06 flare) =>
        y.Define("PE_AD", "Project emissions of the digester", TCo2e, Text.Equation(1),
            Sum([Electricity(supply), Tool03.Source(y, Side.Project, fuels, Qualifier), Leaks(),
                flare.Source(), .. Digestates(Side.Project)]),
            Qualifier);

    /// <summary>Equation 5. Each part is a source of its own.</summary>
    public Term Leakage() =>
        y.Define("LE_AD", "Leakage of the digester", TCo2e, Text.Equation(5), Sum(Digestates(Side.Leakage)), Qualifier);

    private Term Produced(Side side) => gas is { TakesDefaultFraction: true, IsByMass: false }
        ? y.Define("Q_CH4", "Methane made by the digester", TCh4, Text.Equation(2),
            y.Readings.Total(gas.FlowOf(Biogas)) * y[Tool08.DefaultFraction] * y[MethaneDensity], Qualifier)
        : y.Define("Q_CH4", "Methane made by the digester", TCh4, Text.At("step 1"), gas.Methane(Biogas, side), Qualifier);

    private Term Electricity(Fact<PowerSupply> supply)
    {
        var option = digester.Electricity;
        return option.Value switch
        {
            DigesterElectricity.Default => Source(() => MethaneAtMost * y.Row(PowerUse, Type) * y[PowerFactor]),
            DigesterElectricity.Renewable =>
                Source(() => Year.None(option, "The power is made at the site from renewable sources.")),
            _ => Tool05.Source(y, Side.Project, supply, Qualifier),
        };

        Term Source(Func<Term> formula) =>
            y.Source(Side.Project, "PE_EC", "Electricity used", Text.Equation(3), formula, Qualifier);
    }

    private Term Leaks()
    {
        var construction = digester.Value switch
        {
            { Type: CoveredLagoon or Uasb, Construction: DigesterConstruction.Monolithic }
                or { Type: CoveredLagoon, Construction: DigesterConstruction.UasbOrFloatingHolder } =>
                throw new BadInputException($"{digester.Path}.construction",
                    "TOOL14 gives this type of digester a higher leak, however it is built. Leave this out."),
            { Construction: not DigesterConstruction.Unspecified and var stated } => stated,
            { Type: Uasb } => DigesterConstruction.UasbOrFloatingHolder,
            _ => DigesterConstruction.Unlined,
        };
        return y.Source(Side.Project, "PE_CH4", "Methane that leaks from the digester", Text.Equation(4),
            () => MethaneAtMost * y[Leak.Row(construction)] * y.GwpMethane, Qualifier);
    }
}
