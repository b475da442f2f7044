using System.Security.Cryptography;
using Cdm.Calculation.Analysis;
using Cdm.Calculation.Analysis.Claims;
using Cdm.Calculation.Analysis.Differences;
using Cdm.Calculation.Analysis.Uncertainties;
using Cdm.Calculation.Crediting;
using Google.Protobuf;

namespace Cdm.Calculation;

/// <summary>The Calculation service's core: readings to tonnes. It holds no state.</summary>
public static class Calculator
{
    private static readonly string EngineVersion = typeof(Calculator).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Every edition, with its parameters and its defaults.</summary>
    public static IEnumerable<Methodology> Methodologies =>
        Enum.GetValues<Project.MethodologyOneofCase>().Select(Edition.Of).OfType<Edition>().Select(edition =>
            new Methodology(edition.Outline) { Defaults = { edition.Defaults.Select(value => value.Describe()) } });

    /// <summary>The parameters that a project's methodology reads, or null if it names none.</summary>
    public static Methodology? MethodologyOf(Project project) => Edition.Of(project.MethodologyCase)?.Outline;

    /// <exception cref="BadInputException">The dossier cannot be used.</exception>
    public static CalculationResult Calculate(Dossier dossier, CalculationOptions? options = null)
    {
        var edition = Edition.Of(dossier.Project?.MethodologyCase ?? default) ?? throw new BadInputException(
            "methodology",
            $"Expected the facts of a methodology, under one of: {string.Join(", ", MethodologyId.All).Replace('-', '_')}.");
        return Calculate(dossier, edition, options);
    }

    /// <summary>What differs between two assessments, and the tonnes that each changed input accounts for.</summary>
    /// <exception cref="BadInputException">One of them has no trace, or a broken one.</exception>
    public static Comparison Compare(Assessment before, Assessment after) => Comparisons.Of(before, after);

    internal static CalculationResult Calculate(Dossier dossier, Edition edition, CalculationOptions? options)
    {
        var reckoning = new Reckoning(dossier, edition);
        var result = new CalculationResult
        {
            Methodology = reckoning.Edition.Id,
            Edition = reckoning.Edition.Text.Name,
            SmallScale = reckoning.Edition.IsSmallScale,
            EngineVersion = EngineVersion,
            InputsHash = HashOf(dossier),
        };
        List<Finding> findings = [.. reckoning.Findings];
        if (reckoning.Calendar is { } calendar)
        {
            var account = reckoning.Work(calendar);
            Figures.CheckMagnitude(account);
            var graph = options?.SkipTrace == true ? null : new Graph(account.Roots);
            var figures = new Figures(graph);
            result.Period = calendar.Period.ToPeriod();
            result.Years.Add(account.Years.Select(figures.Of));
            result.Indicators.Add(account.Years.SelectMany(figures.IndicatorsOf));
            result.Vintages.Add(Vintages.Of(account, () => reckoning.Pass(calendar, Interval.Year)));
            result.Carryover = Figures.CarryoverOf(account, dossier.Carryover);
            result.Trace = graph?.ToTrace();
            findings.AddRange(Review(account, reckoning.Logbook, figures));

            result.Sensitivities.Add(graph is null ? [] : Sensitivities.Of(graph, account.Reduction));
            (result.Claim, var aboutClaim) = ClaimReview.Of(reckoning, calendar, account, graph);
            (result.Simulation, var aboutDraws) = options is { Draws: not 0 }
                ? MonteCarlo.Run(dossier.Project, account.Reduction, options)
                : default;
            findings.AddRange(new[] { aboutClaim, aboutDraws }.OfType<Finding>());
        }

        result.Findings.Add(findings.OrderByDescending(finding => finding.Severity));
        return result;
    }

    private static List<Finding> Review(Account account, Logbook logbook, Figures figures)
    {
        var (sheet, doubts) = (account.Sheet, account.Sheet.Records.Doubts);
        List<Finding> findings = [.. Shortfalls.Of(account), .. sheet.Findings];

        // While an option is missing, some equations have not run, and nobody can tell what they would have read.
        if (account.Totals.All(total => total.Value is not null))
        {
            BadInputException.ThrowIfAny(sheet.Inputs.Unheeded());
            logbook.Read(Edition.ClaimedReduction);
            findings.AddRange(Coverage.Check(logbook, account.Period, sheet.Records.IsEstimate));
        }

        if (doubts.All.Count > 0)
        {
            var explanations = Caution.Explain(doubts, account.Reduction);
            findings.AddRange(explanations.Select(explained => figures.At(explained.Term, explained.Finding)));
        }

        if (RegisteredEstimate.Compare(account) is { } comparison)
        {
            findings.Add(comparison);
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
