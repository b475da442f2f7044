namespace Cdm.Rules.Judging;

/// <summary>What Calculation worked out from the readings. Rules do no arithmetic on readings themselves.</summary>
internal sealed class Indicators(CalculationResult calculation)
{
    public CalculationResult Calculation => calculation;

    public bool Has(string symbol) => calculation.Indicators.Any(indicator => indicator.Symbol == symbol);

    /// <summary>
    /// The indicator must pass in every year, for every plant or for the one named. With none, evidence is missing.
    /// </summary>
    public Judgement Every(string symbol, Func<Figure, Judgement> judge, string? qualifier = null)
    {
        var found = calculation.Indicators.Where(
            one => one.Symbol == symbol && (qualifier is null || one.Qualifier == qualifier)).ToList();
        var severalYears = found.Exists(indicator => indicator.Year != found[0].Year);
        return found.Count == 0
            ? Undecided($"The readings give no {symbol}.")
                .Remedied($"Give the inputs that the calculation lacks.")
                .Citing([new CitedFact { Path = symbol }])
            : All(found.Select(indicator =>
            {
                var judgement = judge(FigureOf(indicator, severalYears)).For(qualifier is null ? indicator.Qualifier : null);
                return severalYears ? judgement.For(Phrases.Of($"Year {indicator.Year}")) : judgement;
            }));
    }

    private static Figure FigureOf(Indicator indicator, bool withYear)
    {
        if (indicator.Value is not { HasValue: true } value)
        {
            return new Figure(indicator.Title, null, [.. indicator.Missing.Select(name => new CitedFact { Path = name })]);
        }

        var path = indicator.Qualifier.Length == 0 ? indicator.Symbol : $"{indicator.Symbol}:{indicator.Qualifier}";
        return new Figure(indicator.Title, value, new CitedFact
        {
            Path = withYear ? FormattableString.Invariant($"{path}[{indicator.Year}]") : path,
            Value = Figure.Write(value.Value, value.Unit),
        });
    }
}
