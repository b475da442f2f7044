using System.Text;
using Cdm.Assessments.Audit;
using Cdm.Assessments.Signing;
using Google.Protobuf;

namespace Cdm.Assessments.Bundles;

/// <summary>All that an issuance or a registration rests on, and its layout in a zip file.</summary>
/// <param name="Statement">The signed statement, as a compact JWS.</param>
/// <param name="Assessment">The result, with its trace.</param>
/// <param name="Dossier">The facts, the readings and the carryover, as they were calculated.</param>
/// <param name="Submission">What each original file is, and the settings that came with them.</param>
/// <param name="Log">The project's audit log, up to the export.</param>
/// <param name="Files">The original files, the evidence and the answers' attachments, by SHA-256.</param>
internal sealed record Bundle(
    string Statement,
    Assessment Assessment,
    Dossier Dossier,
    Submission Submission,
    List<AuditEvent> Log,
    Dictionary<string, byte[]> Files)
{
    private const string StatementPath = "statement.jws", AssessmentPath = "assessment.json", DossierPath = "dossier.binpb";
    private const string SubmissionPath = "submission.json", LogPath = "audit.jsonl";
    private const string InputsPath = "inputs.binpb", SumsPath = "SHA256SUMS";

    private static readonly JsonFormatter Indented = new(JsonFormatter.Settings.Default.WithIndentation());

    /// <summary>The <see cref="SignedInputs"/>. Null in a bundle that release 1.0.0 exported.</summary>
    public byte[]? Inputs { get; init; }

    /// <summary>The documents that came with answers, in the whole of a log.</summary>
    public static IEnumerable<FileDigest> AttachmentsIn(IEnumerable<AuditEvent> log) =>
        log.Where(happened => happened.Kind == EventKind.RequestAnswered).SelectMany(happened => happened.Files).Distinct();

    public static T ParseJson<T>(string json)
        where T : IMessage, new() => new JsonParser(JsonParser.Settings.Default.WithIgnoreUnknownFields(true)).Parse<T>(json);

    /// <exception cref="InvalidDataException">A part is missing.</exception>
    public static Bundle Unpack(byte[] zip)
    {
        var entries = SealedZip.EntriesOf(zip);
        return new Bundle(
            Text(StatementPath),
            ParseJson<Assessment>(Text(AssessmentPath)),
            Dossier.Parser.ParseFrom(Bytes(DossierPath)),
            ParseJson<Submission>(Text(SubmissionPath)),
            [.. Text(LogPath).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Chain.Read)],
            entries.Where(entry => entry.Key.Contains('/'))
                .Select(entry => (SignedInputs.HashOf(entry.Value), entry.Value))
                .DistinctBy(file => file.Item1).ToDictionary())
        {
            Inputs = entries.GetValueOrDefault(InputsPath),
        };

        byte[] Bytes(string path) => entries.GetValueOrDefault(path) ?? throw new InvalidDataException($"It lacks {path}.");
        string Text(string path) => Encoding.UTF8.GetString(Bytes(path));
    }

    public byte[] Pack(SigningKey key)
    {
        List<(string Path, byte[] Content)> signedFor =
        [
            .. Inputs is null ? [] : new[] { (InputsPath, Inputs) },
            .. Place("files", Reviews.Versions.FilesOf(Submission).Distinct()),
            .. Place("answers", AttachmentsIn(Log)),
        ];
        var sums = signedFor.Select(file => $"{SignedInputs.HashOf(file.Content)}  {file.Path}\n");
        return SealedZip.Write(
        [
            (StatementPath, Encoding.UTF8.GetBytes(Statement)),
            (AssessmentPath, Encoding.UTF8.GetBytes(JsonFormatter.Default.Format(Assessment))),
            (DossierPath, Dossier.ToByteArray()),
            (SubmissionPath, Encoding.UTF8.GetBytes(Indented.Format(Submission))),
            (LogPath, Encoding.UTF8.GetBytes(string.Concat(Log.Select(happened => happened.Record + "\n")))),
            (SumsPath, Encoding.UTF8.GetBytes(string.Concat(sums))),
            .. signedFor,
        ], key);
    }

    // A file keeps its name where it can, so that `cdm assess` runs on the unpacked folder. No name can lead out of that folder.
    private IEnumerable<(string Path, byte[] Content)> Place(string folder, IEnumerable<FileDigest> files)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files)
        {
            var plain = string.Concat(file.Path.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '_' : c))
                .Trim('.', ' ');
            var name = plain;
            for (var copy = 2; name.Length == 0 || !taken.Add(name); copy++)
            {
                name = $"{copy}-{plain}";
            }

            yield return ($"{folder}/{name}", Files[file.Sha256]);
        }
    }
}
