using Cdm.Assessments.Ledger;
using Cdm.Assessments.Registrations;

namespace Cdm.Assessments.Reviews;

/// <summary>A version beside the rest of its project and the ledger: all that the rules of approval look at.</summary>
internal sealed record Standing(Review Version, RegisteredProject Project)
{
    /// <summary>Every reservation must be accepted.</summary>
    public bool IsStrict { get; init; }

    /// <summary>The reviewer approves a change of fixed facts, if the verifier has recommended one.</summary>
    public bool ApprovesChange { get; init; }

    /// <summary>The version's assessment, without its trace. Null unless it is under review.</summary>
    public Assessment? Result { get; init; }

    /// <summary>Null unless the version is under review.</summary>
    public Conformity? Conformity { get; init; }

    public IReadOnlyList<Reservation> Reservations { get; init; } = [];

    /// <summary>The crediting period that the version states.</summary>
    public CreditingPeriod? Crediting { get; init; }

    public bool IsSmallScale { get; init; }

    /// <summary>What the version was calculated on.</summary>
    public Carryover? Used { get; init; }

    /// <summary>What the project's approved periods leave now.</summary>
    public Carryover? Current { get; init; }

    /// <summary>The project's other versions that are being assessed, or are under review.</summary>
    public IReadOnlyList<Review> Others { get; init; } = [];

    public IReadOnlyList<ReviewRequest> Requests { get; init; } = [];

    /// <summary>Another organisation has been credited under the same project id.</summary>
    public bool IdIsTaken { get; init; }

    /// <summary>Other projects' issuances that may be for the same site.</summary>
    public IReadOnlyList<SimilarSite> SimilarSites { get; init; } = [];

    /// <summary>The days between those that are credited and the version's own.</summary>
    public Period? Skipped
    {
        get
        {
            if (Version is not { Basis: Basis.Monitored, Period: { } period } || Crediting?.Start is not { } first)
            {
                return null;
            }

            var open = Project.CreditedThrough is { } through ? Interval.DayOf(through).AddDays(1) : Interval.DayOf(first);
            return new Interval(open, Interval.DayOf(period.Start)) is { IsEmpty: false } days ? days.ToPeriod() : null;
        }
    }

    /// <summary>Null if the version names no days, or no crediting period.</summary>
    public bool? CarryoverHolds =>
        Version.Period is { } period && Crediting?.Start is not null
            ? Carryovers.AreAlike(Used, Current, period, Crediting, IsSmallScale)
            : null;
}
