using System.Text.RegularExpressions;
using Cdm.Intake;

namespace Cdm.Assessments.Submissions;

/// <summary>From a parcel to a dossier, with every check that needs no equation.</summary>
internal static partial class Unpacking
{
    /// <exception cref="BadInputException">The parcel cannot be used.</exception>
    public static Dossier DossierOf(Parcel parcel, IEnumerable<Methodology> methodologies)
    {
        if (parcel.Request.Dossier is { } typed)
        {
            var methodology = MethodologyOf(typed.Project)
                ?? throw new BadInputException("dossier.project", "Expected the facts of a methodology.");
            BadInputException.ThrowIfAny([
                .. IdProblems(typed.Project).Concat(ProjectCheck.Of(typed.Project))
                    .Select(problem => new InputProblem(problem) { Field = $"dossier.project.{problem.Field}" }),
                .. SeriesCheck.Of(typed.Readings, methodology).Take(BadInputException.MostProblems)]);
            return typed;
        }

        var (project, settings) = (parcel.Files.Single(file => file.Role == FileRole.Project), parcel.Request.Settings);
        var readings = parcel.Files.Where(file => file.Role == FileRole.Readings).Select(Open).ToList();
        var dossier = DossierReader.Read(Open(project), MethodologyOf, readings, settings);
        return IdProblems(dossier.Project) is [_, ..] problems
            ? throw new BadInputException(MessageReader.Locate<Project>(Open(project), problems, settings))
            : dossier;

        Methodology? MethodologyOf(Project facts) => methodologies.FirstOrDefault(one => one.Id == MethodologyId.Of(facts));
    }

    private static Upload Open(ParcelFile file) => new(file.Name, file.Content.Rewind());

    // A direct run needs no identity, but a registry credits each day of a project once.
    private static InputProblem[] IdProblems(Project project) => Id().IsMatch(project.Id) ? [] :
    [
        new()
        {
            Field = "id",
            Value = project.Id,
            Message = "A server needs an id of up to 63 lower-case letters, digits and hyphens.",
        },
    ];

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,62}\z")]
    private static partial Regex Id();
}
