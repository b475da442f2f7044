using System.Text.RegularExpressions;
using Cdm.Intake;

namespace Cdm.Assessments.Submissions;

/// <summary>From a parcel to a dossier, with every check that needs no equation.</summary>
internal static partial class Unpacking
{
    /// <exception cref="BadInputException">The parcel cannot be used.</exception>
    public static Dossier DossierOf(Parcel parcel, IEnumerable<Methodology> everyEdition)
    {
        if (parcel.Request.Dossier is { } typed)
        {
            var methodology = MethodologyOfTyped(typed.Project, everyEdition);
            BadInputException.ThrowIfAny([
                .. IdProblems(typed.Project).Concat(ProjectCheck.Of(typed.Project)).Select(InDossier),
                .. SeriesCheck.Of(typed.Readings, methodology).Take(BadInputException.MostProblems)]);
            return typed;
        }

        var project = parcel.Files.Single(file => file.Role == FileRole.Project);
        var settings = parcel.Request.Settings;
        var readings = parcel.Files.Where(file => file.Role == FileRole.Readings).Select(Open).ToList();
        var dossier = DossierReader.Read(Open(project), MethodologyOf, readings, settings);
        return IdProblems(dossier.Project) is [_, ..] problems
            ? throw new BadInputException(MessageReader.Locate<Project>(Open(project), problems, settings))
            : dossier;

        Methodology? MethodologyOf(Project facts) => EditionLookup.Find(everyEdition, MethodologyId.Of(facts), facts.Edition);
    }

    /// <exception cref="BadInputException">The parcel has no project file, or one that cannot be parsed.</exception>
    public static ReadingsSurvey SurveyOf(Parcel parcel, IEnumerable<Methodology> everyEdition)
    {
        if (parcel.Files.FindAll(file => file.Role == FileRole.Project) is not [var project])
        {
            throw new BadInputException("files", "Expected one project file.");
        }

        var readings = parcel.Files.Where(file => file.Role == FileRole.Readings).Select(Open).ToList();
        return DossierReader.Survey(
            Open(project),
            facts => EditionLookup.Find(everyEdition, MethodologyId.Of(facts), facts.Edition),
            readings,
            parcel.Request.Settings);
    }

    private static Methodology MethodologyOfTyped(Project project, IEnumerable<Methodology> everyEdition)
    {
        List<Methodology>? parts;
        try
        {
            parts = Combination.ForEachPart(
                project, part => EditionLookup.Find(everyEdition, MethodologyId.Of(part), part.Edition));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(refusal.Problems.Select(InDossier));
        }

        return Combination.Joined(parts ?? throw new BadInputException("dossier.project", "Expected the facts of a methodology."));
    }

    private static InputProblem InDossier(InputProblem problem) => new(problem) { Field = $"dossier.project.{problem.Field}" };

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
