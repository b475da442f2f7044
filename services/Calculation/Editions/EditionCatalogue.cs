namespace Cdm.Calculation.Editions;

/// <summary>Finds the edition that a project asks for.</summary>
internal sealed partial class EditionCatalogue(IEnumerable<Edition> editions)
{
    private readonly ILookup<Project.MethodologyOneofCase, Edition> _byMethodology =
        editions.OrderBy(edition => EditionLookup.NumberOf(edition.Version)).ToLookup(edition => edition.Methodology);

    /// <summary>Every edition in this service. None is registered: the compiler lists the classes.</summary>
    public static EditionCatalogue Known { get; } = new(Everyone());

    /// <summary>A methodology's editions, the oldest first.</summary>
    public IEnumerable<Edition> Of(Project.MethodologyOneofCase methodology) => _byMethodology[methodology];

    /// <summary>The edition of a project that names none.</summary>
    public Edition? Implied(Project.MethodologyOneofCase methodology) =>
        Of(methodology).FirstOrDefault(edition => edition.Version == edition.ImpliedVersion) ?? Of(methodology).LastOrDefault();

    /// <summary>Null if the project names no methodology.</summary>
    /// <exception cref="BadInputException">The methodology has no such edition.</exception>
    public Edition? For(Project project)
    {
        var implied = Implied(project.MethodologyCase);
        if (implied is null || project.Edition.Length == 0)
        {
            return implied;
        }

        var known = Of(project.MethodologyCase).ToList();
        return known.Find(edition => EditionLookup.IsSame(edition.Version, project.Edition))
            ?? throw EditionLookup.Unknown(implied.Id, project.Edition, known.Select(edition => edition.Version));
    }

    [OneOfEach]
    private static partial Edition[] Everyone();
}
