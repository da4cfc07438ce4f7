using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Validation;

public class ServerVerdictTests
{
    private const string WholeDescription = """
        ATTR charset charset-supported utf-8
        ATTR mimeMediaType document-format-supported "text/plain; a=1; b=2","text/html; charset=utf-8"
        ATTR enum operations-supported 4,5,11
        ATTR keyword ipp-versions-supported 1.0,1.1
        ATTR boolean acme-gloss-supported true

        """;

    private const string NoDuplexOnA5 = """
        ATTR keyword media-default iso_a5_148x210mm
        ATTR collection job-constraints-supported {
            MEMBER name resolver-name small
            MEMBER keyword sides two-sided-long-edge
            MEMBER keyword media iso_a5_148x210mm
        }

        """;

    [Fact]
    public void A_value_that_outgrows_the_wire_in_utf8_is_answered_by_its_name()
    {
        var name = Enumerable.Repeat((byte)0xE9, 17_000).ToArray();
        var wire = Start(5, charset: "iso-8859-1")
            .Add(0x45, "printer-uri", "ipp://p.example/")
            .Add(0x42, "job-name", name);

        var response = Answer(wire, printer: null);

        Assert.Equal(0x0409, response.Code);
        Assert.Equal(IppOutOfBand.Unsupported, response.Groups[1].Attributes["job-name"].OutOfBand);
    }

    // RFC 8011 §4.1.8. The requests lack their target, which is not looked at in an unknown version.
    [Theory]
    [InlineData(0x0000, false, "1.0")]
    [InlineData(0x0909, false, "2.2")]
    [InlineData(0x0909, true, "1.1")]
    [InlineData(0x0200, true, "1.1")]
    public void An_unsupported_major_version_is_answered_in_the_closest(int version, bool hasPrinter, string closest)
    {
        var response = Answer(Start(11, version: version), hasPrinter ? Printer(WholeDescription) : null);

        Assert.Equal((0x0503, closest), (response.Code, response.Version.ToString()));
    }

    // RFC 8011 §4.1.8: "in all cases" the response has the closest supported version.
    [Theory]
    [InlineData(0x0109, "1.0,1.1,2.0", "1.1")]
    [InlineData(0x01FF, "1.1,2.0", "1.1")]
    [InlineData(0x0100, "1.1,2.0", "1.1")]
    [InlineData(0x0202, "1.1,2.0", "2.0")]
    [InlineData(0x0101, "1.0,1.1,2.0", "1.1")]
    [InlineData(0x0209, null, "2.2")]
    public void An_unlisted_minor_version_is_answered_in_the_closest(int version, string listed, string closest)
    {
        var printer = listed is null ? null : Printer($"ATTR keyword ipp-versions-supported {listed}");
        var request = IppMessage.Decode(Start(11, version: version).Add(0x45, "printer-uri", "ipp://p.example/").End());
        var violations = request.Validate(new() { IsRequest = true, Printer = printer });

        var accepted = IppVerdict.For(violations, fidelity: true).CreateResponse(request);
        var withoutTarget = Answer(Start(11, version: version), printer);

        Assert.DoesNotContain(violations, violation => violation.Severity == IppSeverity.Error);
        Assert.Equal((0, closest), (accepted.Code, accepted.Version.ToString()));
        Assert.Equal((0x0400, closest), (withoutTarget.Code, withoutTarget.Version.ToString()));
    }

    [Fact]
    public void Another_minor_version_and_the_clients_default_are_accepted()
    {
        var printer = Printer(WholeDescription);

        Assert.Equal(0, Answer(Start(11, version: 0x0109).Add(0x45, "printer-uri", "ipp://p.example/"), printer).Code);
        Assert.Empty(new GetPrinterAttributesRequest().Validate(printer));
    }

