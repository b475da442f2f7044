namespace Cdm.Calculation.Accounts;

/// <summary>One source of emissions, as the summary lists it.</summary>
internal sealed record Source(Side Side, Label Label, Term Term, Accounting Accounting, string Reason)
{
    public string Name => SeriesCheck.NameOf(Label.Symbol, Label.Qualifier);

    /// <summary>The text does not let a project leave it out.</summary>
    public bool IsRequired { get; init; }

    /// <summary>The entry under <c>sources</c> that declares it absent, if one does.</summary>
    public string? DeclaredAbsentAt { get; init; }

    /// <summary>Another methodology's source that reads the same meters, and counts in its place.</summary>
    public Source? CountedAs { get; init; }
}

// Every source of emissions is measured, takes a default, does not exist at the site, or is excluded with a reason.
internal sealed partial class Year
{
    private readonly List<Source> _defined = [];

    /// <summary>The sources that the year's totals add up, in the equations' order. Empty until the year is worked.</summary>
    public IReadOnlyList<Source> Sources { get; private set; } = [];

    /// <summary>The same, with those that stand only inside another source.</summary>
    public IReadOnlyList<Source> DefinedSources => _defined;

    /// <summary>The same days under each methodology that comes before this one in a combination.</summary>
    public IReadOnlyList<Year> Beside { get; init; } = [];

    /// <summary>No emissions, because of a fact: <c>None(fate, "The sludge is spread on soil.")</c>.</summary>
    public static Term None(Fact because, string reason) => Nothing(OriginKind.Absent, because.Path, reason);

    /// <summary>
    /// Defines a source of emissions in t CO2e. Its equations are not worked if the project declares it absent, excluded or
    /// worked out elsewhere, under <c>sources</c>.
    /// </summary>
    /// <param name="mayBeNeglected">The text allows a project to leave it out. That always holds for the baseline.</param>
    public Term Source(
        Side side, string symbol, string title, Clause clause, Func<Term> formula,
        string qualifier = "", bool mayBeNeglected = false)
    {
        var label = new Label(symbol, title, clause, qualifier, days);
        var declared = sheet.Inputs.OmissionOf(symbol, qualifier);
        var emissions = declared is { } entry ? Declared(label, $"sources.{entry.Key}", entry.Value) : formula();
        if (sheet.IsWorked)
        {
            return emissions.Defined(label, TCo2e);
        }

        var source = Describe(side, label, emissions, declared?.Value.WorkedElsewhere) with
        {
            IsRequired = side != Side.Baseline && !mayBeNeglected,
            DeclaredAbsentAt = declared is { Value.Absent.Length: > 0, Key: var key } ? $"sources.{key}" : null,
        };
        source = Beside.Count > 0 ? SharedMeters.CountOnce(this, source) : source;
        _defined.Add(source);
        return source.Term;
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

    private static Source Describe(Side side, Label label, Term emissions, StatedEmissions? elsewhere)
    {
        var omitted = emissions.Provenance is { Kind: OriginKind.Absent or OriginKind.Excluded } from ? from : null;
        var accounting = omitted?.Kind switch
        {
            OriginKind.Absent => Accounting.Absent,
            OriginKind.Excluded => Accounting.Excluded,
            _ when emissions.Value is null => Accounting.Missing,
            _ when elsewhere is not null => Accounting.WorkedElsewhere,
            _ when IsMeasured(emissions.Traits) => Accounting.Measured,
            _ => Accounting.Default,
        };
        return new Source(side, label, emissions.Defined(label, TCo2e), accounting, omitted?.Source ?? elsewhere?.Source ?? "");
    }

    private static bool IsMeasured(Traits traits) => traits.HasFlag(Traits.Reading) && !traits.HasFlag(Traits.InPlaceOfMeasuring);

    private Term Declared(Label source, string field, Omission omission) => omission switch
    {
        { Absent: [_, ..] reason } => Nothing(OriginKind.Absent, field, reason),
        { Excluded: [_, ..] reason } => Nothing(OriginKind.Excluded, field, reason),
        { WorkedElsewhere: { } stated } => WorkedElsewhere(source, $"{field}.worked_elsewhere", stated),
        _ => throw new BadInputException(field, "Expected 'absent' or 'excluded' with a reason, or 'worked_elsewhere'."),
    };

    private Term WorkedElsewhere(Label source, string field, StatedEmissions stated)
    {
        if (stated is { EachYear: not null, ByYear.Count: > 0 })
        {
            throw new BadInputException(field, "Expected only one of: each_year, by_year.");
        }

        if (stated.ByYear.Count == 0)
        {
            return Given(stated.EachYear, $"{field}.each_year") * Share;
        }

        var ofYear = Given(stated.ByYear.ElementAtOrDefault(Number - 1), $"{field}.by_year[{Number - 1}]");
        return days == Crediting ? ofYear : ofYear * Stock.ShareOfStep(days, Crediting);

        Term Given(Quantity? emissions, string path) => Stated(
            new Fact<Quantity>(emissions, path, sheet.Project), $"{source.Symbol},stated", source.Title, TCo2e, source.Clause);
    }

    private static Term Nothing(OriginKind kind, string name, string reason)
    {
        var label = new Label("none", kind == OriginKind.Absent ? "Not at the site" : "Excluded", default);
        return Term.Input(0, null, label, new Provenance(kind, name, reason));
    }
}
