namespace Cdm.Calculation.Formulas;

/// <summary>Why some terms have no value.</summary>
internal sealed class Unknowns
{
    private readonly HashSet<Term> _seen = new(ReferenceEqualityComparer.Instance);

    public Unknowns(params IEnumerable<Term> terms)
    {
        foreach (var term in terms)
        {
            Search(term, term);
        }
    }

    public List<Term> MissingInputs { get; } = [];

    /// <summary>The definitions whose own arithmetic fails, as when it divides by zero.</summary>
    public List<Term> Undefined { get; } = [];

    private void Search(Term term, Term definition)
    {
        if (term.Value is not null || !_seen.Add(term))
        {
            return;
        }

        definition = term.Operation == Operation.Definition ? term : definition;
        var needed = term is { Operation: Operation.Choice, Operands: [{ Value: { } condition }, var then, var otherwise] }
            ? [condition != 0 ? then : otherwise]
            : term.Operands;
        if (term.Operation == Operation.Input)
        {
            MissingInputs.Add(term);
        }
        else if (needed.All(operand => operand.Value is not null))
        {
            Undefined.Add(definition);
        }

        foreach (var operand in needed)
        {
            Search(operand, definition);
        }
    }
}
