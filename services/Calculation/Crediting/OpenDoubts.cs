namespace Cdm.Calculation.Crediting;

/// <summary>
/// Part of a year settles each doubt at the end that costs it most. For the whole year the other end can cost more, as when
/// a lower-of-two comes to rest on its other side. So a part stores what the other end would change, and the next part may
/// take it. Without this, a year that is approved in parts could earn more than the whole.
/// </summary>
internal sealed class OpenDoubts(Carryover? carried, Doubts doubts)
{
    private const string ChangeTitle = "Change if an approved period's doubt is settled the other way";

    private static readonly Clause Clause = new("CDM practice", "monitoring periods");

    /// <summary>The doubts that an account leaves open. There are none if it reaches the end of a crediting year.</summary>
    public static IEnumerable<OpenDoubt> LeftBy(Account account)
    {
        var last = account.Years[^1];
        var inDoubt = account.Pass.Data.Doubts.All;
        if (last.Time.End == last.Whole.End || inDoubt.Count == 0)
        {
            yield break;
        }

        var totals = account.Sheets.SelectMany(sheet => sheet.Memory.AnnualTotals)
            .Where(total => total.Term.Label?.Time is { } time && last.Whole.Contains(time))
            .ToList();
        var reduction = last.Emissions.Reduction;
        var graph = Graph.OfDoubts([reduction, .. totals.Select(total => total.Term)]);
        foreach (var column in inDoubt.Where(doubt => graph.Contains(doubt.Term)).GroupBy(doubt => doubt.Key.Name))
        {
            var values = graph.Values();
            foreach (var doubt in column)
            {
                values[graph[doubt.Term]] = doubt.Term.Number == doubt.Low ? doubt.High : doubt.Low;
            }

            graph.Evaluate(values);
            var open = new OpenDoubt { Name = column.Key, ReductionChangeTco2E = values[graph[reduction]] - reduction.Number };
            foreach (var (term, stored) in totals)
            {
                if (Math.Abs(values[graph[term]] - term.Number) > 0)
                {
                    var change = stored.Clone();
                    change.Value.Value = values[graph[term]] - term.Number;
                    open.Changes.Add(change);
                }
            }

            if (open.Changes.Count > 0 && double.IsFinite(open.ReductionChangeTco2E))
            {
                yield return open;
            }
        }
    }

    /// <summary>A value that is carried in, as it is once this period has settled the open doubts.</summary>
    public Term Resettled(CarriedValue value, Term asCarried)
    {
        List<Term> changes =
        [
            .. from doubt in carried?.OpenDoubts.AsEnumerable() ?? []
               from change in doubt.Changes
               where IsSameTotal(change, value)
               select IsTurned(doubt) * Memory.TermOf(change, ChangeTitle),
        ];
        return changes.Count > 0 && asCarried is { Label: { } label, Unit: { } unit }
            ? Sum([asCarried, .. changes]).Defined(label, unit)
            : asCarried;
    }

    /// <summary>Gives back what the approved days lost to a doubt that is now taken at its other end.</summary>
    public Emissions Resettle(Year y, Emissions emissions)
    {
        if (carried is not { OpenDoubts.Count: > 0 }
            || emissions is not { Project.Label: { } project, Reduction.Label: { } reduction })
        {
            return emissions;
        }

        var earlier = y.Source(Side.Project, "PE_resettled", "Doubts of the year's approved part, settled again", Clause,
            () => 0 - Sum(carried.OpenDoubts, doubt => IsTurned(doubt) * ChangeOfReduction(doubt)), mayBeNeglected: true);
        return emissions with
        {
            Project = (emissions.Project + earlier).Defined(project, TCo2e),
            Reduction = (emissions.Reduction - earlier).Defined(reduction, TCo2e),
        };
    }

    private static bool IsSameTotal(CarriedValue a, CarriedValue b) =>
        a.Symbol == b.Symbol && a.Qualifier == b.Qualifier && a.Methodology == b.Methodology && Equals(a.Period, b.Period);

    private static Term ChangeOfReduction(OpenDoubt doubt) => Term.Input(
        doubt.ReductionChangeTco2E, TCo2e, new Label("ER_change", ChangeTitle, Clause, doubt.Name),
        new Provenance(OriginKind.Carried, "ER_change"));

    /// <summary>1 if the doubt is taken at its other end, and 0 if it stays as it was approved.</summary>
    private Term IsTurned(OpenDoubt doubt) => doubts.Between(
        new DoubtKey(DoubtKind.LeftOpen, doubt.Name, default), (Low: 0, Likely: 0, High: 1), Fraction,
        new Label("turned", "Whether an approved period's doubt is settled the other way", Clause, doubt.Name),
        new Provenance(OriginKind.Adjustment, "turned"), TimeSpan.Zero);
}
