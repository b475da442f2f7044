using static Cdm.Calculation.Tools.Tool14Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL14's project emissions.</summary>
internal sealed class DigesterOperation(
    Year year, Tool14 digester, Fact<PowerSupply> supply, IReadOnlyList<Fact<Fuel>> fuels, Tool06 flare) : Equations(year)
{
    public Tool14 Digester => digester;

    public Fact<Digester> Facts => digester.Facts;

    public Fact<PowerSupply> Supply => supply;

    /// <summary>Equation 1: PE_EC + PE_FC + PE_CH4 + PE_flare, and the digestate that stays inside the boundary.</summary>
    public Term Emissions
    {
        get
        {
            var electricity = Electricity;
            var fuel = Tool03.Source(y, Side.Project, fuels, digester.Qualifier);
            var leaks = LeakSource;
            var flaring = flare.Source();
            var digestate = new DigestateSources(y, digester, Side.Project).Terms();
            return y.Define("PE_AD", "Project emissions of the digester", TCo2e, Tool14.Text.Equation(1),
                Sum([electricity, fuel, leaks, flaring, .. digestate]), digester.Qualifier);
        }
    }

    /// <summary>The stated construction, or else the one with the highest leak that the type of digester can have.</summary>
    private DigesterConstruction Construction
    {
        get
        {
            if (Facts.Construction.IsStated)
            {
                return Facts.Construction.Value;
            }

            var isUasb = Facts.Type.Value == DigesterType.Uasb;
            return isUasb ? DigesterConstruction.UasbOrFloatingHolder : DigesterConstruction.Unlined;
        }
    }

    /// <summary>PE_CH4.</summary>
    public Term LeakSource => field ??= Source("PE_CH4", "Methane that leaks from the digester", 4, Leaks);

    /// <summary>PE_EC.</summary>
    public Term Electricity => field ??= Facts.Electricity.Value switch
    {
        DigesterElectricity.Default => Source("PE_EC", "Electricity used", 3, ElectricityByDefault),
        DigesterElectricity.Renewable => Source("PE_EC", "Electricity used", 3, RenewableElectricity),
        _ => Tool05.Source(y, Side.Project, supply, digester.Qualifier),
    };

    private Term RenewableElectricity() => Year.None(Facts.Electricity, "The power is made at the site from renewable sources.");

    /// <summary>Equation 3: Q_CH4 x F_EC x EF_EL.</summary>
    private Term ElectricityByDefault() => digester.MethaneForEmissions * y.Row(PowerUse, Facts.Type) * y[PowerFactor];

    /// <summary>Equation 4: Q_CH4 x EF_CH4 x GWP.</summary>
    public Term Leaks() => digester.MethaneForEmissions * y[LeakingShare.Row(Construction)] * y.GwpMethane;

    private Term Source(string symbol, string title, int equation, Func<Term> formula) =>
        y.Source(Side.Project, symbol, title, Tool14.Text.Equation(equation), formula, digester.Qualifier);
}
