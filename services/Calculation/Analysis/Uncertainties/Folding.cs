namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>
/// Turns a graph into the fewest instructions that a trial needs. All that is certain becomes a number, numbers are carried
/// through products and gathered in sums, and what is worked twice is worked once. The first values are the deviates.
/// </summary>
internal sealed class Folding
{
    private readonly Dictionary<Instruction, int> _values = [];
    private readonly int _deviates;

    public Folding(Graph graph, Term result, List<UncertainInput> inputs)
    {
        _deviates = inputs.Count;
        var folded = new Scaled?[graph.Terms.Count];
        foreach (var (deviate, input) in inputs.Index())
        {
            foreach (var (term, spread) in input.Spreads)
            {
                folded[graph[term]] = Combine([Scaled.Number(term.Number), new(spread, deviate)]);
            }
        }

        for (var place = 0; place <= graph[result]; place++)
        {
            var isCertain = true;
            foreach (var operand in graph.OperandsOf(place))
            {
                isCertain &= folded[operand] is null;
            }

            folded[place] ??= isCertain
                ? null
                : Fold(graph.Terms[place], Array.ConvertAll(graph.OperandsOf(place).ToArray(), At));
        }

        Result = Plain(At(graph[result]));

        Scaled At(int place) => folded[place] ?? Scaled.Number(graph.Terms[place].Number);
    }

    /// <summary>Each makes the next value, from earlier ones. Some may not lead to the result.</summary>
    public List<Instruction> Instructions { get; } = [];

    public int Result { get; }

    // What was uncertain may have cancelled out, or been multiplied by nothing.
    private Scaled? Fold(Term term, Scaled[] x) =>
        Array.TrueForAll(x, operand => operand.IsNumber) ? null : Fold(term.Operation, x);

    private Scaled Fold(Operation operation, Scaled[] x) => operation switch
    {
        Operation.Definition => x[0],
        Operation.Sum => Combine(x),
        Operation.Difference => Combine([x[0], x[1].Times(-1)]),
        Operation.Mean => Combine(x).Times(1.0 / x.Length),
        Operation.Product => x.OrderBy(factor => factor.Value).Aggregate(Multiply),
        Operation.Quotient when x[1].IsNumber => x[0].Times(1 / x[1].Scale),
        Operation.Quotient => Emit(operation, x[0] with { Scale = 1 }, x[1] with { Scale = 1 }).Times(x[0].Scale / x[1].Scale),
        Operation.Lowest or Operation.Highest => x.Aggregate((a, b) => Emit(operation, a, b)),
        Operation.Choice when x[0].IsNumber => x[0].Scale != 0 ? x[1] : x[2],
        Operation.Lookup =>
            x.Skip(2).Chunk(2).Aggregate(x[1], (lower, band) => Fold(Operation.Choice, [AtMost(band[0], x[0]), band[1], lower])),
        _ => Emit(operation, x),
    };

    private Scaled AtMost(Scaled a, Scaled b) =>
        a.IsNumber && b.IsNumber ? Scaled.Number(a.Scale <= b.Scale ? 1 : 0) : Emit(Operation.AtMost, a, b);

    private Scaled Multiply(Scaled a, Scaled b) =>
        a.IsNumber ? b.Times(a.Scale)
        : b.IsNumber ? a.Times(b.Scale)
        : Emit(Operation.Product, a with { Scale = 1 }, b with { Scale = 1 }).Times(a.Scale * b.Scale);

    // A sum is divided by its first part, so that twelve months which are all 5% uncertain share one value, 1 + 0.05 z.
    private Scaled Combine(Scaled[] terms)
    {
        var parts = terms.GroupBy(term => term.Value, (value, like) => new Scaled(like.Sum(term => term.Scale), value))
            .Where(part => part.Scale != 0).OrderBy(part => part.Value).ToList();
        if (parts.Count < 2)
        {
            return parts.FirstOrDefault(Scaled.Number(0));
        }

        var uncertain = parts.FindAll(part => !part.IsNumber);
        double[] weights = [.. uncertain.Select(part => Tidy(part.Scale / parts[0].Scale)), parts[0].IsNumber ? 1 : 0];
        return new(parts[0].Scale, Add(new(Operation.Sum, [.. uncertain.Select(part => part.Value)], weights)));
    }

    // Sheds the last bits, in which ratios that are the same on paper differ.
    private static double Tidy(double ratio) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(ratio) + 128) & ~255L);

    private Scaled Emit(Operation operation, params Scaled[] operands) =>
        new(1, Add(new(operation, Array.ConvertAll(operands, Plain), [])));

    // The same as one value, with no number beside it.
    private int Plain(Scaled x) =>
        x.IsNumber ? Add(new(Operation.Sum, [], [x.Scale]))
        : x.Scale == 1 ? x.Value
        : Add(new(Operation.Sum, [x.Value], [x.Scale, 0]));

    private int Add(Instruction instruction)
    {
        if (_values.TryAdd(instruction, _deviates + Instructions.Count))
        {
            Instructions.Add(instruction);
        }

        return _values[instruction];
    }

    /// <summary>A number times one of the trial's values, or the number alone.</summary>
    private readonly record struct Scaled(double Scale, int Value)
    {
        public bool IsNumber => Value < 0;

        public static Scaled Number(double number) => new(number, -1);

        public Scaled Times(double number) => Scale * number == 0 ? Number(0) : this with { Scale = Scale * number };
    }
}