    // RFC 8011 §5.4.23 and RFC 3998 §3.1.1.
    [Theory]
    [InlineData(0x0005, "false", 0x0506)]
    [InlineData(0x0002, "false", 0x0506)]
    [InlineData(0x0005, "true", 0)]
    [InlineData(0x0004, "false", 0)]
    [InlineData(0x000B, "false", 0)]
    public void A_printer_that_is_not_accepting_jobs_refuses_only_new_jobs(int operation, string accepts, int status)
    {
        var printer = Printer($"ATTR boolean printer-is-accepting-jobs {accepts}");

        Assert.Equal(status, Answer(Request(operation), printer, operation == 0x0002 ? "%PDF" : "").Code);
    }

    [Fact]
    public void An_unregistered_job_attribute_is_unsupported_unless_a_whole_description_mentions_it()
    {
        var job = new JobTemplate { Attributes = { { "acme-tint", 1 }, { "acme-gloss", true } } };

        var violation = Assert.Single(job.Validate(Printer(WholeDescription)));

        Assert.Equal(("IPP3001", "acme-tint"), (violation.Id, violation.Path));
        Assert.Empty(job.Validate(Printer("ATTR charset charset-supported utf-8")));
    }

    [Fact]
    public void A_constraint_is_met_together_with_the_printers_defaults()
    {
        var printer = Printer(NoDuplexOnA5);

        var violation = Assert.Single(new JobTemplate { Sides = Sides.TwoSidedLongEdge }.Validate(printer));

        Assert.Equal(("IPP3001", "sides", 0x040E), (violation.Id, violation.Path, violation.Status));
        Assert.Contains("its default \"media\"", violation.Message);
    }

    [Fact]
    public void A_default_counts_only_where_the_ticket_leaves_the_choice_to_it()
    {
        var printer = Printer(NoDuplexOnA5 + "ATTR keyword sides-default two-sided-long-edge");
        var a4 = Media.IsoA4_210x297mm;

        Assert.Empty(new JobTemplate { Sides = Sides.TwoSidedLongEdge, Media = a4 }.Validate(printer));
        Assert.Empty(
            new JobTemplate { Sides = Sides.TwoSidedLongEdge, MediaCol = MediaCol.FromMedia(a4) }.Validate(printer)
        );
        Assert.Empty(new JobTemplate { Copies = 2 }.Validate(printer));
    }

    // RFC 2045 §5.1.
    [Theory]
    [InlineData("text/html;charset=utf-8", true)]
    [InlineData("Text/HTML ; Charset=\"UTF-8\"", true)]
    [InlineData("text/plain;b=2;a=1", true)]
    [InlineData("text/html;charset=utf-16", false)]
    [InlineData("text/plain;a=\"1;b=2\"", false)]
    public void Media_types_are_compared_by_meaning(string format, bool isSupported)
    {
        var request = new ValidateJobRequest { Operation = { DocumentFormat = format } };

        var found = request.Validate(Printer(WholeDescription));

        Assert.Equal(isSupported, found.All(violation => violation.Id != "IPP3001"));
    }

    // As cupsd judges them.
    [Theory]
    [InlineData(0x42, "job-name", "a\tb", "IPP2006")]
    [InlineData(0x42, "job-name", "a\u007Fb", "IPP2006")]
    [InlineData(0x42, "job-name", "é b", "")]
    [InlineData(0x41, "job-message-to-operator", "a\u001Bb", "IPP2006")]
    [InlineData(0x41, "job-message-to-operator", "a\tb\r\n", "")]
    public void A_control_character_gets_a_warning(byte tag, string name, string text, string id)
    {
        var found = IppMessage.Decode(JobReply().Add(tag, name, text).End()).Validate();

        Assert.Equal(id, string.Concat(found.Select(violation => violation.Id)));
    }

    // RFC 3380 §8.3.
    [Theory]
    [InlineData(0x17, "")]
    [InlineData(0x12, "IPP1003")]
    public void Admin_define_may_stand_beside_other_values(byte tag, string id)
    {
        var bytes = PrinterReply().Add(0x44, "media-supported", "iso_a4_210x297mm").Add(tag, "").End();
        var printer = IppMessage.Decode(bytes).Get<PrinterAttributes>();

        var found = printer.Validate(new() { IsPartial = true });

        Assert.Equal(id, string.Concat(found.Select(violation => violation.Id)));
        Assert.Equal(id == "" ? 1 : null, printer.MediaSupported?.Count);
    }

