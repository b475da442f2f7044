namespace Cdm.Calculation.Models.Wastewater;

/// <summary>What the baseline's figures rest on: a year's records, or a short measurement campaign.</summary>
internal sealed class RecordedBaseline(Year y, Fact<BaselineRecords> records, Default campaignDiscount)
{
    /// <summary>A baseline figure as it counts: whole after a year's records, and discounted after a campaign.</summary>
    public Term Counted(Term figure)
    {
        if (records.History.IsStated)
        {
            return figure;
        }

        return records.Campaign.IsStated
            ? figure * y[campaignDiscount]
            : figure * y.Missing(records, "The history or the campaign that the baseline rests on");
    }
}
