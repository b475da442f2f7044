using System.Reflection;

namespace Cdm.Calculation.Editions;

/// <summary>
/// One version of a methodology: what it is, and where its equations, parameters, defaults and checks are. A later edition
/// derives from the one before it, and overrides only what differs.
/// </summary>
internal abstract class Edition
{
    /// <summary>What the project itself says that it avoided. Every methodology reads it.</summary>
    public static readonly Parameter ClaimedReduction = Parameter.Amount(
        "claimed_reduction", "ER_claimed", "Reduction that the project claims", TCo2e, Frequency.Yearly,
        new Clause("The project's claim"))
        .Within(new((0, 1e10), (0, 1e10), "A claim earns nothing, so any size is taken."));

    /// <summary>The field of the project that holds its facts.</summary>
    public abstract Project.MethodologyOneofCase Methodology { get; }

    /// <summary>What a project writes under <c>edition</c>: "19.0".</summary>
    public abstract string Version { get; }

    /// <summary>The text, whose name is the edition's: "AMS-III.H v19.0".</summary>
    public abstract Document Text { get; }

    public abstract string Title { get; }

    public abstract EditionStanding Standing { get; }

    /// <summary>What its equations and conditions were written from, in one sentence.</summary>
    public abstract string Source { get; }

    /// <summary>It is held to 60,000 t a year.</summary>
    public abstract bool IsSmallScale { get; }

    /// <summary>The global warming potentials that the text prints.</summary>
    public abstract (double Methane, double NitrousOxide) PrintedGwp { get; }

    /// <summary>
    /// The version that applies to a project which names none, or null for the latest. A methodology that has been released
    /// states it, so that a stored project keeps its meaning when an edition is added.
    /// </summary>
    public virtual string? ImpliedVersion => null;

    /// <summary>How it differs from the edition that it derives from, beside the members that it overrides.</summary>
    public Revision Revision => field ??= Revise(Revision.None);

    public string Id => field ??= MethodologyId.Of(Methodology);

    /// <summary>Its own checks and its tools'.</summary>
    public IReadOnlyList<Check> OwnChecks => field ??= [.. Checks.Distinct()];

    /// <summary>Those, and then the checks that every edition has.</summary>
    public IReadOnlyList<Check> AllChecks => field ??= [.. OwnChecks, .. GeneralChecks.All];

    public IReadOnlyDictionary<string, Parameter> Parameters => field ??= Declared().OfType<Parameter>()
        .Append(ClaimedReduction)
        .DistinctBy(parameter => parameter.Name)
        .ToDictionary(parameter => parameter.Name);

    public IEnumerable<Default> Defaults =>
        Gwp.PrintedBy(this).Concat(Declared().OfType<Default>()).Select(Revision.InPlaceOf).Distinct();

    /// <summary>The edition with its parameters, which is all that a reader of files needs.</summary>
    public Methodology Outline => field ??= EditionDescriptions.Outline(this);

    /// <summary>The classes, its own and its tools', whose static fields hold its parameters and defaults.</summary>
    protected abstract IEnumerable<Type> Definitions { get; }

    /// <summary>The checks of its own, and those of the tools that it calls.</summary>
    protected abstract IEnumerable<Check> Checks { get; }

    /// <summary>The equations, worked for a year.</summary>
    public abstract Emissions Calculate(Year y);

    /// <summary>A later edition adds its differences here: <c>base.Revise(earlier).Replacing(...)</c>.</summary>
    protected virtual Revision Revise(Revision earlier) => earlier;

    private IEnumerable<object?> Declared() => DeclaredIn(Definitions);

    // A field that lists further classes stands for what they declare.
    private static IEnumerable<object?> DeclaredIn(IEnumerable<Type> types) =>
        from type in types
        from member in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        let value = member.GetValue(null)
        from item in value is Type[] others ? DeclaredIn(others) : value as IEnumerable<object?> ?? [value]
        select item;
}
