namespace TypedIpp.Runtime.Tests.Codec;

/// <summary>Broken framing: refused by default, and mended on request where firmware is known to break it so.</summary>
public class FramingTests
{
    private static readonly IppDecodeOptions Lenient = new() { IsLenient = true };

    // Each has the broken records, the sound ones that they stand for, and the attribute at fault.
    private static readonly Dictionary<
        string,
        (Func<WireBuilder, WireBuilder> Broken, Func<WireBuilder, WireBuilder> Sound, string Attribute)
    > Faults = new()
    {
        ["no outer length"] = (
            wire => Unmeasured(wire, "printer-name", "test"),
            wire => wire.Localized(0x36, "printer-name", "en", "test"),
            "printer-name"
        ),
        ["no outer length, and a length that looks like the end tag"] = (
            wire => Unmeasured(wire, "printer-name", "abc"),
            wire => wire.Localized(0x36, "printer-name", "en", "abc"),
            "printer-name"
        ),
        ["no outer length, and no text"] = (
            wire => Unmeasured(wire, "printer-name", ""),
            wire => wire.Localized(0x36, "printer-name", "en", ""),
            "printer-name"
        ),
        ["no outer length, in a set"] = (
            wire => Unmeasured(Unmeasured(wire, "marker-names", "K"), "", new string('C', 300)),
            wire => wire.Localized(0x36, "marker-names", "en", "K").Localized(0x36, "", "en", new string('C', 300)),
            "marker-names"
        ),
        ["a collection never closed"] = (
            wire => Type(wire.Open("media-col-default")),
            wire => Type(wire.Open("media-col-default")).Close(),
            "media-col-default"
        ),
        ["two levels never closed"] = (
            wire => Type(wire.Open("a").Member("b").Open()),
            wire => Type(wire.Open("a").Member("b").Open()).Close().Close(),
            "a"
        ),
        ["a set whose first is never closed"] = (
            wire => Type(Type(wire.Open("a")).Open()).Close(),
            wire => Type(Type(wire.Open("a")).Close().Open()).Close(),
            "a"
        ),
        ["a member outside any collection"] = (
            wire => Type(wire.Add(0x21, "a", 1)).Close(),
            wire => wire.Add(0x21, "a", 1),
            "a"
        ),
        ["one end too many"] = (
            wire => Type(Type(wire.Open("a")).Close().Close().Open()).Close(),
            wire => Type(Type(wire.Open("a")).Close().Open()).Close(),
            "a"
        ),
        ["members named in the name field"] = (
            wire =>
                wire.Open("a")
                    .Open("media-size")
                    .Add(0x21, "x-dimension", 1)
                    .Close()
                    .Add(0x44, "media-type", "stationery")
                    .Close(),
            wire =>
                Type(wire.Open("a").Member("media-size").Open().Member("x-dimension").Add(0x21, "", 1).Close()).Close(),
            "a"
        ),
    };

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_known_fault_is_refused_with_its_place(string name)
    {
        var bytes = Around(Faults[name].Broken);

        var refusal = Assert.Throws<IppFormatException>(() => IppMessage.Decode(bytes));

        Assert.Equal(Faults[name].Attribute, refusal.AttributeName);
        Assert.InRange(refusal.Offset, Before().Length, Faults[name].Broken(Before()).Length);
        Assert.Equal("first", refusal.PartialMessage.Get<PrinterAttributes>().PrinterInfo);
    }

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_lenient_decoder_mends_it_and_says_so(string name)
    {
        var (broken, sound, attribute) = Faults[name];
        using var stream = new MemoryStream(Around(broken));

        var message = IppMessage.Decode(Around(broken), Lenient);

        Assert.Equal(Around(sound), message.Encode());
        Assert.All(message.Repairs, repair => Assert.Equal(attribute, repair.AttributeName));
        Assert.Contains(message.Validate(), violation => violation.Message.Contains(message.Repairs[0].Description));
        Assert.Equal(Around(sound)[..^4], IppMessage.Decode(stream, Lenient).Encode());
        Assert.Equal("data", new StreamReader(stream).ReadToEnd());
    }

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void It_is_mended_at_the_end_of_a_message_too(string name) =>
        Assert.Equal(
            Faults[name].Sound(Before()).End(),
            IppMessage.Decode(Faults[name].Broken(Before()).End(), Lenient).Encode()
        );

    [Fact]
    public void Stray_records_are_set_aside_whole()
    {
        var repair = IppMessage.Decode(Around(Type), Lenient).Repairs.Single();

        Assert.Equal(Before().Length, repair.Offset);
        Assert.Equal(Type(new WireBuilder()).Unended()[8..], repair.SetAside.ToArray());
    }

