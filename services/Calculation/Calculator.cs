using System.Security.Cryptography;
using Cdm.Calculation.Analysis;
using Cdm.Calculation.Analysis.Claims;
using Cdm.Calculation.Analysis.Differences;
using Cdm.Calculation.Analysis.Uncertainties;
using Google.Protobuf;

namespace Cdm.Calculation;

/// <summary>The Calculation service's core: readings to tonnes. It holds no state.</summary>
public static class Calculator
{
    private static readonly string EngineVersion = typeof(Calculator).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Each methodology with its parameters, defaults and checks, in the edition of a project that names none.</summary>
    public static IEnumerable<Methodology> Methodologies => Enum.GetValues<Project.MethodologyOneofCase>()
        .Select(EditionCatalogue.Known.Implied)
        .OfType<Edition>()
        .Select(EditionDescriptions.InFull);

    /// <summary>Each edition of each methodology, with its parameters, defaults and checks.</summary>
    public static IEnumerable<Methodology> EveryEdition => Enum.GetValues<Project.MethodologyOneofCase>()
        .SelectMany(EditionCatalogue.Known.Of)
        .Select(EditionDescriptions.InFull);

    /// <summary>The parameters that a project's edition reads, or null if it names no methodology.</summary>
    /// <exception cref="BadInputException">The methodology has no such edition.</exception>
    public static Methodology? MethodologyOf(Project project) => EditionCatalogue.Known.For(project)?.Outline;

    /// <exception cref="BadInputException">The dossier cannot be used.</exception>
    public static CalculationResult Calculate(Dossier dossier, CalculationOptions? options = null)
    {
        var editions = Combination.ForEachPart(dossier.Project ?? new Project(), EditionCatalogue.Known.For);
        return Calculate(dossier, editions ?? throw NoMethodology(), options);
    }

    /// <summary>What differs between two assessments, and the tonnes that each changed input accounts for.</summary>
    /// <exception cref="BadInputException">One of them has no trace, or a broken one.</exception>
    public static Comparison Compare(Assessment before, Assessment after) => Comparisons.Of(before, after);

    internal static CalculationResult Calculate(Dossier dossier, IReadOnlyList<Edition> editions, CalculationOptions? options)
    {
        var recalculation = new Recalculation(dossier, editions);
        var result = new CalculationResult
        {
            Methodology = editions[0].Id,
            Edition = Combination.NameOf(editions.Select(edition => edition.Text.Name)),
            EditionSummary = EditionDescriptions.SummaryOfAll(editions),
            SmallScale = recalculation.IsSmallScale,
            EngineVersion = EngineVersion,
            InputsHash = HashOf(dossier),
        };
        List<Finding> findings = [.. recalculation.Findings];
        if (recalculation.Calendar is { } calendar)
        {
            var account = recalculation.Work(calendar);
            Inspection.AfterEquations(account);
            ResultWriter.CheckMagnitude(account);
            var graph = options?.SkipTrace == true ? null : new Graph(account.Roots);
            var writer = new ResultWriter(graph);
            result.Period = calendar.Period.ToPeriod();
            result.Years.Add(account.Years.Select(writer.Of));
            result.Indicators.Add(account.Years.SelectMany(writer.IndicatorsOf));
            result.Indicators.Add(OperatingFigures.Of(account));
            result.Parts.Add(editions.Count == 1 ? [] : account.Sheets.Select(sheet => writer.PartOf(account, sheet)));
            result.Balances.Add(account.Pass.Balances);
            result.Vintages.Add(Vintages.Of(account, () => recalculation.Pass(calendar, Interval.Year)));
            result.Carryover = ResultWriter.CarryoverOf(account, dossier.Carryover);
            result.Trace = graph?.ToTrace();
            findings.AddRange(FindingsOf(account, writer));

            result.Sensitivities.Add(graph is null ? [] : Sensitivities.Of(graph, account.Reduction));
            (result.Claim, var aboutClaim) = ClaimReview.Of(recalculation, calendar, account, graph);
            (result.Simulation, var aboutDraws) = options is { Draws: not 0 }
                ? MonteCarlo.Run(dossier.Project, account.Reduction, options)
                : default;
            findings.AddRange(new[] { aboutClaim, aboutDraws }.OfType<Finding>());
        }

        result.Findings.Add(findings.OrderByDescending(finding => finding.Severity));
        foreach (var edition in editions)
        {
            EditionDescriptions.CiteOwnText(result, edition.Revision);
        }

        return result;
    }

    private static BadInputException NoMethodology() => new(
        "methodology",
        $"Expected the facts of a methodology, under one of: {string.Join(", ", MethodologyId.All).Replace('-', '_')}.");

    private static List<Finding> FindingsOf(Account account, ResultWriter writer)
    {
        List<Finding> findings = [.. Shortfalls.Of(account), .. account.Pass.Findings];
        if (account.Pass.Data.Doubts.All.Count > 0)
        {
            var explanations = Conservativeness.Explain(account.Pass.Data, account.Reduction);
            findings.AddRange(explanations.Select(explained => writer.At(explained.Term, explained.Finding)));
        }

        return findings;
    }

    private static string HashOf(Dossier dossier)
    {
        using var sha = SHA256.Create();
        using (var hashed = new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write))
        using (var output = new CodedOutputStream(hashed, leaveOpen: true) { Deterministic = true })
        {
            new Dossier { Project = dossier.Project, Readings = { dossier.Readings }, Carryover = dossier.Carryover }
                .WriteTo(output);
        }

        return Convert.ToHexStringLower(sha.Hash ?? []);
    }
}
