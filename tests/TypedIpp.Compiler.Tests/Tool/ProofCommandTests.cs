using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Pdf.IO;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tool;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>Which sheets a proof has, what it costs, and how it fails.</summary>
public sealed class ProofCommandTests : IDisposable
{
    private const string A4 = "keyword media iso_a4_210x297mm;";
    private const string Separators = "collection separator-sheets { MEMBER keyword separator-sheets-type ";
    private const string SecondCopyTwoUp = """
        collection overrides { MEMBER rangeOfInteger pages 1-2 MEMBER rangeOfInteger document-copies 2-2 MEMBER integer number-up 2 }
        """;

    private readonly ProofFiles _proof = new();

    public void Dispose() => _proof.Dispose();

    [Fact]
    public async Task Documents_are_counted_without_a_proof()
    {
        var ticket = _proof.Ticket(A4);
        var first = _proof.Files.Write("a.pdf", new TestPdf().Pages(3).ToBytes());
        var second = _proof.Files.Write("b.pdf", new TestPdf().Pages(2).ToBytes());

        var counted = await ToolRun.OfAsync("plan", ticket, "--document", first, "--document", second);

        Assert.Equal(0, counted.ExitCode);
        Assert.Equal(await ToolRun.OfAsync("plan", ticket, "--pages", "3,2"), counted);
    }

    [SkippableFact]
    public async Task Extra_sheets_are_in_place_and_tinted_and_blank_backs_are_kept()
    {
        const string Ticket = """
            keyword sides two-sided-long-edge; integer copies 9; keyword job-sheets job-start-sheet;
            collection cover-front { MEMBER keyword cover-type print-front MEMBER collection media-col { MEMBER keyword media-color blue } };
            collection insert-sheet { MEMBER integer insert-after-page-number 3 MEMBER integer insert-count 2 MEMBER name media Yellow };
            """;
        var document = new TestPdf().Page(content: "1 g 0 742 100 100 re f").Pages(3);

        var sides = await _proof.ProveAsync(A4 + Ticket + Separators + "slip-sheets }", document);

        Assert.Equal("Job,sheet - a1 - a2 a3 Insert - Insert - a4 - Separator -", TextOf(sides));
        Assert.True(await Poppler.ColourAsync(_proof.Proof, 1) is [< 255, < 255, < 255]);
        Assert.True(await Poppler.ColourAsync(_proof.Proof, 3) is [< 200, < 230, 255]);
        Assert.True(await Poppler.ColourAsync(_proof.Proof, 5) is [255, 255, 255]);
        Assert.True(await Poppler.ColourAsync(_proof.Proof, 8) is [255, 255, < 200]);
    }

    [SkippableTheory]
    [InlineData("", "a1 a2")]
    [InlineData(SecondCopyTwoUp, "a1 a2 a1,a2")]
    [InlineData(Separators + "start-sheet };" + SecondCopyTwoUp, "Separator a1 a2 Separator a1,a2")]
    [InlineData(Separators + "end-sheet };" + SecondCopyTwoUp, "a1 a2 Separator a1,a2 Separator")]
    [InlineData(Separators + "both-sheets }", "Separator a1 a2 Separator")]
    [InlineData("keyword sheet-collate uncollated", "a1 a2")]
    [InlineData("keyword sheet-collate uncollated;" + Separators + "end-sheet }", "a1 Separator a2 Separator")]
    [InlineData("keyword sheet-collate uncollated; integer proof-copies 2", "a1 a2")]
    [InlineData("integer proof-copies 2;" + Separators + "start-sheet }", "Separator a1 a2")]
    [InlineData("collection proof-print { MEMBER integer proof-print-copies 2 MEMBER name media Pink }", "a1 a2 a1 a2")]
    [InlineData("integer job-pages-per-set 1;" + Separators + "slip-sheets }", "a1 Separator a2")]
    [InlineData("integer job-pages-per-set 1;" + Separators + "end-sheet }", "a1 Separator a2 Separator")]
    public async Task Each_distinct_set_is_shown_once(string ticket, string expected)
    {
        var sides = await _proof.ProveAsync(A4 + "integer copies 5;" + ticket, new TestPdf().Pages(2));

        Assert.Equal(expected, TextOf(sides));
    }

