using Cdm.Assessments.Audit;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Recovery;

/// <summary>Puts signed events back in a project's audit log, which can only be added to.</summary>
internal static class LostEvents
{
    /// <summary>
    /// An event that follows the log's head goes back as it was. If anything else has been recorded since the restore, the event
    /// is linked after that, and keeps its first hash, under which it was signed for.
    /// </summary>
    /// <returns>The events that the log lacked.</returns>
    public static async Task<List<AuditEvent>> MergeAsync(Casefile file, IEnumerable<AuditEvent> signed)
    {
        var known = (await Chain.OfAsync(file.Session, file.Row)).Select(Chain.FirstHash).ToHashSet();
        var lost = signed.ExceptBy(known, Chain.FirstHash).ToList();
        foreach (var happened in lost)
        {
            if (happened.PreviousHash == file.Row.LogHead)
            {
                await file.AppendAsync(happened);
            }
            else
            {
                await file.RecordAsync(new AuditEvent(happened) { OriginalHash = happened.FirstHash(), Record = "", Hash = "" });
            }
        }

        return lost;
    }

    /// <summary>The event that a correction's statement was signed over, linked to the head of the log.</summary>
    public static AuditEvent Of(CorrectionStatement statement, ProjectRow project)
    {
        var entry = statement.Entry;
        var happened = new AuditEvent
        {
            Project = entry.Project,
            Kind = entry.Kind == EntryKind.Reversal ? EventKind.Reversed : EventKind.UnitsCancelled,
            Act = entry.Act,
            Assessment = entry.Assessment,
            Entry = entry,
        };
        if (Chain.Link(happened, project.LogLength, project.LogHead).Hash != statement.AuditHead)
        {
            happened.OriginalHash = statement.AuditHead;
        }

        return Chain.Link(happened, project.LogLength, project.LogHead);
    }
}
