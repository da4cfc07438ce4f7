using System.Buffers.Binary;
using System.IO.Compression;
using Microsoft.AspNetCore.Builder;

namespace TypedIpp.AspNetCore.Tests;

public class DefaultDescriptionTests
{
    [Fact]
    public void It_has_no_fault_and_claims_IPP_Everywhere() =>
        Assert.Contains("ipp-everywhere", Described.Coherent("").Texts("ipp-features-supported"));

    [Fact]
    public void It_takes_covers_separators_and_letterhead()
    {
        var card = new MediaCol { MediaSizeName = Media.IsoA4_210x297mm, MediaType = MediaType.Cardstock };
        var ticket = new JobTemplate
        {
            Copies = 2,
            Sides = Sides.TwoSidedLongEdge,
            Finishings = [Finishings.StapleTopLeft],
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
            CoverFront = new() { CoverType = CoverType.PrintFront, MediaCol = card },
            CoverBack = new() { CoverType = CoverType.PrintNone, MediaCol = card },
            SeparatorSheets = new()
            {
                SeparatorSheetsType = SeparatorSheetsType.SlipSheets,
                MediaCol = new() { MediaColor = MediaColor.Yellow },
            },
            Overrides =
            [
                new()
                {
                    Pages = [new IppRange(2, 2)],
                    Sides = Sides.OneSided,
                    MediaCol = new() { MediaType = MediaType.StationeryLetterhead },
                },
            ],
        };

        AssertTakes(ticket);
    }

    [Theory]
    [InlineData("ATTR keyword media custom_card_100x150mm")]
    [InlineData(
        "ATTR keyword media na_ledger_11x17in ATTR keyword imposition-template signature ATTR enum finishings 13"
    )]
    [InlineData("ATTR keyword sheet-collate uncollated ATTR integer copies 2 ATTR integer x-side2-image-shift -500")]
    [InlineData("ATTR keyword job-hold-until indefinite ATTR integer job-priority 80 ATTR name job-account-id a")]
    [InlineData(
        "ATTR collection insert-sheet { MEMBER integer insert-after-page-number 1 "
            + "MEMBER keyword media iso_a5_148x210mm }"
    )]
    [InlineData("ATTR collection finishings-col { MEMBER keyword finishing-template staple-dual-left }")]
    [InlineData(
        "ATTR collection overrides { MEMBER rangeOfInteger pages 1-1 "
            + "MEMBER rangeOfInteger document-copies 1-1 MEMBER integer number-up 2 }"
    )]
    public void It_takes_production_tickets(string ticket) => AssertTakes(IppProfile.Parse<JobTemplate>(ticket));

    [Theory]
    [InlineData("all")]
    [InlineData("job-template")]
    [InlineData("printer-description")]
    [InlineData("document-template")]
    [InlineData("media-col-database,printer-state,printer-state,no-such-name")]
    [InlineData("none")]
    [InlineData(null)]
    public void It_selects_what_the_schema_would(string keywords)
    {
        var description = Described.By();
        var requested = keywords?.Split(',');

        var selected = description.Select(new Uri("ipp://a/b"), "none", Described.Idle, requested);

        var expected = IppModel.Schema.Select(description.Reply(), requested);
        Assert.Equal(expected.Attributes.Select(each => each.Name), selected.Attributes.Select(each => each.Name));
    }

    [Theory]
    [InlineData("ipp://a.example/ipp/print", "none", "http://a.example:631/ipp/print")]
    [InlineData("ipps://[::1]:8631/p", "tls", "https://[::1]:8631/p")]
    public void Its_addresses_follow_the_clients(string uri, string security, string page)
    {
        var reply = Described.By().Reply(uri);

        Assert.Equal([uri], reply.Texts("printer-uri-supported"));
        Assert.Equal([security], reply.Texts("uri-security-supported"));
        Assert.Equal([page], reply.Texts("printer-more-info"));
    }

    [Fact]
    public void Its_state_follows_the_jobs()
    {
        var reply = Described.By().Reply(status: new(true, DateTimeOffset.UtcNow, 7));

        Assert.Equal(PrinterState.Processing, reply.PrinterState);
        Assert.Equal(7, reply.QueuedJobCount);
    }

    [Fact]
    public void Its_UUID_depends_on_its_identity_alone()
    {
        static string UuidOf(string identity) => Described.By(null, identity).Reply().Texts("printer-uuid")[0];

        Assert.Equal(UuidOf("a"), UuidOf("a"));
        Assert.NotEqual(UuidOf("a"), UuidOf("b"));
    }

    [Fact]
    public async Task Its_page_and_icons_load()
    {
        var description = Described.By(new PrinterAttributes { PrinterName = "<b>R&D</b>" });
        await using var host = await TestHost.StartAsync(app =>
            description.MapPages(app.MapGroup("/ipp/print"), () => Described.Idle)
        );
        var reply = description.Reply(host.UriOf("/ipp/print").AbsoluteUri);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var page = await http.GetStringAsync(reply.PrinterMoreInfo);

        Assert.Contains("&lt;b&gt;R&amp;D&lt;/b&gt;", page);
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("Idle", page);
        Assert.Equal(3, reply.PrinterIcons.Count);
        foreach (var (icon, size) in reply.PrinterIcons.Zip([48, 128, 512]))
            AssertIsPng(await http.GetByteArrayAsync(icon), size);
    }

    private static void AssertIsPng(byte[] png, int size)
    {
        using var pixels = new MemoryStream();
        using var zlib = new ZLibStream(new MemoryStream(png[41..^16]), CompressionMode.Decompress);
        zlib.CopyTo(pixels);

        Assert.Equal("89504E470D0A1A0A", Convert.ToHexString(png[..8]));
        Assert.Equal(size, BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
        Assert.Equal(size * (1 + (4 * size)), pixels.Length);
        Assert.Equal("49454E44AE426082", Convert.ToHexString(png[^8..]));
    }

    private static void AssertTakes(JobTemplate ticket)
    {
        var printer = Described.By().Reply();

        Assert.DoesNotContain(ticket.Validate(printer), fault => fault.Id.StartsWith("IPP3", StringComparison.Ordinal));
        Assert.Empty(JobPlan.For(ticket, printer, 8).Notices);
    }
}
