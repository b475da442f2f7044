using Cdm.Intake.Options;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>Finds the meaning of a column from the cells of a header of several rows: COD, then inlet, then (mg/L).</summary>
internal sealed class StackedHeading(TableNames names)
{
    // Beside another name, these say no more than the words that our parameters use.
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["inlet"] = "in",
        ["influent"] = "in",
        ["outlet"] = "out",
        ["effluent"] = "out",
        ["discharge"] = "discharged",
        ["biogas"] = "gas",
        ["进口"] = "进水",
        ["入口"] = "进水",
        ["出口"] = "出水",
    };

    /// <param name="labels">From the top down.</param>
    public Heading Read(Label[] labels)
    {
        if (labels is [{ Tier: Tier.Main, IsUnit: false } only])
        {
            return names.Read(only.Text) with { Labels = labels };
        }

        var named = Array.FindAll(labels, label => !label.IsUnit);
        if (Array.Exists(named, label => label.Text.Length > Glossary.LongestHeader))
        {
            named = Array.FindAll(named, label => label.Tier == Tier.Main);
        }

        var (heading, used) = Resolve(named);

        // A title is no part of a column's header, and neither is a name above the column of periods.
        var highestTier = heading.IsTime ? Tier.Main : Tier.Above;
        var shown = named.Where(label => label.Tier >= highestTier || used.Contains(label));
        heading = heading with
        {
            Text = Typography.Excerpt(string.Join(' ', shown.Select(label => label.Text))),
            Labels = named,
            OtherLabels = [.. named.Except(used).Where(label => label.Tier != Tier.Title)],
        };
        if (!heading.IsTime && heading.OtherLabels.Any(label => label.Tier >= Tier.Main && Words.Flag.Cover(label.Text)))
        {
            return heading with { Role = Role.Flag, Parameter = null };
        }

        return WithUnit(heading, labels, used);
    }

    private static string NameOf(Label label) => Heading.Parse(label.Text).FullName;

    private static string UnitOf(Label label) => label.IsUnit ? label.Text : Heading.Parse(label.Text).Unit;

    // Neighbouring cells, the longest runs first, and of those the lowest first.
    private static IEnumerable<Label[]> RunsOf(Label[] labels) =>
        from length in Enumerable.Range(1, labels.Length).Reverse()
        from start in Enumerable.Range(0, labels.Length - length + 1).Reverse()
        select labels[start..(start + length)];

    // A column's own cells come before those above it, which may hold for its neighbours too.
    private static Heading WithUnit(Heading heading, Label[] labels, Label[] used)
    {
        var unread = used.Length == 1 ? labels.Except(used) : labels;
        foreach (var label in unread.OrderBy(label => label.Tier < Tier.Main))
        {
            var unit = UnitOf(label);
            if (!label.IsUnit && !LocalUnits.IsUnit(unit))
            {
                continue;
            }

            var isOwn = label.Tier >= Tier.Main;
            if (heading.FileUnit.Length == 0 && (isOwn || heading.Parameter is null || LocalUnits.Suits(unit, heading.Parameter)))
            {
                heading = heading.WithFileUnit(unit);
            }
            else if (isOwn && heading.HoldsValues && !UnitNames.AreSame(heading.FileUnit, unit))
            {
                var message = Phrases.Of($"The header gives the unit as {heading.FileUnit}. Keep one of the two.");
                return heading with { Fault = new HeadingFault(label, message) };
            }
        }

        return heading;
    }

    private (Heading Heading, Label[] Used) Resolve(Label[] labels)
    {
        foreach (var run in RunsOf(labels).Where(run => run.Length > 1))
        {
            if (ReadTogether(run) is { } together)
            {
                return (together, run);
            }
        }

        if (Candidates(labels).FirstOrDefault() is ({ } heading, { } cell))
        {
            return (heading, [cell]);
        }

        var name = string.Join(' ', labels.Where(label => label.Tier != Tier.Title).Select(NameOf));
        return labels is [{ Tier: >= Tier.Main } only] ? (names.Read(only.Text), labels) : (new Heading("", name, "", ""), []);
    }

    // The single cells that could name the column, the best first. Of two that are alike, the lower is the better.
    private IEnumerable<(Heading Heading, Label Label)> Candidates(Label[] labels)
    {
        var all = labels.Reverse().Select(label => (Heading: names.Read(label.Text), Label: label)).ToList();
        var own = all.FindAll(cell => cell.Label.Tier >= Tier.Main);
        var mapped = all.Where(cell => cell.Heading.IsMapped && cell.Label.Tier != Tier.Title);
        var times = own.Exists(cell => cell.Heading.HoldsValues) ? [] : own.FindAll(cell => cell.Heading.IsTime);

        // A name above the column's own counts only if its own adds nothing, or tells meters apart. Flow adds nothing to Biogas.
        var takesNameAbove = own.TrueForAll(cell => ColumnGroups.AddsNoMeaning(cell.Label, names.Glossary));
        var parameters = (takesNameAbove ? all : own).Where(cell => cell.Heading.Role == Role.Reading)
            .OrderBy(cell => Words.Plain.Has(cell.Heading.Name));
        return mapped.Concat(times).Concat(parameters).Concat(own.Where(cell => cell.Heading.Role != Role.Foreign));
    }

    private Heading? ReadTogether(Label[] run)
    {
        var written = run.Select(NameOf).ToList();
        var mapped = names.MeaningOf(string.Join(' ', written))
            ?? names.MeaningOf(string.Join(' ', run.Select(label => label.Text)));
        if (mapped is not null)
        {
            return new Heading("", "", "", "").Meaning(mapped);
        }

        var plainer = written.ConvertAll(name => Synonyms.GetValueOrDefault(Heading.Fold(name), name));
        IEnumerable<string>[] orders = [written, plainer, Enumerable.Reverse(written), Enumerable.Reverse(plainer)];
        return orders.Select(words => names.Glossary.Read(string.Join(' ', words)))
            .FirstOrDefault(heading => heading.Role == Role.Reading && heading.Unit.Length == 0 && IsPartOf(heading, run));
    }

    // A name that has a qualifier, as in flow:east, would swallow the cell after it.
    private static bool IsPartOf(Heading together, Label[] run) =>
        together.Qualifier.Length == 0
        || run.Any(label => Heading.Fold(Heading.Parse(label.Text).Qualifier) == Heading.Fold(together.Qualifier));
}
