using System.Text;

namespace TypedIpp.Runtime.Tests.Codec;

/// <summary>Values that have broken other libraries. Each may cost its own typed read, and nothing else.</summary>
public class OddValueTests
{
    public static TheoryData<string, byte, byte[]> Malformed =>
        new()
        {
            { "queued-job-count", 0x21, [] },
            { "queued-job-count", 0x21, [0, 0, 0, 0, 1] },
            { "queued-job-count", 0x41, "many"u8.ToArray() },
            { "color-supported", 0x22, [2] },
            { "color-supported", 0x22, [] },
            { "printer-current-time", 0x31, [0x07, 0xE8, 2, 30, 0, 0, 0, 0, (byte)'+', 0, 0] },
            { "printer-current-time", 0x31, new byte[11] },
            { "copies-supported", 0x33, [0, 0, 0, 1] },
            { "printer-resolution-default", 0x32, new byte[8] },
            { "printer-name", 0x36, "plain"u8.ToArray() },
            { "media-col-default", 0x44, "a4"u8.ToArray() },
        };

    [Theory]
    [MemberData(nameof(Malformed))]
    public void A_malformed_value_reads_as_null_keeps_its_bytes_and_is_reported(string name, byte tag, byte[] content)
    {
        var bytes = WireBuilder.PrinterReply().Add(tag, name, content).Add(0x23, "printer-state", 3).End();
        var message = IppMessage.Decode(bytes);
        var printer = message.Get<PrinterAttributes>();

        Assert.Equal((1, PrinterState.Idle), (TypedReads.ReadAll(printer), printer.PrinterState));
        Assert.Equal(content, printer.Attributes[name].Values[0].GetBytes());
        Assert.Equal(bytes, message.Encode());
        AssertReports(printer, "IPP1006", name);
    }

    [Fact]
    public void A_wrong_tag_still_reads_where_the_meaning_is_plain()
    {
        var job = IppMessage
            .Decode(WireBuilder.JobReply().Add(0x44, "print-quality", "normal").Add(0x21, "job-id", 1).End())
            .Get<JobAttributes>();

        Assert.Equal(
            (1, PrintQuality.Normal, IppTag.Keyword),
            (job.JobId, job.PrintQuality, job.Attributes["print-quality"].Values[0].Tag)
        );
        AssertReports(job, "IPP1006", "print-quality");
    }

    [Fact]
    public async Task Free_text_as_a_keyword_is_reported_and_can_be_sent_back_unchanged()
    {
        var printer = Printer(wire => wire.Add(0x44, "media-supported", "Letter 90 gsm"));
        await using var server = new MockServer(connection => connection.AnswerEachAsync(WireBuilder.Start().End()));
        using var client = new IppClient(server.Uri, new IppClientOptions { UserName = "ada" });

        await client.SendAsync(new ValidateJobRequest { Job = { Media = printer.MediaSupported[0] } });

        AssertReports(printer, "IPP1006", "media-supported");
        Assert.Equal(
            WireBuilder
                .Start(4)
                .Add(0x45, "printer-uri", server.Uri.ToString())
                .Add(0x42, "requesting-user-name", "ada")
                .Group(2)
                .Add(0x44, "media", "Letter 90 gsm")
                .End(),
            server.Requests.Single().Body
        );
        await Assert.ThrowsAsync<IppValidationException>(() =>
            client.SendAsync(new ValidateJobRequest { Job = { Sides = "one sided" } })
        );
    }

    [Fact]
    public void A_set_keeps_a_tag_for_each_value()
    {
        var printer = Printer(wire =>
            wire.Add(0x21, "number-up-supported", 1)
                .Range("", 2, 4)
                .Add(0x44, "media-ready", "iso_a4_210x297mm")
                .Add(0x42, "", "Blue")
        );

        Assert.Equal([new IppRange(1, 1), new IppRange(2, 4)], printer.NumberUpSupported);
        Assert.Equal([false, true], printer.MediaReady.Select(medium => medium.IsName));
    }

    [Fact]
    public void A_dimension_is_a_range_in_capabilities_and_a_number_in_a_job()
    {
        var size = Printer(wire =>
            wire.Open("media-col-database")
                .Member("media-size")
                .Open()
                .Member("x-dimension")
                .Add(0x21, "", 21000)
                .Member("y-dimension")
                .Range("", 10000, 100000)
                .Close()
                .Close()
        )
            .MediaColDatabase[0]
            .MediaSize;

        Assert.Equal((new IppRange(21000, 21000), new IppRange(10000, 100000)), (size.XDimension, size.YDimension));
        Assert.Equal(typeof(int?), typeof(MediaSize).GetProperty(nameof(MediaSize.YDimension)).PropertyType);
    }

    [Fact]
    public void Absent_no_value_and_unknown_stay_apart()
    {
        var printer = Printer(wire =>
            wire.Add(0x13, "orientation-requested-default")
                .Add(0x12, "printer-geo-location")
                .Add(0x23, "printer-state", 3)
        );

        Assert.Equal(
            (null, null, PrinterState.Idle),
            (printer.OrientationRequestedDefault, printer.PrinterGeoLocation, printer.PrinterState)
        );
        Assert.Equal(IppOutOfBand.NoValue, printer.Attributes["orientation-requested-default"].OutOfBand);
        Assert.Equal(IppOutOfBand.Unknown, printer.Attributes["printer-geo-location"].OutOfBand);
        Assert.Null(printer.Attributes["printer-name"]);
    }

