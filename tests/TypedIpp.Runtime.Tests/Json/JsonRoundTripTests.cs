using System.Text.Json;
using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Json;

public class JsonRoundTripTests
{
    private static readonly string[] Names =
    [
        "copies",
        "Copies",
        "sides",
        "finishings",
        "media",
        "media-col",
        "media-size",
        "x-dimension",
        "media-source",
        "overrides",
        "pages",
        "number-up-supported",
        "printer-type",
        "printer-name",
        "printer-current-time",
        "printer-uri-supported",
        "printer-alert",
        "printer-resolution",
        "job-hold-until-time-supported",
        "job-sheets",
        "media-col-database",
        "acme",
        "$tag",
        "value",
        "a#2",
        "%24",
        "é",
    ];

    private static readonly string[] Texts =
    [
        "",
        "none",
        "staple",
        "OneSided",
        "Tray 1",
        "4",
        "ipp://h/p",
        "2026-03-01T18:30:00Z",
        "color, duplex",
        "é\0\uFFFD",
    ];

    private static readonly byte[] Tags =
    [
        0x10,
        0x11,
        0x13,
        0x17,
        0x21,
        0x22,
        0x23,
        0x30,
        0x31,
        0x32,
        0x33,
        0x35,
        0x36,
        0x41,
        0x42,
        0x43,
        0x44,
        0x45,
        0x7F,
        0xFF,
    ];

    [SkippableFact]
    public void Every_reply_in_the_corpus_survives_byte_for_byte()
    {
        Assert.All(CorpusTests.Replies(), bytes => Assert.Equal(bytes, ThroughJson(bytes)));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("us-ascii")]
    [InlineData("iso-8859-1")]
    [InlineData("x-unheard-of")]
    public void Random_odd_attributes_survive_byte_for_byte(string charset)
    {
        for (var seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            var wire = new WireBuilder().Group(0x01).Add(0x47, "attributes-charset", charset);
            wire.Group(Pick<byte>(random, [0x02, 0x04]));
            for (var i = random.Next(8); i > 0; i--)
                AddValues(wire, random, Pick(random, Names), depth: 0);

            var bytes = wire.End();
            Assert.True(bytes.AsSpan().SequenceEqual(ThroughJson(bytes)), $"seed {seed}");
        }
    }

    [Fact]
    public void A_name_that_is_not_UTF_8_survives()
    {
        var bytes = WireBuilder
            .JobReply()
            .Raw(0x22, 0, 1, 0xFF, 0, 1, 1)
            .Open("media-col")
            .Add(0x4A, "", [0xFE])
            .Add(0x21, "", 1)
            .Close()
            .End();

        Assert.Equal(bytes, ThroughJson(bytes));
    }

    [Fact]
    public void The_deepest_that_the_decoder_takes_fits_the_serializers_default_depth()
    {
        var bytes = Nested(32);

        Assert.Equal(bytes, ThroughJson(bytes));
    }

