using static TypedIpp.Runtime.Tests.Tickets.TicketText;

namespace TypedIpp.Runtime.Tests.Tickets;

public class FitTests
{
    private const string Custom = "keyword media-supported custom_min_100x100mm,custom_max_200x400mm";
    private const string Duplex = "keyword sides two-sided-long-edge";
    private const string Labels = "collection media-col { keyword media-type labels; keyword media-source main }";
    private const string NoDuplexLabels =
        $"collection job-constraints-supported {{ name resolver-name r; {Duplex}; collection media-col {{ keyword media-type labels }} }}";

    [Theory]
    [InlineData("rangeOfInteger copies-supported 1-99", "integer copies 500", "integer copies 99")]
    [InlineData("integer number-up-supported 1,2,4,9", "integer number-up 6", "integer number-up 4")]
    [InlineData(
        "resolution printer-resolution-supported 300dpi,600dpi,1200dpi",
        "resolution printer-resolution 236dpcm",
        "resolution printer-resolution 600dpi"
    )]
    [InlineData(
        "keyword sides-supported one-sided; keyword sides-default one-sided",
        Duplex,
        "keyword sides one-sided"
    )]
    [InlineData("keyword sides-supported one-sided", Duplex, "")]
    [InlineData("enum finishings-supported 3,4,10", "enum finishings 20,5,10", "enum finishings 4,10")]
    [InlineData("boolean page-ranges-supported false", "rangeOfInteger page-ranges 1-2", "")]
    [InlineData(
        "integer max-page-ranges-supported 1",
        "rangeOfInteger page-ranges 1-2,4-5",
        "rangeOfInteger page-ranges 1-2"
    )]
    [InlineData("", "rangeOfInteger page-ranges 7-9,1-3,2-4", "rangeOfInteger page-ranges 1-4,7-9")]
    [InlineData(
        "keyword media-col-supported media-source",
        Labels,
        "collection media-col { keyword media-source main }"
    )]
    [InlineData("keyword media-type-supported stationery", "collection media-col { keyword media-type labels }", "")]
    [InlineData(
        "rangeOfInteger copies-supported 1-3",
        "integer copies 9; integer proof-copies 5",
        "integer copies 3; integer proof-copies 2"
    )]
    [InlineData(
        "keyword job-creation-attributes-supported proof-copies",
        "integer copies 9; integer proof-copies 5",
        ""
    )]
    [InlineData("keyword printer-mandatory-job-attributes copies; integer copies-default 2", "", "integer copies 2")]
    public void A_value_becomes_the_nearest(string printer, string ticket, string expected) =>
        AssertFits(printer, ticket, expected);

    [Theory]
    [InlineData(
        $"keyword media-supported na_legal_8.5x14in,{Letter},iso_a5_148x210mm",
        $"keyword media {A4}",
        $"keyword media {Letter}"
    )]
    [InlineData($"keyword media-supported {Letter},{A4}", "keyword media iso-a4", $"keyword media {A4}")]
    [InlineData(Custom, $"keyword media {A4}", "keyword media custom_size_200x297mm")]
    [InlineData(
        $"keyword media-supported {Letter},custom_min_3x5in,custom_max_8.5x11in",
        $"keyword media {A4}",
        $"keyword media {Letter}"
    )]
    [InlineData(
        $"collection media-size-supported {LetterSize},{A4Size}",
        "collection media-col { collection media-size { integer x-dimension 29700; integer y-dimension 21001 } }",
        $"collection media-col {{ collection media-size {A4Size} }}"
    )]
    [InlineData(
        "collection media-size-supported { rangeOfInteger x-dimension 100-21000; rangeOfInteger y-dimension 100-90000 }",
        "collection media-col { collection media-size { integer x-dimension 22000; integer y-dimension 29700 } }",
        $"collection media-col {{ collection media-size {A4Size} }}"
    )]
    [InlineData(
        $"keyword job-creation-attributes-supported media; keyword media-supported {Letter},{A4}",
        $"collection media-col {{ collection media-size {A4Size}; keyword media-source main }}",
        $"keyword media {A4}"
    )]
    [InlineData(
        $"keyword job-creation-attributes-supported media-col; keyword media-col-supported media-size; collection media-size-supported {LetterSize}",
        $"keyword media {A4}",
        $"collection media-col {{ collection media-size {LetterSize} }}"
    )]
    [InlineData(
        "",
        $"keyword media {A4}; collection media-col {{ keyword media-source main }}",
        $"collection media-col {{ keyword media-source main; keyword media-size-name {A4} }}"
    )]
    [InlineData(
        $"keyword media-supported {Letter}",
        $"collection cover-front {{ keyword cover-type print-front; keyword media {A4} }}",
        $"collection cover-front {{ keyword cover-type print-front; keyword media {Letter} }}"
    )]
    public void A_size_becomes_the_nearest_in_a_form_that_the_printer_takes(
        string printer,
        string ticket,
        string expected
    ) => AssertFits(printer, ticket, expected);

    // PWG 5100.13 §6.5.9: only as many changes as are needed, in the printer's order.
    [Theory]
    [InlineData(
        "keyword sides one-sided; collection media-col { keyword media-type stationery }",
        $"keyword sides one-sided; {Labels}"
    )]
    [InlineData(
        "collection media-col { keyword media-type labels,cardstock,stationery }; keyword sides one-sided",
        $"{Duplex}; collection media-col {{ keyword media-type stationery; keyword media-source main }}"
    )]
    [InlineData(Duplex, $"{Duplex}; collection media-col {{ keyword media-source main }}")]
    public void A_constraint_is_settled_by_its_resolver(string resolver, string expected) =>
        AssertFits(
            $"{NoDuplexLabels}; keyword media-type-supported labels,stationery; collection job-resolvers-supported "
                + $"{{ name resolver-name other; keyword sides two-sided-short-edge }},{{ name resolver-name r; {resolver} }}",
            $"{Duplex}; {Labels}",
            expected
        );

