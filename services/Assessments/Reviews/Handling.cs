using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Reviews;

/// <summary>What moves a version in the work queue without judging it: giving it to a person, and taking it back.</summary>
internal static class Handling
{
    public static async Task<Review> SetAssigneeAsync(Casefile file, Caller caller, SetAssigneeRequest asked)
    {
        caller.MustVerify(file.Project);
        var assignee = asked.Self ? caller.Subject : asked.Assignee.Trim();
        if (assignee.Length > 0 && !Caller.IsName(assignee))
        {
            throw Refusals.Invalid("assignee", "Expected the subject of a person's token, or nothing.");
        }

        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        Obstacles.Refuse(version.IsOpen() ? [] : Obstacles.ToReview(version));
        if (version.Assignee != assignee)
        {
            Etags.Check(asked.Etag, version.Etag, version.Name);
            version.Assignee = assignee;
            await StoredVersions.SaveAsync(file.Session, version);
            await file.AnnounceAsync(new AuditEvent
            {
                Kind = EventKind.AssigneeSet,
                Act = caller.Says(),
                Assessment = version.Name,
                Assignee = assignee,
            });
        }

        return version;
    }

    public static async Task<Review> WithdrawAsync(Casefile file, Caller caller, WithdrawVersionRequest asked)
    {
        caller.MustOwn(file.Project);
        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        if (version.Withdrawal?.Subject == caller.Subject)
        {
            return version;
        }

        Etags.Check(asked.Etag, version.Etag, version.Name);
        Obstacles.Refuse(version.IsOpen() ? [] : Obstacles.ToReview(version));
        version.State = ReviewState.Withdrawn;
        version.Withdrawal = caller.Says(asked.Comment);
        version.OpenRequests = 0;
        await StoredVersions.SaveAsync(file.Session, version);
        await file.AnnounceAsync(
            new AuditEvent { Kind = EventKind.Withdrawn, Act = version.Withdrawal, Assessment = version.Name });
        return version;
    }
}
