using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using Status = Google.Rpc.Status;

namespace Cdm.Hosting;

/// <summary>Errors for callers, with google.rpc details.</summary>
public static class Refusals
{
    /// <summary>A status travels in trailers, and most gRPC clients refuse more than 8 KB of them.</summary>
    private const int DetailBytes = 3600, MessageBytes = 600;

    private const int LongestText = 400;

    /// <param name="code">The kind of error.</param>
    /// <param name="reason">A stable upper-case name, for programs.</param>
    /// <param name="message">What is wrong and what to do, for people.</param>
    public static RpcException Of(StatusCode code, string reason, string message) => StatusOf(code, reason, message).ToRpcException();

    public static RpcException NotFound(string name) => Of(StatusCode.NotFound, "NOT_FOUND", $"{Shorten(name)} was not found.");

    public static RpcException Invalid(string field, string message) => Invalid([new InputProblem { Field = field, Message = message }]);

    /// <summary>INVALID_ARGUMENT, with as many of the problems as fit.</summary>
    public static RpcException Invalid(IReadOnlyList<InputProblem> problems) => StatusOf(problems, DetailBytes).ToRpcException();

    internal static Status StatusOf(StatusCode code, string reason, string message) => new()
    {
        Code = (int)code,
        Message = message,
        Details = { Any.Pack(new ErrorInfo { Domain = "cdm", Reason = reason }) },
    };

    internal static Status StatusOf(IReadOnlyList<InputProblem> problems, int room)
    {
        var violations = new BadRequest();
        List<Any> places = [];
        foreach (var problem in problems.Select(Shorten))
        {
            var violation = new BadRequest.Types.FieldViolation
            {
                Field = problem.Field.Length > 0 ? problem.Field : "files",
                Description = problem.Message,
            };
            var place = Any.Pack(problem);
            room -= violation.CalculateSize() + place.CalculateSize();
            if (room < 0 && places.Count > 0)
            {
                break;
            }

            violations.FieldViolations.Add(violation);
            places.Add(place);
        }

        var first = BadInputException.Describe(Shorten(problems[0]));
        var rest = problems.Count > 1 ? $" ({problems.Count} problems in all)" : "";
        var status = StatusOf(StatusCode.InvalidArgument, "BAD_INPUT", Shorten(first, MessageBytes) + rest);
        status.Details.Add(Any.Pack(violations));
        status.Details.Add(places);
        return status;
    }

    private static InputProblem Shorten(InputProblem problem) => new(problem)
    {
        Message = Shorten(problem.Message),
        File = Shorten(problem.File),
        Field = Shorten(problem.Field),
        Value = Shorten(problem.Value),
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
