using System.Buffers.Text;
using System.Security.Cryptography;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>Pages of assessments, newest first. A page starts from the last id of the one before, so its cost does not grow.</summary>
internal static class AssessmentList
{
    private const int UsualPage = 50, LargestPage = 1_000, SealBytes = 8;

    public static async Task<ListAssessmentsResponse> PageAsync(Session session, Caller caller, ListAssessmentsRequest request)
    {
        Check(request);
        var size = request.PageSize == 0 ? UsualPage : Math.Min(request.PageSize, LargestPage);
        var rows = await session.QueryAsync<AssessmentRow>(Query(caller, request), new
        {
            own = caller.Organisation,
            before = request.PageToken.Length == 0 ? "" : IdIn(request),
            request.Organisation,
            request.ProjectId,
            state = (int)request.State,
            verdict = (int)request.Verdict,
            request.Methodology,
            search = $"%{SearchTextOf(request.Search).Replace("!", "!!").Replace("%", "!%").Replace("_", "!_")}%",
            limit = size + 1,
        });
        return new ListAssessmentsResponse
        {
            Assessments = { rows.Take(size).Select(row => row.ToSummary()) },
            NextPageToken = rows.Count > size ? TokenAfter(rows[size - 1].Id, request) : "",
        };
    }

    /// <summary>Case is folded here, because the two databases fold it differently beyond ASCII.</summary>
    public static string SearchTextOf(string text) => text.ToLowerInvariant();

    private static string Query(Caller caller, ListAssessmentsRequest request)
    {
        (bool IsSet, string Sql)[] filters =
        [
            (request.PageToken.Length > 0, "id < @before"),
            (request.Organisation.Length > 0, "organisation = @Organisation"),
            (request.ProjectId.Length > 0, "project_id = @ProjectId"),
            (request.State != default, "state = @state"),
            (request.Verdict != default, "verdict = @verdict"),
            (request.Methodology.Length > 0, "methodology = @Methodology"),
            (request.Search.Length > 0, "search_text LIKE @search ESCAPE '!'"),
        ];
        const string Newest = "ORDER BY id DESC LIMIT @limit";
        var tests = string.Concat(filters.Where(filter => filter.IsSet).Select(filter => $" AND {filter.Sql}"));

        // With an OR, neither database could read an index in order and stop at the page's end.
        return caller.Is(Roles.Admin) ? Where("1 = 1") : $"""
            SELECT * FROM ({Where("organisation = @own")}) AS own
            UNION ALL SELECT * FROM ({Where("verifier = @own AND organisation <> @own")}) AS assigned
            {Newest}
            """;

        string Where(string visible) => $"SELECT * FROM assessments WHERE {visible}{tests} {Newest}";
    }

    private static void Check(ListAssessmentsRequest request)
    {
        (bool IsWrong, string Field, string Message)[] checks =
        [
            (request.PageSize < 0, "page_size", "Expected zero or more."),
            (!Enum.IsDefined(request.State), "state", "Expected one of the states."),
            (!Enum.IsDefined(request.Verdict), "verdict", "Expected one of the verdicts."),
            (request.Methodology.Length > 0 && !MethodologyId.All.Contains(request.Methodology), "methodology",
                $"Expected one of: {string.Join(", ", MethodologyId.All)}."),
            (IsOdd(request.Organisation), "organisation", "Expected a short, plain text."),
            (IsOdd(request.ProjectId), "project_id", "Expected a short, plain text."),
            (IsOdd(request.Search), "search", "Expected a short, plain text."),
        ];
        BadInputException.ThrowIfAny(
            checks.Where(check => check.IsWrong).Select(check => new InputProblem { Field = check.Field, Message = check.Message }));

        static bool IsOdd(string text) => text.Length > 255 || text.Any(char.IsControl);
    }

    // The seal ties a token to its filters. It need not be secret: a forged token only skips part of what the caller may see.
    private static string TokenAfter(string id, ListAssessmentsRequest request) =>
        Base64Url.EncodeToString([.. SealOf(request), .. Convert.FromHexString(id)]);

    private static string IdIn(ListAssessmentsRequest request) =>
        Base64Url.IsValid(request.PageToken) && Base64Url.DecodeFromChars(request.PageToken) is { Length: > SealBytes } token
        && token.AsSpan().StartsWith(SealOf(request))
            ? Convert.ToHexStringLower(token.AsSpan(SealBytes))
            : throw new BadInputException("page_token", "Expected the token of the page before, with the same filters.");

    private static byte[] SealOf(ListAssessmentsRequest request) =>
        SHA256.HashData(new ListAssessmentsRequest(request) { PageSize = 0, PageToken = "" }.ToByteArray())[..SealBytes];
}
