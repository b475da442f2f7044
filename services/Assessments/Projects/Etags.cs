using System.Globalization;
using Grpc.Core;

namespace Cdm.Assessments.Projects;

/// <summary>An etag counts a resource's changes. It is compared and raised under the project's lock.</summary>
internal static class Etags
{
    public static string After(string etag) =>
        (etag.Length == 0 ? 1 : long.Parse(etag, CultureInfo.InvariantCulture) + 1).ToString(CultureInfo.InvariantCulture);

    public static void Check(string seen, string current, string name)
    {
        if (seen.Length > 0 && seen != current)
        {
            throw Refusals.Of(
                StatusCode.Aborted, "ETAG_MISMATCH", $"{name} has changed since you read it. Look at it again, then act.");
        }
    }
}
