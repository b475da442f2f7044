namespace Cdm.Calculation.Tools;

/// <summary>How much of one fuel was burnt, by one meter.</summary>
internal sealed record FuelUse(FuelProperties Fuel, Term Amount, bool IsVolume)
{
    /// <summary>The energy in a unit of the amount.</summary>
    public Term CalorificValue => IsVolume ? Fuel.CalorificValueByVolume : Fuel.CalorificValueByMass;
}

/// <summary>TOOL03's equations, for the fuels of one process.</summary>
/// <param name="listed">The fuels that the project lists.</param>
/// <param name="process">The plant or treatment that burns them, or "" for the whole site.</param>
internal sealed class FuelCombustion(
    Year year, Side side, IReadOnlyList<Fact<Fuel>> listed, FuelColumns columns, string process = "") : Equations(year)
{
    private static readonly Term CarbonToCarbonDioxide = Term.Constant(44.0 / 12, "tCO2/tC", "44/12");

    public IReadOnlyList<Fact<Fuel>> Listed => listed;

    public string Process => process;

    public List<string> ListedNames => field ??= [.. listed.Select(FuelProperties.NameOf)];

    /// <summary>The columns of fuel that the readings have.</summary>
    public List<FuelColumn> Given => field ??= columns.Given(y.Readings, ListedNames, process);

    /// <summary>Every fuel that is listed or read. One that is listed and not read has a missing amount.</summary>
    public List<FuelUse> Uses => field ??= FindUses();

    /// <summary>Equation 1: the sum of FC x COEF over the fuels, in t CO2.</summary>
    public Term Emissions => SumOverFuels(use => use.Amount * Coefficient(use)).In(TCo2e);

    /// <summary>The energy of all the fuels, biomass too, in GJ.</summary>
    public Term Energy => SumOverFuels(use => use.Amount * use.CalorificValue).In("GJ");

    /// <summary>The energy of the fossil fuels, in GJ.</summary>
    public Term FossilEnergy =>
        SumOverFuels(use => use.Amount * (use.Fuel.IsBiomass ? use.Fuel.NotFossil : use.CalorificValue)).In("GJ");

    // The tool prefers option A wherever the fuel's carbon is known.
    private Term Coefficient(FuelUse use)
    {
        if (!use.Fuel.Facts.CarbonContent.IsStated || use.Fuel.IsBiomass)
        {
            return CoefficientByEnergy(use);
        }

        return use.IsVolume ? CoefficientByCarbonInVolume(use) : CoefficientByCarbonInMass(use);
    }

    /// <summary>Equation 2: option A, for a fuel that is measured by mass.</summary>
    private Term CoefficientByCarbonInMass(FuelUse use) =>
        DefineCoefficient(2, use, use.Fuel.CarbonContent * CarbonToCarbonDioxide);

    /// <summary>Equation 3: option A, for a fuel that is measured by volume.</summary>
    private Term CoefficientByCarbonInVolume(FuelUse use) =>
        DefineCoefficient(3, use, use.Fuel.CarbonContent * CarbonToCarbonDioxide * use.Fuel.Density);

    /// <summary>Equation 4: option B.</summary>
    private Term CoefficientByEnergy(FuelUse use) => DefineCoefficient(4, use, use.CalorificValue * use.Fuel.EmissionFactor);

    private Term DefineCoefficient(int equation, FuelUse use, Term formula) => y.Define(
        "COEF", "CO2 from a unit of the fuel", use.IsVolume ? "tCO2/m3" : "tCO2/t", Tool03.Text.Equation(equation),
        formula, use.Fuel.Name);

    // With no fuel listed and none read, the sum is unknown and asks for diesel. The bare 0 lets it fit any unit.
    private Term SumOverFuels(Func<FuelUse, Term> term) =>
        Uses.Count > 0 ? Sum(Uses, term) : y.Readings.Missing(columns.Expected(FuelColumns.DieselName, process).Channel) * 0;

    private List<FuelUse> FindUses()
    {
        var unread = ListedNames.Except(Given.Select(column => column.Fuel)).Select(fuel => columns.Expected(fuel, process));
        List<FuelUse> uses = [];
        foreach (var column in Given.Concat(unread))
        {
            if (FactsOf(column.Fuel) is { } facts)
            {
                var isVolume = column.Channel.Parameter == columns.Volume;
                uses.Add(new FuelUse(new FuelProperties(y, side, facts), y.Readings.Total(column.Channel), isVolume));
            }
        }

        return uses;
    }

    // One of the IPCC's fuels counts even if the project does not list it.
    private Fact<Fuel>? FactsOf(string name)
    {
        var place = ListedNames.IndexOf(name);
        if (place >= 0)
        {
            return listed[place];
        }

        return IpccFuel.Named(name) is not null && y.Facts.Value is { } project
            ? new Fact<Fuel>(new Fuel { Name = name }, $"fuels[{name}]", project)
            : null;
    }
}
