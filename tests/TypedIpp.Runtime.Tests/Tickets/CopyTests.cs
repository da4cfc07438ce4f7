using TypedIpp.Runtime.Tests.Codec;
using static TypedIpp.Runtime.Tests.Tickets.TicketText;

namespace TypedIpp.Runtime.Tests.Tickets;

public class CopyTests
{
    [Fact]
    public void A_clone_shares_no_collection_whether_built_or_received()
    {
        var built = new JobTemplate
        {
            Overrides =
            [
                new()
                {
                    Pages = [1],
                    MediaCol = new() { MediaSource = "main" },
                },
            ],
        };
        var message = new IppMessage(2, 1);
        message.Add(built);

        foreach (var original in new[] { built, IppMessage.Decode(message.Encode()).Get<JobTemplate>() })
        {
            var medium = original.Overrides[0].MediaCol;
            var copy = original.Clone();
            Assert.True(copy.ContentEquals(original));

            copy.Overrides[0].MediaCol.MediaSource = "top";
            Assert.Equal("media-source=main", medium.ToString());
            Assert.False(copy.ContentEquals(original));
        }
    }

    [SkippableFact]
    public void A_clone_of_each_real_group_encodes_to_the_same_bytes()
    {
        Assert.All(CorpusTests.Replies(), bytes =>
        {
            var message = IppMessage.Decode(bytes);
            for (var i = 0; i < message.Groups.Count; i++)
            {
                var original = new PrinterAttributes(message.Groups[i].Attributes);
                var copy = original.Clone();
                Assert.True(copy.ContentEquals(original));
                message.Groups[i] = new IppGroup(message.Groups[i].Tag, copy.Attributes);
            }

            Assert.Equal(bytes, message.Encode());
        });
    }

    [Fact]
    public void A_collection_that_contains_itself_is_refused()
    {
        var job = new JobTemplate();
        job.Attributes.Set("loop", IppValue.FromCollection(job.Attributes));

        Assert.Throws<InvalidOperationException>(() => job.Clone());
    }

    [Fact]
    public void A_request_is_cloned_with_its_groups()
    {
        var request = new PrintJobRequest
        {
            RequestId = 7,
            Operation = { JobName = "a" },
            Job = { Copies = 2 },
            Subscriptions = [new() { NotifyPullMethod = "ippget" }],
        };
        var bytes = request.ToMessage().Encode();

        var copy = request.Clone();
        Assert.Equal(bytes, copy.ToMessage().Encode());

        copy.Job.Copies = 3;
        copy.Subscriptions[0].NotifyPullMethod = null;
        Assert.Equal(bytes, request.ToMessage().Encode());
    }

    [Theory]
    [InlineData("integer copies 2; keyword sides one-sided", "keyword sides one-sided; integer copies 2", true)]
    [InlineData("collection a { integer b 1; keyword c d }", "collection a { name c d; integer b 1 }", true)]
    [InlineData("keyword media a", "text media a", false)]
    [InlineData("keyword media a", "name media A", false)]
    [InlineData("enum finishings 4,5", "enum finishings 5,4", false)]
    [InlineData("integer a 1", "enum a 1", false)]
    [InlineData("no-value media", "", false)]
    [InlineData("no-value media", "unknown media", false)]
    public void Content_is_compared_both_ways(string one, string other, bool areSame)
    {
        Assert.Equal(areSame, Job(one).ContentEquals(Job(other)));
        Assert.Equal(areSame, Job(other).ContentEquals(Job(one)));
        Assert.False(Job(one).ContentEquals(null));
    }

    [SkippableFact]
    public void Every_real_medium_and_finishing_gives_a_legal_ticket()
    {
        var count = 0;
        foreach (var printer in FitPropertyTests.Printers())
        {
            var media = (printer.MediaColDatabase ?? [])
                .Select(entry => entry.ToMediaCol())
                .Concat((printer.MediaColReady ?? []).Select(entry => entry.ToMediaCol()))
                .Append(printer.MediaColDefault?.ToMediaCol());
            var finishings = (printer.FinishingsColDatabase ?? []).Concat(printer.FinishingsColReady ?? []);
            var tickets = media
                .Select(medium => new JobTemplate { MediaCol = medium })
                .Concat(finishings.Select(entry => new JobTemplate { FinishingsCol = [entry.ToFinishingsCol()] }))
                .ToArray();

            Assert.DoesNotContain(tickets.SelectMany(job => job.Validate()), found =>
                found.Severity == IppSeverity.Error
            );

            var sizes = printer
                .Attributes.Where(attribute =>
                    attribute.Name is "media-col-database" or "media-col-ready" or "media-col-default"
                )
                .SelectMany(attribute => attribute.Values)
                .Select(entry => entry.AsCollection()?["media-size"]?.Values[0].AsCollection());
            var fixedSizes = sizes.Count(size => size?.Count(side => side.Values[0].AsInteger() >= 0) == 2);
            Assert.Equal(fixedSizes, tickets.Count(job => job.MediaCol?.MediaSize is not null));
            count += fixedSizes;
        }

        Assert.InRange(count, 1, int.MaxValue);
    }

    // PWG 5100.7 §6.3.1 and §6.9.36.
    [Theory]
    [InlineData($"keyword media-size-name {A4}; collection media-size {A4Size}", $"collection media-size {A4Size}")]
    [InlineData($"keyword media-size-name {A4}; unknown media-size", $"keyword media-size-name {A4}")]
    [InlineData(
        "integer acme 1; collection media-source-properties { enum media-source-feed-orientation 3 }",
        "integer acme 1"
    )]
    [InlineData(
        "keyword media-source main; no-value media-type; integer media-top-margin -1",
        "keyword media-source main"
    )]
    [InlineData(
        "collection media-size { rangeOfInteger x-dimension 21000-21000; integer y-dimension 29700 }",
        $"collection media-size {A4Size}"
    )]
    [InlineData(
        "collection media-size { integer x-dimension 21000; rangeOfInteger y-dimension 100-90000 };"
            + " keyword media-size-name custom_max_210x900mm; keyword media-source main-roll",
        "keyword media-source main-roll"
    )]
    [InlineData(
        $"collection media-size {{ integer x-dimension 21000; integer y-dimension 29700; name media-size-name {A4} }}",
        $"collection media-size {A4Size}"
    )]
    public void An_entry_keeps_only_what_a_ticket_may_say(string entry, string expected)
    {
        var printer = Printer(
            $"collection media-col-database {{ {entry} }}; collection media-col-default {{ {entry} }}"
        );

        AssertSame(
            $"collection media-col {{ {expected} }}",
            new() { MediaCol = printer.MediaColDatabase[0].ToMediaCol() }
        );
        AssertSame($"collection media-col {{ {expected} }}", new() { MediaCol = printer.MediaColDefault.ToMediaCol() });
    }

    [Fact]
    public void A_printers_default_in_a_ticket_is_told_of_ToMediaCol()
    {
        var message = new IppMessage(0, 1);
        message.Add(
            Printer($"collection media-col-default {{ keyword media-size-name {A4}; collection media-size {A4Size} }}")
        );
        var printer = IppMessage.Decode(message.Encode()).Get<PrinterAttributes>();

        var violation = Assert.Single(new JobTemplate { MediaCol = printer.MediaColDefault }.Validate());

        Assert.Contains("ToMediaCol()", violation.Message);
        Assert.DoesNotContain("ToMediaCol()", violation.StatusMessage);
    }
}
