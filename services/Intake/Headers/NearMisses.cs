using Fastenshtein;

namespace Cdm.Intake.Headers;

/// <summary>Finds the parameter that a foreign header is probably a slip for.</summary>
internal static class NearMisses
{
    // However alike the rest of two names is, what one side says can never be what the other says.
    private static readonly (Words Header, Func<string, bool> Contradicts)[] Opposites =
    [
        (Words.EnergyMade, IsEnergyUsed),
        (Words.EnergyUsed, IsEnergyMade),
        (Words.Outflow, name => name.EndsWith("_in", StringComparison.Ordinal)),
        (Words.Inflow, name => name.Contains("_out") || name.Contains("_discharged")),
        (Words.Statistic, _ => true),
        (Words.Gas, name => name is "flow" or "flow_in" or "flow_out" or "temperature"),
    ];

    /// <param name="present">The table's other columns. A parameter that it has already is no near miss.</param>
    /// <param name="names">Each folded name of each parameter.</param>
    public static string? Of(
        Heading foreign, IEnumerable<Heading> present, IEnumerable<(string Name, MonitoredParameter Parameter)> names)
    {
        var name = Heading.Fold(foreign.Name);
        var qualifier = Heading.Fold(foreign.Qualifier);
        var taken = present.Where(heading => Heading.Fold(heading.Qualifier) == qualifier)
            .Select(heading => heading.Parameter).ToHashSet();
        var words = foreign.Name.Split(' ', '_', '-').Select(Heading.Fold).ToList();
        var senses = Array.FindAll(Opposites, sense => sense.Header.AreIn(foreign.Name));
        return (from known in names
                where !taken.Contains(known.Parameter) && !Array.Exists(senses, sense => sense.Contradicts(known.Parameter.Name))
                let distance = Levenshtein.Distance(name, known.Name)
                let isSlip = IsSlip(name, known.Name, distance)
                where isSlip || (foreign.Unit.Length > 0 && foreign.Suits(known.Parameter) && Resembles(known.Name, distance))
                orderby isSlip descending, SharedWords(known.Parameter) descending, distance
                select known.Parameter.Name).FirstOrDefault();

        // With a unit of the right kind, less is enough: "Influent COD [mg/L]", "temp [degC]".
        bool Resembles(string known, int distance) => char.IsAscii(known[0])
            ? distance <= 2 || words.Exists(word => word.Length > 2 && known.StartsWith(word, StringComparison.Ordinal))
            : name.Contains(known, StringComparison.Ordinal);

        int SharedWords(MonitoredParameter parameter) =>
            parameter.Name.Split('_').Count(part => words.Exists(word => word.StartsWith(part, StringComparison.Ordinal)));
    }

    private static bool IsEnergyUsed(string parameter) => parameter == "electricity";

    private static bool IsEnergyMade(string parameter) => parameter is "electricity_generated" or "heat_generated";

    // Short words are near each other by chance (flag and flow, year and head), and Chinese words are all short.
    private static bool IsSlip(string written, string known, int distance)
    {
        var allowed = written.Length switch { < 3 => 0, < 6 => 1, < 12 => 2, _ => 3 };
        return char.IsAscii(known[0])
            ? distance <= allowed || (distance == 2 && written.Order().SequenceEqual(known.Order()))
            : distance == 1 && known.Length > 3;
    }
}
