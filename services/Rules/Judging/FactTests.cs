using System.Text.Json;

namespace Cdm.Rules.Judging;

/// <summary>
/// The tests that a condition puts to a fact. An absent fact gives "evidence missing", never a pass or a failure.
/// </summary>
internal static class FactTests
{
    /// <summary>A quantity under a better name than its field's: <c>depth.Called("Lagoon depth").Above(2, "m")</c>.</summary>
    public static Figure Called(this Fact<Quantity> fact, string name) => new(name, fact.Value, fact.Cite());

    public static double? In(this Fact<Quantity> fact, string unit) => Unit.Of(unit).ValueOf(fact.Value);

    public static Judgement AtLeast(this Fact<Quantity> fact, double limit, string unit = "") =>
        fact.Called(NameOf(fact)).AtLeast(limit, unit);

    public static Judgement Above(this Fact<Quantity> fact, double limit, string unit = "") =>
        fact.Called(NameOf(fact)).Above(limit, unit);

    public static Judgement AtMost(this Fact<Quantity> fact, double limit, string unit = "") =>
        fact.Called(NameOf(fact)).AtMost(limit, unit);

    public static Judgement Below(this Fact<Quantity> fact, double limit, string unit = "") =>
        fact.Called(NameOf(fact)).Below(limit, unit);

    public static Judgement IsTrue(this Fact<bool?> fact) => Is(fact, true);

    public static Judgement IsFalse(this Fact<bool?> fact) => Is(fact, false);

    /// <summary>The project gives it, whatever it is: a reference, a description or a whole message.</summary>
    public static Judgement IsGiven<T>(this Fact<T> fact) =>
        fact.IsStated ? Met($"{Phrases.Words(NameOf(fact))} is given.").Citing(fact) : Missing(fact);

    /// <summary>The text names a document or a place. "TBD" and "n/a" name nothing.</summary>
    public static Judgement IsNamed(this Fact<string> fact) => fact.IsStated && !References.IsGiven(fact.Value)
        ? Undecided($"{fact.Path} is \"{fact.Value}\", which names nothing that a verifier could check.")
            .Remedied($"Give {fact.Path}.")
            .Citing(fact)
        : fact.IsGiven();

    public static Judgement IsOneOf<T>(this Fact<T> fact, params T[] options)
        where T : struct, Enum => Among(fact, fact.Value, options, wanted: true);

    public static Judgement IsNoneOf<T>(this Fact<T> fact, params T[] options)
        where T : struct, Enum => Among(fact, fact.Value, options, wanted: false);

    /// <summary>Cites a list or a message by a summary of it.</summary>
    public static CitedFact Cite<T>(this Fact<T> fact, string summary) => new(fact.Cite()) { Value = summary };

    /// <summary>An option as a project file gives it.</summary>
    public static string Written(this Enum option) => JsonNamingPolicy.SnakeCaseLower.ConvertName(option.ToString());

    private static Judgement Is(Fact<bool?> fact, bool wanted)
    {
        if (fact.Value is not { } truth)
        {
            return Missing(fact);
        }

        var name = Phrases.Words(NameOf(fact));
        var judgement = truth ? Met($"{name}: yes.") : Met($"{name}: no.");
        return (truth == wanted
            ? judgement.ChangedBy($"It would fail if {fact.Path} were {(wanted ? "false" : "true")}.")
            : Not(judgement).ChangedBy($"{fact.Path} would have to be {(wanted ? "true" : "false")}.")).Citing(fact);
    }

    private static Judgement Among<TFact, T>(Fact<TFact> fact, T value, T[] options, bool wanted)
        where T : struct, Enum
    {
        if (value.Equals(default(T)))
        {
            return Missing(fact);
        }

        var name = Phrases.Words(NameOf(fact));
        var list = string.Join(", ", options.Select(option => option.Written()));
        var stated = Met($"{name} is {value.Written()}.").Citing(fact);
        return (Array.IndexOf(options, value) >= 0, wanted) switch
        {
            (true, true) => stated.ChangedBy($"{name} would fail unless it were one of: {list}."),
            (false, false) => stated.ChangedBy($"{name} would fail if it were one of: {list}."),
            (false, true) => Not(stated).ChangedBy($"{name} would have to be one of: {list}."),
            (true, false) => Not(stated).ChangedBy($"{name} would have to be none of: {list}."),
        };
    }

    // The field `lagoon.mean_depth` is "Mean depth".
    private static string NameOf<T>(Fact<T> fact)
    {
        var field = fact.Path[(fact.Path.LastIndexOf('.') + 1)..].Split('[')[0].Replace('_', ' ');
        return field.Length == 0 ? field : char.ToUpperInvariant(field[0]) + field[1..];
    }
}
