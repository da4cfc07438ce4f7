using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Codec;

/// <summary>The bytes of each syntax, from RFC 8010 §3.9.</summary>
public class SyntaxTests
{
    [Fact]
    public void Every_syntax_is_written_and_read()
    {
        var time = new DateTimeOffset(2026, 3, 9, 17, 5, 59, 700, new TimeSpan(-3, -30, 0));
        var expected = new WireBuilder()
            .Group(0x04)
            .Add(0x21, "x-image-shift-default", [0xFF, 0xFF, 0xFE, 0x0C])
            .Add(0x22, "color-supported", [0x00])
            .Add(0x23, "printer-state", 5)
            .Add(0x30, "printer-alert", [0x00, 0xFF])
            .Add(0x31, "printer-current-time", [0x07, 0xEA, 3, 9, 17, 5, 59, 7, (byte)'-', 3, 30])
            .Add(0x32, "printer-resolution-default", [.. Int(600), .. Int(1200), 3])
            .Range("copies-supported", 1, 999)
            .Add(0x41, "printer-info", "Büro")
            .Add(0x42, "printer-name", "")
            .Add(0x44, "sides-default", "one-sided")
            .Add(0x45, "printer-more-info", "http://printer.example")
            .Add(0x46, "notify-schemes-supported", "mailto")
            .Add(0x47, "charset-configured", "utf-8")
            .Add(0x48, "natural-language-configured", "de")
            .Add(0x49, "document-format-default", "application/pdf")
            .End();

        var printer = new PrinterAttributes
        {
            XImageShiftDefault = -500,
            ColorSupported = false,
            PrinterState = PrinterState.Stopped,
            PrinterAlert =
            [
                [0x00, 0xFF],
            ],
            PrinterCurrentTime = time,
            PrinterResolutionDefault = new IppResolution(600, 1200),
            CopiesSupported = new IppRange(1, 999),
            PrinterInfo = "Büro",
            PrinterName = "",
            SidesDefault = Sides.OneSided,
            PrinterMoreInfo = new Uri("http://printer.example"),
            NotifySchemesSupported = ["mailto"],
            CharsetConfigured = "utf-8",
            NaturalLanguageConfigured = "de",
            DocumentFormatDefault = "application/pdf",
        };
        Assert.Equal(expected, new IppMessage(0).Add(printer).Encode());

        var read = IppMessage.Decode(expected).Get<PrinterAttributes>();
        Assert.All(TypedReads.PropertiesOf(typeof(PrinterAttributes)), property =>
            Assert.Equal(property.GetValue(printer), property.GetValue(read))
        );

        // Fifteen attributes, of which the URI is also read as text.
        Assert.Equal(16, TypedReads.ReadAll(read));
        Assert.Equal((time, time.Offset), (read.PrinterCurrentTime, read.PrinterCurrentTime?.Offset));
    }

    [Fact]
    public void A_set_mixes_syntaxes()
    {
        var expected = new WireBuilder()
            .Group(0x04)
            .Add(0x21, "number-up-supported", 1)
            .Range("", 2, 4)
            .Add(0x44, "media-supported", "iso_a4_210x297mm")
            .Add(0x42, "", "Blue Card")
            .Add(0x42, "", "letterhead")
            .End();

        var printer = new PrinterAttributes
        {
            NumberUpSupported = [1, new IppRange(2, 4)],
            MediaSupported = ["iso_a4_210x297mm", "Blue Card", Media.FromName("letterhead")],
        };

        Assert.Equal(expected, new IppMessage(0).Add(printer).Encode());
        Assert.Equal(
            [false, true, true],
            IppMessage.Decode(expected).Get<PrinterAttributes>().MediaSupported.Select(media => media.IsName)
        );
    }

    [Fact]
    public void Out_of_band_and_localized_values_go_through_the_store()
    {
        var job = new JobAttributes();
        job.Attributes.Set("copies-actual", IppOutOfBand.Unknown);
        job.Attributes.Set("job-name", IppValue.FromName("fou", "fr-ca"));
        job.Attributes.Set("job-state-message", IppValue.FromText("prêt", "fr"));

        var expected = new WireBuilder()
            .Group(0x02)
            .Add(0x12, "copies-actual")
            .Localized(0x36, "job-name", "fr-ca", "fou")
            .Localized(0x35, "job-state-message", "fr", "prêt")
            .End();
        Assert.Equal(expected, new IppMessage(0).Add(job).Encode());
        Assert.Equal((null, "fou", "prêt"), (job.CopiesActual, job.JobName, job.JobStateMessage));
    }

    [Fact]
    public void Unassigned_tags_survive()
    {
        var bytes = Start()
            .Group(0x0E)
            .Add(0x7F, "acme-wide", [0x40, 0, 0, 1, 9])
            .Add(0x1E, "acme-odd")
            .Add(0x5A, "acme-text", "x")
            .Group(0x00)
            .End();

        var message = IppMessage.Decode(bytes);
        Assert.Equal([0x40, 0, 0, 1, 9], message.Groups[1].Attributes["acme-wide"].Values[0].GetBytes());
        Assert.Equal((IppOutOfBand)0x1E, message.Groups[1].Attributes["acme-odd"].OutOfBand);
        Assert.Equal("x", message.Groups[1].Attributes["acme-text"].Values[0].AsString());
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void Markers_with_content_are_skipped_and_kept()
    {
        var bytes = JobReply()
            .Add(0x34, "media-col", "begin")
            .Member("media-source")
            .Add(0x44, "", "main")
            .Add(0x37, "media-col", "end")
            .Add(0x21, "copies", 2)
            .End();

        var message = IppMessage.Decode(bytes);
        Assert.Equal(
            (MediaSource.Main, 2),
            (message.Get<JobAttributes>().MediaCol.MediaSource, message.Get<JobAttributes>().Copies)
        );
        Assert.Equal(bytes, message.Encode());
    }

    [Fact]
    public void A_change_deep_in_a_decoded_message_changes_only_those_bytes()
    {
        static byte[] Reply(int width) =>
            JobReply()
                .Add(0x22, "acme-odd", [7])
                .Open("media-col")
                .Member("acme-grain")
                .Add(0x21, "", [1])
                .Member("media-size")
                .Open()
                .Member("x-dimension")
                .Add(0x21, "", width)
                .Close()
                .Close()
                .Add(0x21, "copies", 2)
                .End("data");

        var message = IppMessage.Decode(Reply(100));
        message.Get<JobAttributes>().MediaCol.MediaSize.XDimension = 200;

        Assert.Equal(Reply(200), message.Encode());
    }

    [Fact]
    public void A_received_attribute_can_become_a_member()
    {
        var received = IppMessage.Decode(JobReply().Add(0x44, "sides", "one-sided").End()).Get<JobAttributes>();
        var first = new Overrides { Pages = [1] };
        first.Attributes.Add(received.Attributes["sides"]);

        var expected = new WireBuilder()
            .Group(0x02)
            .Open("overrides")
            .Member("pages")
            .Range("", 1, 1)
            .Member("sides")
            .Add(0x44, "", "one-sided")
            .Close()
            .End();
        Assert.Equal(expected, new IppMessage(0).Add(new JobTemplate { Overrides = [first] }).Encode());
    }

    [Fact]
    public void A_slice_of_a_larger_buffer_decodes()
    {
        var bytes = JobReply().Add(0x21, "job-id", 7).End("data");
        byte[] padded = [9, 9, 9, .. bytes, 9, 9];

        Assert.Equal(bytes, IppMessage.Decode(padded.AsMemory(3, bytes.Length)).Encode());
    }
}