    [Fact]
    public void Deeper_needs_the_option_that_the_decoder_needs()
    {
        var limits = new IppDecodeOptions { MaxDepth = 33 };
        var ticket = IppMessage.Decode(Nested(33), limits).Get<JobTemplate>();
        var json = ticket.ToJson(limits: limits);

        Assert.Equal(Nested(33), new IppMessage(0).Add(IppJson.Parse<JobTemplate>(json, limits)).Encode());
        Assert.Contains("more than 32", Assert.Throws<JsonException>(() => ticket.ToJson()).Message);
        Assert.Contains("more than 32", Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(json)).Message);
    }

    [Fact]
    public void Endless_nesting_and_cycles_are_refused()
    {
        var endless = "{" + string.Concat(Enumerable.Repeat("\"a\":{\"$tag\":\"collection\",", 100_000));
        var ticket = new JobTemplate();
        ticket.Attributes.Set("self", IppValue.FromCollection(ticket.Attributes));

        Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(endless));
        Assert.Contains("\"self\" nests", Assert.Throws<JsonException>(() => JsonSerializer.Serialize(ticket)).Message);
    }

    [Fact]
    public void Size_is_counted_as_on_the_wire()
    {
        // RFC 8010 §3.1.4: a tag, two lengths, six bytes of name and four of value.
        const string Json = """{"copies":2}""";

        Assert.Equal(2, IppJson.Parse<JobTemplate>(Json, new() { MaxAttributeBytes = 15 }).Copies);
        Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(Json, new() { MaxAttributeBytes = 14 }));
    }

    [Fact(Timeout = 60_000)]
    public async Task Very_many_attributes_take_linear_time()
    {
        var wire = WireBuilder.JobReply();
        for (var i = 0; i < 200_000; i++)
            wire.Add(0x21, i % 2 == 0 ? "copies" : $"acme-{i}", i);

        var bytes = wire.End();
        var again = await Task.Run(() => ThroughJson(bytes));
        Assert.True(bytes.AsSpan().SequenceEqual(again));
    }

    private static byte[] ThroughJson(byte[] bytes)
    {
        var message = IppMessage.Decode(bytes);
        for (var i = 0; i < message.Groups.Count; i++)
            message.Groups[i] = ThroughJson(message.Groups[i]);

        return message.Encode();
    }

    private static IppGroup ThroughJson(IppGroup group)
    {
        if (group.Tag == IppGroupTag.Printer)
            return new IppGroup(group.Tag, Reserialize(new PrinterAttributes(group.Attributes)).Attributes);
        if (group.Tag == IppGroupTag.Job)
            return new IppGroup(group.Tag, Reserialize(new JobAttributes(group.Attributes)).Attributes);

        return IppJson.ParseGroup(IppJson.WriteGroup(group, IppModel.Schema), group.Tag, IppModel.Schema);
    }

    private static T Reserialize<T>(T view) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(view));

    /// <summary>Each collection is in a set, which takes the most levels of JSON.</summary>
    private static byte[] Nested(int depth)
    {
        var wire = new WireBuilder().Group(0x02).Open("acme");
        for (var i = 1; i < depth; i++)
            wire.Member("inner").Add(0x21, "", i).Open();
        for (var i = 0; i < depth; i++)
            wire.Close();

        return wire.Add(0x21, "", 0).End();
    }

    private static void AddValues(WireBuilder wire, Random random, string name, int depth)
    {
        for (var i = Pick(random, [1, 1, 1, 2, 3]); i > 0; i--)
        {
            if (depth < 3 && random.Next(5) == 0)
                AddCollection(wire, random, name, depth + 1);
            else
                AddValue(wire, random, name);

            name = "";
        }
    }

    private static void AddCollection(WireBuilder wire, Random random, string name, int depth)
    {
        wire.Add(0x34, name, random.Next(20) == 0 ? "odd" : "");
        for (var i = random.Next(4); i > 0; i--)
            AddValues(wire.Member(Pick(random, Names)), random, "", depth);

        wire.Close();
    }

    private static void AddValue(WireBuilder wire, Random random, string name)
    {
        var tag = Pick(random, Tags);
        byte Small(int limit) => (byte)random.Next(limit);
        byte[] Number() => WireBuilder.Int(Pick(random, [0, 1, 4, 24, -1, int.MinValue, random.Next()]));
        byte[] content = tag switch
        {
            0x35 or 0x36 => [.. WireBuilder.Field(Pick(random, Texts)), .. WireBuilder.Field(Pick(random, Texts))],
            _ when random.Next(5) == 0 => [.. Enumerable.Range(0, random.Next(12)).Select(_ => Small(256))],
            < 0x20 => [],
            0x21 or 0x23 => Number(),
            0x22 => [Small(3)],
            0x31 =>
            [
                7,
                Small(256),
                Small(14),
                Small(33),
                Small(25),
                Small(61),
                Small(62),
                Small(12),
                Pick<byte>(random, [43, 45, 0]),
                Small(16),
                Pick<byte>(random, [0, 0, 45, 60]),
            ],
            0x32 => [.. Number(), .. Number(), Small(6)],
            0x33 => [.. Number(), .. Number()],
            _ => System.Text.Encoding.UTF8.GetBytes(Pick(random, Texts)),
        };
        wire.Add(tag, name, content);
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];
}