    // PWG 5100.17 §8.1.2.
    [Fact]
    public void No_value_may_stand_for_one_of_several_destination_accesses()
    {
        var operation = new OperationAttributes();
        var access = IppValue.FromCollection(new() { { "access-user-name", IppValue.FromText("ada") } });
        operation.Attributes.Set("destination-accesses", IppOutOfBand.NoValue, access);
        var job = new JobTemplate { Attributes = { { "finishings", IppOutOfBand.NoValue, IppValue.FromEnum(4) } } };

        Assert.Empty(operation.Validate());
        Assert.Equal([null, "ada"], operation.DestinationAccesses.Select(each => each.AccessUserName));
        Assert.Equal("IPP1003", Assert.Single(job.Validate()).Id);
    }

    // PWG 5101.1 §5.1.
    [Theory]
    [InlineData("custom_card_4x6in", "")]
    [InlineData("custom_poster_20x30in", "IPP1003")]
    public void A_custom_size_within_the_limits_may_be_the_default(string size, string id)
    {
        var request = new SetPrinterAttributesRequest
        {
            Printer = { MediaDefault = size, MediaSupported = ["custom_min_3x5in", "custom_max_8.5x14in"] },
        };

        Assert.Equal(id, string.Concat(request.Validate().Select(violation => violation.Id)));
    }

    [Theory]
    [InlineData("iso-8859-1", 0xE9)]
    [InlineData("utf-8", 0x98)]
    [InlineData("x-acme", 0x98)]
    public void A_verdict_can_be_encoded_wherever_the_long_text_stands(string charset, byte octet)
    {
        var text = Enumerable.Repeat(octet, 32_000).ToArray();
        byte[] field = [.. Short(text.Length), .. text];
        WireBuilder Job() => Start(5, charset: charset).Add(0x45, "printer-uri", "ipp://p.example/").Group(0x02);

        WireBuilder[] requests =
        [
            Job().Raw([0x44, .. field, .. Field("a")]),
            Job().Add(0x44, "sides", text),
            Job().Add(0x36, "job-account-id", [.. Field("de"), .. field]),
            Job().Open("media-col").Member("media-type").Add(0x42, "", text).Close(),
            Job().Open("media-col").Add(0x4A, "", text).Add(0x21, "", 1).Close(),
        ];

        Assert.All(requests, wire => Assert.NotEqual(0, Answer(wire, Printer(WholeDescription)).Code));
    }

    [Fact]
    public void A_control_character_in_a_requests_name_is_no_more_than_a_warning()
    {
        var plain = IppMessage.Decode(Request(5).Add(0x42, "job-name", "a\nb").End());
        var localized = IppMessage.Decode(Request(5).Localized(0x36, "job-name", "de", "a\nb").End());

        Assert.Equal(IppSeverity.Warning, Assert.Single(plain.Validate()).Severity);
        Assert.Equal(IppSeverity.Warning, Assert.Single(localized.Validate()).Severity);
    }

    [Fact]
    public void A_description_with_a_custom_default_size_is_clean()
    {
        var printer = new PrinterAttributes
        {
            MediaDefault = "custom_card_4x6in",
            MediaSupported = ["custom_min_3x5in", "custom_max_8.5x14in"],
        };

        Assert.Empty(printer.Validate());
    }

    private static PrinterAttributes Printer(string profile) => IppProfile.Parse<PrinterAttributes>(profile);

    private static IppMessage Answer(WireBuilder wire, PrinterAttributes printer, string data = "")
    {
        var request = IppMessage.Decode(wire.End(data));
        var verdict = IppVerdict.For(request.Validate(new() { IsRequest = true, Printer = printer }));
        return IppMessage.Decode(verdict.CreateResponse(request).Encode());
    }
}
