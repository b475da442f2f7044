namespace Cdm.Calculation.Accounts;

/// <summary>One source of emissions, as the summary lists it.</summary>
internal sealed record Source(Side Side, Label Label, Term Term, Accounting Accounting, string Reason)
{
    public string Name => SeriesCheck.NameOf(Label.Symbol, Label.Qualifier);

    /// <summary>The text does not let a project leave it out.</summary>
    public bool IsRequired { get; init; }

    /// <summary>The entry under <c>sources</c> that declares it absent, if one does.</summary>
    public string? DeclaredAbsentAt { get; init; }
}

// Every source of emissions is measured, takes a default, does not exist at the site, or is excluded with a reason.
internal sealed partial class Year
{
    private readonly List<Source> _defined = [];

    /// <summary>The sources that the year's totals add up, in the equations' order. Empty until the year is worked.</summary>
    public IReadOnlyList<Source> Sources { get; private set; } = [];

    /// <summary>The same, with those that stand only inside another source.</summary>
    public IReadOnlyList<Source> DefinedSources => _defined;

    /// <summary>No emissions, because of a fact: <c>None(fate, "The sludge is spread on soil.")</c>.</summary>
    public static Term None(Fact because, string reason) => Nothing(OriginKind.Absent, because.Path, reason);

    /// <summary>
    /// Defines a source of emissions in t CO2e. Its equations are not worked if the project declares it absent or excluded
    /// under <c>sources</c>.
    /// </summary>
    /// <param name="mayBeNeglected">The text allows a project to leave it out. That always holds for the baseline.</param>
    public Term Source(
        Side side, string symbol, string title, Clause clause, Func<Term> formula,
        string qualifier = "", bool mayBeNeglected = false)
    {
        var label = new Label(symbol, title, clause, qualifier, days);
        var declared = sheet.Inputs.OmissionOf(symbol, qualifier);
        var emissions = declared is { Value: var omission } ? Omitted(label, omission) : formula();
        var term = emissions.Defined(label, TCo2e);
        if (!sheet.IsWorked)
        {
            var omitted = emissions.Provenance is { Kind: OriginKind.Absent or OriginKind.Excluded } from ? from : null;
            _defined.Add(new Source(side, label, term, AccountingOf(term, omitted?.Kind), omitted?.Source ?? "")
            {
                IsRequired = side != Side.Baseline && !mayBeNeglected,
                DeclaredAbsentAt = declared is { Value.Absent.Length: > 0, Key: var key } ? $"sources.{key}" : null,
            });
        }

        return term;
    }

    /// <summary>Finds the sources in the year's totals. The order in which they were defined plays no part.</summary>
    public void ListSources(Emissions emissions)
    {
        List<Source> listed = [];
        HashSet<Term> seen = new(ReferenceEqualityComparer.Instance);
        Search(emissions.Baseline);
        Search(emissions.Project);
        Search(emissions.Leakage);
        Sources = listed;

        void Search(Term term)
        {
            if (listed.Count == _defined.Count || !seen.Add(term))
            {
                return;
            }

            if (term.Operation == Operation.Definition && SourceDefinedBy(term) is { } found)
            {
                listed.Add(found);
                return;
            }

            foreach (var operand in term.Operands)
            {
                Search(operand);
            }
        }
    }

    private Source? SourceDefinedBy(Term term) => _defined.Find(source => ReferenceEquals(source.Term, term));

    private static Accounting AccountingOf(Term term, OriginKind? omitted) => omitted switch
    {
        OriginKind.Absent => Accounting.Absent,
        OriginKind.Excluded => Accounting.Excluded,
        _ when term.Value is null => Accounting.Missing,
        _ when term.Traits.HasFlag(Traits.Reading) && !term.Traits.HasFlag(Traits.InPlaceOfMeasuring) => Accounting.Measured,
        _ => Accounting.Default,
    };

    private static Term Omitted(Label source, Omission omission)
    {
        var field = $"sources.{SeriesCheck.NameOf(source.Symbol, source.Qualifier)}";
        return omission switch
        {
            { Absent: [_, ..] reason } => Nothing(OriginKind.Absent, field, reason),
            { Excluded: [_, ..] reason } => Nothing(OriginKind.Excluded, field, reason),
            _ => throw new BadInputException(field, "Expected 'absent' or 'excluded', with a reason."),
        };
    }

    private static Term Nothing(OriginKind kind, string name, string reason)
    {
        var label = new Label("none", kind == OriginKind.Absent ? "Not at the site" : "Excluded", default);
        return Term.Input(0, null, label, new Provenance(kind, name, reason));
    }
}
