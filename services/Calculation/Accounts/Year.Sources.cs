namespace Cdm.Calculation.Accounts;

/// <summary>One source of emissions, as the summary lists it.</summary>
internal sealed record Source(Side Side, Label Label, Term Term, Accounting Accounting, string Reason);

// Every source of emissions is measured, takes a default, does not exist at the site, or is excluded with a reason.
internal sealed partial class Year
{
    private readonly List<Source> _sources = [];

    public IReadOnlyList<Source> Sources => _sources;

    /// <summary>
    /// Defines a source of emissions in t CO2e and lists it in the summary. Its equations are not run if the project
    /// declares it absent or excluded under <c>sources</c>. Sources do not nest: define a subtotal of them.
    /// </summary>
    /// <param name="mayBeNeglected">The text allows a project to leave it out. That always holds for the baseline.</param>
    public Term Source(
        Side side, string symbol, string title, Clause clause, Func<Term> formula,
        string qualifier = "", bool mayBeNeglected = false)
    {
        var label = new Label(symbol, title, clause, qualifier, days);
        var name = SeriesCheck.NameOf(symbol, qualifier);
        var emissions = sheet.Inputs.OmissionOf(symbol, qualifier) switch
        {
            null => formula(),
            { Absent: [_, ..] reason } => Nothing(OriginKind.Absent, $"sources.{name}", reason),
            { Excluded: [_, ..] reason } => Exclude(label, name, reason, isRequired: side != Side.Baseline && !mayBeNeglected),
            _ => throw new BadInputException($"sources.{name}", "Expected 'absent' or 'excluded', with a reason."),
        };

        var term = emissions.Defined(label, TCo2e);
        var omitted = emissions.Provenance is { Kind: OriginKind.Absent or OriginKind.Excluded } from ? from : null;
        var accounting = omitted is not null ? omitted.Kind == OriginKind.Absent ? Accounting.Absent : Accounting.Excluded
            : term.Value is null ? Accounting.Missing
            : (term.Traits & (Traits.Reading | Traits.InPlaceOfMeasuring)) == Traits.Reading ? Accounting.Measured
            : Accounting.Default;
        _sources.Add(new Source(side, label, term, accounting, omitted?.Source ?? ""));
        return term;
    }

    /// <summary>No emissions, because of a fact: <c>None(fate, "The sludge is spread on soil.")</c>.</summary>
    public static Term None<T>(Fact<T> because, string reason) => Nothing(OriginKind.Absent, because.Path, reason);

    private static Term Nothing(OriginKind kind, string name, string reason)
    {
        var label = new Label("none", kind == OriginKind.Absent ? "Not at the site" : "Excluded", default);
        return Term.Input(0, null, label, new Provenance(kind, name, reason));
    }

    private Term Exclude(Label source, string name, string reason, bool isRequired)
    {
        var (clause, title) = (source.Clause.ToString(), Phrases.Words(source.Title));
        if (isRequired)
        {
            var finding = IsEstimate
                ? Findings.Warning(Topic.Calculation, "SOURCE_EXCLUDED", clause,
                    $"{title} ({name}) is required, but left out: {reason}")
                : Findings.Missing(Topic.Calculation, "SOURCE_EXCLUDED", clause,
                        $"{title} ({name}) is left out, and a monitored period must account for it: {reason}")
                    .Remedied($"Give its readings, or declare that it is absent from the site.");
            Note(finding.About(name));
        }

        return Nothing(OriginKind.Excluded, $"sources.{name}", reason);
    }
}
