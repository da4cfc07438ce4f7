using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Views;

public class StoreTests
{
    private const string ZonedUri = "ipp://[v1.fe80::1+eth0]:631/ipp/print";

    [Theory]
    [InlineData(ZonedUri)]
    [InlineData("http://[v1.fe80::1+eth0]/")]
    [InlineData("dnssd://Front%20Desk._ipp._tcp.local/")]
    [InlineData("ipp://p.example:99999/")]
    [InlineData("")]
    public void A_set_keeps_the_place_of_a_uri_that_the_framework_cannot_hold(string odd)
    {
        var bytes = PrinterReply().Add(0x45, "printer-uri-supported", odd).Add(0x45, "", "ipps://p.example/").End();
        var message = IppMessage.Decode(bytes);
        var printer = message.Get<PrinterAttributes>();

        var uris = printer.PrinterUriSupported;
        printer.PrinterUriSupported = uris;

        Assert.Equal([odd, "ipps://p.example/"], uris.Select(uri => uri.ToString()));
        Assert.True(!uris[0].IsAbsoluteUri || uris[0].Host == "");
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void Such_a_uri_keeps_its_scheme()
    {
        var reply = IppMessage.Decode(PrinterReply().Add(0x45, "printer-uri-supported", ZonedUri).End());

        Assert.Equal("ipp", reply.Get<PrinterAttributes>().PrinterUriSupported[0].Scheme);
    }

    [Theory]
    [InlineData(ZonedUri)]
    [InlineData("dnssd://Front%20Desk._ipp._tcp.local/")]
    [InlineData("usb://Acme%20Inc/Label")]
    public void Such_a_uri_is_valid_and_is_read_and_written_as_text(string uri)
    {
        var written = new UriAsText { MoreInfo = uri };

        var bytes = new IppMessage(0).Add(written).Encode();

        Assert.Equal(new WireBuilder().Group(0x04).Add(0x45, "printer-more-info", uri).End(), bytes);
        Assert.Equal(uri, IppMessage.Decode(bytes).Get<UriAsText>().MoreInfo);
        Assert.Empty(written.Validate());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_loop_that_removes_each_attribute_visits_them_all(bool isReceived)
    {
        var store = isReceived
            ? Received("a", "b", "c", "d")
            : new()
            {
                { "a", 1 },
                { "b", 1 },
                { "c", 1 },
                { "d", 1 },
            };

        Assert.Equal("abcd", Visit(store, attribute => store.Remove(attribute.Name)));
        Assert.Empty(store);
    }

    [Fact]
    public void A_loop_follows_other_changes_too()
    {
        Assert.Equal("abd", VisitWhile(store => store.Remove("c")));
        Assert.Equal("abcd", VisitWhile(store => store.Remove("a")));
        Assert.Equal("abcd", VisitWhile(store => store.Set("e", 1)));
        Assert.Equal("abcd", VisitWhile(store => store.Set("c", 2)));
        Assert.Equal("a", VisitWhile(store => store.Clear()));

        static string VisitWhile(Action<IppAttributeCollection> change)
        {
            var store = Received("a", "b", "c", "d");
            return Visit(store, _ => change(store));
        }
    }

    [Fact]
    public void A_loop_visits_the_repeats_that_are_still_there()
    {
        var kept = Received("a", "b", "b", "c");
        var replaced = Received("a", "b", "b", "c");

        Assert.Equal("abbc", Visit(kept, _ => kept.Remove("a")));
        Assert.Equal("abc", Visit(replaced, _ => replaced.Set("b", 2)));
    }

    [Theory]
    [InlineData("a1 a1", "a1 b2", false)]
    [InlineData("a1 a2", "a1 a2", true)]
    [InlineData("a1 a2", "a1 a1", false)]
    [InlineData("a1 a2", "a2 a1", false)]
    [InlineData("a1 b1 a2", "b1 a1 a2", true)]
    public void Equality_of_collections_is_symmetric(string one, string other, bool areEqual)
    {
        Assert.Equal(areEqual, Collection(one) == Collection(other));
        Assert.Equal(areEqual, Collection(other) == Collection(one));
        Assert.Equal(areEqual, new HashSet<IppValue> { Collection(one) }.Contains(Collection(other)));

        static IppValue Collection(string members)
        {
            var wire = JobReply().Open("c");
            foreach (var member in members.Split(' '))
                wire.Member(member[..1]).Add(0x21, "", member[1] - '0');

            return FirstValue(wire.Close());
        }
    }

    [Fact]
    public void The_same_bytes_are_equal_at_any_depth()
    {
        var wire = JobReply().Open("c");
        for (var i = 0; i < 200; i++)
            wire.Member("m").Open();
        for (var i = 0; i <= 200; i++)
            wire.Close();

        Assert.True(FirstValue(wire) == FirstValue(wire));
    }

    [Fact]
    public void Unreadable_text_equals_readable_text_in_neither_direction()
    {
        var unreadable = FirstValue(Start(charset: "x-acme").Group(0x02).Add(0x42, "job-name", "é"));
        var readable = FirstValue(JobReply().Add(0x42, "job-name", "é"));

        Assert.False(unreadable == readable);
        Assert.False(readable == unreadable);
    }

    [Fact]
    public void A_read_moves_no_member_and_a_write_puts_them_in_order()
    {
        var members = new IppAttributeCollection { { "number-up", 2 }, { "pages", new IppRange(1, 1) } };
        var group = new IppGroup(IppGroupTag.Job, new() { { "overrides", IppValue.FromCollection(members) } });
        var message = new IppMessage(0) { Groups = { group } };
        var before = message.Encode();

        var overrides = message.Get<JobTemplate>().Overrides;
        Assert.Equal(2, overrides[0].NumberUp);
        Assert.Equal(before, message.Encode());

        _ = new JobTemplate { Overrides = overrides };
        Assert.Equal(["pages", "number-up"], members.Select(member => member.Name));
    }

    [Theory]
    [InlineData(0x47, "x-acme")]
    [InlineData(0x41, "x-é")]
    [InlineData(0x42, "utf-16")]
    [InlineData(0x41, "ibm037")]
    public void Unchanged_input_keeps_its_bytes_whatever_its_charset(byte tag, string charset)
    {
        var bytes = new WireBuilder()
            .Group(0x01)
            .Add(tag, "attributes-charset", charset)
            .Raw(0x41, 0, 2, (byte)'a', 0x98, 0, 1, 0xFF)
            .End();
        var message = IppMessage.Decode(bytes);

        Assert.Equal(bytes, message.Encode());
        _ = message.ToString();
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void A_name_keeps_its_bytes_when_a_member_changes()
    {
        var message = IppMessage.Decode(WithNumber(1));

        message.Groups[1].Attributes[0].Values[0].AsCollection().Set("m", 2);

        Assert.Equal(WithNumber(2), message.Encode());

        static byte[] WithNumber(int number) =>
            JobReply().Raw(0x34, 0, 1, 0x98, 0, 0).Member("m").Add(0x21, "", number).Close().End();
    }

    [Fact]
    public void Too_many_groups_leave_only_whole_ones_in_the_partial_message()
    {
        var bytes = JobReply().Add(0x21, "job-id", 1).Group(0x02).Add(0x21, "job-id", 2).End();

        var refusal = Assert.Throws<IppFormatException>(() => IppMessage.Decode(bytes, new() { MaxGroups = 2 }));

        Assert.Equal([2, 1], refusal.PartialMessage.Groups.Select(group => group.Attributes.Count));
    }

    [Fact]
    public void An_encoding_error_names_what_is_too_long()
    {
        var tooLong = IppValue.FromText(new string('x', 40_000));
        var job = new JobTemplate();
        job.Attributes.Set("acme-mix", IppValue.FromCollection(new() { { "member", 1 } }), tooLong);

        var inSet = Assert.Throws<InvalidOperationException>(new IppMessage(0).Add(job).Encode);
        var alone = Assert.Throws<InvalidOperationException>(tooLong.GetBytes);

        Assert.StartsWith("\"acme-mix\" cannot", inSet.Message);
        Assert.StartsWith("The value cannot", alone.Message);
    }

    [Theory]
    [InlineData("dnssd://Front%20Desk._ipp._tcp.local/")]
    [InlineData("usb://Acme%20Inc/Label")]
    public void Generated_properties_read_and_write_a_device_uri_as_text(string uri)
    {
        var written = new PrinterAttributes { DeviceUriAsString = uri, MemberUrisAsStrings = [uri, ZonedUri] };
        var expected = new WireBuilder()
            .Group(0x04)
            .Add(0x45, "device-uri", uri)
            .Add(0x45, "member-uris", uri)
            .Add(0x45, "", ZonedUri)
            .End();

        var read = IppMessage.Decode(expected).Get<PrinterAttributes>();

        Assert.Equal(expected, new IppMessage(0).Add(written).Encode());
        Assert.Equal(uri, read.DeviceUriAsString);
        Assert.Equal([uri, ZonedUri], read.MemberUrisAsStrings);
        Assert.Empty(read.Validate(new() { IsPartial = true }));
    }

    private static IppValue FirstValue(WireBuilder wire) =>
        IppMessage.Decode(wire.End(), new() { MaxDepth = 256 }).Groups[1].Attributes[0].Values[0];

    private static IppAttributeCollection Received(params string[] names)
    {
        var wire = JobReply();
        foreach (var name in names)
            wire.Add(0x21, name, 1);

        return IppMessage.Decode(wire.End()).Groups[1].Attributes;
    }

    private static string Visit(IppAttributeCollection store, Action<IppAttribute> action)
    {
        var visited = "";
        foreach (var attribute in store)
        {
            visited += attribute.Name;
            action(attribute);
        }

        return visited;
    }

    private sealed class UriAsText() : IppView(IppModel.Schema, nameof(PrinterAttributes), null), IIppGroup
    {
        public string MoreInfo
        {
            get => GetString("printer-more-info");
            set => SetString("printer-more-info", value, IppTag.Uri);
        }
    }
}
