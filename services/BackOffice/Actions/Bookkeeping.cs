namespace Cdm.BackOffice.Actions;

/// <summary>The forms that change the registry's records: who verifies a project, and corrections to the ledger.</summary>
internal static class Bookkeeping
{
    public static async Task<string> AssignAsync(Visit visit)
    {
        await visit.Api.Reviews.AssignVerifierAsync(
            new() { Name = visit.Resource, VerifyingOrganisation = visit.Field("verifier"), Etag = visit.Field("etag") });
        return $"/{visit.Resource}?done=assign";
    }

    public static async Task<string> CorrectAsync(Visit visit)
    {
        var ledger = visit.Api.Ledger;
        var comment = visit.Field("comment");
        var correction = await (visit.Field("act") switch
        {
            "cancel" => ledger.CancelUnitsAsync(new()
            {
                Name = visit.Resource,
                Vintage = Needed("vintage"),
                Tco2E = Needed("units"),
                Comment = comment,
                RequestId = visit.Field("once"),
            }),
            "reverse" => ledger.ReverseIssuanceAsync(new() { Name = visit.Resource, Comment = comment }),
            _ => throw Refusals.Invalid("act", "Expected cancel or reverse."),
        });
        return $"/{correction.Name}?done=correct";

        int Needed(string name) =>
            visit.FieldNumber(name) ?? throw Refusals.Invalid(name, visit.Catalogue.Words("Expected a whole number."));
    }
}
