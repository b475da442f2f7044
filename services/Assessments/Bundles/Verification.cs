using System.Security.Cryptography;
using System.Text.Json;
using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Signing;
using Cdm.Intake;
using Google.Protobuf;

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
        var sealer = SealedZip.SealerOf(zip).Id;
        Require(
            trusted.Count == 0 || trusted.Contains(sealer),
            $"It was sealed by the key {sealer}, which is not one that you gave.");
        try
        {
            var bundle = Bundle.Unpack(zip);
            var signed = Jws.Read(Jws.Statement, bundle.Statement)
                ?? throw new InvalidDataException("Its statement's signature is wrong.");
            var statement = Bundle.ParseJson<IssuanceStatement>(signed.Payload);
            CheckRecords(bundle, statement);

            var result = assess(bundle.Dossier);
            Require(
                result.InputsHash == statement.InputsHash, "Its facts, readings or carryover are not the ones that were signed.");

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

            var corrections = bundle.Log.Select(happened => happened.Entry).Where(entry => entry?.Corrects == statement.Entry);
            return new Verification(statement, sealer, signed.Key.Id, bundle.Log.Count, originals is not null, [.. corrections])
            {
                ObjectionsToday = objections,
            };
        }
        catch (Exception fault) when (fault is InvalidProtocolBufferException or InvalidJsonException or BadInputException
            or EndOfStreamException or ArgumentOutOfRangeException)
        {
            throw new InvalidDataException($"A part of it cannot be used: {fault.Message}", fault);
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

    private static void CheckRecords(Bundle bundle, IssuanceStatement statement)
    {
        if (Chain.FirstBreak(bundle.Log) is { } place)
        {
            throw new InvalidDataException($"Its audit log is broken at event {place}.");
        }

        var booked = bundle.Log.Find(happened => happened.Hash == statement.AuditHead)?.Entry;
        Require(
            booked?.Name == statement.Entry && booked.Blocks.Equals(statement.Blocks),
            "Its audit log is not the one that was signed.");
        Require(
            Reviews.Versions.FilesOf(bundle.Submission).SequenceEqual(statement.Files),
            "Its list of files is not the one that was signed.");
        foreach (var file in statement.Files.Concat(Bundle.AttachmentsIn(bundle.Log)))
        {
            Require(
                bundle.Files.ContainsKey(file.Sha256), $"The file {file.Path} is missing, or is not the one that was submitted.");
        }

        Compare(statement, bundle.Assessment, "In its assessment");
    }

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

    private static void Compare(IssuanceStatement statement, Assessment result, string where)
    {
        var engines = result.EngineVersion == statement.EngineVersion
            ? ""
            : $" It was calculated by version {statement.EngineVersion} of the engine, and this is {result.EngineVersion}.";
        var differences = Statements.Differences(statement, result).ToList();
        Require(differences.Count == 0, $"{where}, {string.Join("; ", differences)}.{engines}");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidDataException(otherwise);
        }
    }
}
