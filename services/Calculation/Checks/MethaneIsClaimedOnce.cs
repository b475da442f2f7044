namespace Cdm.Calculation.Checks;

/// <summary>
/// Two methodologies may read one column, but not both earn on all of it: on the same waste, wastewater or herd, or on more
/// methane than a shared digester made. Energy is left aside, since the same gas can rightly earn as energy too.
/// </summary>
internal sealed class MethaneIsClaimedOnce() : Check(
    "CLAIMED_TWICE", Consequence.Withheld, new Clause("CDM practice", "combined methodologies"),
    "No two of a project's methodologies earn on the same waste, herd or gas")
{
    private const int Halvings = 12;
    private const double Allowance = 1.01;

    public override Topic Topic => Topic.Calculation;

    public override IEnumerable<Remark> Examine(Account account)
    {
        if (account.Sheets.Count == 1 || account.Sheet.Number > 0 || !account.IsComplete)
        {
            yield break;
        }

        var parts = account.Sheets.Select(sheet => new Part([.. account.Years.Select(year => year.ByMethodology[sheet.Number])]))
            .ToList();
        foreach (var log in account.Sheet.Data.Logbook.Logs.Where(IsAmountOrHerd))
        {
            var needed = parts.Sum(part => part.ShareNeededOf(log));
            if (needed > Allowance)
            {
                yield return Say($"The methodologies together earn on {needed:P0} of {log.Name}.")
                    .About(log.Name)
                    .Remedied($"Give each methodology only its own part, under a meter of its own.")
                    .Staking(_ => parts.Sum(part => part.LossAt(log, 1 / needed)));
            }
        }
    }

    private static bool IsAmountOrHerd(Log log) => log.IsAmount || log.Channel.Parameter.Unit.IsKindOf("head");

    /// <summary>One methodology's reduction, with its emissions and its energy held at their values.</summary>
    private sealed class Part
    {
        private readonly Term _reduction;
        private readonly Graph _graph;
        private readonly List<(Term Source, double Value)> _held;

        public Part(List<MethodologyYear> years)
        {
            _reduction = Sum(years, year => year.Emissions.Reduction);
            _graph = new Graph(_reduction);
            _held =
            [
                .. from y in years.SelectMany(year => year.Parts)
                   from source in y.Sources
                   where source.Side != Side.Baseline || y.MetersBehind(source.Term).Any(SharedMeters.IsEnergySupplied)
                   select (source.Term, source.Term.Number),
            ];
        }

        /// <summary>The least share of a column with which it would earn as much.</summary>
        public double ShareNeededOf(Log log)
        {
            var needed = 1.0;
            for (var halving = 1; halving <= Halvings; halving++)
            {
                var less = needed - Math.Pow(0.5, halving);
                needed = LossAt(log, less) > Stakes.Negligible ? needed : less;
            }

            return needed;
        }

        public double LossAt(Log log, double share)
        {
            var scaled = _graph.InputsNamed(log.Name).Select(input => (input, input.Number * share));
            return _reduction.Number - _graph.ValueOf(_reduction, scaled.Concat(_held));
        }
    }
}
