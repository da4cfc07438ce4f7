namespace TypedIpp.Runtime.Tests.Capabilities;

/// <summary>"media-input-tray-check", by §5.1.10 of the Production Printing draft of 2019.</summary>
public class TrayCheckTests
{
    private const string Col = "ATTR collection media-col ";

    private static readonly PrinterAttributes Printer = IppProfile.Parse<PrinterAttributes>(
        """
        ATTR collection media-col-ready
        { MEMBER keyword media-source top MEMBER keyword media-color blue MEMBER integer media-top-margin 423
          MEMBER collection media-size { MEMBER integer x-dimension 20990 MEMBER integer y-dimension 29704 } },
        { MEMBER keyword media-source bottom MEMBER keyword media-size-name na_letter_8.5x11in },
        { MEMBER keyword media-source side MEMBER keyword media-type labels },
        { MEMBER keyword media-source side MEMBER keyword media-type stationery },
        { MEMBER keyword media-source main
          MEMBER collection media-size { MEMBER integer x-dimension 21000 MEMBER integer y-dimension 0 } }
        """
    );

    [Theory]
    [InlineData("top", "ATTR keyword media na_letter_8.5x11in", true)]
    [InlineData("bottom", "ATTR keyword media iso_a4_210x297mm", true)]
    [InlineData("bottom", "ATTR keyword media iso-a4-white", true)]
    [InlineData("top", Col + "{ MEMBER keyword media-size-name iso_a3_297x420mm }", true)]
    [InlineData("top", Col + "{ MEMBER keyword media-color pink }", true)]
    [InlineData("side", Col + "{ MEMBER keyword media-type transparency }", true)]
    [InlineData("top", "ATTR keyword media iso_a4_210x297mm", false)]
    [InlineData("top", "ATTR name media Letterhead", false)]
    [InlineData("top", Col + "{ MEMBER keyword media-color blue MEMBER integer media-top-margin 0 }", false)]
    [InlineData("bottom", Col + "{ MEMBER keyword media-color pink }", false)]
    [InlineData("side", Col + "{ MEMBER keyword media-type stationery }", false)]
    [InlineData("main", "ATTR keyword media iso_a4_210x297mm", false)]
    [InlineData("manual", "ATTR keyword media iso_a4_210x297mm", false)]
    [InlineData("top", "", false)]
    public void A_tray_with_another_medium_gets_a_warning(string tray, string medium, bool differs)
    {
        var ticket = $"ATTR keyword media-input-tray-check {tray} {medium}";
        IppView[] templates = [IppProfile.Parse<JobTemplate>(ticket), IppProfile.Parse<DocumentTemplate>(ticket)];

        Assert.All(templates, template =>
        {
            var conflicts = template.Validate(Printer).Where(violation => violation.Id == "IPP2003");
            var paths = string.Join(" ", conflicts.Select(violation => violation.Path));
            Assert.Equal(differs ? "media-input-tray-check" : "", paths);
        });
    }

    [Fact]
    public void The_printer_accepts_the_job_whatever_the_fidelity()
    {
        var request = new CreateJobRequest { Job = { MediaInputTrayCheck = "bottom", Media = Media.IsoA4_210x297mm } };

        var violation = Assert.Single(request.Validate(Printer), found => found.Id == "IPP2003");

        Assert.Equal(IppSeverity.Warning, violation.Severity);
        Assert.Contains("215.9x279.4mm, not 210x297mm", violation.Message);
        Assert.True(IppVerdict.For([violation], fidelity: true).IsAccepted);
    }
}
