using Cdm.Calculation.Methodologies.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The methane of the volatile solids that are taken out of manure: without the project, and in its storage.</summary>
internal sealed class Manure(Year y, Fact<AmsIiiYFacts> project, Solids solids)
{
    private static readonly Clause Avoided = Ams.Equation(1);

    private static readonly Parameter Volatile =
        Parameter.Level("volatile_solids", "VS_ss", "Volatile solids in the dry matter", "%", Frequency.Quarterly, Avoided);

    private static readonly Parameter Handled =
        Parameter.Amount("manure", "M_manure", "Manure that the farm handles", "t", Frequency.Yearly, Avoided);

    private static readonly Default BaselineUncertainty =
        new("UF_b", "Model uncertainty factor of the baseline", 0.94, Fraction, Avoided) { Row = "manure" };

    private static readonly Default ProjectUncertainty =
        new("UF_p", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(6));

    private static readonly Default Density = new("D_CH4", "Density of methane", 0.67, "kgCH4/m3", Avoided);

    private readonly Fact<SeparatedManure> _facts = project.Manure;

    private Term Capacity => field ??= y.Define(
        "B0_w", "Methane that the herd's volatile solids can give", "m3/kg", Ams.Equation(2),
        Livestock.WeightedCapacity(y, _facts));

    private Term Temperature =>
        y.Stated(_facts.MeanTemperature, "T_mean", "Mean air temperature over a year", "degC", ManureSystems.Table);

    public Term Baseline() => y.Source(Side.Baseline, "BE_manure", "Manure management", Avoided, () =>
    {
        solids.NoteWetSamples();
        var separated = Sum(y.Months, month => y.Define("VS_counted", "Volatile solids that were dry enough", Tonnes, Avoided,
            solids.WhileDry(month, VolatileSolids, isOfSolids: true), time: month));
        var mcf = y.Define("MCF_b", "Methane conversion factor of the baseline's systems", Fraction, Avoided, BaselineMcf());
        if (_facts.LiquidSystem is { IsStated: true } liquid)
        {
            Liquid.Indicate(y, project, liquid.Path, ManureSystems.Mcf(y, Side.Baseline, liquid, Temperature), mcf);
        }

        return Capacity * separated * y[BaselineUncertainty] * y.GwpMethane * y[Density] * mcf;
    });

    public Term Storage() => y.Source(Side.Project, "PE_storage", "Storage of the solids", Ams.Equation(6), () =>
        ManureSystems.Mcf(y, Side.Project, ManureSystemKind.SolidStorage, Temperature) * y[ProjectUncertainty]
        * Capacity * VolatileSolids(y.Time) * y.GwpMethane * y[Density]);

    private Term VolatileSolids(Interval time) => y.Readings.Load(time, Solids.Wet, Solids.DryMatter, Volatile);

    private Term BaselineMcf()
    {
        var systems = _facts.Baseline;
        if (systems.Count == 0)
        {
            return y.Missing(_facts.Baseline, "The systems that would hold the manure");
        }

        var factors = systems.ConvertAll(system => ManureSystems.Mcf(y, Side.Baseline, system.Kind, Temperature));
        var shares = systems.ConvertAll(system => system.Share);
        if (!systems.Exists(system => system.Capacity.IsStated))
        {
            return Sum(Shares.Of(y, shares, "MS_Bl", Avoided).Zip(factors, (share, mcf) => share * mcf));
        }

        return shares.Find(share => share.IsStated) is { } mixed
            ? throw new BadInputException(mixed.Path, "Expected a share for every system, or a capacity for every system.")
            : FillLowestFirst([.. systems.Zip(factors).OrderBy(system => system.Second.Number)]);
    }

    // With no records, a system with a higher factor takes only what those below it cannot.
    private Term FillLowestFirst(List<(Fact<ManureSystem> Facts, Term Mcf)> systems)
    {
        var manure = y.Readings.Total(Handled);
        var (left, weighted) = (manure, new List<Term>());
        foreach (var (system, mcf) in systems)
        {
            var name = system.Kind.ToString();
            var capacity = y.Stated(system.Capacity, "CAP", "Capacity of the baseline system", "t/d", Avoided, name);
            var taken = Lowest(left, capacity * y.Days);
            weighted.Add(y.Define("MS_Bl", "Share of the baseline system", "%", Avoided, ShareOf(taken, manure), name) * mcf);
            left -= taken;
        }

        if (left.Value > 1e-9 * manure.Value)
        {
            y.Note(Findings.Warning(Topic.Calculation, "MANURE_ABOVE_CAPACITY", Avoided.ToString(),
                $"In {y.Time}, {left.Number:N0} t of the manure is beyond the capacity of the baseline's systems. That share earns nothing.")
                .About(Handled.Name));
        }

        return Sum(weighted);
    }
}
