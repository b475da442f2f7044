namespace Cdm.Vocabulary.Tests;

public class PhrasesTests
{
    [Fact]
    public void Values_are_kept_apart_from_the_words()
    {
        var phrase = Phrases.Of($"{Phrases.Words("Depth")} is {1234.56:N1} m, or {0.179:P1}.");

        Assert.Equal("Depth is 1,234.6 m, or 17.9%.", phrase.Say());
        Assert.Equal("17.9%：深度 1,234.6", phrase.Say(english => english == "Depth" ? "深度" : "{2}：{0} {1}"));
    }

    [Fact]
    public void A_users_text_is_neither_translated_nor_taken_for_a_hole() =>
        Assert.Equal("Depth {0}", Phrases.Of($"{"Depth {0}"}").Say(english => english == "{0}" ? english : "translated"));

    [Fact]
    public void A_long_list_stays_shallow_enough_for_protobuf_to_read()
    {
        var list = Phrases.List(Enumerable.Range(0, 500).Select(_ => Phrases.Literal("x")));

        var received = Phrase.Parser.ParseFrom(Google.Protobuf.MessageExtensions.ToByteArray(list));
        Assert.Equal(string.Join(", ", Enumerable.Repeat("x", 500)), received.Say());
    }
}
