namespace Cdm.Calculation.Crediting;

/// <summary>
/// Lets an equation speak of a whole crediting year, though the year may be assessed in parts. A total is then the year's
/// so far, and an equation on totals gives each part what it adds to the parts before it. So the parts add up to the whole.
/// </summary>
/// <remarks>
/// What later parts need is kept under the definition's symbol and qualifier, and stored with each approved period. A released
/// symbol or qualifier that passes through here must therefore never change.
/// </remarks>
internal static class AnnualTotals
{
    extension(Year y)
    {
        /// <summary>The crediting year's total of a definition.</summary>
        public Term Annual(Term definition) => Sum([.. y.EarlierParts(definition), definition]);

        /// <summary>An amount that the text takes as the crediting year's total.</summary>
        public Term DefineAnnual(string symbol, string title, Unit unit, Clause clause, Term formula, string qualifier = "") =>
            y.Annual(y.Define(symbol, title, unit, clause, formula, qualifier));

        /// <summary>An amount that the text works out from annual totals. The result adds up like any other definition.</summary>
        public Term DefineFromAnnual(string symbol, string title, Unit unit, Clause clause, Term formula, string qualifier = "")
        {
            var soFar = y.Define(symbol, title, unit, clause, formula, qualifier);
            return y.EarlierParts(soFar) is [.., var before] ? soFar - before : soFar;
        }

        /// <summary>The lower of two definitions, where the text compares their annual totals.</summary>
        public Term LowerAnnual(Term first, Term second)
        {
            var earlierFirst = y.EarlierParts(first);
            var earlierSecond = y.EarlierParts(second);
            if (earlierFirst.Count == 0)
            {
                return Lowest(first, second);
            }

            var soFar = Lowest(Sum([.. earlierFirst, first]), Sum([.. earlierSecond, second]));
            return soFar - Lowest(Sum(earlierFirst), Sum(earlierSecond));
        }

        /// <summary>The highest value that a definition takes in the crediting year.</summary>
        public Term HighestAnnual(Term definition)
        {
            var earlier = y.EarlierParts(definition);
            return earlier.Count > 0 && definition is { Label: { } label, Unit: { } unit }
                ? Highest([definition, .. earlier]).Defined(label, unit)
                : definition;
        }

        /// <summary>An amount's total in the first crediting year. Null unless that year is over and wholly on record.</summary>
        /// <param name="amount">It is asked for only during the first year.</param>
        public Term? FirstYear(string symbol, string title, Unit unit, Clause clause, Func<Term> amount)
        {
            if (y.Number == 1)
            {
                y.Memory.Keep(y.Define(symbol, title, unit, clause, amount()));
                return null;
            }

            var first = y.CreditingYearOf(y.CreditingStart);
            var parts = y.Memory.Before(y.Time.Start, symbol).Where(kept => first.Contains(kept.Time)).ToList();
            return parts.Sum(kept => kept.Time.Days) == first.Days ? Sum(parts, kept => kept.Term) : null;
        }

        /// <summary>Keeps a definition for later parts, and gives what it came to in the earlier parts of this year.</summary>
        private List<Term> EarlierParts(Term definition)
        {
            var label = y.Memory.KeepAnnual(definition);
            List<Term> earlier = [];
            if (y.Time.Start > y.Crediting.Start)
            {
                earlier.AddRange(
                    from kept in y.Memory.Before(y.Time.Start, label.Symbol)
                    where kept.Qualifier == label.Qualifier && y.Crediting.Contains(kept.Time)
                    select kept.Term);
            }

            return earlier;
        }
    }
}
