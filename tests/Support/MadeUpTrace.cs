namespace Cdm.Support;

/// <summary>A trace written by hand, of no methodology. Each operation is given the value that it should have.</summary>
public sealed class MadeUpTrace
{
    public Trace Trace { get; } = new();

    public int Constant(double value, string symbol = "") =>
        Add(new() { Operation = Operation.Constant, Value = value, Symbol = symbol });

    public int Default(string symbol, double value) => Add(new()
    {
        Operation = Operation.Input,
        Symbol = symbol,
        Value = value,
        Origin = new() { Kind = OriginKind.Default, Name = symbol },
    });

    public int Reading(string symbol, int month, double value, OriginKind kind = OriginKind.Reading) => Add(new()
    {
        Operation = Operation.Input,
        Symbol = symbol,
        Value = value,
        Period = Interval.Month(new DateTime(2021, month, 1)).ToPeriod(),
        Origin = new() { Kind = kind, Name = symbol },
    });

    public int Apply(Operation operation, double value, params IEnumerable<int> operands) =>
        Add(new() { Operation = operation, Value = value, Operands = { operands } });

    public int Define(string symbol, int formula) => Add(new()
    {
        Operation = Operation.Definition,
        Symbol = symbol,
        Value = Trace.Nodes[formula].Value,
        Operands = { formula },
    });

    /// <summary>An eligible year, 2021, whose baseline and reduction are a formula.</summary>
    public Assessment Assessment(int formula)
    {
        var tonnes = Trace.Nodes[formula].Value;
        var (baseline, none, days) =
            (Define("BE", formula), Define("PE", Constant(0)), Dossiers.Days("2021-01-01", "2021-12-31"));
        var reduction = Define("ER", baseline);
        var issuable = Define("issuable", Apply(Operation.RoundDown, Math.Floor(tonnes), reduction));
        var year = new CreditingYear
        {
            Number = 1,
            Period = days,
            BaselineTco2E = tonnes,
            ProjectTco2E = 0,
            LeakageTco2E = 0,
            ReductionTco2E = tonnes,
            IssuableTco2E = (int)tonnes,
            Nodes = new() { Baseline = baseline, Project = none, Leakage = none, Reduction = reduction, Issuable = issuable },
        };
        return new()
        {
            Verdict = Verdict.Eligible,
            Period = days,
            Years = { year },
            Vintages = { new Vintage { Year = 2021, Period = days, IssuableTco2E = (int)tonnes } },
            IssuableTco2E = (int)tonnes,
            Trace = Trace,
        };
    }

    /// <summary>A year of 600 t. Its first half has 300 t, for which 310 t are claimed.</summary>
    public static Assessment ClaimForHalfAYear()
    {
        var trace = new MadeUpTrace();
        var assessment = trace.Assessment(trace.Default("a", 600));
        var half = Dossiers.Days("2021-01-01", "2021-06-30");
        assessment.Claim = new ClaimCheck { Period = half, ClaimedTco2E = 310, ReductionTco2E = 300, GapTco2E = 10 };
        return assessment;
    }

    /// <summary>A year in which every operation of the contract has a part, on both sides of each threshold.</summary>
    public static Assessment EveryOperation()
    {
        var t = new MadeUpTrace();
        var (two, three, nine) = (t.Default("a", 2), t.Default("b", 3), t.Default("c", 9));
        int[] samples = [t.Reading("x", 1, 2), t.Reading("x", 2, 4), t.Reading("x", 3, 6)];
        int[] parts =
        [
            t.Apply(Operation.Difference, 8, nine, t.Apply(Operation.Difference, 1, three, two)),
            t.Apply(Operation.Quotient, 1.5, nine, t.Apply(Operation.Product, 6, two, three)),
            t.Apply(Operation.Product, 45, nine, t.Apply(Operation.Sum, 5, two, three)),
            t.Apply(Operation.Quotient, 1.5, two, t.Constant(16.0 / 12, "16/12")),
            t.Apply(Operation.Difference, 5, two, t.Constant(-3)),
            t.Apply(Operation.Lowest, 2, three, two),
            t.Apply(Operation.Highest, 6, samples),
            t.Apply(Operation.Mean, 4, samples),
            t.Apply(Operation.StandardDeviation, 2, samples),
            t.Apply(Operation.Exp, 1, t.Constant(0)),
            t.Apply(Operation.SquareRoot, 3, nine),
            t.Apply(Operation.RoundDown, 3, t.Constant(2.9999999)),
            t.Apply(Operation.Below, 0, two, two),
            t.Apply(Operation.AtMost, 1, two, two),
            t.Apply(Operation.Choice, 9, t.Apply(Operation.Below, 0, three, two), two, nine),
            t.Apply(Operation.Choice, 2, three, two, nine),
            t.Apply(Operation.Lookup, 9, three, two, t.Constant(3), nine),
            t.Apply(Operation.Lookup, 2, two, two, t.Constant(3), nine),
            Bands(two, 10), Bands(three, 20), Bands(nine, 40),
        ];
        return t.Assessment(t.Apply(Operation.Sum, 175, parts));

        int Bands(int key, double value) =>
            t.Apply(Operation.Lookup, value,
                [key, .. new double[] { 10, 3, 20, 5, 30, 7, 40 }.Select(number => t.Constant(number))]);
    }

    /// <summary>Each level is the mean of the level below with itself, so there are 2 to the power of the depth paths.</summary>
    public static Assessment Doubling(int depth, bool named)
    {
        var t = new MadeUpTrace();
        var (level, two) = (t.Default("a", 100), t.Constant(2));
        for (var i = 0; i < depth; i++)
        {
            var (left, right) = named ? (t.Define($"L_{i}", level), t.Define($"R_{i}", level)) : (level, level);
            level = t.Apply(Operation.Quotient, 100, t.Apply(Operation.Sum, 200, left, right), two);
        }

        return t.Assessment(level);
    }

    /// <summary>A tangle of operations on earlier nodes. Its values mean nothing: each is 1.</summary>
    public static Assessment AtRandom(int seed)
    {
        var (t, random) = (new MadeUpTrace(), new Random(seed));
        List<int> nodes = [t.Constant(1), t.Default("a", 1), t.Reading("x", 1, 1), t.Reading("x", 2, 1, OriginKind.Gap)];
        while (nodes.Count < 80)
        {
            var operation = (Operation)random.Next((int)Operation.Definition, (int)Operation.Lookup + 1);
            var count = operation switch
            {
                Operation.Definition or Operation.Exp or Operation.SquareRoot or Operation.RoundDown => 1,
                Operation.Difference or Operation.Quotient or Operation.Below or Operation.AtMost => 2,
                Operation.Choice => 3,
                Operation.Lookup => 2 * random.Next(1, 7),
                _ => random.Next(0, 13),
            };
            nodes.Add(t.Apply(operation, 1, random.GetItems([.. nodes], count)));
        }

        return t.Assessment(nodes[^1]);
    }

    private int Add(TraceNode node)
    {
        Trace.Nodes.Add(node);
        return Trace.Nodes.Count - 1;
    }
}
