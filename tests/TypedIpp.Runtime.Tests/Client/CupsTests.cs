namespace TypedIpp.Runtime.Tests.Client;

public class CupsTests
{
    [SkippableFact]
    public async Task A_production_ticket_is_stored_and_reads_back_equal()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var client = new IppClient(cups.Uri);
        var card = new MediaCol { MediaSizeName = Media.IsoA4_210x297mm, MediaType = MediaType.Cardstock };
        var ticket = new JobTemplate
        {
            Copies = 3,
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
            CoverFront = new() { CoverType = CoverType.PrintFront, MediaCol = card },
            CoverBack = new() { CoverType = CoverType.PrintNone, MediaCol = card },
            InsertSheet =
            [
                new()
                {
                    InsertAfterPageNumber = 2,
                    InsertCount = 2,
                    Media = Media.FromName("Tab stock"),
                },
                new() { InsertAfterPageNumber = int.MaxValue, MediaCol = card },
            ],
            Overrides =
            [
                new()
                {
                    Sides = Sides.OneSided,
                    Pages = [new(1, 1), new(5, int.MaxValue)],
                    DocumentNumbers = [1],
                    MediaCol = card,
                },
            ],
        };

        var id = (await client.SendAsync(new PrintJobRequest { Job = ticket, Document = Source.Of("page") }))
            .Get<JobAttributes>()
            .JobId;
        var stored = (
            await client.SendAsync(new GetJobAttributesRequest { Operation = { JobId = id } })
        ).Get<JobAttributes>();

        Assert.All(ticket.Attributes, sent => Assert.Equal(sent.Values, stored.Attributes[sent.Name].Values));
        Assert.Equal(int.MaxValue, stored.Overrides[0].Pages[1].Upper);
    }
}
