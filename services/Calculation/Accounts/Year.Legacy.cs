namespace Cdm.Calculation.Accounts;

// The members that the methodologies are being moved off. Nothing new may use them.
internal sealed partial class Year
{
    public static bool Exceeds(Term term, Term limit) => term.Exceeds(limit);

    public void Note(Finding finding) => sheet.Note(finding);

    public void NoteRuling(string code, Clause clause, FormattableString ruling) =>
        Note(Findings.Info(Topic.Calculation, code, clause.ToString(), ruling));

    public Term Remember(Term definition)
    {
        sheet.Memory.Keep(definition);
        return definition;
    }

    public IEnumerable<Recollection> Recall(string symbol) => sheet.Memory.Before(days.Start, symbol);

    public Term ToDate(Term definition) => this.Annual(definition);

    public Term PartOf(Term toDate) => EarlierThisYear(Remember(toDate)) is [.., var before] ? toDate - before : toDate;

    public List<Term> EarlierThisYear(Term definition) =>
    [
        .. Recall(definition.Label!.Symbol)
            .Where(kept => kept.Qualifier == definition.Label.Qualifier && crediting.Contains(kept.Time)).Select(kept => kept.Term),
    ];
}
