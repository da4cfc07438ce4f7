using System.Numerics;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>
/// Compares the proof with CUPS's pdftopdf filter. That leaves margins and stores a turned side as portrait, so the
/// comparison is of the cell that each page is in, with the side held so that the page reads upright.
/// </summary>
public sealed class ProofPeerTests : IDisposable
{
    private static readonly Dictionary<string, string> Directions = new()
    {
        ["toright-tobottom"] = "lrtb",
        ["toright-totop"] = "lrbt",
        ["toleft-tobottom"] = "rltb",
        ["toleft-totop"] = "rlbt",
        ["tobottom-toright"] = "tblr",
        ["tobottom-toleft"] = "tbrl",
        ["totop-toright"] = "btlr",
        ["totop-toleft"] = "btrl",
    };

    private readonly ProofFiles _proof = new();

    public void Dispose() => _proof.Dispose();

    [SkippableTheory]
    [InlineData(2, 2, 1)]
    [InlineData(4, 2, 2)]
    [InlineData(6, 3, 2)]
    [InlineData(9, 3, 3)]
    [InlineData(16, 4, 4)]
    public async Task Number_up_agrees_in_every_direction(int numberUp, int columns, int rows)
    {
        foreach (var (direction, layout) in Directions)
        {
            var ticket = $"integer number-up {numberUp}; keyword presentation-direction-number-up {direction}";
            var options = $"number-up={numberUp} number-up-layout={layout}";
            await AssertAgreesAsync(ticket, options, numberUp + 1, new Vector2(columns, rows));
        }
    }

    [SkippableTheory]
    [InlineData(4)]
    [InlineData(7)]
    [InlineData(12)]
    public Task A_booklet_agrees(int pages) =>
        AssertAgreesAsync("keyword imposition-template signature", "booklet=on", pages, new Vector2(2, 1));

    [SkippableTheory]
    [InlineData("rangeOfInteger page-ranges 2-3,5-5", "page-ranges=2-3,5", 1)]
    [InlineData("keyword sheet-collate collated", "Collate=true", 3)]
    [InlineData("keyword sheet-collate uncollated", "Collate=false", 3)]
    [InlineData("keyword sides two-sided-long-edge", "Collate=true sides=two-sided-long-edge", 2)]
    public Task The_order_of_pages_agrees(string ticket, string options, int copies) =>
        AssertAgreesAsync($"{ticket}; integer copies {copies}", options, pages: 5, Vector2.One, copies);

    private static string Describe(ShownPage side, Vector2 grid)
    {
        var words = side.Words.Select(word => word.Text).Where(text => text[0] != '^').Order(StringComparer.Ordinal);
        return string.Join(" ", words.Select(word => $"{word}@{CellOf(side, word, grid)}"));
    }

    private static (int Column, int Row) CellOf(ShownPage side, string word, Vector2 grid)
    {
        var up = Vector2.Normalize(side.UpOf(word));
        var right = new Vector2(up.Y, -up.X);
        var fromCentre = (side.CentreOf(word) / side.Size) - new Vector2(0.5f);
        var column = (0.5 + Vector2.Dot(fromCentre, right)) * grid.X;
        var row = (0.5 - Vector2.Dot(fromCentre, up)) * grid.Y;
        return ((int)column, (int)row);
    }

    private async Task AssertAgreesAsync(string ticket, string options, int pages, Vector2 grid, int copies = 1)
    {
        var filter = Prerequisites.InstalledFile("/usr/lib/cups/filter/pdftopdf", "cups-filters-core-drivers");

        // pdftopdf joins a page's streams with nothing between them.
        var document = new TestPdf { StreamEnd = "\n" }.Pages(pages);
        var ours = await _proof.ProveAsync($"keyword media iso_a4_210x297mm; {ticket}", document, "--all-copies");

        var script = $"{filter} 1 user title {copies} 'media=A4 {options}' a.pdf > peer.pdf";
        (await Processes.RunAsync("sh", ["-c", script], _proof.Files.Root)).Succeeded();
        var theirs = await Poppler.ReadAsync(_proof.Files.PathOf("peer.pdf"));

        Assert.Equal(theirs.Select(side => Describe(side, grid)), ours.Select(side => Describe(side, grid)));
    }
}
