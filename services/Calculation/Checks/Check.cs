namespace Cdm.Calculation.Checks;

/// <summary>
/// One named rule that a project's inputs are held to. It reads what the equations worked out, and changes no figure.
/// </summary>
/// <param name="code">The code of its finding. It never changes once released.</param>
/// <param name="consequence">The most that follows when it does not hold.</param>
/// <param name="title">What must hold, as a short sentence.</param>
internal abstract class Check(string code, Consequence consequence, Clause clause, string title)
{
    public string Code => code;

    public Consequence Consequence => consequence;

    public Clause Clause => clause;

    public string Title => title;

    public virtual Topic Topic => consequence == Consequence.Note ? Topic.Calculation : Topic.Data;

    /// <summary>For a balance: the share of the limit by which the amount may pass it.</summary>
    public virtual double? Tolerance => null;

    public CheckSummary Describe()
    {
        var summary = new CheckSummary { Code = code, Title = title, Clause = clause.ToString(), Consequence = consequence };
        if (Tolerance is { } share)
        {
            summary.Tolerance = share;
        }

        return summary;
    }

    /// <summary>What it has to say of a period that has been worked. Nothing, if all is well.</summary>
    public abstract IEnumerable<Remark> Examine(Account account);

    /// <summary>A remark whose words can be translated.</summary>
    protected static Remark Say(FormattableString message) => new(Phrases.Of(message));

    /// <summary>The remark of a check that refuses: the field or the column, and what was expected there.</summary>
    protected static Remark Refuse(string field, string message) => new(Phrases.Literal(message)) { Subject = field };
}

/// <summary>
/// A check on each <typeparamref name="T"/> that the equations made, in each year. That is a kind of
/// <see cref="Equations"/>, or the <see cref="Year"/> itself.
/// </summary>
internal abstract class Check<T>(string code, Consequence consequence, Clause clause, string title)
    : Check(code, consequence, clause, title)
    where T : class
{
    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        List<Remark>? remarks = null;
        foreach (var (year, subject) in account.Sheet.SubjectsOf<T>())
        {
            foreach (var remark in Examine(year, subject))
            {
                (remarks ??= []).Add(remark);
            }
        }

        return remarks ?? Enumerable.Empty<Remark>();
    }

    protected abstract IEnumerable<Remark> Examine(Year y, T subject);
}

/// <summary>Refuses facts that the equations could make no sense of. It runs before them, so they may rely on it.</summary>
internal abstract class Precondition(string code, Clause clause, string title) : Check(code, Consequence.Refused, clause, title)
{
    public sealed override IEnumerable<Remark> Examine(Account account) => [];

    /// <param name="y">The first year, for the project's facts and the names of its columns.</param>
    public abstract IEnumerable<Remark> Examine(Year y);
}
