using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

internal sealed class CompositionIsTheCountrys() : Check<OrganicComposition>(
    "COMPOSITION_NOT_MEASURED", Consequence.Reservation, InAppendix("paragraph 11"),
    "The elements of the organic matter are measured in the project's country")
{
    protected override IEnumerable<Remark> Examine(Year y, OrganicComposition matter)
    {
        if (!matter.Facts.IsStated)
        {
            yield return Say(
                $"The project does not state {matter.Facts.Path}, so the appendix's values for Europe stand in for it.")
                .About(matter.Facts.Path);
        }
    }
}

internal sealed class CompositionAddsUp() : Check<OrganicComposition>(
    "COMPOSITION_NOT_WHOLE", Consequence.Withheld, InAppendix("paragraph 15"),
    "The measured elements add up to between 95% and 105%")
{
    private static readonly Limits Allowed = (0.95, 1.05);

    protected override IEnumerable<Remark> Examine(Year y, OrganicComposition matter)
    {
        if (matter.Facts.IsStated && matter.MeasuredTotal.Value is { } total && !Allowed.Contains(total))
        {
            yield return Say($"The elements of {matter.Facts.Path} add up to {total:P1}.")
                .About(matter.Facts.Path)
                .Remedied($"Repeat the measurement.");
        }
    }
}

/// <summary>The fossil share turns on the hydrogen and the oxygen, for which the appendix sets no limit.</summary>
internal sealed class CompositionIsLikeTheTables() : RangeCheck<OrganicComposition>(
    InAppendix("table 1"), "The measured elements are near those of the appendix's table")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, OrganicComposition matter) =>
        from row in matter.Table
        let margin = MarginOf(row)
        select (matter.FactOf(row.Row), Fraction,
            TypicalRanges.Estimated(Around(row.Value, 5 * margin), Around(row.Value, margin)));

    // An element of which there is little can well be twice the table's.
    private static double MarginOf(Default row) => row.Row == "hydrogen" || row.Value > 0.1 ? 0.1 * row.Value : row.Value + 0.005;

    private static Limits Around(double value, double margin) => (Math.Max(value - margin, 0), Math.Min(value + margin, 1));
}

internal sealed class CompositionIsNotSetAside() : Check<OrganicComposition>(
    "COMPOSITION_SET_ASIDE", Consequence.Adjusted, InAppendix("paragraphs 16 and 17"),
    "Measured fossil carbon is not 10% below the table's, nor biogenic carbon 10% above it")
{
    protected override IEnumerable<Remark> Examine(Year y, OrganicComposition matter)
    {
        if (matter.Facts.IsStated && matter.IsSetAside.Value == 1)
        {
            yield return Say(
                $"The carbon of {matter.Facts.Path} is 10% or more from the table's, so the table is used in its place.")
                .About(matter.Facts.Path);
        }
    }
}
