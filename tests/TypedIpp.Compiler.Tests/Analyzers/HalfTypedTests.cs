using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class HalfTypedTests
{
    private const string Script = """
        var job = new JobTemplate { Copies = args.Length > 1 ? 2 : 1, PageRanges = [new(1, 3), .. new[] { new IppRange(5, 6) }] };
        job.MediaCol ??= new() { MediaSize = new() { XDimension = 21000 } };
        job.Attributes.Set("media-source", IppValue.FromKeyword("tray-2"));
        job.Attributes["copies"] = new IppAttribute("copies", 1);
        using var client = new IppClient(new Uri(args[0]));
        await client.SendAsync(new PrintJobRequest { Operation = { JobPassword = "1"u8.ToArray() }, Job = job });
        """;

    private const string Service = """
        class Shop(JobTemplate basis)
        {
            JobTemplate _last = new() { Media = Media.IsoA4 };
            JobTemplate Make(int[] pages, string? tray)
            {
                var list = new List<Overrides>();
                foreach (var page in pages) list.Add(new() { Pages = [page], Sides = "one-sided" });
                try { (basis.Copies, _last.Media) = (1, tray); }
                catch (IOException e) when (e.Data is { Count: > 0 }) { throw; }
                finally { _last.Overrides = list; }
                void Clear() => _last.MediaCol!.MediaSource = tray switch { null => null, _ => new MediaSource(tray) };
                pages.ToList().ForEach(_ => Clear());
                return _last;
            }
        }
        """;

    [Theory]
    [InlineData(Script)]
    [InlineData(Service)]
    [InlineData("samples/PrintJob/Tickets.cs")]
    public async Task No_prefix_of_a_file_makes_the_analyzer_throw(string source)
    {
        source = source.EndsWith(".cs", StringComparison.Ordinal) ? Repository.Read(source) : source;
        var whole = Analysis.Compile(
            source,
            kind: source == Script ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary
        );
        Analysis.AssertCompiles(whole);

        var tree = whole.SyntaxTrees[0];
        for (var length = Analysis.Usings.Length; length <= tree.Length; length++)
        {
            var typed = tree.WithChangedText(Microsoft.CodeAnalysis.Text.SourceText.From(tree.ToString()[..length]));
            var crash = (await Analysis.DiagnoseAsync(whole.ReplaceSyntaxTree(tree, typed))).FirstOrDefault(
                diagnostic => diagnostic.Id == "AD0001"
            );
            Assert.True(crash is null, crash is null ? "" : $"{typed}\n{crash.Descriptor.Description}");
        }
    }
}
