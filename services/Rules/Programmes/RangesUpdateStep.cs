namespace Cdm.Rules.Programmes;

internal abstract class RangesUpdateStep : Condition<Sorted>
{
    public sealed override string Code => "PROGRAMME_RANGES_CURRENT";
    public sealed override string Title => "The ranges of costs and revenues are at most two years old";
    public sealed override Topic Topic => Topic.Programme;

    protected override Judgement Judge(Sorted sorted)
    {
        if (sorted.Type is not { } type)
        {
            return sorted.Halt;
        }

        var updated = type.RangesUpdated;
        var included = sorted.Programme.Included;
        if (updated.Value is null || included.Value is null)
        {
            return All(updated.IsGiven(), included.IsGiven());
        }

        var update = Interval.DayOf(updated.Value);
        var inclusion = Interval.DayOf(included.Value);
        if (inclusion < update)
        {
            return Undecided($"The ranges date from {updated}, after the project's inclusion on {included}.")
                .Remedied($"Give the ranges that were in force at inclusion.")
                .Citing(updated, included);
        }

        var age = inclusion <= update.AddYears(2)
            ? Met($"The ranges date from {updated}, at most two years before the project's inclusion on {included}.")
            : NotMet($"The ranges date from {updated}, more than two years before the project's inclusion on {included}.");
        return age.ChangedBy($"Ranges must be updated every two years.").Citing(updated, included);
    }
}