    [Fact]
    public void Without_a_resolver_the_size_is_kept_even_against_a_default() =>
        AssertFits(
            $"collection job-constraints-supported {{ name resolver-name r; {Duplex}; keyword media {A4} }};"
                + " keyword sides-default two-sided-long-edge; keyword sides-supported two-sided-long-edge,one-sided",
            $"keyword media {A4}",
            $"keyword media {A4}; keyword sides one-sided"
        );

    [Fact]
    public void Resolvers_that_lead_to_each_other_come_to_an_end() =>
        AssertFits(
            "collection job-constraints-supported { name resolver-name a; integer copies 2 },{ name resolver-name b; integer copies 3 };"
                + " collection job-resolvers-supported { name resolver-name a; integer copies 3 },{ name resolver-name b; integer copies 2 }",
            "integer copies 2",
            ""
        );

    [Fact]
    public void An_override_goes_when_it_is_empty_or_would_apply_to_more_and_paths_are_the_originals()
    {
        var ticket = new JobTemplate
        {
            Overrides =
            [
                new()
                {
                    Pages = [1],
                    DocumentNumbers = [1],
                    NumberUp = 2,
                },
                new()
                {
                    Pages = [2],
                    DocumentNumbers = [2],
                    Sides = Sides.OneSided,
                },
                new()
                {
                    Pages = [3],
                    DocumentNumbers = [3],
                    DocumentCopies = [1],
                    Sides = Sides.OneSided,
                },
            ],
        };

        var fit = ticket.FitTo(Printer("keyword overrides-supported pages,document-numbers,sides"));

        Assert.True(Assert.Single(fit.Ticket.Overrides).ContentEquals(ticket.Overrides[1]));
        Assert.Equal(
            ["overrides[0].number-up", "overrides[2]", "overrides[0]"],
            fit.Changes.Select(change => change.Path)
        );
    }

    [Fact]
    public void A_change_has_its_values_and_its_reason()
    {
        var fit = new JobTemplate { Copies = 500 }.FitTo(Printer("rangeOfInteger copies-supported 1-99"));

        var change = Assert.Single(fit.Changes);
        Assert.Equal([500], change.OldValues);
        Assert.Equal([99], change.NewValues);
        Assert.Equal(
            "copies: changed 500 to 99, because the printer does not support \"copies\" = 500.",
            change.ToString()
        );
    }

    [Fact]
    public void A_password_is_dropped_whole_and_reported_without_its_text()
    {
        var operation = new OperationAttributes { JobPassword = "123456"u8.ToArray(), JobPasswordEncryption = "none" };

        var fit = operation.FitTo(Printer("integer job-password-supported 4"));

        Assert.Null(fit.Ticket.JobPassword);
        Assert.Equal("job-password", fit.Changes[0].Path);
        Assert.DoesNotContain("1234", $"{fit} {fit.Changes[0].OldValues[0]}");
    }

    [Fact]
    public void A_mandatory_attribute_takes_the_tickets_own_setting_from_another_form() =>
        AssertFits(
            $"keyword printer-mandatory-job-attributes media-col.media-size; collection media-size-supported {LetterSize},{A4Size}",
            $"keyword media {A4}",
            $"collection media-col {{ collection media-size {A4Size} }}"
        );

    [Fact]
    public void Each_of_thousands_of_overrides_is_fitted()
    {
        var overrides = Enumerable
            .Range(1, 5000)
            .Select(n => new Overrides
            {
                Pages = [1],
                DocumentNumbers = [n],
                NumberUp = 3,
            });

        var fit = new JobTemplate { Overrides = [.. overrides] }.FitTo(Printer("integer number-up-supported 1,2"));

        Assert.Equal(5000, fit.Changes.Count);
        Assert.All(fit.Ticket.Overrides, fitted => Assert.Equal(2, fitted.NumberUp));
    }

    [Fact]
    public void What_cannot_be_supplied_is_left_as_a_violation()
    {
        var printer = Printer(
            "keyword printer-mandatory-job-attributes job-account-id; boolean job-account-id-supported true"
        );

        var fit = new JobTemplate().FitTo(printer);

        Assert.Empty(fit.Changes);
        Assert.Equal("IPP3001", Assert.Single(fit.Violations).Id);
    }

    [Fact]
    public void Only_a_printers_attributes_describe_a_printer() =>
        Assert.Throws<ArgumentException>("printer", () => new JobTemplate().FitTo(new JobAttributes()));

    [Theory]
    [InlineData("integer number-up-supported 1,2,4", "integer number-up 3", "1 2 4")]
    [InlineData("keyword media-col-supported media-source,media-size", Labels, "media-source media-size")]
    [InlineData("boolean page-ranges-supported false", "rangeOfInteger page-ranges 1-2", "")]
    [InlineData("", "integer copies 0", "")]
    public void A_violation_has_the_offered_values(string printer, string ticket, string offered) =>
        Assert.Equal(offered, string.Join(" ", Assert.Single(Job(ticket).Validate(Printer(printer))).OfferedValues));

    private static void AssertFits(string printer, string ticket, string expected)
    {
        var fit = Job(ticket).FitTo(Printer(printer));

        AssertSame(expected, fit.Ticket);
        Assert.NotEmpty(fit.Changes);
        Assert.Empty(fit.Violations);
    }
}