    [SkippableFact]
    public async Task All_copies_share_one_store_of_each_page()
    {
        var second = _proof.Files.Write("b.pdf", new TestPdf("b").Page().ToBytes());
        string[] more = ["--document", second, "--all-copies"];

        var sides = await _proof.ProveAsync(A4 + "integer copies 3;" + SecondCopyTwoUp, new TestPdf().Pages(2), more);

        Assert.Equal("a1 a2 b1 a1,a2 b1 a1 a2 b1", TextOf(sides));
        Assert.Equal(3, CountInProof(@"/Subtype\s*/Form"));
        Assert.Equal(2, CountInProof("/Courier"));
    }

    [Fact]
    public async Task A_proof_comes_with_the_notices()
    {
        var run = await _proof.RunAsync(A4 + "integer force-front-side 9", new TestPdf().Page().ToBytes());

        Assert.Contains("Notices:\n  force-front-side: ", run.Output);
    }

    [Fact]
    public async Task A_thousand_pages_in_500_copies_make_no_more_than_in_two()
    {
        var document = new TestPdf().Pages(1000).ToBytes();
        var costs = new List<(long Bytes, int Objects, int Pages, int Forms)>();
        foreach (var copies in new[] { 2, 500, int.MaxValue })
        {
            var run = await _proof.RunAsync($"{A4} integer copies {copies}", document);
            Assert.Equal(0, run.ExitCode);

            var bytes = new FileInfo(_proof.Proof).Length;
            costs.Add((bytes, CountInProof("endobj"), CountInProof(@"/Type\s*/Page\b"), CountInProof("/Form")));
        }

        var cost = Assert.Single(costs.Distinct());
        Assert.Equal((1000, 1000), (cost.Pages, cost.Forms));
    }

