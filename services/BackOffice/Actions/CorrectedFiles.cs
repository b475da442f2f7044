using Google.Protobuf;

namespace Cdm.BackOffice.Actions;

/// <summary>A file for an upload: one that the user has just chosen, or one that is kept from the version before.</summary>
internal sealed record UploadFile(string Name, FileRole Role, long Length, Func<Task<Stream>> OpenAsync);

/// <summary>
/// Tells which kept readings a chosen file corrects under a new name, as <c>readings-v2.csv</c> does <c>readings.csv</c>.
/// Sent together, the two would give each day twice.
/// </summary>
internal static class CorrectedFiles
{
    // A survey is one message, and this is well within the size that a server takes unless it is told otherwise.
    private const int MostSurveyedBytes = 12 << 20;

    public static async Task<List<UploadFile>> AmongAsync(
        List<UploadFile> kept, List<UploadFile> chosen, IEnumerable<string> settings, Api api)
    {
        var project = kept.Concat(chosen).FirstOrDefault(file => file.Role == FileRole.Project);
        var older = kept.FindAll(file => file.Role == FileRole.Readings);
        var newer = chosen.FindAll(file => file.Role == FileRole.Readings);
        if (project is null || older.Count == 0 || newer.Count == 0)
        {
            return [];
        }

        var corrections = (await TablesAsync([project, .. newer], settings, api)).SelectMany(ReadingsOf).ToList();
        var tables = (await TablesAsync([project, .. older], settings, api)).ToLookup(table => table.File);
        return older.FindAll(file => tables[file.Name].SelectMany(ReadingsOf).ToList() is [_, ..] columns
            && columns.TrueForAll(column => corrections.Exists(correction => Corrects(correction, column))));
    }

    // A file for the next year has the same columns and other days. One that mends a single month has few readings.
    private static bool Corrects(ColumnSurvey newer, ColumnSurvey older) =>
        newer.Meaning == older.Meaning
        && (newer.FirstPeriod == older.FirstPeriod || newer.LastPeriod == older.LastPeriod)
        && 2 * newer.Count > older.Count;

    private static IEnumerable<ColumnSurvey> ReadingsOf(TableSurvey table) => table.Columns.Where(column => column.Count > 0);

    /// <summary>None if the files cannot be surveyed. The upload itself then says what is wrong, or what collides.</summary>
    private static async Task<IList<TableSurvey>> TablesAsync(List<UploadFile> files, IEnumerable<string> settings, Api api)
    {
        if (files.Sum(file => file.Length) > MostSurveyedBytes)
        {
            return [];
        }

        var request = new SurveyReadingsRequest { Settings = { settings } };
        foreach (var file in files)
        {
            await using var content = await file.OpenAsync();
            var bytes = await ByteString.FromStreamAsync(content);
            request.Files.Add(new InputFile { Name = file.Name, Role = file.Role, Content = bytes });
        }

        try
        {
            return (await api.Assessments.SurveyReadingsAsync(request)).Tables;
        }
        catch (RpcException refusal) when (refusal.StatusCode is StatusCode.InvalidArgument or StatusCode.ResourceExhausted)
        {
            return [];
        }
    }
}
