using System.Diagnostics.Contracts;
using static TypedIpp.Runtime.Tests.Tickets.TicketText;

namespace TypedIpp.Runtime.Tests.Tickets;

public class EverydayTicketTests
{
    private const string Keyed = "collection media-col { keyword media-key k; keyword media-source main }";

    [Theory]
    [InlineData($"keyword media {A4}", $"keyword media-source main; keyword media-size-name {A4}")]
    [InlineData("collection media-col { keyword media-source top }", "keyword media-source top")]
    [InlineData("collection media-col { keyword media-source main }", "keyword media-key k; keyword media-source main")]
    [InlineData("collection media-col { keyword media-key k }", "keyword media-key k; keyword media-source main")]
    [InlineData("collection media-col { keyword media-key other }", "keyword media-key other")]
    public void A_key_is_never_merged_with_another_medium(string choices, string members) =>
        AssertSame($"collection media-col {{ {members} }}", Job(Keyed).Merge(Job(choices)));

    [Theory]
    [InlineData("keyword media-key k; keyword media-source main", "keyword media-source main")]
    [InlineData("keyword media-key k", "keyword media-key k")]
    public void An_entry_keeps_its_key_only_if_it_has_nothing_else(string entry, string members)
    {
        var medium = Printer($"collection media-col-ready {{ {entry} }}").MediaColReady[0].ToMediaCol();

        AssertSame($"collection media-col {{ {members} }}", new() { MediaCol = medium });
    }

    [SkippableFact]
    public void Every_real_printer_supports_its_own_media()
    {
        var count = 0;
        foreach (var printer in FitPropertyTests.Printers())
        {
            var ready = (printer.MediaColReady ?? []).Select(entry => entry.ToMediaCol());
            var media = ready.Concat((printer.MediaColDatabase ?? []).Select(entry => entry.ToMediaCol()));
            var violations = media.SelectMany(medium => new JobTemplate { MediaCol = medium }.Validate(printer));

            Assert.Empty(violations);
            count += media.Count();
        }

        Assert.True(count > 0);
    }

    [Theory]
    [InlineData("A4")]
    [InlineData("IsoA4_210x297mm")]
    public void Fitting_reads_everyday_words(string size)
    {
        var printer = Printer(
            $"keyword media-supported {Letter},{A4}; keyword media-default {Letter}; "
                + "keyword sides-supported one-sided,two-sided-long-edge; keyword sides-default one-sided"
        );

        var (ticket, changes) = new JobTemplate { Media = size, Sides = "duplex" }.FitTo(printer);

        AssertSame($"keyword media {A4}; keyword sides two-sided-long-edge", ticket);
        Assert.Equal(2, changes.Count);
    }

    [Theory]
    [InlineData("sides", "two-sided-short-edge", "one-sided", "two-sided-long-edge", "two-sided-long-edge")]
    [InlineData("output-bin", "tray-2", "auto", "tray-1", "auto")]
    [InlineData("output-bin", "face-up", "auto", "face-down", "auto")]
    [InlineData("output-bin", "acme-side-bin-2", "auto", "acme-side-bin-1", "auto")]
    public void Fitting_prefers_only_a_true_variant_to_the_default(
        string name,
        string wanted,
        string usual,
        string other,
        string expected
    )
    {
        var printer = Printer($"keyword {name}-supported {usual},{other}; keyword {name}-default {usual}");

        AssertSame($"keyword {name} {expected}", Job($"keyword {name} {wanted}").FitTo(printer).Ticket);
    }

    [Fact]
    public void A_shallow_clone_shares_only_collections()
    {
        var ticket = new JobTemplate
        {
            Copies = 1,
            MediaCol = new() { MediaSource = MediaSource.Main },
        };

        var copy = ticket.Clone(deep: false);
        copy.Copies = 2;
        copy.MediaCol.MediaSource = MediaSource.Top;

        AssertSame("integer copies 1; collection media-col { keyword media-source top }", ticket);
    }

    [Fact]
    public void A_clone_of_a_received_group_keeps_its_order_as_the_original_does()
    {
        byte[] language = [0x48, 0, 27, .. "attributes-natural-language"u8, 0, 2, .. "en"u8];
        byte[] charset = [0x47, 0, 18, .. "attributes-charset"u8, 0, 5, .. "utf-8"u8];
        byte[] bytes = [2, 0, 0, 0, 0, 0, 0, 1, 1, .. language, .. charset, 3];
        var received = IppMessage.Decode(bytes).Get<OperationAttributes>();

        Assert.Equal(received.ToJson(), received.Clone().ToJson());
    }

    [Theory]
    [InlineData(typeof(IppTickets), "Clone")]
    [InlineData(typeof(IppTickets), "Merge")]
    [InlineData(typeof(IppTickets), "FitTo")]
    [InlineData(typeof(IppTicketRequests), "Clone")]
    public void Methods_whose_result_must_be_used_are_pure_in_the_assembly(Type type, string method) =>
        Assert.True(type.GetMethod(method).IsDefined(typeof(PureAttribute), inherit: false));

    [Fact]
    public void The_response_to_a_print_has_its_document()
    {
        var message = new IppMessage(0, 1);
        message.Add(new DocumentAttributes { DocumentNumber = 1 });

        Assert.Equal(1, new PrintJobResponse(message).DocumentAttributes.DocumentNumber);
        Assert.Equal(1, new PrintUriResponse(message).DocumentAttributes.DocumentNumber);
    }
}
