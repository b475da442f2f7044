using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using Status = Google.Rpc.Status;
using Violation = Google.Rpc.BadRequest.Types.FieldViolation;

namespace Cdm.Hosting;

/// <summary>Errors for callers, with google.rpc details.</summary>
public static class Refusals
{
    /// <summary>A gRPC client sends this header if it takes 64 KB of trailers, as .NET's does, and wants every problem.</summary>
    public const string AllProblemsHeader = "cdm-all-problems";

    /// <summary>The reason for a request that is over a size limit, which no retry will mend.</summary>
    public const string TooLarge = "TOO_LARGE";

    // A status travels in trailers, in base 64, and most gRPC clients refuse more than 8 KB of them.
    private const int DetailBytes = 3_000, RoomyDetailBytes = 32_000, MessageBytes = 500, LongestText = 400;

    /// <param name="code">The kind of error.</param>
    /// <param name="reason">A stable upper-case name, for programs.</param>
    /// <param name="message">What is wrong and what to do, for people.</param>
    /// <param name="field">The request's field that is at fault, if one is.</param>
    public static RpcException Of(StatusCode code, string reason, string message, string? field = null)
    {
        var status = StatusOf(code, reason, message);
        if (field is not null)
        {
            status.Details.Add(
                Any.Pack(new BadRequest { FieldViolations = { new Violation { Field = field, Description = message } } }));
        }

        return status.ToRpcException();
    }

    public static RpcException NotFound(string name) => Of(StatusCode.NotFound, "NOT_FOUND", $"{Shorten(name)} was not found.");

    public static RpcException Invalid(string field, string message) =>
        Invalid([new InputProblem { Field = field, Message = message }]);

    /// <summary>INVALID_ARGUMENT, with as many of the problems as fit.</summary>
    public static RpcException Invalid(IReadOnlyList<InputProblem> problems) => StatusOf(problems, roomy: false).ToRpcException();

    /// <summary>The problems that a server found in the input. Empty for any other error.</summary>
    public static List<InputProblem> ProblemsOf(RpcException refusal) =>
    [
        .. refusal.GetRpcStatus()?.Details.Where(detail => detail.Is(InputProblem.Descriptor))
            .Select(detail => detail.Unpack<InputProblem>()) ?? [],
    ];

    internal static Status StatusOf(RpcException refusal) =>
        refusal.GetRpcStatus() ?? new Status { Code = (int)refusal.StatusCode, Message = refusal.Status.Detail };

    internal static Status StatusOf(StatusCode code, string reason, string message) => new()
    {
        Code = (int)code,
        Message = message,
        Details = { Any.Pack(new ErrorInfo { Domain = "cdm", Reason = reason }) },
    };

    internal static Status StatusOf(IReadOnlyList<InputProblem> problems, bool roomy)
    {
        var room = roomy ? RoomyDetailBytes : DetailBytes;
        var violations = new BadRequest();
        List<InputProblem> places = [];
        foreach (var problem in problems.Select(Shorten))
        {
            var violation = new Violation
            {
                Field = problem.Field.Length > 0 ? problem.Field : "files",
                Description = problem.Message,
            };
            room -= violation.CalculateSize() + Any.Pack(problem).CalculateSize();
            if (room < 0 && places.Count > 0)
            {
                break;
            }

            violations.FieldViolations.Add(violation);
            places.Add(problem);
        }

        // The forms that can be translated take only the room that the problems themselves leave.
        foreach (var (place, problem) in places.Zip(problems))
        {
            room -= problem.MessagePhrase?.CalculateSize() ?? 0;
            place.MessagePhrase = room >= 0 ? problem.MessagePhrase : null;
        }

        var first = BadInputException.Describe(Shorten(problems[0]));
        var rest = problems.Count > 1 ? $" ({problems.Count} problems in all)" : "";
        var status = StatusOf(StatusCode.InvalidArgument, "BAD_INPUT", Shorten(first, MessageBytes) + rest);
        status.Details.Add(Any.Pack(violations));
        status.Details.Add(places.Select(Any.Pack));
        return status;
    }

    private static InputProblem Shorten(InputProblem problem) => new(problem)
    {
        Message = Shorten(problem.Message, 2 * LongestText),
        MessagePhrase = null,
        File = Shorten(problem.File),
        Sheet = Shorten(problem.Sheet, LongestText / 4),
        Field = Shorten(problem.Field, LongestText / 2),
        Value = Shorten(problem.Value, LongestText / 2),
    };

    private static string Shorten(string text, int bytes = LongestText)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if ((bytes -= rune.Utf8SequenceLength) < 0)
            {
                return text[..length] + "...";
            }

            length += rune.Utf16SequenceLength;
        }

        return text;
    }
}
