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

    public override string Message => string.Join('\n', Problems.Select(Describe));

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
    public static string Describe(InputProblem problem)
    {
        var file = problem.File.Length > 0 && problem.Line > 0 ? $"{problem.File}:{problem.Line}" : problem.File;
        var place = Join(", ", Unless(problem.Sheet, $"sheet {problem.Sheet}"), Unless(problem.Cell, $"cell {problem.Cell}"),
            problem.Field, Unless(problem.Value, $"\"{problem.Value}\""));
        return Join(": ", file, place, problem.Message);

        static string Unless(string empty, string text) => empty.Length == 0 ? "" : text;
        static string Join(string separator, params string[] parts) =>
            string.Join(separator, parts.Where(part => part.Length > 0));
    }
}
