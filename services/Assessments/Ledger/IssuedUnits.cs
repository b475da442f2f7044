using System.Globalization;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Ledger;

/// <summary>Finds a unit by its serial number.</summary>
internal static class IssuedUnits
{
    /// <summary>The unit, if the caller may see its project. A stranger cannot tell it from one that was never issued.</summary>
    public static async Task<IssuedUnit> VisibleAsync(Session session, Caller caller, string name)
    {
        var serial = SerialOf(name);
        var number = await IssuerOfAsync(session, serial, serial) ?? throw Refusals.NotFound(name);
        var issuance = await Entries.FindVisibleAsync(session, caller, number) ?? throw Refusals.NotFound(name);
        var entries = await Entries.OfVersionAsync(session, await StoredVersions.GetAsync(session, issuance.Assessment));
        return new IssuedUnit
        {
            Name = string.Create(CultureInfo.InvariantCulture, $"units/{serial}"),
            Vintage = issuance.Blocks.First(Holds).Vintage,
            Issuance = issuance,
            Correction = entries.Find(entry => entry.Corrects == issuance.Name && entry.Blocks.Any(Holds)),
        };

        bool Holds(SerialBlock block) => block.First <= serial && serial <= block.Last;
    }

    /// <summary>The number of an entry that issued any of these serial numbers. Null if none did.</summary>
    public static Task<long?> IssuerOfAsync(Session session, long first, long last) => session.FindAsync<long?>(
        """
        SELECT entry FROM (SELECT * FROM blocks WHERE count > 0 AND first <= @last ORDER BY first DESC LIMIT 1) AS nearest
        WHERE first + count > @first
        """,
        new { first, last });

    private static long SerialOf(string name) =>
        name.Split('/') is ["units", var digits]
        && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var serial)
            ? serial
            : throw Refusals.Invalid("name", "Expected a serial number, as in units/23925.");
}
