using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Capabilities;

public class ProfileTests
{
    [SkippableFact]
    public void What_ipptool_saved_reads_whole_and_is_written_the_same()
    {
        var text = File.ReadAllText(Prerequisites.Corpus("profiles/ippeveprinter.conf"));

        Assert.Equal(text, IppProfile.Format(IppProfile.Parse<PrinterAttributes>(text).Attributes));
    }

    [SkippableFact]
    public void Each_real_printer_supports_its_own_media_and_sides_also_by_way_of_its_profile()
    {
        foreach (
            var printer in CorpusTests
                .Replies()
                .SelectMany(bytes => IppMessage.Decode(bytes).GetAll<PrinterAttributes>())
        )
        {
            var profile = IppProfile.Parse<PrinterAttributes>(IppProfile.Format(printer.Attributes));
            var tickets = (printer.MediaSupported ?? [])
                .Select(medium => new JobTemplate { Media = medium })
                .Concat((printer.SidesSupported ?? []).Select(sides => new JobTemplate { Sides = sides }))
                .Append(new JobTemplate { MediaCol = printer.MediaColDefault is null ? null : new() });

            Assert.Equal(
                printer.Attributes.Select(attribute => attribute.Name).Distinct().Count(),
                profile.Attributes.Count
            );
            Assert.All(tickets, job =>
                Assert.DoesNotContain(job.Validate(profile), violation => violation.Id == "IPP3001")
            );
        }
    }

    [Fact]
    public void A_ticket_may_be_written_by_hand()
    {
        var job = IppProfile.Parse<JobTemplate>(
            """
            GROUP job-attributes-tag # as in a test file
            attr enum finishings staple, 0x5
            ATTR name job-sheets 'it\'s\u001B'
            ATTR collection overrides { MEMBER rangeOfInteger pages 1-2,4 MEMBER resolution printer-resolution 600dpi }
            ATTR no-value media
            """
        );

        Assert.Equal(
            @"finishings=staple,punch job-sheets=it's\u001B overrides={pages=1-2,4-4 printer-resolution=600x600dpi} media=no-value",
            job.ToString()
        );
    }

    [Theory]
    [InlineData("ATTR keywrd sides a", "Line 1, column 6: this is not a syntax (did you mean \"keyword\"?).")]
    [InlineData("\nATTR integer copies two", "Line 2, column 21: the value of \"copies\" is no integer.")]
    [InlineData("ATTR keyword sides\nATTR integer copies 1", "Line 1, column 14: \"sides\" lacks a value.")]
    [InlineData("ATTR name a \"b", "Line 1, column 13: this quotation mark is never closed.")]
    [InlineData(
        "ATTR enum print-quality best",
        "Line 1, column 25: this value is not a registered enum of this attribute."
    )]
    [InlineData("ATTR collection a {", "Line 1, column 20: the text ends where MEMBER or \"}\" should be.")]
    [InlineData("sides=one-sided", "Line 1, column 1: ATTR should stand here.")]
    public void A_fault_is_located(string text, string message) =>
        Assert.Equal(message, Assert.ThrowsAny<FormatException>(() => IppProfile.Parse<JobTemplate>(text)).Message);

    [Theory]
    [InlineData("iso_a4_210x297mm", 21000, 29700)]
    [InlineData("na_letter_8.5x11in", 21590, 27940)]
    [InlineData("na_number-10_4.125x9.5in", 10477, 24130)]
    [InlineData("custom_card_85.6x53.98mm", 8560, 5398)]
    public void A_media_name_gives_its_dimensions(string name, int width, int length)
    {
        Assert.Equal(new IppMediaSize(width, length), new Media(name).Dimensions);
        Assert.Equal($"media-size={{x-dimension={width} y-dimension={length}}}", MediaCol.FromMedia(name).ToString());
    }

    [Theory]
    [InlineData("tray-1")]
    [InlineData("iso_a5_148x210")]
    [InlineData("custom_vast_1x999999999999in")]
    public void Another_name_has_none(string name)
    {
        Assert.Null(new Media(name).Dimensions);
        Assert.Throws<ArgumentException>(() => MediaCol.FromMedia(name));
    }

    [Fact]
    public void The_settings_of_ippserver_are_passed_over()
    {
        var printer = IppProfile.Parse<PrinterAttributes>(
            """
            MAKE "Acme"
            Model "Press {2}"
            Command /bin/true
            Strings en "en.strings"
            ATTR integer copies-default 2
            Profile "Glossy" glossy.icc {
                MEMBER keyword media-type photographic
            }
            DeviceURI socket://press.example
            ATTR keyword sides-default one-sided
            """
        );

        Assert.Equal(["copies-default", "sides-default"], printer.Attributes.Select(attribute => attribute.Name));
        Assert.ThrowsAny<FormatException>(() => IppProfile.Parse<PrinterAttributes>("ATR integer copies-default 2"));
    }
}
