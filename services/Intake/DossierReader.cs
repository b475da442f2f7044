using Cdm.Intake.Documents;
using Cdm.Intake.Surveys;
using Cdm.Intake.Tables;

namespace Cdm.Intake;

/// <summary>
/// Reads a project file and its readings. The same files give the same dossier from the disk and from an upload.
/// </summary>
public static class DossierReader
{
    /// <param name="projectPath">The project file, in YAML or JSON.</param>
    /// <param name="methodologyOf">Gives the parameters that a project's methodology reads.</param>
    /// <param name="readings">Files to read in place of those that the project names, relative to the working directory.</param>
    /// <param name="settings">Changes to the project, each as <c>NAME=VALUE</c>.</param>
    /// <exception cref="BadInputException">The files cannot be used. It lists the problems of all of them.</exception>
    public static Dossier Read(
        string projectPath,
        Func<Project, Methodology?> methodologyOf,
        IReadOnlyList<string>? readings = null,
        IReadOnlyList<string>? settings = null) => FromDisk(projectPath, methodologyOf, readings, settings).ToDossier();

    /// <summary>Reads uploaded files. They replace those that the project names, and no name is looked up on the disk.</summary>
    /// <exception cref="BadInputException">The files cannot be used. It lists the problems of all of them.</exception>
    public static Dossier Read(
        Upload project,
        Func<Project, Methodology?> methodologyOf,
        IReadOnlyList<Upload> readings,
        IReadOnlyList<string>? settings = null) => FromUploads(project, methodologyOf, readings, settings).ToDossier();

    /// <summary>Tells how the files are understood. Their problems are a part of the answer.</summary>
    /// <exception cref="BadInputException">The project file cannot be parsed at all.</exception>
    public static ReadingsSurvey Survey(
        string projectPath,
        Func<Project, Methodology?> methodologyOf,
        IReadOnlyList<string>? readings = null,
        IReadOnlyList<string>? settings = null) => FromDisk(projectPath, methodologyOf, readings, settings).ToSurvey();

    /// <summary>The same for uploaded files.</summary>
    /// <exception cref="BadInputException">The project file cannot be parsed at all.</exception>
    public static ReadingsSurvey Survey(
        Upload project,
        Func<Project, Methodology?> methodologyOf,
        IReadOnlyList<Upload> readings,
        IReadOnlyList<string>? settings = null) => FromUploads(project, methodologyOf, readings, settings).ToSurvey();

    /// <summary>The paths of the readings files that a project file names, for a client to upload.</summary>
    /// <exception cref="BadInputException">The project file cannot be used, or names a file that is not there.</exception>
    public static IReadOnlyList<string> ReadingsOf(string projectPath, IReadOnlyList<string>? settings = null)
    {
        using var file = UserFile.Open(projectPath, Limits.ProjectFileBytes);
        var document = new Document<Project>(file, settings);
        var paths = PathsIn(document, projectPath);
        BadInputException.ThrowIfAny(document.Problems);
        return paths;
    }

    private static Outcome FromDisk(
        string projectPath,
        Func<Project, Methodology?> methodologyOf,
        IReadOnlyList<string>? readings,
        IReadOnlyList<string>? settings)
    {
        using var file = UserFile.Open(projectPath, Limits.ProjectFileBytes);
        var document = new Document<Project>(file, settings);
        var paths = readings is [_, ..] ? readings : PathsIn(document, projectPath);
        return Read(
            document, methodologyOf, [.. paths.Select(path => new Source(path, () => UserFile.Open(path, Limits.TableBytes)))]);
    }

    private static Outcome FromUploads(
        Upload project, Func<Project, Methodology?> methodologyOf, IReadOnlyList<Upload> readings,
        IReadOnlyList<string>? settings)
    {
        using var file = UserFile.Of(project, Limits.ProjectFileBytes);
        var document = new Document<Project>(file, settings);
        if (readings.Count == 0)
        {
            document.Problems.AddRange(document.Message.Readings.Select((name, i) =>
                new InputProblem { Field = $"readings[{i}]", Value = name }.Saying($"Upload this file too.")));
        }

        return Read(document, methodologyOf,
            [.. readings.Select(upload => new Source(upload.Name, () => UserFile.Of(upload, Limits.TableBytes)))]);
    }

    private static List<string> PathsIn(Document<Project> document, string projectPath)
    {
        List<string> paths = [];
        foreach (var (i, name) in document.Message.Readings.Index())
        {
            // A project file that was written on Windows must work elsewhere.
            var path = Path.Combine(Path.GetDirectoryName(projectPath) ?? "", name.Replace('\\', '/'));
            if (File.Exists(path))
            {
                paths.Add(path);
                continue;
            }

            document.Problems.Add(document.Places.Locate(
                new InputProblem { Field = $"readings[{i}]", Value = name }.Saying($"There is no file {path}.")));
        }

        return paths;
    }

    private static Outcome Read(Document<Project> document, Func<Project, Methodology?> methodologyOf, List<Source> sources)
    {
        var project = document.Message;
        var problems = document.Problems;
        var methodology = MethodologyOf(document, methodologyOf);
        if (methodology is null && problems.Count == 0)
        {
            var names = string.Join(", ", MethodologyId.All).Replace('-', '_');
            problems.Add(new InputProblem { Message = $"Expected the facts of a methodology, under one of: {names}." });
        }

        if (sources.Count > Limits.Files)
        {
            problems.Add(
                new InputProblem { Field = "readings" }.Saying($"There are more files than the limit of {Limits.Files:N0}."));
        }

        // Neither the folders of the files nor the order in which they came may change the result's hash.
        sources = [.. sources.OrderBy(source => UserFile.NameOf(source.Path), StringComparer.Ordinal)];
        project.Readings.Clear();
        project.Readings.Add(sources.Select(source => UserFile.NameOf(source.Path)));

        var dossier = new Dossier { Project = project };
        ReadingsReader? reader = null;
        if (methodology is not null && sources.Count <= Limits.Files)
        {
            reader = new ReadingsReader(dossier, methodology, problems);
            foreach (var source in sources.TakeWhile(_ => problems.Count < BadInputException.MostProblems))
            {
                try
                {
                    using var file = source.Open();
                    reader.Read(file);
                }
                catch (BadInputException refusal)
                {
                    problems.AddRange(refusal.Problems);
                }
            }

            reader.Conclude();
        }

        return new Outcome(dossier, [.. problems.Take(BadInputException.MostProblems).Select(document.Places.Locate)], reader);
    }

    // An unknown edition is one more problem of the file, and has its line like the others.
    private static Methodology? MethodologyOf(Document<Project> document, Func<Project, Methodology?> methodologyOf)
    {
        try
        {
            return Combination.ForEachPart(document.Message, methodologyOf) is { } parts ? Combination.Joined(parts) : null;
        }
        catch (BadInputException refusal)
        {
            document.Problems.AddRange(refusal.Problems);
            return null;
        }
    }

    private sealed record Source(string Path, Func<UserFile> Open);

    private sealed record Outcome(Dossier Dossier, List<InputProblem> Problems, ReadingsReader? Reader)
    {
        public Dossier ToDossier() => Problems.Count == 0 ? Dossier : throw new BadInputException(Problems);

        public ReadingsSurvey ToSurvey() => new()
        {
            Tables = { (Reader?.Tables ?? []).Select(table => new Surveyor(table, Dossier).Survey()) },
            Problems = { Problems },
            Notes = { Dossier.ReadingNotes },
            SuggestedOptions = Reader?.Suggestions.ToString() ?? "",
        };
    }
}
