namespace Cdm.Rules.Applicability;

/// <summary>What ACM0014 and ACM0022 both ask of the lagoon or sludge pit in their baseline.</summary>
internal static class OpenLagoons
{
    public static Judgement IsAnaerobic(this Fact<OpenLagoon> lagoon) => lagoon.Anaerobic.IsTrue().Saying(
        met: $"The baseline's lagoon or pit is clearly anaerobic.",
        notMet: $"The baseline's lagoon or pit is not clearly anaerobic.");

    /// <summary>A lagoon that was never built has only its design. One that exists has a year's records, or a campaign.</summary>
    public static Judgement HasRecords(this Fact<OpenLagoon> lagoon, bool isNew)
    {
        var records = lagoon.Records;
        return isNew ? records.IsOneOf(OpenLagoonRecords.Design)
            : records.Value == OpenLagoonRecords.Campaign ? lagoon.CampaignLength.AtLeast(10, "d").Citing(records)
            : records.IsOneOf(OpenLagoonRecords.Year, OpenLagoonRecords.Campaign);
    }
}
