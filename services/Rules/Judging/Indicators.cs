namespace Cdm.Rules.Judging;

/// <summary>What Calculation worked out from the readings. Rules do no arithmetic on readings themselves.</summary>
internal sealed class Indicators(CalculationResult calculation)
{
    public CalculationResult Calculation => calculation;

    /// <summary>The project applies another methodology beside this one.</summary>
    public bool IsCombined => calculation.Parts.Count > 1;

    /// <param name="name">A value of the list of indicators in the methodology's proto.</param>
    public IEnumerable<Indicator> Named(Enum name)
    {
        var symbol = IndicatorSymbols.Of(name);
        return calculation.Indicators.Where(indicator => indicator.Symbol == symbol);
    }

    public bool Has(Enum name) => Named(name).Any();

    /// <summary>Its highest value in any year. Null if it has none in a unit of this kind.</summary>
    public double? Highest(Enum name, string unit) => Named(name).Max(indicator => Unit.Of(unit).ValueOf(indicator.Value));

    /// <summary>Its mean over the years, each weighted by its assessed days. Null if it has no value.</summary>
    public double? Mean(Enum name, string unit)
    {
        var years = (
            from indicator in Named(name)
            join year in calculation.Years on indicator.Year equals year.Number
            let value = Unit.Of(unit).ValueOf(indicator.Value)
            where value is not null && year.ShareOfYear > 0
            select (Value: value, Weight: year.ShareOfYear)).ToList();
        return years.Count == 0 ? null : years.Sum(year => year.Value * year.Weight) / years.Sum(year => year.Weight);
    }

    /// <summary>
    /// The indicator must pass in every year, for every plant or for the one named. With none, evidence is missing.
    /// </summary>
    public Judgement Every(Enum name, Func<Figure, Judgement> judge, string? qualifier = null)
    {
        var symbol = IndicatorSymbols.Of(name);
        var found = Named(name).Where(one => qualifier is null || one.Qualifier == qualifier).ToList();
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
