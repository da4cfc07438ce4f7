using static TypedIpp.Runtime.Tests.Tickets.TicketText;

namespace TypedIpp.Runtime.Tests.Tickets;

public class MergeTests
{
    private const string Tray = "collection media-col { keyword media-source tray-2 }";
    private const string A4FromTray =
        $"collection media-col {{ keyword media-source tray-2; keyword media-size-name {A4} }}";
    private const string Dimensions = $"collection media-col {{ collection media-size {LetterSize} }}";
    private const string Template = "collection finishings-col { keyword finishing-template punch }";

    [Theory]
    [InlineData("integer copies 1; integer number-up 2", "integer copies 5", "integer copies 5; integer number-up 2")]
    [InlineData(Tray, $"keyword media {A4}", A4FromTray)]
    [InlineData($"keyword media {A4}", Tray, A4FromTray)]
    [InlineData("keyword media tray-2", $"collection media-col {{ keyword media-size-name {A4} }}", A4FromTray)]
    [InlineData(
        $"collection media-col {{ keyword media-source tray-2; collection media-size {LetterSize} }}",
        $"keyword media {A4}",
        A4FromTray
    )]
    [InlineData(Dimensions, $"keyword media {A4}", $"keyword media {A4}")]
    [InlineData($"keyword media {A4}", Dimensions, Dimensions)]
    [InlineData(Tray, "name media Letterhead", "name media Letterhead")]
    [InlineData(
        Dimensions,
        "collection media-col { collection media-size { integer x-dimension 9 } }",
        "collection media-col { collection media-size { integer x-dimension 9 } }"
    )]
    [InlineData("enum finishings 4,5", "enum finishings 10", "enum finishings 10")]
    [InlineData("enum finishings 4", Template, Template)]
    [InlineData(Template, "enum finishings 4", "enum finishings 4")]
    [InlineData("integer copies 9; integer proof-copies 3", "integer copies 2", "integer copies 2")]
    [InlineData(
        "integer copies 9; integer proof-copies 3",
        "integer job-pages-per-set 2",
        "integer job-pages-per-set 2"
    )]
    [InlineData(
        "keyword sheet-collate uncollated",
        "keyword multiple-document-handling separate-documents-collated-copies",
        "keyword multiple-document-handling separate-documents-collated-copies"
    )]
    [InlineData(
        $"collection cover-front {{ keyword cover-type print-front; {Tray} }}",
        $"collection cover-front {{ keyword media {A4} }}",
        $"collection cover-front {{ keyword cover-type print-front; {A4FromTray} }}"
    )]
    [InlineData("integer proof-copies 3", "integer number-up 2", "integer proof-copies 3; integer number-up 2")]
    public void The_choices_win_and_the_rest_stays(string preset, string choices, string expected) =>
        AssertSame(expected, Job(preset).Merge(Job(choices)));

    [Fact]
    public void Two_legal_tickets_merge_to_a_legal_one_with_all_the_choices()
    {
        var tickets = new RandomTickets(seed: 1);
        for (var i = 0; i < 1000; i++)
        {
            var preset = tickets.Next();
            var choices = tickets.Next();
            var before = $"{preset} | {choices}";

            var merged = preset.Merge(choices);

            Assert.DoesNotContain(merged.Validate(), violation => violation.Id != "IPP2011");
            Assert.True(
                Leaves(choices.Attributes).ToHashSet().IsSubsetOf(Leaves(merged.Attributes)),
                $"{before} | {merged}"
            );
            Assert.True(preset.Merge(new()).ContentEquals(preset));
            Assert.True(preset.Merge(preset).ContentEquals(preset));

            merged.MediaCol?.Attributes.Clear();
            merged.CoverFront?.Attributes.Clear();
            Assert.Equal(before, $"{preset} | {choices}");
        }
    }

    // A value of "media" may have moved into any member of "media-col".
    private static IEnumerable<string> Leaves(IppAttributeCollection attributes) =>
        attributes.SelectMany(attribute =>
            attribute.Values.SelectMany(value =>
                (value.AsCollection() is { } members ? Leaves(members) : [value.ToString()]).Select(leaf =>
                    attribute.Name.StartsWith("media", StringComparison.Ordinal) ? leaf : $"{attribute.Name}/{leaf}"
                )
            )
        );
}
