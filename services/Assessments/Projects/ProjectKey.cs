using Cdm.Assessments.Ledger;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Projects;

/// <summary>How to find the project that a resource belongs to.</summary>
/// <param name="Name">The resource's name.</param>
/// <param name="Sql">Gives the project's id, from the parameter <c>@Value</c>.</param>
internal sealed record ProjectKey(string Name, string Sql, object Value)
{
    public static ProjectKey OfProject(string name) => new(name, "@Value", ProjectRow.IdOf(name));

    public static ProjectKey OfRequest(string name) => OfProject(StoredRequests.ProjectOf(name)) with { Name = name };

    public static ProjectKey OfVersion(string name) =>
        new(name, "(SELECT project FROM versions WHERE id = @Value)", AssessmentRow.IdOf(name));

    public static ProjectKey OfEntry(string name) =>
        new(name, "(SELECT project FROM entries WHERE number = @Value)", Entries.NumberOf(name));
}
