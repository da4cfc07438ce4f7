namespace TypedIpp.AspNetCore.Tests;

public class ChangedDescriptionTests
{
    private const string A3 = "iso_a3_297x420mm";
    private const string A3Size =
        "MEMBER collection media-size { MEMBER integer x-dimension 29700 MEMBER integer y-dimension 42000 }";

    [Theory]
    [InlineData("keyword sides-supported two-sided-long-edge", "sides-default", "two-sided-long-edge")]
    [InlineData("rangeOfInteger copies-supported 2-5", "copies-default", "2")]
    [InlineData("integer job-priority-supported 1", "job-priority-default", "50")]
    [InlineData(
        "mimeMediaType document-format-supported application/pdf",
        "document-format-default",
        "application/pdf"
    )]
    [InlineData("mimeMediaType document-format-supported application/pdf", "ipp-features-supported", "page-overrides")]
    [InlineData(
        "mimeMediaType document-format-supported application/pdf",
        "printer-device-id",
        "MFG:TypedIpp;MDL:Printer;CMD:PDF;"
    )]
    [InlineData(
        "text printer-make-and-model \"Acme Jet; 2\"",
        "printer-device-id",
        "MFG:Acme;MDL:Jet  2;CMD:PDF,JPEG,PWG,URF;"
    )]
    [InlineData("boolean color-supported false", "print-color-mode-default", "monochrome")]
    [InlineData("boolean color-supported false", "pwg-raster-document-type-supported", "black_1,sgray_8")]
    [InlineData("boolean color-supported false", "ipp-features-supported", "ipp-everywhere,page-overrides")]
    [InlineData("keyword print-color-mode-supported monochrome", "color-supported", "false")]
    [InlineData("resolution printer-resolution-supported 1200dpi", "urf-supported", "V1.4,CP1,W8,SRGB24,DM1,RS1200")]
    [InlineData("enum finishings-supported 3,4", "finishing-template-supported", "none,staple")]
    [InlineData("enum finishings-supported 3,4", "finishings-col-supported", "finishing-template,stitching")]
    [InlineData("name output-bin-default Büro", "output-bin-supported", "auto,face-down,face-up,top,stacker-1,Büro")]
    [InlineData("name printer-name Archive", "printer-info", "Archive")]
    [InlineData("boolean printer-is-accepting-jobs false", "printer-is-accepting-jobs", "false")]
    [InlineData("uri printer-more-info https://acme.example/", "printer-more-info", "https://acme.example/")]
    [InlineData("boolean job-ids-supported true", "job-ids-supported", "true")]
    public void A_change_has_its_consequence(string change, string name, string values) =>
        Assert.Equal(values, string.Join(',', Described.Coherent($"ATTR {change}").Texts(name)));

    [Theory]
    [InlineData("boolean color-supported false", "pages-per-minute-color")]
    [InlineData("mimeMediaType document-format-supported application/pdf", "urf-supported")]
    [InlineData("mimeMediaType document-format-supported application/pdf", "pwg-raster-document-sheet-back")]
    [InlineData("delete-attribute cover-front-supported", "cover-back-default")]
    [InlineData("no-value sides-supported", "sides-default")]
    [InlineData("delete-attribute printer-location", "printer-location")]
    public void A_change_takes_away_what_depends_on_it(string change, string name) =>
        Assert.False(Described.Coherent($"ATTR {change}").Attributes.Contains(name));

    [Fact]
    public void Whatever_support_is_removed_the_rest_has_no_error()
    {
        var errors = new List<string>();
        foreach (var name in Described.By().Capabilities.Attributes.Select(attribute => attribute.Name))
        {
            if (!name.EndsWith("-supported", StringComparison.Ordinal))
                continue;

            var changes = new PrinterAttributes { Attributes = { { name, IppOutOfBand.DeleteAttribute } } };
            try
            {
                var faults = Described.By(changes).Reply().Validate().Where(each => each.Severity == IppSeverity.Error);
                errors.AddRange(faults.Select(fault => $"{name}: {fault.Message}"));
            }
            catch (ArgumentException refusal)
            {
                Assert.Contains(name, refusal.Message);
            }
        }

        Assert.Equal("", string.Join("\n", errors));
    }

    [Fact]
    public void What_is_removed_leaves_the_lists_of_attributes()
    {
        var reply = Described.By(new PrinterAttributes { SidesSupported = [], PageRangesSupported = false }).Reply();

        Assert.DoesNotContain("sides", reply.Texts("overrides-supported"));
        Assert.DoesNotContain("page-ranges", reply.Texts("job-creation-attributes-supported"));
        Assert.NotEmpty(new JobTemplate { Sides = Sides.OneSided }.Validate(reply));
    }

