using System.Globalization;

namespace Cdm.Support;

/// <summary>Builds small dossiers in code.</summary>
public static class Dossiers
{
    /// <summary>A quantity from its text: <c>Q("4.5 m")</c>.</summary>
    public static Quantity Q(string text)
    {
        var parts = text.Split(' ', 2);
        var value = double.Parse(parts[0], CultureInfo.InvariantCulture);
        return new Quantity { Value = value, Unit = parts.ElementAtOrDefault(1) ?? "" };
    }

    public static Google.Type.Date Day(string text) => Interval.DateOf(DateTime.Parse(text, CultureInfo.InvariantCulture));

    public static Period Days(string first, string last) => new() { Start = Day(first), End = Day(last) };

    /// <summary>Readings for periods that follow one another: <c>Column("flow:plant-1 [m3]", "2021-01", 10, 12)</c>.</summary>
    public static Series Column(string header, string firstPeriod, params double[] values) =>
        Column(header, new Run { Period = firstPeriod, Values = { values }, FirstRow = 2 });

    /// <summary>Readings for separate periods: <c>Column("cod_in [mg/L]", ("2021-04", 900), ("2021-09", 700))</c>.</summary>
    public static Series Column(string header, params (string Period, double Value)[] readings) =>
        Column(header, [.. readings.Select((reading, i) =>
            new Run { Period = reading.Period, Values = { reading.Value }, FirstRow = i + 2 })]);

    public static Series Column(string header, params Run[] runs)
    {
        var parts = header.TrimEnd(']').Split(" [");
        var name = parts[0].Split(':');
        return new Series
        {
            Parameter = name[0],
            Qualifier = name.ElementAtOrDefault(1) ?? "",
            Unit = parts.ElementAtOrDefault(1) ?? "",
            Column = new Column { File = "readings.csv", Letter = "B", Header = header },
            Runs = { runs },
        };
    }

    /// <summary>A monitored project with ten years of crediting from its first day, and no methodology yet.</summary>
    public static Project Monitored(string first, string last) => new()
    {
        Id = "test",
        Basis = Basis.Monitored,
        CreditingPeriod = new CreditingPeriod { Start = Day(first), Years = 10 },
        Period = Days(first, last),
    };
}
