namespace Cdm.Assessments.Ledger;

/// <summary>The arithmetic of serial blocks. A block includes both its ends: 1 to 100 is 100 units.</summary>
internal static class Serials
{
    /// <summary>A block for each vintage that has tonnes, numbered on from the registry's last unit.</summary>
    public static List<SerialBlock> Issue(IEnumerable<Vintage> vintages, long lastSerial)
    {
        List<SerialBlock> blocks = [];
        foreach (var vintage in vintages.Where(vintage => vintage.IssuableTco2E > 0).OrderBy(vintage => vintage.Year))
        {
            blocks.Add(Block(vintage.Year, lastSerial + 1, vintage.IssuableTco2E));
            lastSerial = blocks[^1].Last;
        }

        return blocks;
    }

    /// <summary>What corrections have left of an issuance. They take from the end of a block, so the rest is one block.</summary>
    public static List<SerialBlock> Held(LedgerEntry issuance, IEnumerable<LedgerEntry> entries)
    {
        var cancelled = Cancelled(issuance, entries).ToLookup(block => block.Vintage, block => block.Count);
        return [.. issuance.Blocks
            .Select(block => Block(block.Vintage, block.First, block.Count - cancelled[block.Vintage].Sum()))
            .Where(block => block.Count > 0)];
    }

    public static IEnumerable<SerialBlock> Cancelled(LedgerEntry issuance, IEnumerable<LedgerEntry> entries) =>
        entries.Where(entry => entry.Corrects == issuance.Name).SelectMany(entry => entry.Blocks);

    /// <summary>The last units of a block.</summary>
    public static SerialBlock EndOf(SerialBlock block, int count) => Block(block.Vintage, block.Last - count + 1, count);

    private static SerialBlock Block(int vintage, long first, int count) =>
        new() { Vintage = vintage, First = first, Last = first + count - 1, Count = count };
}
