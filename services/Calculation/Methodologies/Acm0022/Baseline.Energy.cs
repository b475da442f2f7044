using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

// Procedures C and D: the electricity, heat and natural gas that the plant displaces.
internal sealed partial class Baseline
{
    private Fact<Acm0022Power> PowerSource => _facts.Power;

    private Fact<Acm0022Heat> HeatSource => _facts.Heat;

    private IEnumerable<Term> EnergyAndGas(Treatment t, Term? discount)
    {
        var (power, heat, gas) = Supplied(t);
        var (isPowerJoint, isHeatJoint) = (PowerSource.Value == Acm0022Power.P2, HeatSource.Value == Acm0022Heat.H2);
        List<Term> energy = [];
        if (power is not null && !isPowerJoint)
        {
            var clause = Acm0022Text.Methodology.At("procedure C.1.1");
            energy.Add(Source("BE_EC", "Electricity displaced", clause, t.Qualifier, discount, () => Electricity(power, t)));
        }

        if (heat is not null && !isHeatJoint)
        {
            energy.Add(Source("BE_HG", "Heat displaced", Eq(15), t.Qualifier, discount, () => Heat(heat)));
        }

        if (energy.Count > 0)
        {
            yield return y.Define("BE_EN", "Energy displaced", TCo2e, Eq(14), Sum(energy), t.Qualifier);
        }

        if (new[] { isPowerJoint ? power : null, isHeatJoint ? heat : null }.OfType<Term>().ToList() is [_, ..] joint)
        {
            yield return Source("BE_EN,cogen", "Cogeneration displaced", Eq(16), t.Qualifier, discount, () =>
                Sum(joint, part => part.In("TJ")) / y.StatedOr(_facts.CogenerationEfficiency, CogenerationEfficiency)
                    * FuelFactor());
        }

        if (gas is not null)
        {
            yield return Source("BE_NG", "Natural gas displaced", Eq(17), t.Qualifier, discount,
                () => gas * Tool03.EmissionFactor(y, Side.Baseline, _facts.NetworkGas));
        }
    }

    /// <summary>The energy that earns credit. Each kind is null if the treatment supplies none.</summary>
    private (Term? Power, Term? Heat, Term? Gas) Supplied(Treatment t)
    {
        var claimsHeat = t.Makes(WasteProduct.Heat) && HeatSource.IsStated && plant.Facts.Value?.HeatToCementWorks != true;
        var power = t.Makes(WasteProduct.Electricity)
            ? y.Readings.Total(plant.Output(t, WasteProduct.Electricity, ElectricityGenerated))
            : null;
        var heat = claimsHeat ? y.Readings.Total(plant.Output(t, WasteProduct.Heat, HeatGenerated)) : null;
        if (t.Process != WasteProcess.Digestion)
        {
            return (power, heat, null);
        }

        var gas = t.Makes(WasteProduct.GasToGrid) ? y.Readings.Load(plant.Normal(GasToGrid), GasCalorificValue) : null;
        var balance = new BiogasBalance(y, plant.Gas, plant.Flare, plant.Digester.MethaneProduced,
            Sum(new[] { power, heat, gas }.OfType<Term>()));
        return (
            power is null ? null : balance.Credited("EG", ElectricityGenerated.Title, "MWh", power),
            heat is null ? null : balance.Credited("HG", HeatGenerated.Title, "GJ", heat),
            gas is null ? null : balance.Credited("NG", GasToGrid.Title, "GJ", gas));
    }

    private Term Electricity(Term generated, Treatment t)
    {
        var supply = _facts.PowerSupply;
        return (PowerSource.Value, supply.Value?.Source) switch
        {
            (Acm0022Power.Unspecified, _) => generated * y.Missing(PowerSource, "Where the electricity would have come from"),
            (not (Acm0022Power.P4 or Acm0022Power.P6), _) =>
                Year.None(PowerSource, "No fossil fuel would have made the electricity."),
            (Acm0022Power.P4, V1.PowerSource.Grid or V1.PowerSource.BothGridAffected)
                or (Acm0022Power.P6, V1.PowerSource.CaptivePlant or V1.PowerSource.BothPlantAffected) =>
                throw new BadInputException($"{supply.Path}.source",
                    "P4 is a captive plant and P6 is the grid. This source says otherwise."),
            _ => Tool05.Emissions(y, Side.Baseline, supply, generated, t.Qualifier),
        };
    }

    private Term Heat(Term supplied) => HeatSource.Value == Acm0022Heat.H4
        ? supplied * FuelFactor() / Tool09.Efficiency(y, _facts.BoilerEfficiency)
        : Year.None(HeatSource, "The heat would not have come from a fossil boiler.");

    private Term FuelFactor()
    {
        var (factor, substitute) =
            (Tool03.EmissionFactor(y, Side.Baseline, _facts.Fuel), _facts.SubstituteFuel);
        return substitute.IsStated ? Lowest(factor, Tool03.EmissionFactor(y, Side.Baseline, substitute)) : factor;
    }
}
