using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Bodies of every construct, nested at random. An analyzer that throws or gives up misses the plain conflict at the end of each.</summary>
public class RandomBodyTests
{
    private const int Bodies = 150;

    private static readonly string[] Statements =
    [
        "Log();",
        "Keep(job);",
        "job = new() { Copies = 1 };",
        "job = given;",
        "_field = job;",
        "job = a ? _field : new();",
        "job.Validate();",
        "Keep(job.CoverFront);",
        "job.CoverFront = new() { CoverType = b ? \"no-cover\" : CoverType.PrintBoth };",
        "job.MediaCol ??= new();",
        "(job, given) = (given, job);",
        "(job.Copies, _) = (2, 3);",
        "await client.SendAsync(query);",
        "seen = (await client.SendAsync(query)).Get<JobAttributes>();",
        "Console.WriteLine($\"{seen?.JobState}\");",
        "job.Copies++;",
        "query = new() { Operation = { JobId = seen?.JobId } };",
        "list.Add(new() { Pages = [1], NumberUp = 2 });",
        "job.Overrides = list;",
        "list = [.. list, new() { Pages = [2], NumberUp = 1 }];",
        "list[0].Sides = name switch { \"\" => Sides.OneSided, _ => throw new IOException() };",
        "Swap(ref job);",
        "job.Attributes[name] = null;",
        "Keep(from one in list where one.Pages != null select job);",
        "if (job is { MediaCol: { MediaType: not null } }) Log();",
        "if (b) throw new IOException();",
        "Keep(new { job, list });",
        "job.Attributes.Remove(\"media-col\");",
    ];

    private static readonly string[] Constructs =
    [
        "while (seen is { JobId: > 0 } || a) { $ }",
        "do { $ if (b) continue; $ } while (a);",
        "for (var i# = 0; i# < 3; i#++) { $ if (b) break; }",
        "foreach (var c# in list) { $ }",
        "if (b) { $ } else { $ }",
        "try { $ } catch (IOException) when (a) { $ }",
        "try { $ } finally { $ }",
        "try { $ } catch { $ throw; } finally { $ }",
        "using (var s# = new MemoryStream()) { $ }",
        "await using (var s# = new MemoryStream()) { $ }",
        "switch (name) { case \"a\": $ goto default; case \"b\" when a: $ break; default: $ break; }",
        "l#: ; $ if (a) goto l#;",
        "Keep(async () => { $ });",
        "async Task F#() { $ } await F#();",
    ];

    [Fact]
    public async Task The_analyzer_gets_to_the_end_of_any_body()
    {
        var (random, names) = (new Random(5), 0);
        string Block(int depth) =>
            string.Concat(
                Enumerable
                    .Range(0, random.Next(1, 3))
                    .Select(_ =>
                        depth == 0 || random.Next(3) == 0
                            ? Statements[random.Next(Statements.Length)]
                            : Constructs[random.Next(Constructs.Length)]
                                .Replace("#", $"{names++}")
                                .Split('$')
                                .Aggregate((before, after) => before + Block(depth - 1) + after)
                    )
            );

        var methods = Enumerable
            .Range(0, Bodies)
            .Select(index =>
                $"async Task M{index}(bool a, bool b, string name, JobTemplate given, IppClient client) {{ JobTemplate job = new(); JobAttributes? seen = null; List<Overrides> list = []; "
                + $"var query = new GetJobAttributesRequest {{ Operation = {{ JobId = 1 }} }}; do {{ {Block(3)} }} while (a); Keep(new JobTemplate {{ Media = \"Blue\", MediaCol = new() }}); }}"
            )
            .ToArray();

        var found = await Analysis.WarningsAsync(
            Analysis.Compile(
                $"class C {{ JobTemplate _field = new(); void Keep(object? anything) {{ }} void Log() {{ }} void Swap(ref JobTemplate job) {{ }}\n{string.Join("\n", methods)} }}"
            )
        );

        Assert.Empty(
            found
                .Where(diagnostic => diagnostic.Id == "AD0001")
                .Select(diagnostic => diagnostic.Descriptor.Description.ToString(null))
                .Take(1)
        );
        Assert.Empty(
            methods
                .Except(
                    found
                        .Where(diagnostic => diagnostic.Id == "IPP1001")
                        .Select(diagnostic => methods[diagnostic.Location.GetLineSpan().StartLinePosition.Line - 2])
                )
                .OrderBy(method => method.Length)
        );
    }
}
