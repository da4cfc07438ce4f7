using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Validation;

/// <summary>Each MUST of §5.2 and §8.1 of the Production Printing draft of 2019, by taking it from a sound printer.</summary>
public class ProductionPrinterTests
{
    private const string Sound = """
        ATTR keyword cover-back-supported cover-type,media
        ATTR keyword cover-front-supported cover-type,media
        ATTR no-value cover-back-default
        ATTR no-value cover-front-default
        ATTR keyword cover-type-supported no-cover,print-none
        ATTR rangeOfInteger force-front-side-supported 1-999
        ATTR rangeOfInteger insert-count-supported 0-9
        ATTR no-value insert-sheet-default
        ATTR keyword insert-sheet-supported insert-after-page-number,insert-count,media
        ATTR keyword job-accounting-output-bin-supported top
        ATTR no-value job-accounting-sheets-default
        ATTR keyword job-accounting-sheets-supported job-accounting-output-bin,job-accounting-sheets-type,media
        ATTR keyword job-accounting-sheets-type-supported none,standard
        ATTR no-value job-error-sheet-default
        ATTR keyword job-error-sheet-supported job-error-sheet-type,job-error-sheet-when,media
        ATTR keyword job-error-sheet-type-supported none,standard
        ATTR keyword job-error-sheet-when-supported always
        ATTR boolean job-message-to-operator-supported true
        ATTR boolean job-sheet-message-supported true
        ATTR keyword presentation-direction-number-up-default toright-tobottom
        ATTR keyword presentation-direction-number-up-supported toright-tobottom
        ATTR collection separator-sheets-default { MEMBER collection media-col { MEMBER keyword media-color blue } }
        ATTR keyword separator-sheets-supported media,media-col,separator-sheets-type
        ATTR keyword separator-sheets-type-supported none,slip-sheets
        ATTR keyword media-default iso_a4_210x297mm
        ATTR keyword media-supported iso_a4_210x297mm
        ATTR keyword x-image-position-default none
        ATTR keyword x-image-position-supported none
        ATTR integer x-image-shift-default 0
        ATTR rangeOfInteger x-image-shift-supported 0-999
        ATTR integer x-side1-image-shift-default 0
        ATTR integer x-side2-image-shift-default 0
        ATTR keyword y-image-position-default none
        ATTR keyword y-image-position-supported none
        ATTR integer y-image-shift-default 0
        ATTR rangeOfInteger y-image-shift-supported 0-999
        ATTR integer y-side1-image-shift-default 0
        ATTR integer y-side2-image-shift-default 0
        ATTR keyword job-creation-attributes-supported cover-back,cover-front,force-front-side,insert-sheet,
            job-accounting-sheets,job-error-sheet,job-message-to-operator,job-sheet-message,media-input-tray-check,
            presentation-direction-number-up,separator-sheets,x-image-position,x-image-shift,x-side1-image-shift,
            x-side2-image-shift,y-image-position,y-image-shift,y-side1-image-shift,y-side2-image-shift
        """;

    private readonly PrinterAttributes _printer = IppProfile.Parse<PrinterAttributes>(Sound);

    [Fact]
    public void A_printer_with_everything_is_clean() => Assert.Empty(_printer.Validate());

    [Theory]
    [InlineData("cover-back-default")] // §5.2.1
    [InlineData("cover-back-supported")] // §5.2.2
    [InlineData("cover-front-default")] // §5.2.3
    [InlineData("cover-front-supported")] // §5.2.4
    [InlineData("cover-type-supported")] // §5.2.5
    [InlineData("force-front-side-supported")] // §5.2.6
    [InlineData("insert-count-supported")] // §5.2.7
    [InlineData("insert-sheet-default")] // §5.2.8
    [InlineData("insert-sheet-supported")] // §5.2.9
    [InlineData("job-accounting-output-bin-supported")] // §5.2.10
    [InlineData("job-accounting-sheets-default")] // §5.2.11
    [InlineData("job-accounting-sheets-supported")] // §5.2.12
    [InlineData("job-accounting-sheets-type-supported")] // §5.2.13
    [InlineData("job-error-sheet-default")] // §5.2.14
    [InlineData("job-error-sheet-supported")] // §5.2.15
    [InlineData("job-error-sheet-type-supported")] // §5.2.16
    [InlineData("job-error-sheet-when-supported")] // §5.2.17
    [InlineData("job-message-to-operator-supported")] // §5.2.18
    [InlineData("job-sheet-message-supported")] // §5.2.19
    [InlineData("presentation-direction-number-up-default")] // §5.2.20
    [InlineData("presentation-direction-number-up-supported")] // §5.2.21
    [InlineData("separator-sheets-default")] // §5.2.22
    [InlineData("separator-sheets-supported")] // §5.2.23
    [InlineData("separator-sheets-type-supported")] // §5.2.24
    [InlineData("x-image-position-default")] // §5.2.25
    [InlineData("x-image-position-supported")] // §5.2.26
    [InlineData("x-image-shift-default")] // §5.2.27
    [InlineData("x-image-shift-supported")] // §5.2.28
    [InlineData("x-side1-image-shift-default")] // §5.2.29
    [InlineData("x-side2-image-shift-default")] // §5.2.31
    [InlineData("y-image-position-default")] // §5.2.33
    [InlineData("y-image-position-supported")] // §5.2.34
    [InlineData("y-image-shift-default")] // §5.2.35
    [InlineData("y-image-shift-supported")] // §5.2.36
    [InlineData("y-side1-image-shift-default")] // §5.2.37
    [InlineData("y-side2-image-shift-default")] // §5.2.39
    public void A_supported_attribute_has_its_description(string name)
    {
        _printer.Attributes.Remove(name);

        AssertMisses(name);
    }

