namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The project's sludge, in dry tonnes: what is made, what each system treats, and what is left.</summary>
internal sealed class SludgeAmounts(Year year, SludgeParameters columns, Fact<PlantSludge> facts) : Equations(year)
{
    public Fact<PlantSludge> Facts => facts;

    public SludgeParameters Columns => columns;

    /// <summary>The project's systems.</summary>
    public FactList<SludgeSystem> Systems => field ??= facts.Project.Treatment;

    public bool IsMeasuredWet => y.Readings.Has(columns.Slurry) || y.Readings.Has(columns.Cake);

    public bool IsMeasured => IsMeasuredWet || y.Readings.Has(columns.Made);

    public Term Made => field ??= y.Define("S_PJ", "Dry sludge made", Tonnes, columns.Made.Clause,
        IsMeasuredWet ? DryMatterOfWetSludge() : y.Readings.Total(columns.Made));

    /// <summary>Sludge that no system treats is all left, unless a reading says otherwise.</summary>
    public Term Final => Systems.Count > 0 || y.Readings.Has(columns.Final) ? y.Readings.Total(columns.Final) : Made;

    /// <summary>The share of the sludge that is left. It stops at 1, or a bulking agent would raise the baseline.</summary>
    public Term FinalShare => Lowest(1, ShareOf(Final, Made));

    // A system with no name takes all the sludge, and so leaves none unaccounted for.
    private Term Unaccounted => field ??= Systems.TrueForAll(system => system.Name.IsStated)
        ? new NamedSystems(y, Made, TreatedByNamedSystems(), columns.Treated).Unaccounted
        : 0;

    /// <summary>The qualifier of one system's figures.</summary>
    public static string NameOf(Fact<SludgeSystem> system) =>
        system.Name.Value is { Length: > 0 } name ? name : $"system-{system.Index + 1}";

    public Term TreatedBy(Fact<SludgeSystem> system) =>
        system.Name.Value is { Length: > 0 } name ? y.Readings.Total(columns.Treated[name]) + Unaccounted : Made;

    private Term TreatedByNamedSystems() =>
        Sum(Systems.Select(NameOf).Distinct(), name => y.Readings.Total(columns.Treated[name]));

    // Slurry goes by its volume and cake by its weight, each with its dry matter.
    private Term DryMatterOfWetSludge()
    {
        List<Term> forms = [];
        if (y.Readings.Has(columns.Slurry))
        {
            forms.Add(y.Readings.Load(columns.Slurry, columns.SlurrySolids));
        }

        if (y.Readings.Has(columns.Cake))
        {
            forms.Add(y.Readings.Load(columns.Cake, columns.CakeSolids));
        }

        return Sum(forms);
    }
}
