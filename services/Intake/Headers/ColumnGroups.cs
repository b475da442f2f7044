using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>
/// Settles the columns that lie under one name in a header of several rows: which of them hold its readings, and whether
/// they are several meters. Those that stay alike are refused later, once it is known that both hold readings.
/// </summary>
internal static class ColumnGroups
{
    public static List<Heading> Settle(List<Heading> columns, Glossary glossary)
    {
        if (columns.TrueForAll(column => column.OtherLabels.Length == 0))
        {
            return columns;
        }

        var groups = columns.Where(column => column.Role == Role.Reading).GroupBy(column => column.Channel);
        var settled = groups.SelectMany(group => SettleGroup([.. group], glossary)).ToDictionary(column => column.Column);
        return columns.ConvertAll(column => settled.GetValueOrDefault(column.Column, column));
    }

    /// <summary>Whether a cell below a parameter's name can leave its meaning as it is.</summary>
    public static bool AddsNoMeaning(Label label, Glossary glossary) =>
        IsPlain(label) || IsMeter(label) || IsDerived(label) || glossary.Qualifiers.Has(NameOf(label));

    /// <summary>Flow under Flare or Sludge is no wastewater, and Electricity under Generation is not used.</summary>
    public static bool NamesOtherSubject(string group, string? parameter) =>
        IsOfGas(group, parameter)
        || (parameter == "flow" && Words.Sludge.AreIn(group))
        || (parameter == "electricity" && Words.EnergyMade.AreIn(group) && !Words.EnergyUsed.AreIn(group));

    private static IEnumerable<Heading> SettleGroup(List<Heading> group, Glossary glossary)
    {
        // Beside a concentration stands its load, and beside a day's amount its highest rate or the meter's register.
        var kept = Prefer(group, column => column.OtherLabels.Length == 0 || HasUnitOfItsParameter(column));
        kept = Prefer(kept, column => !column.OtherLabels.Any(IsDerived));
        kept = Prefer(kept, column => !(column.IsAmount && IsAverageOfAmount(column)));

        // The wastewater treated is the inflow, and the mean of a sample's replicates stands for them.
        kept = Prefer(kept, column => !(column.Parameter?.Name == "flow" && HasLabel(column, Words.Outflow)));
        kept = Prefer(kept, column => !column.IsAmount && HasLabel(column, Words.Average) && AreReplicates(kept));
        var skipped = group.Except(kept).Select(column => column with { Role = Role.Skip, Parameter = null });
        return skipped.Concat(kept is [var only] ? [Alone(only, glossary)] : AsMeters(kept, glossary));
    }

    private static bool AreReplicates(List<Heading> group) =>
        group.TrueForAll(column => HasLabel(column, Words.Average) || column.OtherLabels.Any(IsMeter));

    private static bool HasUnitOfItsParameter(Heading column) =>
        LocalUnits.Suits(column.FileUnit.Length > 0 ? column.FileUnit : column.Unit, column.Parameter!);

    private static List<Heading> Prefer(List<Heading> columns, Predicate<Heading> isBetter) =>
        columns.FindAll(isBetter) is [_, ..] better ? better : columns;

    private static Heading Alone(Heading column, Glossary glossary)
    {
        if (column.Fault is not null)
        {
            return column;
        }

        var doubtful = Array.Find(column.OtherLabels, label => IsDoubtful(label, column, glossary));
        if (doubtful is null)
        {
            return column;
        }

        var message = InputProblems.Sentences(
            $"This cell leaves a doubt that the column holds {column.Channel}, as it is.",
            $"Say what the column is, by its whole header, under reading_options.columns.");
        return column with { Fault = new HeadingFault(doubtful, message) };
    }

