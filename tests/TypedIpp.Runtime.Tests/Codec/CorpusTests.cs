namespace TypedIpp.Runtime.Tests.Codec;

public class CorpusTests
{
    [SkippableFact]
    public void Every_reply_encodes_to_the_same_bytes_before_and_after_every_typed_read()
    {
        Assert.All(Replies(), bytes =>
        {
            var message = IppMessage.Decode(bytes);
            Assert.Equal(bytes, message.Encode());

            Assert.InRange(TypedReads.Views(message).Sum(TypedReads.ReadAll), 2, int.MaxValue);
            Assert.Equal(bytes, message.Encode());
        });
    }

    [SkippableFact]
    public void Every_reply_is_the_same_when_it_is_rebuilt_value_by_value()
    {
        Assert.All(Replies(), bytes =>
        {
            var message = IppMessage.Decode(bytes);
            var rebuilt = new IppMessage(message.Code, message.RequestId)
            {
                Version = message.Version,
                Data = message.Data,
            };
            foreach (var group in message.Groups)
                rebuilt.Groups.Add(new IppGroup(group.Tag, Rebuild(group.Attributes)));

            // A builder never repeats a name, and some printers do.
            if (
                message.Groups.All(group =>
                    group.Attributes.DistinctBy(attribute => attribute.Name).Count() == group.Attributes.Count
                )
            )
            {
                Assert.Equal(bytes, rebuilt.Encode());
            }
        });
    }

    [SkippableFact]
    public void Every_reply_reads_the_same_from_a_stream()
    {
        Assert.All(Replies(), bytes =>
        {
            using var stream = new MemoryStream(bytes);
            var attributes = IppMessage.Decode(stream).Encode();

            Assert.Equal(bytes[..(int)stream.Position], attributes);
            Assert.Equal(IppMessage.Decode(bytes).Data.Length, stream.Length - stream.Position);
        });
    }

    [SkippableFact]
    public void At_least_99_in_100_attributes_have_a_typed_property()
    {
        static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

        var messages = Replies().Select(bytes => IppMessage.Decode(bytes)).ToArray();
        var typed = messages
            .SelectMany(TypedReads.Views)
            .Sum(view =>
            {
                var properties = TypedReads
                    .PropertiesOf(view.GetType())
                    .Select(property => Letters(property.Name))
                    .ToHashSet();
                return view.Attributes.Count(attribute => properties.Contains(Letters(attribute.Name)));
            });

        Assert.InRange(
            (double)typed / messages.SelectMany(message => message.Groups).Sum(group => group.Attributes.Count),
            0.99,
            1
        );
    }

    internal static byte[][] Replies()
    {
        var files = Prerequisites.CorpusFiles("messages", "*.bin");
        Assert.Equal(260, files.Length);
        return Array.ConvertAll(files, File.ReadAllBytes);
    }

    private static IppAttributeCollection Rebuild(IppAttributeCollection received)
    {
        var built = new IppAttributeCollection();
        foreach (var attribute in received)
            built.Set(attribute.Name, [.. attribute.Values.Select(Rebuild)]);
        return built;
    }

    private static IppValue Rebuild(IppValue value) =>
        value.AsCollection() is { } members
            ? IppValue.FromCollection(Rebuild(members))
            : IppValue.FromBytes(value.Tag, value.GetBytes());
}
