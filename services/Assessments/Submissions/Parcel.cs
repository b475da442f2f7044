using System.Security.Cryptography;
using Google.Protobuf;
using Grpc.Core;
using static System.FormattableString;

namespace Cdm.Assessments.Submissions;

/// <summary>A file of a submission.</summary>
/// <param name="Name">As it was sent, perhaps with folders, so that a problem points to the file as its sender knows it.</param>
/// <param name="Role">What the file is.</param>
/// <param name="Content">Its bytes.</param>
internal sealed record ParcelFile(string Name, FileRole Role, Spool Content)
{
    public string BareName => Name[(Name.LastIndexOfAny(['/', '\\']) + 1)..];

    public SubmittedFile Describe() =>
        new() { Name = BareName, Role = Role, Sha256 = Content.Sha256, SizeBytes = Content.Length };
}

/// <summary>A submission as it arrives, in one message or in many.</summary>
internal sealed class Parcel(long mostBytes) : IDisposable
{
    private const int MostFiles = 1_100, LongestName = 1_000, LongestRequestId = 128;

    public long Bytes { get; private set; }

    /// <summary>All but the files.</summary>
    public SubmitAssessmentRequest Request { get; } = new();

    public List<ParcelFile> Files { get; } = [];

    /// <summary>Takes the message over: its parts are moved, not copied.</summary>
    public void Add(SubmitAssessmentRequest part)
    {
        if ((Bytes += part.CalculateSize()) > mostBytes)
        {
            throw Refusals.Of(StatusCode.ResourceExhausted, Refusals.TooLarge,
                Invariant($"The submission is over this server's limit of {mostBytes >> 20} MB."));
        }

        foreach (var file in part.Files)
        {
            var whole = file.Name.Length == 0 && Files is [.., var last] && (file.Role == default || file.Role == last.Role)
                ? last
                : Open(file);
            whole.Content.Add(file.Content.Span);
        }

        part.Files.Clear();
        Request.MergeFrom(part);
    }

    public void Check()
    {
        var projects = Files.Count(file => file.Role == FileRole.Project);
        var hasDossier = Request.Dossier is not null;
        (bool IsWrong, string Field, string Message)[] checks =
        [
            (Request.RequestId.Length > LongestRequestId || Request.RequestId.Any(char.IsControl), "request_id",
                Invariant($"Expected a plain text of at most {LongestRequestId} characters.")),
            (!hasDossier && projects != 1, "files", "Expected either one project file, or a dossier."),
            (hasDossier && Files.Any(file => file.Role != FileRole.Evidence), "files",
                "With a dossier, only evidence may be sent."),
            (hasDossier && Request.Settings.Count > 0, "settings", "Settings change a project file, and a dossier has none."),
            (Request.Dossier is { Project: null }, "dossier.project", "Expected the project's facts."),
            (Request.Dossier?.Carryover is not null, "dossier.carryover", "Leave this out: the server takes it from its ledger."),

            // The notes join the findings, where a verifier must be able to trust each condition's outcome.
            (Request.Dossier?.ReadingNotes.Any(note => note is not { Topic: Topic.Data, Outcome: default(Outcome) }) == true,
                "dossier.reading_notes", "Expected only notes on the data, with no outcome."),
        ];
        BadInputException.ThrowIfAny(checks
            .Where(check => check.IsWrong)
            .Select(check => new InputProblem { Field = check.Field, Message = check.Message }));
    }

    /// <summary>
    /// The same for the same submission, however it was cut into messages and in whatever order its maps were written.
    /// </summary>
    public string Fingerprint()
    {
        using var sha = SHA256.Create();
        using (var hashed = new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write))
        using (var output = new CodedOutputStream(hashed, leaveOpen: true) { Deterministic = true })
        {
            output.WriteMessage(Request);
            Files.ForEach(file => output.WriteMessage(file.Describe()));
        }

        return Convert.ToHexStringLower(sha.Hash ?? []);
    }

    public void Dispose() => Files.ForEach(file => file.Content.Dispose());

    private ParcelFile Open(InputFile given)
    {
        var file = new ParcelFile(given.Name, given.Role, new Spool());
        var field = Invariant($"files[{Files.Count}]");
        Files.Add(file);
        if (Files.Count > MostFiles)
        {
            throw new BadInputException("files", Invariant($"Expected at most {MostFiles:N0} files."));
        }

        if (file.Name.Length > LongestName || file.Name.Any(char.IsControl) || file.BareName is "" or "." or "..")
        {
            throw new BadInputException($"{field}.name", "Expected a file's name.");
        }

        return file.Role != default && Enum.IsDefined(file.Role)
            ? file
            : throw new BadInputException($"{field}.role", "Expected the role of a project file, readings or evidence.");
    }
}
