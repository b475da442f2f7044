namespace Cdm.Rules.Investment;

/// <summary>What a project makes that has a value.</summary>
/// <param name="Energy">Each kind once. "Unspecified" stands for heat or power, where the facts do not say which.</param>
/// <param name="Goods">It makes compost, fuel or recyclables.</param>
internal sealed record Products(IReadOnlyList<EnergyKind> Energy, bool Goods)
{
    public static Products None { get; } = new([], Goods: false);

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

        return this with { Energy = [.. Energy.Union(metered)] };
    }
}
