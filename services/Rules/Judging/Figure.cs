using System.Globalization;

namespace Cdm.Rules.Judging;

/// <summary>A number to hold against a limit: a fact, an indicator, or one worked out from facts.</summary>
/// <param name="name">What a sentence calls it, with a capital.</param>
/// <param name="value">Null, or without a value, if it is unknown.</param>
/// <param name="facts">What it was read from. If it is unknown, those without a value are named as absent.</param>
internal sealed class Figure(string name, Quantity? value, params IReadOnlyList<CitedFact> facts)
{
    private readonly Phrase _name = Phrases.Words(name);

    public static Figure Of(string name, double? value, string unit, params IReadOnlyList<CitedFact> facts) =>
        new(name, value is { } number && double.IsFinite(number) ? new Quantity { Value = number, Unit = unit } : null, facts);

    public double? In(string unit) => Unit.Of(unit).ValueOf(value);

    public Judgement AtLeast(double limit, string unit = "") => Against(limit, unit, (number, it, bound) => number >= limit
        ? Met($"{_name} is {it}, at least {bound}.").ChangedBy($"{_name} below {bound} would fail.")
        : NotMet($"{_name} is {it}, below {bound}.").ChangedBy($"{_name} would have to be at least {bound}."));

    public Judgement Above(double limit, string unit = "") => Against(limit, unit, (number, it, bound) => number > limit
        ? Met($"{_name} is {it}, above {bound}.").ChangedBy($"{_name} of {bound} or less would fail.")
        : NotMet($"{_name} is {it}, not above {bound}.").ChangedBy($"{_name} would have to be above {bound}."));

    public Judgement AtMost(double limit, string unit = "") => Against(limit, unit, (number, it, bound) => number <= limit
        ? Met($"{_name} is {it}, at most {bound}.").ChangedBy($"{_name} above {bound} would fail.")
        : NotMet($"{_name} is {it}, above {bound}.").ChangedBy($"{_name} would have to be at most {bound}."));

    public Judgement Below(double limit, string unit = "") => Against(limit, unit, (number, it, bound) => number < limit
        ? Met($"{_name} is {it}, below {bound}.").ChangedBy($"{_name} of {bound} or more would fail.")
        : NotMet($"{_name} is {it}, not below {bound}.").ChangedBy($"{_name} would have to be below {bound}."));

    /// <summary>Both ends are included.</summary>
    public Judgement Between(double least, double most, string unit = "") =>
        All(AtLeast(least, unit), AtMost(most, unit)) is var both && both.IsMet && In(unit) is { } number
            ? both.Saying($"{_name} is {Write(number, unit)}, within {Write(least, "", 9)} to {Write(most, unit, 9)}.")
            : both;

    /// <summary>A number as a finding shows it: about four digits, and its unit.</summary>
    public static string Write(double number, string unit, int? decimals = null)
    {
        var places = decimals ?? (number == 0 ? 0 : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 12));
        var digits = (Math.Round(number, places) + 0.0).ToString("#,0.############", CultureInfo.InvariantCulture);
        return unit is "" or "%" ? digits + unit : $"{digits} {unit}";
    }

    private Judgement Against(double limit, string unit, Func<double, string, string, Judgement> judge)
    {
        if (In(unit) is not { } number)
        {
            string[] absent = [.. facts.Where(fact => fact.Value.Length == 0).Select(fact => fact.Path)];
            return (absent.Length > 0 ? Missing(absent) : Undecided($"{_name} cannot be worked out.")).Citing(facts);
        }

        // A mean of exactly 80% may come out as 79.99999999999999, and 99.996 must not be shown as the limit that it misses.
        number = Math.Abs(number - limit) <= Math.Abs(limit) * 1e-12 ? limit : number;
        var shown = Write(number, unit);
        var bound = Write(limit, unit, 9);
        return judge(number, shown == bound ? Write(number, unit, 12) : shown, bound).Citing(facts);
    }
}
