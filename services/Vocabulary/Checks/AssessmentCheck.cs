using Date = Google.Type.Date;

namespace Cdm.Vocabulary;

/// <summary>An assessment may come from any client, so its trace and its dates are checked before they are followed.</summary>
public static class AssessmentCheck
{
    public static IEnumerable<InputProblem> Of(Assessment assessment)
    {
        var nodes = assessment.Trace?.Nodes ?? [];
        for (var place = 0; place < nodes.Count; place++)
        {
            if (!HasItsOperands(nodes[place]) || nodes[place].Operands.Any(operand => operand < 0 || operand >= place))
            {
                yield return Problem($"trace.nodes[{place}]", "Expected an operation with its operands, each an earlier node.");
            }

            if (nodes[place].Period is { } period && !IsReal(period))
            {
                yield return Problem($"trace.nodes[{place}].period", "Expected a first and a last day.");
            }
        }

        foreach (var (i, year) in assessment.Years.Index())
        {
            if (nodes.Count > 0 && NodesOf(year).Any(node => node < 0 || node >= nodes.Count))
            {
                yield return Problem($"years[{i}].nodes", "Expected places in the trace.");
            }

            if (!IsReal(year.Period))
            {
                yield return Problem($"years[{i}].period", "Expected a first and a last day.");
            }
        }

        if (assessment.Period is not null && !IsReal(assessment.Period))
        {
            yield return Problem("period", "Expected a first and a last day.");
        }
    }

    private static InputProblem Problem(string field, string message) => new() { Field = field, Message = message };

    private static IEnumerable<int> NodesOf(CreditingYear year) => year.Terms
        .Where(term => term.HasNode)
        .Select(term => term.Node)
        .Concat(year.Nodes is { } at ? [at.Baseline, at.Project, at.Leakage, at.Reduction, at.Issuable] : []);

    private static bool IsReal(Period? period) =>
        period is not null && IsReal(period.Start) && IsReal(period.End)
        && Interval.DayOf(period.Start) <= Interval.DayOf(period.End);

    private static bool IsReal(Date? day) =>
        day is { Year: > 0 and < 9999, Month: > 0 and <= 12, Day: > 0 } && day.Day <= DateTime.DaysInMonth(day.Year, day.Month);

    private static bool HasItsOperands(TraceNode node) => (node.Operation, node.Operands.Count) switch
    {
        (Operation.Input, 0) => true,
        (Operation.Constant, 0) => node.HasValue && double.IsFinite(node.Value),
        (Operation.Definition or Operation.Exp or Operation.SquareRoot or Operation.RoundDown, 1) => true,
        (Operation.Difference or Operation.Quotient or Operation.Below or Operation.AtMost, 2) => true,
        (Operation.Choice, 3) => true,
        (Operation.Sum or Operation.Product or Operation.Lowest or Operation.Highest, _) => true,
        (Operation.Mean or Operation.StandardDeviation, _) => true,
        (Operation.Lookup, > 0 and var count) => count % 2 == 0,
        _ => false,
    };
}