    private static bool IsDoubtful(Label label, Heading column, Glossary glossary)
    {
        if (IsMultiplier(label) || (column.IsAmount && Words.Average.Has(NameOf(label)) && IsAverageOfAmount(column)))
        {
            return true;
        }

        if (column.IsMapped)
        {
            return false;
        }

        var other = glossary.Read(label.Text).Parameter;
        if (label.Tier == Tier.Above || column.Labels.TakeWhile(above => above != label).All(column.OtherLabels.Contains))
        {
            return ChangesNameBelow(label.Text, column.Parameter?.Name);
        }

        var isTag = label.Text.Any(char.IsAsciiDigit);
        var isInflow = column.Parameter?.Name == "flow" && Words.Inflow.Has(NameOf(label));
        return other != column.Parameter && !isTag && !isInflow && !IsPlain(label)
            && !Words.RunningTotal.AreIn(label.Text) && !glossary.Qualifiers.Has(NameOf(label));
    }

    private static bool ChangesNameBelow(string group, string? parameter)
    {
        if (IsOfGas(group, parameter))
        {
            return true;
        }

        // A longer text above the header is a title, whatever words it has.
        var isName = Words.Of(group).Count() <= 2 && group.Count(c => !char.IsAscii(c)) <= 6 && !group.Any(char.IsAsciiDigit);
        return isName && (NamesOtherSubject(group, parameter) || Words.NotActual.AreIn(group));
    }

    private static bool IsOfGas(string group, string? parameter) =>
        parameter is "flow" or "temperature" && Words.Gas.AreIn(group);

    // The mean of amounts is no amount, but the mean of a rate is a rate.
    private static bool IsAverageOfAmount(Heading column) =>
        HasLabel(column, Words.Average) && LocalUnits.ScaleOf(column.Unit, column.Parameter!, Gallon.Us) is { IsRate: false };

    private static IEnumerable<Heading> AsMeters(List<Heading> group, Glossary glossary)
    {
        var shared = group[0].OtherLabels.Where(label => group.TrueForAll(column => column.OtherLabels.Contains(label))).ToList();
        var own = group.ConvertAll(
            column => column.OtherLabels.Except(shared).Where(label => IsTotal(label) || !IsPlain(label)).ToList());
        var isMetered = group[0] is { IsAmount: true, Parameter.QualifiedBy: "meter" };
        var areNamed = group[0].Qualifier.Length == 0 && own.TrueForAll(labels => labels is [var label]
            && (glossary.Qualifiers.Has(NameOf(label)) || IsTotal(label) || (isMetered && IsMeter(label))));
        return areNamed
            ? group.Zip(own, (column, labels) => column with { Qualifier = glossary.Qualifiers.Spell(NameOf(labels[0])) })
            : group;
    }

    private static string NameOf(Label label) => Heading.Parse(label.Text).FullName;

    private static bool IsPlain(Label label) => Words.Plain.Cover(NameOf(label)) && !label.Text.Any(char.IsAsciiDigit);

    private static bool IsTotal(Label label) => Words.Total.Has(NameOf(label)) && label.Text != "Tot";

    private static bool IsDerived(Label label) =>
        (Words.Statistic.AreIn(label.Text) && !Words.PartOfDay.Has(NameOf(label))) || Words.RunningTotal.AreIn(label.Text)
        || Words.NotActual.AreIn(label.Text);

    // x1000, (×10), 万.
    private static bool IsMultiplier(Label label)
    {
        var text = Typography.Plain(label.Text).Trim('(', ')', '[', ']').Replace(" ", "");
        var hasTimesSign = text.Length > 2 && text[0] is 'x' or 'X' or '×' or '*' && text[1] == '1';
        return hasTimesSign || (text.Length > 0 && UnitNames.MultiplierOf(text) == text.TrimEnd('s'));
    }

    private static bool HasLabel(Heading column, Words words) => column.OtherLabels.Any(label => words.Has(NameOf(label)));

    // Meter 1, Engine B, 2#, 1号机.
    private static bool IsMeter(Label label)
    {
        var name = Typography.Plain(NameOf(label));
        var digits = name.Count(char.IsAsciiDigit);
        var words = Words.Of(name).ToList();
        var letters = words.RemoveAll(word => word.Length == 1 && char.IsAsciiLetter(word[0]));
        return Words.PartOfDay.Has(name) || (digits + letters is 1 or 2 && words.TrueForAll(Words.Meter.Has));
    }
}
