namespace Cdm.Rules.Investment;

/// <summary>What a project makes that has a value.</summary>
/// <param name="Energy">Each kind once. "Unspecified" stands for heat or power, where the facts do not say which.</param>
/// <param name="Goods">It makes compost, fuel or recyclables.</param>
internal sealed record Products(IReadOnlyList<EnergyKind> Energy, bool Goods)
{
    public static Products None { get; } = new([], Goods: false);

    /// <summary>The MWh of each kind that the readings show in a year. Empty if they cover less than a year.</summary>
    public IReadOnlyDictionary<EnergyKind, double> Yearly { get; private init; } = new Dictionary<EnergyKind, double>();

    /// <summary>The same, with any energy that the readings show and the facts leave out.</summary>
    public Products WithMetered(Indicators indicators)
    {
        List<EnergyKind> metered = [];
        if (indicators.Highest(OperationIndicator.Electricity, "MW") > 0)
        {
            metered.Add(EnergyKind.Electricity);
        }

        if (indicators.Highest(OperationIndicator.Heat, "MW") > 0)
        {
            metered.Add(EnergyKind.Heat);
        }

        return this with { Energy = [.. Energy.Union(metered)], Yearly = YearlyEnergy(indicators) };
    }

    private static Dictionary<EnergyKind, double> YearlyEnergy(Indicators indicators)
    {
        Dictionary<EnergyKind, double> yearly = [];
        var years = indicators.Calculation.Years.Sum(year => year.ShareOfYear);
        Add(EnergyKind.Electricity, OperationIndicator.TotalElectricity);
        Add(EnergyKind.Heat, OperationIndicator.TotalHeat);
        return yearly;

        // A season says little of a year.
        void Add(EnergyKind kind, OperationIndicator name)
        {
            if (years >= 1 && indicators.Named(name).Sum(total => Unit.Of("MWh").ValueOf(total.Value)) is > 0 and var made)
            {
                yearly[kind] = made / years;
            }
        }
    }
}
