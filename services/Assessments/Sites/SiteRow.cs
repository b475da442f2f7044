using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Sites;

/// <summary>A row of the table <c>sites</c>: all by which one version's site can be recognised.</summary>
internal sealed record SiteRow
{
    private const double EarthRadiusMetres = 6_371_000;

    // What people write where they have no number.
    private static readonly string[] NoPermit = ["", "NA", "NIL", "NONE", "PENDING", "TBC", "TBD", "UNKNOWN", "无", "無"];

    public required string Version { get; init; }

    public required string Project { get; init; }

    public long? Entry { get; init; }

    public string? Permit { get; init; }

    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public required string Fingerprint { get; init; }

    /// <summary>A packed <see cref="ReadingsSummary"/>.</summary>
    public required byte[] Readings { get; init; }

    /// <param name="editions">Every edition of every methodology, which tell what the readings measure.</param>
    public static SiteRow Of(AssessmentRow version, Dossier dossier, IEnumerable<Methodology> editions)
    {
        var site = dossier.Project.Site ?? new SiteIdentity();
        var parameters = editions.Where(edition => edition.Id == version.Methodology).SelectMany(edition => edition.Parameters);
        var readings = version.ToSummary().Period is { } period
            ? ReadingsSummary.Of(dossier.Readings, period, parameters)
            : new ReadingsSummary([], [], []);
        return new SiteRow
        {
            Version = version.Id,
            Project = ProjectRow.IdOf(version.Organisation, version.ProjectId),
            Permit = PermitOf(site.PermitNumber),
            Latitude = site.HasLatitude ? site.Latitude : null,
            Longitude = site.HasLongitude ? site.Longitude : null,
            Fingerprint = Sites.Fingerprint.Of(dossier.Readings),
            Readings = readings.Pack(),
        };
    }

    /// <summary>A permit's letters and digits, however they are spaced, cased or typed. Null if it is no number.</summary>
    public static string? PermitOf(string written)
    {
        var plain = string.Concat(written.Where(char.IsLetterOrDigit).Select(Narrow)).ToUpperInvariant();
        return NoPermit.Contains(plain.Trim('0')) ? null : plain;

        // Chinese keyboards write full-width letters and digits.
        static char Narrow(char letter) => letter is >= '０' and <= 'ｚ' ? (char)(letter - '０' + '0') : letter;
    }

    /// <summary>The degrees of latitude that a distance spans.</summary>
    public static double DegreesOf(double metres) => double.RadiansToDegrees(metres / EarthRadiusMetres);

    /// <summary>By the haversine formula. Null if this site has no coordinates.</summary>
    public double? MetresTo(double latitude, double longitude)
    {
        if (this is not { Latitude: { } ownLatitude, Longitude: { } ownLongitude })
        {
            return null;
        }

        var narrowing = double.CosPi(ownLatitude / 180) * double.CosPi(latitude / 180);
        var haversine = Haversine(latitude - ownLatitude) + (narrowing * Haversine(longitude - ownLongitude));
        return 2 * EarthRadiusMetres * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
    }
}
