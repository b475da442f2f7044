using System.Security.Cryptography;
using System.Text.Json;
using Cdm.Assessments.Signing;
using Cdm.Intake;
using static Cdm.Assessments.Bundles.SealedBundle;

namespace Cdm.Assessments.Bundles;

/// <summary>What a bundle has proved, with no server and no network.</summary>
/// <param name="Statement">What the registry signed on approval. The recalculation agreed with it.</param>
/// <param name="SealKey">The id of the key that sealed the bundle, on which all trust in it rests.</param>
/// <param name="StatementKey">The id of the key that signed the statement: another, if the keys have changed since.</param>
/// <param name="Events">The length of the audit log.</param>
/// <param name="ReadFromOriginals">The submitter's own files were read again, and gave the same result.</param>
/// <param name="Corrections">The entries that had corrected the issuance by the time of the export.</param>
public sealed record Verification(
    IssuanceStatement Statement, string SealKey, string StatementKey, int Events, bool ReadFromOriginals,
    IReadOnlyList<LedgerEntry> Corrections)
{
    /// <summary>
    /// Why today's checks would not issue what an earlier release did. The bundle is still authentic, and its figures still hold.
    /// </summary>
    public IReadOnlyList<string> ObjectionsToday { get; private init; } = [];

    /// <param name="zip">The bundle.</param>
    /// <param name="trusted">The ids of the keys that may have sealed it. If there are none, any key may.</param>
    /// <param name="assess">The engine.</param>
    /// <param name="methodologyOf">Gives the parameters that a project's methodology reads.</param>
    /// <param name="calculate">The engine without its verdict, for a bundle of a release that had fewer checks.</param>
    /// <exception cref="InvalidDataException">The bundle does not verify. The message says why.</exception>
    public static Verification Of(
        byte[] zip,
        IReadOnlyCollection<string> trusted,
        Func<Dossier, Assessment> assess,
        Func<Project, Methodology?> methodologyOf,
        Func<Dossier, CalculationResult>? calculate = null)
    {
        var (bundle, statement, sealer, signer) = SealedBundle.Open(zip, trusted);
        try
        {
            var result = assess(bundle.Dossier);

            // A bundle without the signed bytes can only be held to today's way of writing its dossier.
            Require(bundle.Inputs is not null || result.InputsHash == statement.InputsHash, OtherInputs);

            // Release 1.0.0 recorded no edition's standing. What it signed is held to its figures, and not to later checks.
            var predatesChecks = bundle.Assessment.EditionSummary is null;
            var recalculate = predatesChecks && calculate is not null ? dossier => AsIfEligible(dossier, calculate) : assess;
            Compare(statement, predatesChecks ? recalculate(bundle.Dossier) : result, "Calculated again");

            var objections = result.Findings.Where(finding => finding.Outcome is Outcome.NotMet or Outcome.EvidenceMissing)
                .Select(finding => $"{finding.Code}: {finding.Message}")
                .ToList();
            Dossier? originals = null;
            try
            {
                originals = ReadOriginals(bundle, methodologyOf);
            }
            catch (BadInputException refusal) when (predatesChecks)
            {
                objections.AddRange(refusal.Problems.Select(BadInputException.Describe));
            }

            if (originals is not null)
            {
                Compare(statement, recalculate(originals), "Calculated from the original files");
            }

            var corrections = bundle.Log.Select(happened => happened.Entry)
                .Where(entry => entry is { Corrects.Length: > 0 } && entry.Corrects == statement.Entry);
            return new Verification(statement, sealer.Id, signer.Id, bundle.Log.Count, originals is not null, [.. corrections])
            {
                ObjectionsToday = objections,
            };
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Unusable(fault);
        }
    }

    /// <summary>The ids of the keys in a PEM file, a JWK or a JWK Set. None if the text is something else.</summary>
    public static IReadOnlyList<string> KeysIn(string text)
    {
        try
        {
            return PublicKey.AllIn(text).ConvertAll(key => key.Id);
        }
        catch (Exception fault) when (fault is FormatException or JsonException or ArgumentException or CryptographicException)
        {
            return [];
        }
    }

    private static Assessment AsIfEligible(Dossier dossier, Func<Dossier, CalculationResult> calculate) =>
        Conclusion.Of(dossier.Project, calculate(dossier), new Evaluation { Verdict = Verdict.Eligible });

    private static Dossier? ReadOriginals(Bundle bundle, Func<Project, Methodology?> methodologyOf)
    {
        var uploads = bundle.Submission.Files.ToLookup(
            file => file.Role, file => new Upload(file.Name, new MemoryStream(bundle.Files[file.Sha256])));
        if (uploads[FileRole.Project].FirstOrDefault() is not { } project)
        {
            return null;
        }

        var dossier = DossierReader.Read(project, methodologyOf, [.. uploads[FileRole.Readings]], bundle.Submission.Settings);
        dossier.Carryover = bundle.Dossier.Carryover;
        return dossier;
    }
}
