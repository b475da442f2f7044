namespace Cdm.Calculation.Tools;

internal sealed class CaptivePlantFactorIsInRange() : Check<ElectricityConsumption>(
    RangeRemarks.Code, Consequence.Withheld, Tool05.OptionB1, "A captive plant's fuel and electricity give a possible factor")
{
    // In t CO2/MWh. The best gas plants emit about 0.33, and a small diesel set at part load about 1.3.
    private static readonly Ranges OfFossilFuel = TypicalRanges.Estimated(possible: (0.2, 4), usual: (0.33, 1.6));
    private static readonly Ranges OfCogeneration = TypicalRanges.Estimated(possible: (0, 4), usual: (0.15, 1.6));
    private static readonly Ranges WithBiomass = TypicalRanges.Estimated(possible: (0, 4), usual: (0, 1.6));

    protected override IEnumerable<Remark> Examine(Year y, ElectricityConsumption use)
    {
        if (use.IsFromGrid || use.Plant.Option.Value != CaptivePlantOption.MeasuredFactor)
        {
            yield break;
        }

        foreach (var factor in y.Defined("EF_EL,plant"))
        {
            var ranges = RangesOf(use);
            var place = Phrases.Of($"The captive plant's emission factor in {y.Time}");
            if (factor.Value is { } value && RangeRemarks.On(use.Plant.Path, place, value, "tCO2/MWh", ranges) is { } remark)
            {
                yield return remark.Staking(factor, ranges.Usual.Nearest(value));
            }
        }
    }

    private static Ranges RangesOf(ElectricityConsumption use)
    {
        if (use.FuelOfPlant.Uses.Exists(burnt => burnt.Fuel.IsBiomass))
        {
            return WithBiomass;
        }

        return use.Plant.Value?.Cogeneration == true ? OfCogeneration : OfFossilFuel;
    }
}

/// <summary>A plant that is the only supply gave all that was used. No option would notice if it could not have.</summary>
internal sealed class CaptivePlantCouldSupplyTheUse() : BalanceCheck<ElectricityConsumption>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "POWER_ABOVE_CAPTIVE_PLANT", Consequence.Withheld, new Clause("Verification practice", "energy balance"),
        "A captive plant's fuel or capacity could give the electricity that is used",
        Amount: "Electricity used", Limit: "Most that the captive plant could give", "MWh", Tolerance: 0.1);

    /// <summary>That of a new combined cycle, which is the highest in TOOL09's table of power plants.</summary>
    public const double BestEfficiency = 0.62;

    protected override IEnumerable<Weighing> Weigh(Year y, ElectricityConsumption use)
    {
        var isOnlySupply = use.Side != Side.Baseline && use.Supply.Source.Value == PowerSource.CaptivePlant;
        var most = use.Plant.Option.Value switch
        {
            CaptivePlantOption.MeasuredFactor when isOnlySupply => y.Readings.Total(Tool05Parameters.PlantGeneration),
            CaptivePlantOption.AllFuel when isOnlySupply => use.FuelOfPlant.Energy * BestEfficiency,
            CaptivePlantOption.RatedCapacity when isOnlySupply => use.RatedCapacity * y.Days,
            _ => null,
        };
        if (most is not null)
        {
            var factor = Tool05Defaults.PlantFactor.Row(Tool05Defaults.ProjectRow);
            yield return new Weighing(use.Consumed, most) { EmissionsOfExcess = Term.Constant(factor.Value, factor.Unit) };
        }
    }
}

/// <summary>Under option B1, too much electricity or too little fuel lowers the plant's factor.</summary>
internal sealed class CaptivePlantsFuelHoldsItsPower() : BalanceCheck<ElectricityConsumption>(BalanceRules.EnergyWithinFuel)
{
    // Only a combined cycle, which burns gas, does better than the best engines.
    private const double BestEngine = 0.5;

    protected override IEnumerable<Weighing> Weigh(Year y, ElectricityConsumption use)
    {
        if (use.IsFromGrid || use.Plant.Option.Value != CaptivePlantOption.MeasuredFactor)
        {
            yield break;
        }

        const double best = CaptivePlantCouldSupplyTheUse.BestEfficiency;
        var burnsGas = use.FuelOfPlant.Uses.Exists(burnt => burnt.Fuel.Ipcc == IpccFuel.NaturalGas);
        var generated = y.Readings.Total(Tool05Parameters.PlantGeneration);
        yield return new Weighing(generated / best, use.FuelOfPlant.Energy, use.Plant.Path)
        {
            UsualShare = burnsGas ? null : BestEngine / best,
        };
    }
}
