using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;

namespace Cdm.Cli.Tests.Sweep;

/// <summary>Makes every careless edit to every monitored example, and follows those that would earn over 5% more.</summary>
public class SweepTests(ITestOutputHelper output)
{
    private const int Seed = 13;
    private const double Material = 1.05;

    private enum Fate
    {
        EarnsNoMore,
        Refused,
        Withheld,
        Reserved,
        Unnoticed,
    }

    [Fact]
    public void No_careless_edit_earns_more_unnoticed_and_two_in_three_are_withheld()
    {
        var fates = Repository.Examples.SelectMany(FatesOf).ToLookup(edit => edit.Fate, edit => edit.Name);
        output.WriteLine(string.Join(", ", fates.Select(fate => $"{fate.Key}: {fate.Count()}")));
        output.WriteLine($"Reserved: {string.Join("; ", fates[Fate.Reserved])}");

        // A refused file has no figure, so nobody knows whether it would have earned more. It counts on neither side.
        var earningMore = fates[Fate.Withheld].Count() + fates[Fate.Reserved].Count() + fates[Fate.Unnoticed].Count();
        var unnoticed = fates[Fate.Unnoticed].Order(StringComparer.Ordinal).ToList();
        Assert.True(earningMore > 100);
        Assert.True(unnoticed.SequenceEqual(BeyondAnyFile()), $"Unnoticed:\n{string.Join('\n', unnoticed)}");
        Assert.True(fates[Fate.Withheld].Count() * 3 >= earningMore * 2);
    }

    private static IEnumerable<string> BeyondAnyFile() =>
        File.ReadLines(Repository.PathOf("tests", "Cases", "undetectable.tsv")).Skip(1).Select(line => line.Split('\t'))
            .Where(cells => cells is [_, _, [_, ..]])
            .Select(cells => $"{cells[0]}: {cells[1]}")
            .Order(StringComparer.Ordinal);

    private static List<(string Name, Fate Fate)> FatesOf(string example)
    {
        var dossier = DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);
        if (dossier.Project.Basis != Basis.Monitored)
        {
            return [];
        }

        var sound = Assess(dossier, withTrace: true);
        return [.. CarelessEdits.Of(dossier, sound.Result, new Random(Seed)).Select(edit => ($"{example}: {edit.Name}", FateOf(edit)))];

        Fate FateOf(Edit edit)
        {
            var copy = dossier.Clone();
            edit.Make(copy);
            try
            {
                return Compare(sound, Assess(copy, withTrace: false));
            }
            catch (BadInputException)
            {
                return Fate.Refused;
            }
        }
    }

    private static Fate Compare(Assessed sound, Assessed edited)
    {
        if (edited.IfEligible <= sound.IfEligible * Material
            && edited.Result.IssuableTco2E <= sound.Result.IssuableTco2E * Material)
        {
            return Fate.EarnsNoMore;
        }

        if (edited.Result.Verdict != Verdict.Eligible)
        {
            return Fate.Withheld;
        }

        return edited.Reservations.Except(sound.Reservations).Any() ? Fate.Reserved : Fate.Unnoticed;
    }

    private static Assessed Assess(Dossier dossier, bool withTrace)
    {
        var calculation = Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = !withTrace });
        var result = Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
        return new(result, calculation.Years.Sum(year => year.IssuableTco2E));
    }

    /// <param name="IfEligible">The tonnes that would be issued if nothing stood in the way.</param>
    private sealed record Assessed(Assessment Result, int IfEligible)
    {
        public IEnumerable<(string, string)> Reservations => Result.Reservations.Select(one => (one.Code, one.Subject));
    }
}
