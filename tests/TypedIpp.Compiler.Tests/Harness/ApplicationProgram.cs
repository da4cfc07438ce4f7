using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TypedIpp.Compiler.Tests.Harness;

/// <summary>
/// A small program with the inputs that it is run over. In a file, each starts with <c>// === name: label</c>, and its
/// inputs follow <c>// --- inputs</c>. The label is "legal", or the IDs that <c>Validate()</c> gives.
/// </summary>
internal sealed record ApplicationProgram(string Name, string Label, string Source, string Inputs)
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks; global using TypedIpp;
        """;

    public bool IsLegal => Label == "legal";

    public static ApplicationProgram[] ReadAll(string folder)
    {
        var files = Directory.GetFiles(Repository.PathOf(folder), "*.txt").Order(StringComparer.Ordinal);
        var text = string.Concat(files.Select(File.ReadAllText));
        var pattern = @"^// === (\S+): ([\w ]+)\n(.*?)\n// --- inputs\n(.*?)(?=^// === |\z)";
        var programs = Regex.Matches(text, pattern, RegexOptions.Multiline | RegexOptions.Singleline);
        Assert.Equal(Regex.Count(text, "// === "), programs.Count);
        return
        [
            .. programs
                .Select(match => match.Groups)
                .Select(parts => new ApplicationProgram(
                    parts[1].Value,
                    parts[2].Value,
                    parts[3].Value,
                    parts[4].Value
                )),
        ];
    }

    /// <summary>The analyzer does not see the inputs. A remark on a deprecated attribute is left out.</summary>
    public async Task<Diagnostic[]> AnalyzeAsync()
    {
        var diagnostics = await Analysis.DiagnoseAsync(Compile(Usings));
        return [.. diagnostics.Where(diagnostic => diagnostic.Id != "IPP2012")];
    }

    /// <summary>Runs the program over its inputs, and gives all that <c>Validate()</c> finds.</summary>
    public async Task<IppViolation[]> RunAsync()
    {
        var driver = $$"""
            {{Usings}}
            public static class Inputs
            {
                public static async Task Run(IppClient client, Action<IReadOnlyList<IppViolation>> check)
                {
                    await Task.Yield();
                    {{Inputs}}
                }
            }
            """;
        var checks = new List<IReadOnlyList<IppViolation>>();
        Action<IReadOnlyList<IppViolation>> check = checks.Add;
        var options = new IppClientOptions { Handler = new ValidatingPrinter(check), ValidatesRequests = false };
        using var client = new IppClient(new Uri("ipp://localhost/ipp/print"), options);

        await Analysis.Load(Compile(driver), "Inputs").Call<Task>("Run", client, check);

        Assert.NotEmpty(checks);
        return [.. checks.SelectMany(violations => violations)];
    }

    private CSharpCompilation Compile(string otherFile)
    {
        var project = new UserProject { Source = Source, References = [Library.Stock.Reference] };
        return project
            .Compile()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(otherFile, project.ParseOptions, "Other.cs"));
    }

    /// <summary>Validates each request, and answers that job 7 is done.</summary>
    private sealed class ValidatingPrinter(Action<IReadOnlyList<IppViolation>> check) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage http, CancellationToken token)
        {
            var request = IppMessage.Decode(await http.Content.ReadAsByteArrayAsync(token));
            var schema = (IppSchema)Library.Stock.Type("IppModel").GetProperty("Schema").GetValue(null);
            check(schema.Validate(request, new IppValidationOptions { IsRequest = true }));

            var job = new IppGroup(IppGroupTag.Job);
            job.Attributes.Set("job-id", 7);
            job.Attributes.Set("job-state", IppValue.FromEnum(9));
            var reply = request.CreateResponse(0);
            reply.Groups.Add(job);

            var content = new ByteArrayContent(reply.Encode());
            content.Headers.ContentType = new("application/ipp");
            return new HttpResponseMessage { Content = content };
        }
    }
}
