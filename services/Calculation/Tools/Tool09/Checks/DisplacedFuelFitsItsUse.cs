namespace Cdm.Calculation.Tools;

/// <summary>A fuel's values are held to its name, so this holds the name to what the fuel is for.</summary>
internal abstract class DisplacedFuelFitsItsUse(Clause clause, string title, Ranges factors)
    : Check<FuelProperties>(RangeRemarks.Code, Consequence.Withheld, clause, title)
{
    /// <summary>Coal, lignite and peat lie within the usual range. Only a steelworks' gases lie above it.</summary>
    protected static readonly Ranges OfBoilerFuel = TypicalRanges.Estimated(possible: (0, 0.37), usual: (0, 0.12));

    private static readonly Unit FactorUnit = "tCO2/GJ";

    /// <summary>The fuels of this use.</summary>
    protected abstract IEnumerable<Fact<Fuel>> FuelsOf(Year y);

    protected sealed override IEnumerable<Remark> Examine(Year y, FuelProperties fuel)
    {
        var path = fuel.Facts.Path;
        if (fuel.IsBiomass || !FuelsOf(y).Any(used => used.Path == path)
            || fuel.EmissionFactor.In(FactorUnit).Value is not { } factor)
        {
            yield break;
        }

        if (RangeRemarks.On(path, Phrases.Literal(path), factor, FactorUnit.ToString(), factors) is { } remark)
        {
            var input = fuel.EmissionFactor;
            yield return remark.Staking(input, input.Number * factors.Usual.Nearest(factor) / factor);
        }
    }
}
