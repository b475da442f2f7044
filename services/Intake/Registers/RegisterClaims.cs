using Cdm.Intake.Headers;
using Cdm.Intake.Tables;

namespace Cdm.Intake.Registers;

/// <summary>What the project, and a column's own header, say of whether it is a running total.</summary>
internal static class RegisterClaims
{
    /// <summary>Marks a track as the project declares it. False if it is refused.</summary>
    public static bool Apply(Track track, TableContext context)
    {
        var heading = track.Heading;
        var register = context.Project.Columns.RunningTotalOf(heading, context.Place);
        var isDenied = context.Project.Columns.IsNoRunningTotal(heading, context.Place);
        var canAccumulate = heading.IsAmount
            && LocalUnits.ScaleOf(heading.Unit, track.Parameter, Gallon.Us) is not { IsRate: true };
        var remarks = context.Remarks;
        if (register is not null && isDenied)
        {
            remarks.Refuse(track.Origin, "",
                $"This column is under both reading_options.running_totals and reading_options.not_running_totals. Keep one of the two.");
            return false;
        }

        if (register is not null && !canAccumulate)
        {
            remarks.Refuse(track.Origin, heading.Unit, $"Only an amount can be a running total, and not a rate or a level.");
            return false;
        }

        if (register is null && !isDenied && canAccumulate && IsCalledRegister(heading) && Climbs(track))
        {
            remarks.Refuse(track.Origin, "",
                $"By its header and its rising numbers, this is a meter's running total.",
                $"If it is, list it under reading_options.running_totals. If not, list it under reading_options.not_running_totals.");
            context.Suggest("running_totals", heading, "{}");
            return false;
        }

        track.Register = register;
        track.Accumulation = isDenied ? Accumulation.PerPeriod : Accumulation.Unspecified;
        return true;
    }

    // A header that is a parameter's own name, and no more, says nothing of the kind.
    private static bool IsCalledRegister(Heading heading) =>
        (heading.IsMapped || heading.Labels.Length > 1 || heading.Qualifier.Length > 0) && Words.RunningTotal.AreIn(heading.Text);

    // A register falls only at a reset, while amounts fall about as often as they rise.
    private static bool Climbs(Track track)
    {
        var changes = track.Indices.Zip(track.Indices.Skip(1), (a, b) => track[b].CompareTo(track[a])).ToList();
        var rises = changes.Count(change => change > 0);
        return rises >= 2 && rises > 5 * changes.Count(change => change < 0);
    }
}
