using System.Globalization;
using System.Text;
using Grpc.Core;

namespace Cdm.Assessments.Storage;

/// <summary>A row of the table <c>assessments</c>.</summary>
internal sealed record AssessmentRow
{
    public const string Prefix = "assessments/";

    public required string Id { get; init; }

    public required string Organisation { get; init; }

    public required string ProjectId { get; init; }

    /// <summary>The project's verifying organisation, or empty. It is copied here so that a list needs no join.</summary>
    public required string Verifier { get; init; }

    public required string Submitter { get; init; }

    public required string Title { get; init; }

    public required string Methodology { get; init; }

    public Basis Basis { get; init; }

    public string? RequestId { get; init; }

    public string? RequestHash { get; init; }

    public AssessmentState State { get; init; }

    public Verdict Verdict { get; init; }

    public string? FirstDay { get; init; }

    public string? LastDay { get; init; }

    public double? ReductionTco2e { get; init; }

    public int? IssuableTco2e { get; init; }

    public byte[]? Failure { get; init; }

    public long CreateTime { get; init; }

    public long UpdateTime { get; init; }

    public long DueTime { get; init; }

    public int Sendings { get; init; }

    public string Name => Prefix + Id;

    public string SearchText => AssessmentQuery.SearchTextOf($"{ProjectId}\n{Title}");

    public bool IsFinished => State is AssessmentState.Succeeded or AssessmentState.Failed;

    /// <summary>The id within a resource name.</summary>
    public static string IdOf(string name, string field = "name") =>
        name.Split('/') is ["assessments", { Length: > 0 } id] && id.All(char.IsAsciiLetterOrDigit)
            ? id
            : throw Refusals.Invalid(field, "Expected a name like assessments/0193e2f1c5a87b3c9d4e5f6a7b8c9d0e.");

    public static string? TextOf(Google.Type.Date? day) =>
        day is null ? null : Interval.DayOf(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A project's title, made fit for one line of a list.</summary>
    public static string TitleOf(Project project) =>
        string.Concat(project.Title.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(300));

    /// <summary>This row, with what a list shows of a result.</summary>
    public AssessmentRow With(Assessment result) => this with
    {
        Verdict = result.Verdict,
        FirstDay = TextOf(result.Period?.Start),
        LastDay = TextOf(result.Period?.End),
        ReductionTco2e = Conclusion.ReductionOf(result.Years),
        IssuableTco2e = result.IssuableTco2E,
    };

    /// <summary>This row, if it has a result.</summary>
    public AssessmentRow Succeeded() => State == AssessmentState.Succeeded
        ? this
        : throw Refusals.Of(
            StatusCode.FailedPrecondition, "NO_RESULT", $"{Name} has no result: it has failed or is not finished.");

    /// <summary>Gives an assessment its name, its state and its times.</summary>
    public Assessment Stamp(Assessment assessment)
    {
        assessment.Name = Name;
        assessment.State = State;
        assessment.Failure = Failure is null ? null : V1.Failure.Parser.ParseFrom(Failure);
        assessment.CreateTime = Moments.ToTimestamp(CreateTime);
        assessment.UpdateTime = Moments.ToTimestamp(UpdateTime);
        return assessment;
    }

    public AssessmentSummary ToSummary()
    {
        var summary = new AssessmentSummary
        {
            Name = Name,
            State = State,
            Verdict = Verdict,
            Organisation = Organisation,
            ProjectId = ProjectId,
            Title = Title,
            Verifier = Verifier,
            Submitter = Submitter,
            Methodology = Methodology,
            Basis = Basis,
            Period = FirstDay is null || LastDay is null ? null : new Period { Start = DayOf(FirstDay), End = DayOf(LastDay) },
            Failure = Failure is null ? null : V1.Failure.Parser.ParseFrom(Failure),
            CreateTime = Moments.ToTimestamp(CreateTime),
            UpdateTime = Moments.ToTimestamp(UpdateTime),
        };
        if (ReductionTco2e is { } reduction)
        {
            summary.ReductionTco2E = reduction;
        }

        if (IssuableTco2e is { } issuable)
        {
            summary.IssuableTco2E = issuable;
        }

        return summary;
    }

    private static Google.Type.Date DayOf(string text) => Interval.DateOf(DateTime.Parse(text, CultureInfo.InvariantCulture));
}
