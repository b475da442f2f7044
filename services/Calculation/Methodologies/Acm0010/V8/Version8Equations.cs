using Cdm.Calculation.Methodologies.Acm0010.V3;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0010.V8.Version8;

namespace Cdm.Calculation.Methodologies.Acm0010.V8;

internal sealed class Version8Equations(Year year) : Version3Equations(year)
{
    /// <summary>Null if the project has no digester.</summary>
    public Tool14? Digester => field ??= Gas?.Digester(Facts.Digester);

    public override NitrousOxide CreateNitrousOxide(Stages systems) => new Version8NitrousOxide(y, this, systems);

    protected override BaselineEmissions CreateBaseline() => new Version8Baseline(y, this, Facts);

    protected override ProjectEmissions CreateProject() => new Version8Project(y, this, Digester);

    protected override Leakage CreateLeakage() => new Version8Leakage(y, this, Digester);
}

internal sealed class Version8Baseline(Year year, Acm0010Equations equations, Fact<Acm0010Facts> facts)
    : BaselineEmissions(year, equations)
{
    /// <summary>
    /// Recalled: BE_elec/heat = BE_EC + sum_k(HG_k x EF_k / eta_k), where BE_EC is TOOL05 on the biogas's net power.
    /// </summary>
    protected override List<Term> Energy()
    {
        List<Term> sources = [];
        if (facts.BiogasUses.Contains(Acm0010BiogasUse.Electricity) || y.Readings.Has(RecoveredGas.ElectricityGenerated))
        {
            sources.Add(y.Source(Side.Baseline, "BE_EG", "Electricity that the biogas displaces", BaselineSection,
                () => Tool05.Emissions(y, Side.Baseline, facts.Power, y.Readings.Total(RecoveredGas.ElectricityGenerated))));
        }

        if (facts.DisplacedHeaters.IsStated)
        {
            sources.Add(
                y.Source(Side.Baseline, "BE_HG", "Heat displaced", BaselineSection, () => Sum(facts.DisplacedHeaters, Heat)));
        }

        return sources;
    }

    private Term Heat(Fact<DisplacedHeater> heater)
    {
        var name = heater.Name.Value ?? "";
        return y.Readings.Total(RecoveredGas.HeatGenerated[name]) * Tool03.EmissionFactor(y, Side.Baseline, heater.Fuel)
            / Tool09.Efficiency(y, heater.Efficiency, name);
    }
}

/// <param name="digester">Null if the project has none.</param>
internal sealed class Version8Project(Year year, Acm0010Equations equations, Tool14? digester) : Version3Project(year, equations)
{
    /// <summary>
    /// The cap takes off TOOL14's PE_CH4 alone. All of its PE_AD would let power, fuel and flaring vanish whenever the cap binds.
    /// </summary>
    public override Term Leaks => Operation?.LeakSource ?? 0;

    // TOOL14 counts what follows a digester, if the digestate is said to be stored.
    protected override List<Stage> OpenSystems =>
        base.OpenSystems.FindAll(system => !(system.FollowsADigester && digester?.HasFate(Tool14.StorageFates) == true));

    private DigesterOperation? Operation =>
        field ??= digester is null || Gas is null ? null : new(y, digester, Facts.Power, Facts.Fuels, Gas.Flare);

    /// <summary>
    /// Recalled: PE_AD is TOOL14's PE_EC + PE_FC + PE_CH4 + PE_flare, and PE_EC/FC is what that has not counted.
    /// </summary>
    protected override List<Term> DigesterAndEnergy()
    {
        if (Operation is null || Gas is null)
        {
            return Energy();
        }

        var ofDigester = y.Define("PE_AD", "Project emissions of the digester", TCo2e, Tool14.Text.Equation(1), Sum(
        [
            Leaks,
            Gas.FlareSource(),
            .. IsPowerMetered ? Energy() : [Operation.Electricity, Tool03.Source(y, Side.Project, Facts.Fuels)],
            .. new DigestateSources(y, Operation.Digester, Side.Project).Terms(),
        ]));
        return HasOtherPower
            ? [ofDigester, y.Source(Side.Project, "PE_EC,other", "Electricity used", ProjectSection, Electricity)]
            : [ofDigester];
    }

    // The site's meter, or its rated capacity, then covers the digester with all the rest.
    private bool IsPowerMetered =>
        Facts.Digester.Electricity.Value is DigesterElectricity.Unspecified or DigesterElectricity.Metered;

    private bool HasOtherPower =>
        !IsPowerMetered && (AerobicSystems.Count > 0 || TakesRatedCapacity || y.Readings.Has(Tool05.Electricity));
}

internal sealed class Version8NitrousOxide(Year year, Acm0010Equations equations, Stages systems)
    : NitrousOxide(year, equations, systems)
{
    private readonly Memo<Stage, Term> _measured = new();

    /// <summary>Recalled: option 2 measures the nitrogen that enters a project's system.</summary>
    public bool IsMeasured(Stage system) => system.Side == Side.Project && y.Readings.Has(Effluent[system.Name]);

    /// <summary>sum_m(Q_m x TN_m).</summary>
    public Term Measured(Stage system) => _measured.Of(system, () => y.Define(
        "N_in", "Nitrogen that is measured", "kgN", ProjectSection,
        y.Readings.Load(Effluent[system.Name], EffluentNitrogen), system.Name));

    // What is measured is shared among the animals as they excrete it, since F_gasMS goes by animal.
    protected override Term NitrogenInto(Stage system, NitrogenExcretion herd) => IsMeasured(system)
        ? Measured(system) * ShareOf(herd.Nitrogen, Farm.Nitrogen)
        : base.NitrogenInto(system, herd);

    /// <summary>
    /// F_gasMS,j,LT goes by system. A project's system that the IPCC has no row for takes the baseline's, and so earns nothing.
    /// </summary>
    protected override Term VolatilisedIn(Stage system, NitrogenExcretion herd)
    {
        if (NitrogenTables.VolatilisedOf(herd.Kind, system.Facts.Kind) is { } row)
        {
            return y[row];
        }

        return system.Side == Side.Baseline
            ? y[NitrogenTables.Volatilised.Row(NitrogenTables.Unlisted)]
            : VolatilisedInBaseline(herd);
    }
}

/// <param name="digester">Null if the project has none.</param>
internal sealed class Version8Leakage(Year year, Acm0010Equations equations, Tool14? digester) : Leakage(year, equations)
{
    /// <summary>Recalled: TOOL14's LE_AD is added, for digestate that is stored or composted.</summary>
    protected override List<Term> Sources() => digester is null ? base.Sources() : [.. base.Sources(), digester.Leakage()];
}
