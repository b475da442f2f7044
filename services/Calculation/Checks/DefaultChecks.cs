namespace Cdm.Calculation.Checks;

/// <summary>The one door for every value that a project puts in place of a default.</summary>
internal sealed class ReplacedDefaultsAreAllowed() : Check(
    "DEFAULT_OVERRIDDEN", Consequence.Withheld, new Clause("Each methodology", "data and parameters"),
    "A default is replaced only where the text allows it, by a possible value with a source")
{
    public override Topic Topic => Topic.Calculation;

    public override IEnumerable<Remark> Examine(Account account) =>
        from replacement in account.Sheet.Inputs.Replacements
        where replacement.Printed is not { } printed || Math.Abs(replacement.Input.Number - printed) > 1e-9 * Math.Abs(printed)
        group replacement by (replacement.Name, replacement.Printed) into same
        let first = same.First()
        select Judge(first, account.Sheet).About(first.Field).Under(first.Default.Clause)
            .Staking(stakes => StakeOf(stakes, same));

    // A value that is worked out has a definition for each year or month.
    private static double? StakeOf(Stakes stakes, IEnumerable<Replacement> same) => same.First().Printed is { } printed
        ? stakes.IfCorrected([.. same.Select(replacement => new Correction(replacement.Input, printed))])
        : null;

    private static Remark Judge(Replacement replacement, Worksheet sheet)
    {
        if (replacement.IsPreferred)
        {
            return Reserved(replacement).Remedied($"Name the document under evidence.").UnlessNothingRestsOnIt();
        }

        var value = replacement.Default;
        if (value.Ranges is { } ranges && !ranges.Possible.Contains(replacement.Input.Number))
        {
            return Say($"{Describe(replacement)} The possible range is {ranges.Possible.Least:#,0.#########} to {ranges.Possible.Most:#,0.#########}.")
                .Remedied($"Check its decimal point and its unit.");
        }

        if (Gwp.IsPotential(value))
        {
            return sheet.Project.Scheme == Scheme.Unspecified
                ? Reserved(replacement)
                : Say($"{Describe(replacement)} The project's scheme sets the warming potentials.").Remedied($"Remove the override.");
        }

        if (sheet.Data.IsEstimate)
        {
            return Reserved(replacement);
        }

        if (value.Latitude != Latitude.Open && !References.IsGiven(replacement.ApprovedDeviation))
        {
            return Say($"{Describe(replacement)} The text fixes this value.")
                .Remedied($"Use the text's value, or cite the scheme's decision under approved_deviation.");
        }

        if (value.Latitude == Latitude.Open && (replacement.IsAssumed || !References.IsGiven(replacement.Source)))
        {
            return Say($"{Describe(replacement)} The project's own data needs its source.")
                .Remedied($"Name the document: under source for an override, and under evidence for a fact.");
        }

        return Reserved(replacement);
    }

    private static Remark Reserved(Replacement replacement)
    {
        var remark = References.IsGiven(replacement.ApprovedDeviation)
            ? Say($"{Describe(replacement)} Approved deviation: {replacement.ApprovedDeviation}")
            : Say(Describe(replacement));
        return remark.Only(Consequence.Reservation);
    }

    private static FormattableString Describe(Replacement replacement)
    {
        var source = replacement.Source.Length > 0 ? Phrases.Literal(replacement.Source) : Phrases.Words("none is given");
        if (replacement.Printed is not { } printed)
        {
            return $"{replacement.Name} is {replacement.Input.Number:#,0.#########} in place of the default. Source: {source}.";
        }

        return $"{replacement.Name} is {replacement.Input.Number:#,0.#########} in place of the default {printed:#,0.#########}. Source: {source}.";
    }
}
