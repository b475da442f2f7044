using Cdm.Assessments.Projects;
using Cdm.Assessments.Submissions;

namespace Cdm.Assessments.Reviews;

/// <summary>Makes a new version from an earlier one's inputs, on the carryover that the ledger gives now.</summary>
internal static class Recalculation
{
    public static async Task<Review> RunAsync(
        Session session, Caller caller, RecalculateVersionRequest asked, Submitter submitter, bool isStrict)
    {
        // The project stays locked, and is opened again by the submission.
        await Casefile.OpenAsync(session, caller, ProjectKey.OfVersion(asked.Name), file => CheckAsync(file, caller, asked));
        var row = await submitter.ResubmitAsync(
            session, caller, await StoredAssessments.VisibleAsync(session, caller, asked.Name));
        return await Standings.ShowAsync(session, caller, row.Name, isStrict);
    }

    private static async Task<Review> CheckAsync(Casefile file, Caller caller, RecalculateVersionRequest asked)
    {
        if (!(caller.Is(Roles.Submitter) && caller.Organisation == file.Project.Organisation))
        {
            caller.MustVerify(file.Project);
        }

        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        Etags.Check(asked.Etag, version.Etag, version.Name);

        // A period that was reversed only to get at an earlier one needs no new files. Old inputs must not displace newer ones.
        Obstacles.Refuse(version.State == ReviewState.Reversed ? [] : Obstacles.ToReview(version));

        // The new version would carry today's date, and the same readings.
        Obstacles.Refuse(Obstacles.InTheCalendar(version));
        var open = await StoredVersions.InStatesAsync(
            file.Session, file.Row, [ReviewState.Assessing, .. ReviewStates.UnderReview]);
        return open.Find(other => other.MayReplace(version)) is { } later
            ? throw Obstacles.Refusal(
                Obstacles.Of("SUPERSEDED", $"There is already a later version for these days, {later.Name}."))
            : version;
    }
}
