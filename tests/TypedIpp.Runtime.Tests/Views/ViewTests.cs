namespace TypedIpp.Runtime.Tests.Views;

public class ViewTests
{
    [Fact]
    public void Nested_objects_are_ordinary_references()
    {
        var media = new MediaCol();
        var job = new JobTemplate
        {
            MediaCol = media,
            CoverFront = new() { MediaCol = media },
        };

        media.MediaSource = MediaSource.Tray2;

        Assert.Same(media, job.MediaCol);
        Assert.Equal(MediaSource.Tray2, job.CoverFront.MediaCol.MediaSource);
    }

    [Fact]
    public void Assigning_null_removes_the_attribute()
    {
        var job = new JobTemplate
        {
            Copies = 2,
            Media = "x",
            Sides = Sides.OneSided,
            Finishings = [Finishings.Staple],
            MediaCol = new(),
            JobAccountId = "a",
        };

        (job.Copies, job.Media, job.Sides, job.Finishings, job.MediaCol, job.JobAccountId) = (
            null,
            (string)null,
            null,
            null,
            null,
            null
        );

        Assert.Empty(job.Attributes);
    }

    [Fact]
    public void A_setter_copies_its_list()
    {
        var pages = new List<int> { 1 };
        var job = new JobTemplate { ForceFrontSide = pages };

        pages.Add(2);

        Assert.Equal([1], job.ForceFrontSide);
    }

    [Fact]
    public void A_null_in_a_list_is_refused() =>
        Assert.Throws<ArgumentException>(() => new JobTemplate { Overrides = [null] });

    [Fact]
    public void Keywords_and_enums_are_open()
    {
        var job = new JobTemplate { Sides = "acme-three-sided", Finishings = [(Finishings)0x40000001] };

        Assert.Equal("acme-three-sided", job.Sides.ToString());
        Assert.Equal(0x40000001, job.Attributes["finishings"].Values[0].AsInteger());
        Assert.True(Sides.OneSided == "one-sided");
        Assert.NotEqual(Sides.OneSided, Sides.TwoSidedLongEdge);
    }

    [Fact]
    public void The_store_takes_any_attribute_but_no_name_twice()
    {
        var store = new JobTemplate { Copies = 1 }.Attributes;

        store.Add("acme-foil", true);
        store["copies"] = new IppAttribute("copies", 3);

        Assert.Throws<ArgumentException>(() => store.Add("acme-foil", false));
        Assert.Equal("copies=3 acme-foil=true", store.ToString());
        Assert.Null(store["sides"]);
    }

    [Fact]
    public void A_message_does_not_change_the_request_that_made_it()
    {
        var request = new GetJobsRequest();

        request.ToMessage().Get<OperationAttributes>().Limit = 1;

        Assert.Empty(request.Operation.Attributes);
    }

    [Fact]
    public void Values_are_equal_by_content_whether_built_or_received()
    {
        var bytes = WireBuilder
            .JobReply()
            .Open("media-col")
            .Member("media-type")
            .Add(0x44, "", "labels")
            .Member("media-top-margin")
            .Add(0x21, "", 0)
            .Close()
            .End();
        var received = IppMessage.Decode(bytes).Groups[1].Attributes["media-col"].Values[0];
        var built = new MediaCol { MediaTopMargin = 0, MediaType = MediaType.Labels };

        Assert.Equal(IppValue.FromCollection(built.Attributes), received);
        Assert.Equal(IppValue.FromCollection(built.Attributes).GetHashCode(), received.GetHashCode());
        Assert.NotEqual(IppValue.FromKeyword("a"), IppValue.FromName("a"));
    }

    [Fact]
    public void A_descriptor_tells_what_is_registered()
    {
        var width = IppModel
            .Schema.Describe(IppGroupTag.Job, "media-col")
            .FindMember("media-size")
            .FindMember("x-dimension");

        Assert.Equal(("integer(1:MAX)", false), (width.Syntax, width.IsSet));
        Assert.Equal([IppTag.Keyword, IppTag.Name], IppModel.Schema.Describe(IppGroupTag.Job, "media").Tags);
        Assert.Equal("idle", IppModel.Schema.Describe(IppGroupTag.Printer, "printer-state").FindEnumName(3));
        Assert.Null(IppModel.Schema.Describe(IppGroupTag.Printer, "media"));
    }

    [Fact]
    public void A_violation_names_its_place_source_and_status()
    {
        var job = new JobTemplate
        {
            Overrides =
            [
                new()
                {
                    Pages = [1],
                    MediaCol = new(),
                    Media = "iso_a4_210x297mm",
                },
            ],
        };

        var violation = Assert.Single(job.Validate());

        Assert.Equal(
            ("IPP1001", "overrides[0].media", "PWG 5100.7 §6.3.1", 0x040E),
            (violation.Id, violation.Path, violation.Reference, violation.Status)
        );
        Assert.Equal(
            "\"media\" cannot be sent with \"media-col\" (PWG 5100.7 §6.3.1). Put a paper size into MediaCol.MediaSizeName instead of Media, or remove one of the two.",
            violation.Message
        );
    }
}
