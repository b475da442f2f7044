using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Signing;
using Google.Protobuf;

namespace Cdm.Assessments.Bundles;

/// <summary>A bundle that is as it was sealed, and whose parts are those that its statement was signed for.</summary>
internal sealed record SealedBundle(Bundle Bundle, IssuanceStatement Statement, PublicKey Sealer, PublicKey Signer)
{
    public const string OtherInputs = "Its facts, readings or carryover are not the ones that were signed.";

    /// <param name="trusted">The ids of the keys that may have sealed it. If there are none, any key may.</param>
    /// <exception cref="InvalidDataException">It is not such a bundle. The message says why.</exception>
    public static SealedBundle Open(byte[] zip, IReadOnlyCollection<string> trusted)
    {
        var sealer = SealedZip.SealerOf(zip);
        Require(
            trusted.Count == 0 || trusted.Contains(sealer.Id),
            $"It was sealed by the key {sealer.Id}, which is not one that you gave.");
        try
        {
            var bundle = Bundle.Unpack(zip);
            var signed = Jws.Read(bundle.Statement, Jws.Statement, Jws.Registration)
                ?? throw new InvalidDataException("Its statement's signature is wrong.");
            var statement = Bundle.ParseJson<IssuanceStatement>(signed.Payload);
            CheckLog(bundle.Log, statement);
            CheckFiles(bundle, statement);
            Compare(statement, bundle.Assessment, "In its assessment");
            return new SealedBundle(bundle, statement, sealer, signed.Key);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Unusable(fault);
        }
    }

    public static bool IsDamage(Exception fault) => fault is InvalidProtocolBufferException or InvalidJsonException
        or BadInputException or EndOfStreamException or ArgumentOutOfRangeException;

    public static InvalidDataException Unusable(Exception fault) => new($"A part of it cannot be used: {fault.Message}", fault);

    public static void Compare(IssuanceStatement statement, Assessment result, string where)
    {
        var engines = result.EngineVersion == statement.EngineVersion
            ? ""
            : $" It was calculated by version {statement.EngineVersion} of the engine, and this is {result.EngineVersion}.";
        var differences = Statements.Differences(statement, result).ToList();
        Require(differences.Count == 0, $"{where}, {string.Join("; ", differences)}.{engines}");
    }

    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidDataException(otherwise);
        }
    }

    private static void CheckLog(List<AuditEvent> log, IssuanceStatement statement)
    {
        if (Chain.FirstBreak(log) is { } place)
        {
            throw new InvalidDataException($"Its audit log is broken at event {place}.");
        }

        var head = log.Find(happened => happened.FirstHash() == statement.AuditHead);
        var isSigned = statement.Entry.Length == 0
            ? head?.Kind == EventKind.Registered && head.Assessment == statement.Assessment
            : head?.Entry?.Name == statement.Entry && head.Entry.Blocks.Equals(statement.Blocks);
        Require(isSigned, "Its audit log is not the one that was signed.");
    }

    private static void CheckFiles(Bundle bundle, IssuanceStatement statement)
    {
        Require(
            Reviews.Versions.FilesOf(bundle.Submission).SequenceEqual(statement.Files),
            "Its list of files is not the one that was signed.");
        foreach (var file in statement.Files.Concat(Bundle.AttachmentsIn(bundle.Log)))
        {
            Require(
                bundle.Files.ContainsKey(file.Sha256), $"The file {file.Path} is missing, or is not the one that was submitted.");
        }

        if (bundle.Inputs is { } inputs)
        {
            Require(SignedInputs.HashOf(inputs) == statement.InputsHash, OtherInputs);
            Require(Dossier.Parser.ParseFrom(inputs).Equals(SignedInputs.Within(bundle.Dossier)), OtherInputs);
        }
    }
}
