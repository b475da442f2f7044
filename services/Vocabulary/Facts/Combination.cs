using System.Globalization;
using Google.Protobuf;

namespace Cdm.Vocabulary;

/// <summary>Sees a project that combines methodologies as one project for each, in the same way in every service.</summary>
public static class Combination
{
    /// <summary>Stands between the short names of a combination's methodologies.</summary>
    public const char Joiner = '+';

    /// <summary>The project under its own methodology, and then under each that it is combined with.</summary>
    public static IReadOnlyList<Project> PartsOf(Project project)
    {
        if (project.CombinedWith.Count == 0)
        {
            return [project];
        }

        var main = project.Clone();
        main.CombinedWith.Clear();
        return [main, .. project.CombinedWith.Select(part => AsProject(part, main))];
    }

    /// <summary>Looks something up for each part, such as its edition. Null if the project names no methodology.</summary>
    /// <exception cref="BadInputException">A part names no methodology, or one that another part names.</exception>
    public static List<T>? ForEachPart<T>(Project project, Func<Project, T?> find)
        where T : class
    {
        List<T> found = [];
        var parts = PartsOf(project);
        foreach (var (number, part) in parts.Index())
        {
            if (parts.Take(number).Any(earlier => earlier.MethodologyCase == part.MethodologyCase))
            {
                throw new BadInputException(PathOf(number), $"The project applies {MethodologyId.Of(part)} already.");
            }

            if (InPart(number, () => find(part)) is not { } one)
            {
                return number == 0 ? null : throw new BadInputException(PathOf(number), "Expected the facts of a methodology.");
            }

            found.Add(one);
        }

        return found;
    }

    /// <summary>One description with the parameters of all the parts, which is what a reader of files needs.</summary>
    public static Methodology Joined(IReadOnlyList<Methodology> parts) => parts is [var only] ? only : new Methodology
    {
        Id = string.Join(Joiner, parts.Select(part => part.Id)),
        Edition = NameOf(parts.Select(part => part.Edition)),
        Parameters = { parts.SelectMany(part => part.Parameters).DistinctBy(parameter => parameter.Name) },
    };

    /// <summary>The name of several editions together: "ACM0001 v19.0 + ACM0022 v3.0".</summary>
    public static string NameOf(IEnumerable<string> editions) => string.Join($" {Joiner} ", editions);

    /// <summary>Works on one part. A refusal of the part's own fields is given their place in the project file.</summary>
    /// <param name="number">0 for the project's own methodology.</param>
    public static T InPart<T>(int number, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (BadInputException refusal) when (number > 0)
        {
            throw new BadInputException(refusal.Problems.Select(problem => Placed(problem, number)));
        }
    }

    /// <inheritdoc cref="InPart"/>
    public static InputProblem Placed(InputProblem problem, int number)
    {
        var isOwn = number > 0 && MethodologyPart.Descriptor.FindFieldByName(problem.Field.Split('.', '[')[0]) is not null;
        return isOwn ? new InputProblem(problem) { Field = $"{PathOf(number)}.{problem.Field}" } : problem;
    }

    private static string PathOf(int number) => string.Create(CultureInfo.InvariantCulture, $"combined_with[{number - 1}]");

    private static Project AsProject(MethodologyPart part, Project main)
    {
        var project = main.Clone();
        project.ClearMethodology();
        project.Edition = "";
        project.Overrides.Clear();
        project.Sources.Clear();
        project.BaselineScenario = part.BaselineScenario is null ? project.BaselineScenario : null;
        project.Additionality = part.Additionality is null ? project.Additionality : null;

        // A part's fields have the numbers that they have in a project.
        project.MergeFrom(part.ToByteArray());
        return project;
    }
}
