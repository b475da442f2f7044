namespace Cdm.Calculation.Models.Manure;

/// <summary>A farm's manure in the days being calculated: how much there is, and the methane that it could give.</summary>
internal class Farm(Year year, ManureText text, Fact<LivestockFarm> facts) : Equations(year)
{
    private const int DaysOfAYear = 365;

    public ManureText Text => text;

    public Fact<LivestockFarm> Facts => facts;

    /// <summary>Null if the text takes only head counts.</summary>
    public HerdTurnover? Turnover { get; init; }

    /// <summary>The region whose B0 and volatile solids the animals take.</summary>
    public Fact<LivestockRegion> RegionOfValues => facts.DevelopedValues.IsStated ? facts.DevelopedValues.Region : facts.Region;

    /// <summary>The columns whose qualifiers name the groups of animals.</summary>
    public virtual IEnumerable<Parameter> NamingColumns => Turnover is null ? [text.Head] : [text.Head, Turnover.Produced];

    /// <summary>Each group that the project describes or that its readings name.</summary>
    public List<Excretion> Groups => field ??=
    [
        .. facts.Animals.Keys
            .Union(NamingColumns.SelectMany(y.Readings.QualifiersOf).Where(name => name.Length > 0))
            .Order(StringComparer.Ordinal)
            .Select(CreateGroup),
    ];

    /// <summary>sum_LT(B0_LT x N_LT x VS_LT), in m3 of methane. Most of the texts' equations take a share of it.</summary>
    public Term Potential => field ??= y.Define("P_CH4", "Methane that the manure could give", "m3", text.Baseline,
        OverGroups(group => group.MethaneCapacity * group.VolatileSolids));

    /// <summary>The same in t CH4.</summary>
    public Term MethanePotential => field ??= Potential * y[text.Density];

    /// <summary>Readings of temperature cover each month of a whole crediting year, so their mean is the year's.</summary>
    public bool HasYearOfTemperatures { get; } = year.Crediting.Days >= DaysOfAYear
        && year.Crediting.Split(Interval.Month).TrueForAll(month => year.Readings.Each(text.Temperature, month).Any());

    /// <summary>
    /// The year's mean air temperature. A season's readings say nothing of it, so the stated mean stands for them.
    /// </summary>
    public Term Temperature => field ??= y.Indicate(
        ManureIndicator.Temperature, "Mean air temperature over a year", "degC", ManureSystemTable.Clause,
        HasYearOfTemperatures
            ? y.Readings.Mean(text.Temperature, y.Crediting)
            : y.Stated(facts.MeanTemperature, "T_mean", "Mean air temperature over a year", "degC", ManureSystemTable.Clause));

    /// <summary>A system's factor in the IPCC's table 10.17.</summary>
    public virtual Term Mcf(Side side, Fact<ManureSystemKind> kind) => ManureSystemTable.Mcf(y, side, kind, Temperature);

    /// <summary>A sum over the groups of animals. With none it is unknown, and the bare 0 lets that fit any unit.</summary>
    public Term OverGroups(Func<Excretion, Term> term) =>
        Groups.Count > 0 ? Sum(Groups, term) : y.Readings.Missing(NamingColumns.First()["ANIMAL"]) * 0;

    protected virtual Excretion CreateGroup(string name) => new(y, this, name);
}
