namespace TypedIpp.Runtime.Tests.Production;

/// <summary>The ways in which §3.10 of the Production Printing draft of 2000 gives a size.</summary>
public class MediumSizeTests
{
    [Theory]
    [InlineData("collection media { MEMBER keyword media-name iso_a4_210x297mm }", 21000, 29700)]
    [InlineData("collection media { MEMBER keyword media-name iso-a4 }", 21000, 29700)]
    [InlineData("collection media { MEMBER keyword media-name na-letter-colored }", 21590, 27940)]
    [InlineData(
        "collection media { MEMBER name media-name Letterhead MEMBER keyword media-size iso-a5 }",
        14800,
        21000
    )]
    [InlineData("keyword media iso-a4-white", 21000, 29700)]
    public void A_name_gives_the_size(string attribute, int width, int length) =>
        Assert.Equal(new IppMediaSize(width, length), SizeOf(attribute));

    [Fact]
    public void A_name_of_the_site_gives_none() =>
        Assert.Null(SizeOf("collection media { MEMBER name media-name Letterhead }"));

    private static IppMediaSize? SizeOf(string attribute)
    {
        var job = IppProfile.Parse<JobTemplate>("ATTR " + attribute);
        return JobPlan.For(job, [1]).Sheets.Single().Media.Size;
    }
}
