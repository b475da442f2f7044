using System.Collections.Concurrent;
using System.Reflection;

namespace Cdm.Calculation.Accounts;

/// <summary>A year's four totals, in t CO2e.</summary>
internal sealed record Emissions(Term Baseline, Term Project, Term Leakage, Term Reduction);

/// <summary>
/// One edition of a methodology. It is found by name, so that adding one touches only its own folder: the project's
/// field <c>ams_iii_h</c> leads to <c>Methodologies.AmsIiiH.AmsIiiHEdition</c>.
/// </summary>
internal abstract class Edition
{
    /// <summary>What the project itself says that it avoided. Every methodology reads it.</summary>
    public static readonly Parameter ClaimedReduction = Parameter.Amount(
        "claimed_reduction", "ER_claimed", "Reduction that the project claims", TCo2e, Frequency.Yearly,
        new Clause("The project's claim"));

    private static readonly ConcurrentDictionary<Project.MethodologyOneofCase, Edition?> Found = new();

    public string Id { get; private set; } = "";

    /// <summary>The text, whose name is the edition's: "AMS-III.H v19.0".</summary>
    public abstract Document Text { get; }

    public abstract string Title { get; }

    /// <summary>It is held to 60,000 t a year.</summary>
    public abstract bool IsSmallScale { get; }

    /// <summary>The global warming potentials that the text prints.</summary>
    public abstract (double Methane, double NitrousOxide) PrintedGwp { get; }

    public IReadOnlyDictionary<string, Parameter> Parameters => field ??= Declared().OfType<Parameter>()
        .Append(ClaimedReduction)
        .DistinctBy(parameter => parameter.Name)
        .ToDictionary(parameter => parameter.Name);

    /// <summary>The edition with its parameters, and without its defaults, which readers of files do not need.</summary>
    public Methodology Outline => field ??= new Methodology
    {
        Id = Id,
        Title = Title,
        Edition = Text.Name,
        Parameters = { Parameters.Values.Select(parameter => parameter.Describe()) },
    };

    public IEnumerable<Default> Defaults => Gwp.PrintedBy(this).Concat(Declared().OfType<Default>()).Distinct();

    /// <summary>The classes, its own and its tools', whose static fields hold its parameters and defaults.</summary>
    protected abstract Type[] Definitions { get; }

    public static Edition? Of(Project.MethodologyOneofCase methodology) => Found.GetOrAdd(methodology, static name =>
    {
        var type = Type.GetType($"Cdm.Calculation.Methodologies.{name}.{name}Edition");
        if (type is null || Activator.CreateInstance(type) is not Edition edition)
        {
            return null;
        }

        edition.Id = MethodologyId.Of(name);
        return edition;
    });

    /// <summary>The equations, for the days of <paramref name="y"/>.</summary>
    public abstract Emissions Calculate(Year y);

    private IEnumerable<object?> Declared() =>
        from type in Definitions
        from member in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        let value = member.GetValue(null)
        from item in value as IEnumerable<object> ?? [value]
        select item;
}