    [Fact]
    public async Task A_proof_of_too_many_pages_is_refused()
    {
        var run = await _proof.RunAsync(A4 + "integer copies 2000000", new TestPdf().Page().ToBytes(), "--all-copies");

        Assert.Equal(
            new ToolRun(2, "", "typed-ipp: The proof would have 2000000 pages, and 1000000 is the most.\n"),
            run
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Progress_is_shown_only_on_a_terminal(bool isTerminal)
    {
        var document = _proof.Files.Write("a.pdf", new TestPdf().Pages(4).ToBytes());
        using var error = new StringWriter();
        var terminal = new Terminal(TextWriter.Null, error) { IsInteractive = isTerminal };

        await CommandLine.RunAsync(
            ["plan", _proof.Ticket(A4), "--document", document, "--pdf", _proof.Proof],
            terminal
        );

        Assert.Matches(isTerminal ? "\rProof: page 2 of 4\r.*\r +\r$" : "^$", error.ToString());
    }

    [Theory]
    [InlineData("empty", "a.pdf is empty.")]
    [InlineData("text", "a.pdf is not a PDF")]
    [InlineData("cut", "a.pdf is a damaged PDF: it is cut short.")]
    [InlineData("no objects", "a.pdf is a damaged PDF: Its index of objects, or an object in it, is broken. Open it")]
    [InlineData("no size", "a.pdf is a damaged PDF: Page 1 has no size.")]
    [InlineData("no content", "a.pdf is a damaged PDF: page 2 cannot be read.")]
    [InlineData("bad content", "a.pdf is a damaged PDF: page 2 cannot be read.")]
    [InlineData("password", "a.pdf is encrypted, and needs a password.")]
    [InlineData("no pages", "a.pdf has no pages.")]
    public async Task A_bad_document_is_named_and_the_old_proof_stays(string fault, string message)
    {
        _proof.Files.Write("proof.pdf", "old");

        var run = await _proof.RunAsync(A4, DocumentWith(fault));

        Assert.Contains(message, run.Error);
        Assert.Equal(1, run.ExitCode);
        Assert.Equal("old", await File.ReadAllTextAsync(_proof.Proof));
        Assert.Equal(3, Directory.GetFiles(_proof.Files.Root).Length);
    }

    [SkippableTheory]
    [InlineData("AESV2")]
    [InlineData("AESV3")]
    public async Task An_encrypted_document_that_opens_without_a_password_is_read(string cipher)
    {
        var document = Encrypted(userPassword: "", cipher);
        Assert.Contains(cipher, Encoding.Latin1.GetString(document));

        var run = await _proof.RunAsync(A4, document);

        Assert.Equal("", run.Error);
        Assert.Equal("a1", TextOf(await Poppler.ReadAsync(_proof.Proof)));
    }

    [Theory]
    [InlineData("--document a.pdf --pdf a.pdf", "which is an input")]
    [InlineData("--document a.pdf --pdf ticket.txt", "which is an input")]
    [InlineData("--document a.pdf --svg a.pdf", "which is an input")]
    [InlineData("--document link.pdf --pdf a.pdf", "which is an input")]
    [InlineData("--document a.pdf --pdf here/a.pdf", "which is an input")]
    [InlineData("--document a.pdf --pdf b.pdf --svg b.pdf", "both name")]
    [InlineData("--document a.pdf --pdf missing/b.pdf", "There is no folder")]
    [InlineData("--document b.pdf", "There is no file")]
    [InlineData("--document a.pdf --all-copies", "--all-copies needs --pdf")]
    [InlineData("--document a.pdf --pages 1", "either --pages or --document")]
    [InlineData("--json", "either --pages or --document")]
    [InlineData("--pages 1 --pdf b.pdf", "--pdf needs the documents")]
    public async Task Misuse_is_named_and_no_input_changes(string options, string message)
    {
        var bytes = new TestPdf().Page().ToBytes();
        var document = _proof.Files.Write("a.pdf", bytes);
        File.CreateSymbolicLink(_proof.Files.PathOf("link.pdf"), "a.pdf");
        Directory.CreateSymbolicLink(_proof.Files.PathOf("here"), ".");
        var arguments = options.Split(' ').Select(word => word.Contains('.') ? _proof.Files.PathOf(word) : word);

        var run = await ToolRun.OfAsync(["plan", _proof.Ticket(A4), .. arguments]);

        Assert.Contains(message, run.Error);
        Assert.Equal(2, run.ExitCode);
        Assert.Equal(bytes, await File.ReadAllBytesAsync(document));
    }

    private static string TextOf(ShownPage[] sides) => string.Join(" ", sides.Select(side => side.Text));

    private static byte[] DocumentWith(string fault) =>
        fault switch
        {
            "empty" => [],
            "text" => "Dear printer"u8.ToArray(),
            "cut" => new TestPdf().Pages(3).ToBytes()[..500],
            "no objects" => "%PDF-1.4\nstartxref\n3\n%%EOF\n"u8.ToArray(),
            "no size" => new TestPdf { Inherited = "" }
                .Page()
                .ToBytes(),
            "no content" => new TestPdf().Page().RawPage("/Contents 3 0 R").ToBytes(),
            "bad content" => WithUnreadableContent(),
            "password" => Encrypted("secret"),
            _ => new TestPdf().ToBytes(),
        };

    private static byte[] WithUnreadableContent()
    {
        var document = new TestPdf().Page();
        var content = document.Stream("This was never compressed.", "/Filter/FlateDecode");
        return document.RawPage($"/Contents {content} 0 R").ToBytes();
    }

    private static byte[] Encrypted(string userPassword, string cipher = "AESV2")
    {
        using var document = PdfReader.Open(new MemoryStream(new TestPdf().Page().ToBytes()));
        document.SecuritySettings.UserPassword = userPassword;
        document.SecuritySettings.OwnerPassword = "owner";
        if (cipher == "AESV3")
            document.SecurityHandler.SetEncryptionToV5();
        else
            document.SecurityHandler.SetEncryptionToV4UsingAES();

        using var encrypted = new MemoryStream();
        document.Save(encrypted);
        return encrypted.ToArray();
    }

    private int CountInProof(string pattern) => Regex.Count(File.ReadAllText(_proof.Proof, Encoding.Latin1), pattern);
}
