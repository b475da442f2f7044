namespace Cdm.Vocabulary;

/// <summary>Input that cannot be used. It carries every problem that was found, up to <see cref="MostProblems"/>.</summary>
public sealed class BadInputException(IEnumerable<InputProblem> problems) : Exception
{
    public const int MostProblems = 50;

    public BadInputException(string field, string message)
        : this([new InputProblem { Field = field, Message = message }])
    {
    }

    public IReadOnlyList<InputProblem> Problems { get; } = [.. problems.Take(MostProblems)];

    public override string Message => string.Join('\n', Problems.Select(problem => Describe(problem)));

    public static void ThrowIfAny(IEnumerable<InputProblem> problems)
    {
        List<InputProblem> found = [];
        foreach (var problem in problems)
        {
            found.Add(problem);
            if (found.Count == MostProblems)
            {
                break;
            }
        }

        if (found.Count > 0)
        {
            throw new BadInputException(found);
        }
    }

    /// <summary>
    /// One line, in the manner of a compiler: <c>readings.csv:4: cell C4, cod_in, "n/a": expected a number.</c>
    /// </summary>
    public static string Describe(InputProblem problem) => Describe(problem, english => english);

    /// <summary>The same, in the language of the templates that <paramref name="translate"/> gives.</summary>
    public static string Describe(InputProblem problem, Func<string, string> translate)
    {
        var file = problem.File.Length > 0 && problem.Line > 0 ? $"{problem.File}:{problem.Line}" : problem.File;
        var sheet = Unless(problem.Sheet, Phrases.Of($"sheet {problem.Sheet}").Say(translate));
        var cell = Unless(problem.Cell, Phrases.Of($"cell {problem.Cell}").Say(translate));
        var place = Join(", ", sheet, cell, problem.Field, Unless(problem.Value, $"\"{problem.Value}\""));
        return Join(": ", file, place, problem.MessagePhrase?.Say(translate) ?? translate(problem.Message));

        static string Unless(string empty, string text) => empty.Length == 0 ? "" : text;
        static string Join(string separator, params string[] parts) =>
            string.Join(separator, parts.Where(part => part.Length > 0));
    }
}