    [Theory]
    [InlineData("utf-8", "E6B58B", "\u6D4B")]
    [InlineData("us-ascii", "E6B58B", "\u6D4B")]
    [InlineData("iso-8859-1", "E9", "\u00E9")]
    [InlineData("windows-1252", "80", "\u20AC")]
    [InlineData("shift_jis", "82A0", "\u3042")]
    [InlineData("x-unheard-of", "41", "A")]
    [InlineData("x-unheard-of", "E9", null)]
    public void Text_is_read_in_the_declared_charset(string charset, string hex, string expected)
    {
        var bytes = WireBuilder
            .Start(charset: charset)
            .Group(2)
            .Add(0x42, "job-name", Convert.FromHexString(hex))
            .End();
        var message = IppMessage.Decode(bytes);

        Assert.Equal(expected, message.Get<JobAttributes>().JobName);
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void A_name_keeps_its_language()
    {
        var job = IppMessage
            .Decode(WireBuilder.JobReply().Localized(0x36, "job-name", "en", "A").End())
            .Get<JobAttributes>();

        Assert.Equal(("A", "en"), (job.JobName, job.Attributes["job-name"].Values[0].Language));
        Assert.Empty(job.Validate(new IppValidationOptions { IsPartial = true }));
    }

    [Fact]
    public void The_registry_decides_what_is_a_set()
    {
        var printer = Printer(wire =>
            wire.Add(0x41, "printer-firmware-string-version", "2.0")
                .Add(0x41, "printer-info", "one")
                .Add(0x41, "", "two")
        );

        Assert.Equal(["2.0"], printer.PrinterFirmwareStringVersion);
        Assert.Equal("one", printer.PrinterInfo);
        AssertReports(printer, "IPP1009", "printer-info");
    }

    [Fact]
    public void Markers_need_not_line_up_and_a_negative_level_is_a_status()
    {
        var printer = Printer(wire =>
            wire.Add(0x42, "marker-names", "K").Add(0x42, "", "C").Add(0x21, "marker-levels", -2)
        );

        Assert.Equal(["K", "C"], printer.MarkerNames);
        Assert.Equal([-2], printer.MarkerLevels);
        Assert.DoesNotContain(printer.Validate(new IppValidationOptions { IsPartial = true }), violation =>
            violation.Severity == IppSeverity.Error
        );
    }

    [Fact]
    public void Of_a_repeated_name_both_are_kept_and_the_first_is_read()
    {
        var printer = Printer(wire =>
            wire.Add(0x41, "printer-device-id", "MFG:A;").Add(0x41, "printer-device-id", "MFG:B;")
        );

        Assert.Equal((2, "MFG:A;"), (printer.Attributes.Count, printer.PrinterDeviceId));
        AssertReports(printer, "IPP1009", "printer-device-id");
        printer.PrinterDeviceId = "MFG:C;";
        Assert.Single(printer.Attributes);
    }

    [Fact]
    public void Vendor_attributes_and_unknown_members_are_kept()
    {
        var printer = Printer(wire =>
            wire.Add(0x41, "mopria-certified", "1.3")
                .Add(0x21, "acme-level", 7)
                .Open("job-constraints-supported")
                .Member("resolver-name")
                .Add(0x42, "", "r")
                .Member("sides")
                .Add(0x44, "", "one-sided")
                .Member("acme-foil")
                .Add(0x22, "", [1])
                .Close()
        );

        Assert.Equal(("1.3", 7), (printer.MopriaCertified, printer.Attributes["acme-level"].Values[0].AsInteger()));
        Assert.Equal(Sides.OneSided, printer.JobConstraintsSupported[0].Sides);
        Assert.True(printer.JobConstraintsSupported[0].Attributes["acme-foil"].Values[0].AsBoolean());
    }

    [Fact]
    public void An_empty_member_name_between_values_is_read_and_never_written()
    {
        WireBuilder Stitching(WireBuilder wire, bool padded) =>
            (
                padded
                    ? wire.Member("stitching-locations").Add(0x21, "", 1).Member("")
                    : wire.Member("stitching-locations").Add(0x21, "", 1)
            )
                .Add(0x21, "", 2)
                .Close();

        var read = new Stitching(
            Printer(wire => Stitching(wire.Open("x"), padded: true)).Attributes["x"].Values[0].AsCollection()
        );
        var built = new IppAttributeCollection
        {
            { "x", IppValue.FromCollection(new Stitching { StitchingLocations = read.StitchingLocations }.Attributes) },
        };

        Assert.Equal(
            Stitching(new WireBuilder().Group(4).Open("x"), padded: false).End(),
            new IppMessage(0) { Groups = { new(IppGroupTag.Printer, built) } }.Encode()
        );
    }

    [Fact]
    public void A_value_too_long_for_the_wire_is_an_error()
    {
        var message = new IppMessage(0).Add(
            new PrinterAttributes { PrinterInfo = new StringBuilder().Append('\u00E9', 16384).ToString() }
        );

        Assert.Contains("\"printer-info\"", Assert.Throws<InvalidOperationException>(message.Encode).Message);
    }

    private static PrinterAttributes Printer(Func<WireBuilder, WireBuilder> write) =>
        IppMessage.Decode(write(WireBuilder.PrinterReply()).End()).Get<PrinterAttributes>();

    private static void AssertReports(IppView view, string id, string path) =>
        Assert.Contains(view.Validate(new IppValidationOptions { IsPartial = true }), violation =>
            (violation.Id, violation.Path) == (id, path)
        );
}
