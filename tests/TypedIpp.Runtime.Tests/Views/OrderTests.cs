namespace TypedIpp.Runtime.Tests.Views;

public class OrderTests
{
    [Fact]
    public void Charset_language_and_target_come_first()
    {
        var request = new CancelJobRequest
        {
            Operation =
            {
                RequestingUserName = "u",
                JobId = 4,
                Message = "m",
                PrinterUri = new Uri("ipp://p.example/"),
            },
        };

        Assert.Equal(
            [
                "attributes-charset",
                "attributes-natural-language",
                "printer-uri",
                "job-id",
                "requesting-user-name",
                "message",
            ],
            Names(IppMessage.Decode(request.ToMessage().Encode()).Groups[0].Attributes)
        );
    }

    [Fact]
    public void The_selectors_of_an_override_come_first()
    {
        var job = new JobTemplate
        {
            Overrides =
            [
                new()
                {
                    Sides = Sides.OneSided,
                    DocumentCopies = [1],
                    NumberUp = 2,
                    Pages = [1],
                    DocumentNumbers = [1],
                },
            ],
        };

        var sent = IppMessage.Decode(new IppMessage(0).Add(job).Encode()).Get<JobTemplate>();

        Assert.Equal(
            ["pages", "document-numbers", "document-copies", "sides", "number-up"],
            Names(sent.Overrides[0].Attributes)
        );
    }

    [Fact]
    public void So_they_do_in_an_override_built_without_a_view()
    {
        var members = new IppAttributeCollection { { "number-up", 2 }, { "pages", new IppRange(1, 1) } };

        new JobTemplate().Attributes.Set("overrides", IppValue.FromCollection(members));

        Assert.Equal(["pages", "number-up"], Names(members));
    }

    [Fact]
    public void Received_attributes_keep_their_order()
    {
        var bytes = WireBuilder
            .JobReply()
            .Open("overrides")
            .Member("number-up")
            .Add(0x21, "", 2)
            .Member("pages")
            .Range("", 1, 1)
            .Close()
            .End();

        var message = IppMessage.Decode(bytes);

        Assert.Equal(["number-up", "pages"], Names(message.Get<JobAttributes>().Overrides[0].Attributes));
        Assert.Equal(bytes, message.Encode());
    }

    private static IEnumerable<string> Names(IppAttributeCollection attributes) =>
        attributes.Select(attribute => attribute.Name);
}