    // The required members of tables 4 to 9, the default's member of §5.2.22, and the none values of §8.1.
    [Theory]
    [InlineData("cover-back-supported", "cover-type")]
    [InlineData("cover-back-supported", "media")]
    [InlineData("cover-front-supported", "cover-type")]
    [InlineData("cover-front-supported", "media")]
    [InlineData("insert-sheet-supported", "insert-after-page-number")]
    [InlineData("insert-sheet-supported", "insert-count")]
    [InlineData("insert-sheet-supported", "media")]
    [InlineData("job-accounting-sheets-supported", "job-accounting-sheets-type")]
    [InlineData("job-accounting-sheets-supported", "media")]
    [InlineData("job-error-sheet-supported", "job-error-sheet-type")]
    [InlineData("job-error-sheet-supported", "media")]
    [InlineData("separator-sheets-supported", "separator-sheets-type")]
    [InlineData("separator-sheets-supported", "media")]
    [InlineData("separator-sheets-supported", "media-col")]
    [InlineData("cover-type-supported", "no-cover")]
    [InlineData("job-accounting-sheets-type-supported", "none")]
    [InlineData("job-error-sheet-type-supported", "none")]
    [InlineData("separator-sheets-type-supported", "none")]
    public void A_list_has_its_required_value(string name, string value)
    {
        var others = _printer.Attributes[name].Values.Where(listed => listed.AsString() != value);
        _printer.Attributes.Set(name, others.ToArray());

        AssertMisses(value);
    }

    [Fact]
    public void An_insert_can_be_turned_off()
    {
        _printer.InsertCountSupported = new IppRange(1, 9);

        AssertMisses("0");
    }

    // The table of §8.1.
    [Theory]
    [InlineData("keyword cover-back-supported media", "cover-front-supported")]
    [InlineData("keyword finishings-col-supported finishing-template", "finishings-supported")]
    [InlineData("collection finishings-col-ready { MEMBER keyword finishing-template staple }", "finishings-ready")]
    [InlineData("keyword job-sheets-col-supported media", "job-sheets-supported")]
    [InlineData("keyword media-col-supported media-type", "media-supported")]
    [InlineData("collection media-col-ready { MEMBER keyword media-type labels }", "media-ready")]
    [InlineData("keyword job-creation-attributes-supported media-input-tray-check", "media-col-supported")]
    [InlineData("rangeOfInteger x-side2-image-shift-supported 0-9", "x-side1-image-shift-supported")]
    [InlineData("rangeOfInteger y-side2-image-shift-supported 0-9", "y-side1-image-shift-supported")]
    [InlineData("rangeOfInteger x-side1-image-shift-supported 0-9", "x-image-shift-supported")]
    [InlineData("rangeOfInteger y-side1-image-shift-supported 0-9", "y-image-shift-supported")]
    public void One_feature_needs_another(string attribute, string needed) =>
        AssertMisses(needed, IppProfile.Parse<PrinterAttributes>("ATTR " + attribute));

    [SkippableFact]
    public void No_real_printer_breaks_a_rule_of_the_draft()
    {
        var violations = CorpusTests.Replies().SelectMany(bytes => IppMessage.Decode(bytes).Validate());

        Assert.DoesNotContain(violations, violation => violation.Reference.StartsWith("PPX", StringComparison.Ordinal));
    }

    private void AssertMisses(string missing, PrinterAttributes printer = null) =>
        Assert.Contains((printer ?? _printer).Validate(), violation =>
            violation.Id is "IPP1002" or "IPP2002"
            && violation.StatusMessage.Contains($"\"{missing}\"", StringComparison.Ordinal)
        );
}
