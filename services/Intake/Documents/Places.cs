namespace Cdm.Intake.Documents;

/// <summary>Remembers where each field was given, so that a problem that names a field can name its line.</summary>
internal sealed class Places(string file)
{
    private readonly Dictionary<string, (string File, int Line)> _places = new(capacity: 64);

    public void Add(string path, string source, int line) => _places[path] = (source, line);

    /// <summary>The problem with the place of its field, or of the nearest field above it that was given.</summary>
    public InputProblem Locate(InputProblem problem)
    {
        if (problem.File.Length > 0)
        {
            return problem;
        }

        for (var path = problem.Field; path.Length > 0; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
        {
            if (_places.TryGetValue(path, out var place))
            {
                return new InputProblem(problem) { File = place.File, Line = place.Line };
            }
        }

        return new InputProblem(problem) { File = file };
    }
}