    [Fact]
    public void A_missing_end_tag_is_mended_but_half_a_value_is_not()
    {
        var bytes = Before().Unended();

        Assert.Equal(bytes.Length, Assert.Throws<IppFormatException>(() => IppMessage.Decode(bytes)).Offset);
        Assert.Equal(Before().End(), IppMessage.Decode(bytes, Lenient).Encode());
        Assert.Equal(
            "printer-info",
            Assert.Throws<IppFormatException>(() => IppMessage.Decode(bytes.AsMemory(..^1), Lenient)).AttributeName
        );
    }

    [Fact]
    public void An_empty_group_is_kept_but_never_built()
    {
        Assert.Equal(
            [IppGroupTag.Operation, IppGroupTag.Unsupported],
            IppMessage.Decode(WireBuilder.Start().Group(5).End()).Groups.Select(group => group.Tag)
        );
        Assert.Equal(
            WireBuilder.Start(4).End(),
            new ValidateJobRequest { Job = new() }
                .ToMessage()
                .Encode()
        );
    }

    [Theory]
    [InlineData(32, 32, true)]
    [InlineData(33, 32, false)]
    [InlineData(33, 40, true)]
    [InlineData(200_000, 256, false)]
    public void Nesting_has_a_limit(int depth, int limit, bool isAccepted)
    {
        var wire = Enumerable.Range(1, depth - 1).Aggregate(Before().Open("a"), (outer, _) => outer.Member("a").Open());
        var bytes = Enumerable.Range(0, depth).Aggregate(wire, (inner, _) => inner.Close()).End();

        var refusal = Record.Exception(() =>
            IppMessage.Decode(bytes, limit == 32 ? Lenient : new() { MaxDepth = limit })
        );

        Assert.Equal(isAccepted ? null : true, (refusal as IppFormatException)?.Message.Contains("MaxDepth"));
    }

    [Fact]
    public void An_endless_stream_of_attributes_is_refused_at_64_MiB()
    {
        byte[] head = Before().Unended(),
            record = new WireBuilder().Add(0x30, "", new byte[30_000]).Unended()[8..];
        using var endless = new Source(long.MaxValue, position =>
            position < head.Length ? head[position] : record[(position - head.Length) % record.Length]
        );

        Assert.Contains(
            "MaxAttributeBytes",
            Assert.Throws<IppFormatException>(() => IppMessage.Decode(endless, Lenient)).Message
        );
        Assert.InRange(endless.Served, 64 << 20, 65 << 20);
    }

    [Fact]
    public void A_group_of_100000_attributes_is_read_by_name_validated_and_encoded()
    {
        var bytes = Enumerable
            .Range(0, 100_000)
            .Aggregate(Before(), (wire, index) => wire.Add(0x21, $"acme-{index}", index))
            .End();
        var message = IppMessage.Decode(bytes);

        Assert.All(Enumerable.Range(0, 100_000), index =>
            Assert.Equal(index, message.Groups[1].Attributes[$"acme-{index}"].Values[0].AsInteger())
        );
        Assert.Empty(message.Validate(new() { IsPartial = true }));
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void Memory_grows_in_step_with_a_media_database_of_10_MB()
    {
        static long Cost(int entries)
        {
            var bytes = Enumerable
                .Range(0, entries)
                .Aggregate(Before(), (wire, index) =>
                    Type(wire.Open(index == 0 ? "media-col-database" : ""))
                        .Member("media-size")
                        .Open()
                        .Member("x-dimension")
                        .Add(0x21, "", index + 1)
                        .Close()
                        .Close()
                )
                .End();
            var before = GC.GetAllocatedBytesForCurrentThread();
            var printer = IppMessage.Decode(bytes).Get<PrinterAttributes>();
            Assert.Equal(entries, printer.MediaColDatabase.Max(medium => medium.MediaSize.XDimension.Value.Lower));
            Assert.Empty(
                new JobTemplate
                {
                    MediaCol = new()
                    {
                        MediaSize = new() { XDimension = entries, YDimension = 1 },
                    },
                }.Validate(printer)
            );
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Cost(110_000) / (double)Cost(11_000), 0, 12);
    }

    [Fact]
    public void Threads_that_read_one_message_get_the_same_objects()
    {
        var bytes = Type(Before().Open("media-col-default")).Close().End();
        for (var round = 0; round < 300; round++)
        {
            var message = IppMessage.Decode(bytes);
            var seen = new MediaCol[4];

            Parallel.For(0, seen.Length, index => seen[index] = message.Get<PrinterAttributes>().MediaColDefault);

            Assert.Equal(MediaType.Stationery, Assert.Single(seen.Distinct()).MediaType);
        }
    }

    private static WireBuilder Before() => WireBuilder.PrinterReply().Add(0x41, "printer-info", "first");

    private static byte[] Around(Func<WireBuilder, WireBuilder> write) =>
        write(Before()).Add(0x23, "printer-state", 3).End("data");

    private static WireBuilder Type(WireBuilder wire) => wire.Member("media-type").Add(0x44, "", "stationery");

    private static WireBuilder Unmeasured(WireBuilder wire, string name, string text) =>
        wire.Add(0x36, name, "en").Raw(WireBuilder.Field(text));
}
