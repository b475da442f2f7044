namespace Cdm.Calculation.Editions;

/// <summary>Writes an edition into the contract's messages.</summary>
internal static class EditionDescriptions
{
    public static Methodology Outline(Edition edition)
    {
        var outline = new Methodology
        {
            Id = edition.Id,
            Title = edition.Title,
            Edition = edition.Text.Name,
            Parameters = { edition.Parameters.Values.Select(parameter => parameter.Describe()) },
        };
        foreach (var parameter in outline.Parameters)
        {
            parameter.Clause = edition.Revision.Cite(parameter.Clause);
        }

        return outline;
    }

    /// <summary>The outline with the edition's defaults and checks, and the list of the methodology's editions.</summary>
    public static Methodology InFull(Edition edition)
    {
        var methodology = new Methodology(edition.Outline)
        {
            Defaults = { edition.Defaults.Select(value => value.Describe()) },
            Checks = { edition.AllChecks.Select(check => check.Describe()) },
            Editions = { EditionCatalogue.Known.Of(edition.Methodology).Select(Summary) },
        };
        foreach (var value in methodology.Defaults)
        {
            value.Clause = edition.Revision.Cite(value.Clause);
        }

        foreach (var check in methodology.Checks)
        {
            check.Clause = edition.Revision.Cite(check.Clause);
        }

        return methodology;
    }

    public static EditionSummary Summary(Edition edition) => new()
    {
        Version = edition.Version,
        Name = edition.Text.Name,
        Standing = edition.Standing,
        Source = edition.Source,
        Implied = EditionCatalogue.Known.Implied(edition.Methodology) == edition,
    };

    /// <summary>The first edition's summary. A combination has the standing and the source of its least sure edition.</summary>
    public static EditionSummary SummaryOfAll(IReadOnlyList<Edition> editions)
    {
        var summary = Summary(editions[0]);
        var leastSure = editions.OrderByDescending(edition => edition.Standing).First();
        summary.Standing = leastSure.Standing;
        summary.Source = leastSure.Source;
        return summary;
    }

    /// <summary>Makes a result cite its own edition, where its equations are inherited from an earlier one.</summary>
    public static void CiteOwnText(CalculationResult result, Revision revision)
    {
        if (!revision.CitesAnotherText)
        {
            return;
        }

        foreach (var finding in result.Findings)
        {
            finding.Clause = revision.Cite(finding.Clause);
        }

        foreach (var balance in result.Balances)
        {
            balance.Clause = revision.Cite(balance.Clause);
        }

        foreach (var node in result.Trace?.Nodes.AsEnumerable() ?? [])
        {
            node.Clause = revision.Cite(node.Clause);
            if (node.Origin is { Kind: OriginKind.Default } origin)
            {
                origin.Source = revision.Cite(origin.Source);
            }
        }
    }
}