    [Theory]
    [InlineData($"keyword media-supported {A3}")]
    [InlineData($"keyword media-default {A3}")]
    [InlineData($"keyword media-ready {A3}")]
    [InlineData($"collection media-col-default {{ {A3Size} }}")]
    [InlineData($"collection media-col-ready {{ {A3Size} MEMBER keyword media-source tray-9 }}")]
    [InlineData($"collection media-col-database {{ {A3Size} MEMBER name media-key plain }}")]
    [InlineData(
        "collection media-size-supported { MEMBER integer x-dimension 29700 MEMBER integer y-dimension 42000 }"
    )]
    public void One_list_of_media_gives_the_others(string change)
    {
        var reply = Described.Coherent($"ATTR {change}");

        Assert.Equal([A3], reply.Texts("media-default"));
        Assert.Contains(A3, reply.Texts("media-ready"));
        Assert.Contains(A3, reply.Texts("media-supported"));
        Assert.Contains("x-dimension=29700", reply.Attributes["media-col-default"].ToString());
        Assert.Contains("x-dimension=29700", reply.Attributes["media-col-database"].ToString());
        Assert.Contains("ipp-everywhere", reply.Texts("ipp-features-supported"));
        Assert.Empty(
            new JobTemplate { Attributes = { ["media-col"] = reply.Attributes["media-col-default"] } }.Validate(reply)
        );
    }

    [Fact]
    public void A_size_that_is_no_longer_listed_is_refused()
    {
        var reply = Described.Coherent($"ATTR keyword media-supported {A3}");

        Assert.NotEmpty(new JobTemplate { MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm) }.Validate(reply));
    }

    [Fact]
    public void A_vendors_attribute_is_taken_once_it_is_supported()
    {
        var reply = Described.Coherent("ATTR keyword acme-foil-supported gold");

        Assert.Contains("acme-foil", reply.Texts("job-creation-attributes-supported"));
        Assert.Empty(IppProfile.Parse<JobTemplate>("ATTR keyword acme-foil gold").Validate(reply));
    }

    [Theory]
    [InlineData("enum printer-state 5", "PrinterIsAcceptingJobs")]
    [InlineData("enum operations-supported 2", "operations-supported")]
    [InlineData("integer multiple-operation-time-out 5", "DocumentTimeout")]
    [InlineData("uriScheme reference-uri-schemes-supported ftp", "never fetches")]
    [InlineData("delete-attribute printer-name", "printer-name")]
    [InlineData("integer copies-default 20000", "copies-supported")]
    [InlineData(
        "keyword ipp-features-supported ipp-everywhere ATTR delete-attribute printer-location",
        "printer-location"
    )]
    public void A_change_that_cannot_hold_is_refused(string change, string mention)
    {
        var changes = IppProfile.Parse<PrinterAttributes>($"ATTR {change}");

        Assert.Contains(mention, Assert.Throws<ArgumentException>(() => Described.By(changes)).Message);
    }

    [Fact]
    public void The_given_view_is_copied()
    {
        var changes = IppProfile.Parse<PrinterAttributes>($"ATTR collection media-col-default {{ {A3Size} }}");
        var description = Described.By(changes);

        changes.Attributes["media-col-default"].Values[0].AsCollection().Clear();

        Assert.Single(changes.Attributes);
        Assert.Contains("29700", description.Capabilities.Attributes["media-col-default"].ToString());
    }

    [SkippableFact]
    public void A_saved_profile_keeps_its_abilities_and_gains_none()
    {
        var text = File.ReadAllText(Prerequisites.Corpus("profiles/ippeveprinter.conf"));
        var profile = IppProfile.Parse<PrinterAttributes>(text);

        var reply = Described.By(profile).Reply();

        Assert.Equal(profile.Texts("media-supported"), reply.Texts("media-supported"));
        Assert.Equal("Reference", reply.PrinterName);
        Assert.False(reply.Attributes.Contains("cover-front-supported"));
        Assert.Contains("ipp-everywhere", reply.Texts("ipp-features-supported"));
        Assert.DoesNotContain("document-access", reply.Texts("job-creation-attributes-supported"));
        Assert.NotEqual(profile.Texts("printer-uuid"), reply.Texts("printer-uuid"));
    }

    [SkippableFact]
    public void No_real_printers_profile_points_to_that_printer()
    {
        var files = Prerequisites.CorpusFiles("messages", "*Get-Printer-Attributes*.rsp.bin");
        var profiles = files
            .Select(file => IppMessage.Decode(File.ReadAllBytes(file)).Get<PrinterAttributes>())
            .Where(profile => profile is { PrinterState: not null, DocumentFormatSupported: not null })
            .ToArray();

        Assert.NotEmpty(profiles);
        foreach (var profile in profiles)
        {
            var reply = Described.By(profile).Reply();
            var uris = reply.Attributes.SelectMany(each => each.Values).Where(value => value.Tag == IppTag.Uri);

            Assert.All(uris, uri => Assert.Matches("^urn:uuid:|//printer.example", uri.AsString()));
            Assert.DoesNotMatch(
                "(^| )(marker-|printer-alert|reference-uri|notify-|job-password|job-retain|job-hold-until-time)",
                string.Join(' ', reply.Attributes.Select(each => each.Name))
            );
            Assert.Equal(PrinterState.Idle, reply.PrinterState);
        }
    }
}
