using System.Globalization;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>Adds the readings of a plain CSV file to a dossier.</summary>
internal sealed class ReadingsReader(Dossier dossier, Methodology methodology, List<InputProblem> problems)
{
    public void Read(UserFile file)
    {
        using var text = Encodings.Open(file, TextEncoding.Unspecified);
        var rows = text.ReadToEnd().Split('\n').Select(line => line.Split(',', StringSplitOptions.TrimEntries)).ToList();
        var first = rows[0][0] == "start" ? 2 : 1;
        foreach (var (c, header) in rows[0].Index().Skip(first))
        {
            var parts = header.TrimEnd(']').Split('[', StringSplitOptions.TrimEntries);
            var name = parts[0].Split(':');
            var series = new Series
            {
                Parameter = name[0],
                Qualifier = name.ElementAtOrDefault(1) ?? "",
                Unit = parts.ElementAtOrDefault(1) ?? "",
                Column = new Column { File = file.Name, Letter = $"{(char)('A' + c)}", Header = header },
            };
            foreach (var (r, row) in rows.Index().Skip(1).Where(row => row.Item.Length > c && row.Item[c].Length > 0))
            {
                var value = double.TryParse(row[c], CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
                series.Runs.Add(new Run { Period = string.Join('/', row[..first]).Replace(' ', 'T'), Values = { value }, FirstRow = r + 1 });
            }

            problems.AddRange(SeriesCheck.Of([series], methodology));
            dossier.Readings.Add(series);
        }
    }
}
