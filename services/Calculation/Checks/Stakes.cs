namespace Cdm.Calculation.Checks;

/// <summary>An input with the value that it would have if a doubt about it proved right.</summary>
internal readonly record struct Correction(Term Input, double Value);

/// <summary>
/// How many tonnes rest on an input. The graph is worked again with the input corrected, so no list has to say which way
/// an input earns. A stake is positive where the project gains, and null where nobody can tell.
/// </summary>
internal sealed class Stakes(Account account)
{
    /// <summary>Less than a kilogram is what binary fractions leave of an input that cancels out.</summary>
    public const double Negligible = 1e-3;

    /// <summary>The whole period's reduction.</summary>
    public double? Everything => account.Reduction.Value is { } reduction ? Math.Max(reduction, 0) : null;

    private Graph Graph => field ??= new Graph(account.Reduction);

    /// <summary>The nodes of a column, a fact or a default that the reduction rests on, by the name that users know.</summary>
    public IEnumerable<Term> InputsNamed(string name) => Graph.InputsNamed(name);

    public double? IfCorrected(params IReadOnlyList<Correction> corrections)
    {
        var corrected = Graph.ValueOf(account.Reduction, corrections.Select(correction => (correction.Input, correction.Value)));
        var loss = account.Reduction.Number - corrected;
        return double.IsFinite(loss) ? loss : null;
    }

    /// <summary>Null, too, if the input reaches the result in some other way than through the graph.</summary>
    /// <param name="during">Only the nodes that overlap these days are changed.</param>
    public double? IfChanged(string name, Func<Term, double> change, Interval? during = null)
    {
        var named = Graph.InputsNamed(name);
        var inputs = named.Where(input => during is not { } days || input.Label?.Time?.Overlaps(days) != false);
        return named.Count > 0 ? IfCorrected([.. inputs.Select(input => new Correction(input, change(input)))]) : null;
    }

    /// <param name="correct">From a level, or an amount a day, to what it should have been.</param>
    public double? IfReadingsChanged(Log log, Func<double, double> correct) => IfChanged(log.Name, input =>
    {
        // One node can stand for many readings, as their sum or their mean.
        var readings = input.Label?.Time is { } time ? log.In(time) : log.All;
        if (readings.Count == 0)
        {
            return correct(input.Number);
        }

        var asRead = readings.Average(log.IntensityOf);
        var corrected = readings.Average(reading => correct(log.IntensityOf(reading)));
        return log.IsAmount && asRead > 0 ? input.Number * corrected / asRead : input.Number + corrected - asRead;
    });

    /// <summary>For an input that could be wrong either way, by any amount: null if that could cost tonnes, and else 0.</summary>
    public double? UnknownIfResting(string name)
    {
        var ifLower = IfChanged(name, input => input.Number - Math.Abs(input.Number) / 2);
        var ifHigher = IfChanged(name, input => input.Number + Math.Max(Math.Abs(input.Number), 1));
        return ifLower > Negligible || ifHigher > Negligible ? null : 0;
    }

    /// <summary>
    /// The most that the reduction falls if any one column or fact is scaled until an excess is gone. Nobody can tell which
    /// of them is wrong, so the worst counts.
    /// </summary>
    public double? ToRemove(Term excess, Interval? during = null)
    {
        if (account.Reduction.Value is null)
        {
            return null;
        }

        var own = new Graph(excess);
        var suspects = own.Terms
            .Where(term => term.Provenance?.Kind is OriginKind.Reading or OriginKind.Fact or OriginKind.Override)
            .Where(term => term.Unit is not { Offset: > 0 })
            .GroupBy(term => term.Provenance?.Name ?? "");
        var worst = 0.0;
        foreach (var suspect in suspects)
        {
            if (InputsNamed(suspect.Key).Any() && ScaleThatRemoves(excess, own, suspect) is { } scale)
            {
                var loss = IfChanged(suspect.Key, input => input.Number * scale, during);
                worst = Math.Max(worst, loss ?? account.Reduction.Number);
            }
        }

        return worst;
    }

    // A balance is all but linear in each input, so one step of the secant is close enough to weigh it.
    private static double? ScaleThatRemoves(Term excess, Graph graph, IEnumerable<Term> inputs)
    {
        const double trial = 0.9;
        var values = graph.Values();
        foreach (var input in inputs)
        {
            values[graph[input]] *= trial;
        }

        graph.Evaluate(values);
        var slope = (excess.Number - values[graph[excess]]) / (1 - trial);
        var scale = 1 - excess.Number / slope;
        return Math.Abs(slope) > 1e-9 * Math.Abs(excess.Number) && double.IsFinite(scale) ? Math.Max(scale, 0) : null;
    }
}
