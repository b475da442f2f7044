using System.Globalization;
using System.Text;

namespace Cdm.Cli.Reviewing;

/// <summary>All that a replay needs: a bundle of each issuance and registration, and each correction's statement.</summary>
internal static class RecordArchive
{
    public static async Task WriteAsync(Call call, string folder, string projectId)
    {
        Directory.CreateDirectory(folder);
        foreach (var entry in (await call.EntriesAsync(projectId)).Entries)
        {
            var stem = Path.Combine(folder, $"entry-{Path.GetFileName(entry.Name).PadLeft(6, '0')}-{TagOf(entry.Act)}");
            if (entry.Kind == EntryKind.Issuance)
            {
                await WriteBundleAsync(call, entry.Assessment, $"{stem}.zip");
            }
            else if (!File.Exists($"{stem}.jws"))
            {
                var signed = await call.Ledger.GetEntryAsync(new() { Name = entry.Name }, call.Options);
                WholeFile.WriteAndName($"{stem}.jws", Encoding.ASCII.GetBytes(signed.Statement));
            }
        }

        var request = new ListReviewsRequest { States = { ReviewState.Registered }, PageSize = Call.LargestPage };
        do
        {
            var page = await call.Reviews.ListReviewsAsync(request, call.Options);
            foreach (var estimate in page.Reviews.Where(review => projectId.Length == 0 || review.ProjectId == projectId))
            {
                var path = Path.Combine(folder, $"registration-{Path.GetFileName(estimate.Name)}.zip");
                await WriteBundleAsync(call, estimate.Name, path);
            }

            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);
    }

    private static async Task WriteBundleAsync(Call call, string version, string path)
    {
        if (!File.Exists(path))
        {
            var bundle = await call.Ledger.ExportBundleAsync(new() { Name = version }, call.Options);
            WholeFile.WriteAndName(path, bundle.Data.Span);
        }
    }

    // A restore that nobody replayed can give one number to two entries. The second must not be taken for archived.
    private static string TagOf(Act act) => act.Time.ToDateTime().ToString("yyyyMMdd'T'HHmmss", CultureInfo.InvariantCulture);
}
