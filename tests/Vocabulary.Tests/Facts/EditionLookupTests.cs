namespace Cdm.Vocabulary.Tests.Facts;

public class EditionLookupTests
{
    private static readonly EditionSummary[] Editions =
    [
        new() { Version = "1.0", Name = "Made up v1.0", Implied = true },
        new() { Version = "2.0", Name = "Made up v2.0" },
    ];

    // The last is described as release 1.0.0 does it, with no list of editions.
    private static readonly Methodology[] Known =
    [
        .. Editions.Select(edition => new Methodology { Id = "made-up", Edition = edition.Name, Editions = { Editions } }),
        new() { Id = "other", Edition = "Other" },
    ];

    [Theory]
    [InlineData("", "", false, "Made up v1.0; Other")]
    [InlineData("", "", true, "Made up v1.0; Made up v2.0; Other")]
    [InlineData("made-up", "", false, "Made up v1.0")]
    [InlineData("made-up", "", true, "Made up v1.0; Made up v2.0")]
    [InlineData("made-up", "v02", false, "Made up v2.0")]
    public void A_request_gets_the_editions_that_it_asks_for(string id, string edition, bool every, string expected)
    {
        var answer = EditionLookup.Answer(new() { Methodology = id, Edition = edition, EveryEdition = every }, Known);

        Assert.Equal(expected, string.Join("; ", answer.Methodologies.Select(methodology => methodology.Edition)));
    }

    [Theory]
    [InlineData("made-up", "3.0", "edition: made-up has no edition '3.0' here. Expected one of: 1.0, 2.0.")]
    [InlineData("", "2.0", "methodology: Expected one of: made-up, other.")]
    public void What_is_not_known_is_refused_with_what_is(string id, string edition, string message)
    {
        var request = new ListMethodologiesRequest { Methodology = id, Edition = edition };

        Assert.Equal(message, Assert.Throws<BadInputException>(() => EditionLookup.Answer(request, Known)).Message);
    }
}
