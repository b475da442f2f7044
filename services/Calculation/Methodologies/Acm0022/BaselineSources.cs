using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>What a source of the baseline is earned for. A result lists its sources in this order.</summary>
internal enum Avoided
{
    Waste,
    Wastewater,
    Energy,
}

/// <summary>
/// The bracket of equation 1. Multiplying it discounts each source in it, so that the sources which a result lists add up to
/// its baseline.
/// </summary>
internal sealed class BaselineSources
{
    public static readonly BaselineSources None = new([]);

    private readonly Part[] _parts;

    private BaselineSources(Part[] parts) => _parts = parts;

    /// <summary>The sum after the discounts. It defines each source, so it is asked for once.</summary>
    public Term Total() => Sum(_parts.OrderBy(part => part.Avoided), part => part.Times(part.Discount));

    /// <summary>The sum before any discount.</summary>
    public Term Undiscounted() => Sum(_parts, part => part.Undiscounted());

    public static BaselineSources operator +(BaselineSources a, BaselineSources b) => new([.. a._parts, .. b._parts]);

    /// <summary>A source is discounted once: one that has a factor keeps it. A null factor is no discount.</summary>
    public static BaselineSources operator *(BaselineSources sources, Term? discount) =>
        new(Array.ConvertAll(sources._parts, part => part with { Discount = part.Discount ?? discount }));

    public static BaselineSources SumOver(List<Treatment> treatments, Func<Treatment, BaselineSources> sources) =>
        new([.. treatments.SelectMany(t => sources(t)._parts)]);

    /// <summary>One source. Its formula is not worked if the project declares it absent or excluded.</summary>
    public static BaselineSources Of(Year y, Avoided avoided, Label label, Func<Term> formula)
    {
        var gross = new Lazy<Term>(formula, LazyThreadSafetyMode.None);
        return new([new Part(avoided, Source, () => IsOmitted(y, label) ? 0 : gross.Value)]);

        Term Source(Term? discount) => y.Source(
            Side.Baseline, label.Symbol, label.Title, label.Clause,
            () => Discounted(y, label, gross.Value, discount), label.Qualifier);
    }

    /// <summary>The same sum, under a symbol of its own in the trace.</summary>
    public BaselineSources Named(Year y, Label label)
    {
        return _parts.Length == 0 ? None : new([new Part(_parts[0].Avoided, Definition, Undiscounted)]);

        Term Definition(Term? discount) =>
            y.Define(label.Symbol, label.Title, TCo2e, label.Clause, (this * discount).Total(), label.Qualifier);
    }

    private static bool IsOmitted(Year y, Label label) =>
        y.Facts.Sources[label.Symbol].IsStated || y.Facts.Sources[SeriesCheck.NameOf(label.Symbol, label.Qualifier)].IsStated;

    private static Term Discounted(Year y, Label label, Term gross, Term? discount)
    {
        if (discount is null || gross.Provenance?.Kind == OriginKind.Absent)
        {
            return gross;
        }

        var annual = y.DefineAnnual($"{label.Symbol},gross", label.Title, TCo2e, label.Clause, gross, label.Qualifier);
        return y.DefineFromAnnual($"{label.Symbol},discounted", label.Title, TCo2e, Eq(1), annual * discount, label.Qualifier);
    }

    private sealed record Part(Avoided Avoided, Func<Term?, Term> Times, Func<Term> Undiscounted, Term? Discount = null);
}
