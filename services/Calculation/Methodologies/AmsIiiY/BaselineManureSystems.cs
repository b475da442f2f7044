using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>One of the baseline's systems: MS_Bl,i, its share of the manure, and MCF_b,i.</summary>
internal sealed record ManureSystemShare(Term Share, Term Mcf);

/// <summary>The systems that would hold the manure. Their shares go by the farm's records, or by their capacities.</summary>
internal sealed class BaselineManureSystems(Year year, FactList<ManureSystem> facts, ManureEquations manure) : Equations(year)
{
    public FactList<ManureSystem> Facts => facts;

    public bool GoByCapacity => facts.Exists(system => system.Capacity.IsStated);

    public List<ManureSystemShare> Systems => GoByCapacity ? Filling.Systems : ByRecords();

    /// <summary>All the manure, where the systems go by their capacities.</summary>
    public Term Handled => field ??= y.Readings.Total(ManureHandled);

    /// <summary>The manure that no system has room for, where they go by their capacities.</summary>
    public Term BeyondCapacity => Filling.Left;

    private Filled Filling => field ??= FillLowestFirst();

    private List<ManureSystemShare> ByRecords()
    {
        var shares = new BaselineShares(y, facts.ConvertAll(system => system.Share), "MS_Bl", Ams.Equation(1)).Shares;
        return facts.ConvertAll(system => new ManureSystemShare(shares[system.Index], Mcf(system)));
    }

    // A system with a higher factor takes only the manure that those with lower factors cannot.
    private Filled FillLowestFirst()
    {
        var clause = Ams.Equation(1);
        var factors = facts.ConvertAll(Mcf);
        var left = Handled;
        List<ManureSystemShare> systems = [];
        foreach (var system in facts.OrderBy(system => factors[system.Index].Number))
        {
            var name = system.Kind.ToString();
            var capacity = y.Stated(system.Capacity, "CAP", "Capacity of the baseline system", "t/d", clause, name);
            var taken = Lowest(left, capacity * y.Days);
            var share = y.Define("MS_Bl", "Share of the baseline system", "%", clause, ShareOf(taken, Handled), name);
            systems.Add(new ManureSystemShare(share, factors[system.Index]));
            left -= taken;
        }

        return new Filled(systems, left);
    }

    private Term Mcf(Fact<ManureSystem> system) => ManureSystemTable.Mcf(y, Side.Baseline, system.Kind, manure.Temperature);

    private sealed record Filled(List<ManureSystemShare> Systems, Term Left);
}
