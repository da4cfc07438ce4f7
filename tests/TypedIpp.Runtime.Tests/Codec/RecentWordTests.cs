namespace TypedIpp.Runtime.Tests.Codec;

public class RecentWordTests
{
    // There are far more words than slots, and many differ only where the hash does not look.
    [Fact]
    public void A_word_is_never_taken_for_one_that_was_read_before()
    {
        var words = Enumerable
            .Range(0, 5_000)
            .SelectMany(number =>
                new[] { $"k{number}", $"é{number}", $"the-same-{number:0000}-the-same-the-same-the-same-end" }
            )
            .ToArray();
        var wire = WireBuilder.JobReply();
        foreach (var word in words)
            wire.Add(0x44, word, word);

        for (var round = 0; round < 2; round++)
        {
            var attributes = IppMessage.Decode(wire.End()).Groups[1].Attributes;
            Assert.Equal(words, attributes.Select(attribute => attribute.Name));
            Assert.Equal(words, attributes.Select(attribute => attribute.Values[0].AsString()));
        }
    }
}
