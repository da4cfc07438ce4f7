using System.Reflection;
using System.Text.RegularExpressions;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>For each rule, an object that breaks it and its nearest legal neighbour, before both judges.</summary>
public class RuleCaseTests
{
    private static readonly Dictionary<string, string> Abbreviations = new()
    {
        ["A4"] = "Media.IsoA4_210x297mm",
        ["SIZE"] = "new() { XDimension = 21000, YDimension = 29700 }",
        ["URI"] = "new Uri(\"ipp://p.example/\")",
        ["UUID"] = "new Uri(\"urn:uuid:0f3c1a52-7d1e-4b0a-9c55-2b8f6f1d9e10\")",
        ["CONSTRAINT"] = "new() { ResolverName = \"A\", NumberUp = 2, Sides = \"two-sided-long-edge\" }",
        ["RESOLVER"] = "new() { ResolverName = \"A\", NumberUp = 1 }",
    };

    private static readonly (string[] Ids, string Broken, string Legal)[] Written =
    [
        .. from line in Repository.Read("tests/TypedIpp.Compiler.Tests/Analyzers/rule-cases.txt").Split('\n')
        where line.StartsWith("IPP", StringComparison.Ordinal)
        let parts = line.Split(' ', 2)
        let code = Regex.Replace(parts[1], @"\b[A-Z][A-Z0-9]+\b", word =>
            Abbreviations.GetValueOrDefault(word.Value, word.Value)
        )
        select (
            parts[0].Split('+'),
            Regex.Replace(code, "«(.*?)¦.*?»", "$1"),
            Regex.Replace(code, "«.*?¦(.*?)»", "$1")
        ),
    ];

    private static readonly Lazy<Task<Verdict[]>> WrittenVerdicts = new(() =>
        Batch.JudgeAsync(Written.SelectMany(entry => new[] { entry.Broken, entry.Legal }))
    );

    [Fact]
    public async Task Written_cases_get_the_diagnostic_that_the_specification_calls_for()
    {
        var verdicts = await WrittenVerdicts.Value;

        Assert.All(Written.Index(), entry =>
        {
            var (broken, legal) = (verdicts[entry.Index * 2], verdicts[(entry.Index * 2) + 1]);
            broken.AssertIds(entry.Item.Ids);

            // An obsolete attribute stays obsolete in the legal neighbour.
            legal.AssertIds(entry.Item.Ids.Skip(1).Where(id => id == "IPP2011"));
        });
    }

    [Fact]
    public async Task Every_remedy_names_a_member_and_no_status_message_does()
    {
        var violations = (await WrittenVerdicts.Value).SelectMany(verdict => verdict.Runtime);
        var membersOfSeveralWords = new Regex(@"\b[A-Z][a-z]*[A-Z][a-z]");

        Assert.All(violations, violation =>
        {
            // An attribute that is not registered in its place has no member.
            var hasNoMember = violation.Message.Contains("Remove \"", StringComparison.Ordinal);
            Assert.True(hasNoMember || violation.StatusMessage != violation.Message, violation.Message);
            Assert.DoesNotMatch(membersOfSeveralWords, violation.StatusMessage);
            Assert.DoesNotMatch(@"\{[a-z./-]*\}[ .,]*[a-z ]*\.$", violation.Message);
        });
    }

    [Theory]
    [InlineData("", "JobConstraintsSupported", "Media = \"Blue\"")]
    [InlineData("", "JobResolversSupported", "")]
    [InlineData("IPP1009", "JobTemplate", "")]
    public async Task Only_an_open_collection_lists_several_values_on_its_own(string ids, string type, string members)
    {
        var name = type == "JobTemplate" ? "" : "ResolverName = \"A\",";
        var body =
            $"var value = new {type} {{ {name} {members} }}; "
            + "value.Attributes.Set(\"sides\", IppValue.FromKeyword(\"one-sided\"), IppValue.FromKeyword(\"two-sided-long-edge\")); "
            + "return value.Validate();";

        var verdicts = await Batch.JudgeBodiesAsync([body], paths: 1);

        verdicts[0].AssertIds(ids.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public async Task Every_rule_is_broken_by_some_case_and_kept_by_its_neighbour()
    {
        var covered = (await WrittenVerdicts.Value)
            .SelectMany(verdict => verdict.Runtime)
            .Concat(WireCases.All.SelectMany(wire => wire.Broken()))
            .Select(StatementOf)
            .ToHashSet();
        var rest = Models
            .Stock.Shapes.Where(shape => shape.HasClass)
            .SelectMany(shape => shape.Rules.Select(rule => (Shape: shape, Rule: RuleParser.Parse(rule.Text, out _))))
            .Where(entry => entry.Rule.Level != Level.May && covered.Add(entry.Rule.Statement))
            .ToArray();

        // What is left is regular enough for its cases to be derived from its text.
        var derived = Array.ConvertAll(rest, entry => DerivedCase.For(entry.Shape, entry.Rule));
        var verdicts = await Batch.JudgeAsync(derived.SelectMany(pair => new[] { pair.Broken, pair.Legal }));

        Assert.All(rest.Index(), entry =>
        {
            var (broken, legal) = (verdicts[entry.Index * 2], verdicts[(entry.Index * 2) + 1]);
            Assert.True(
                broken.Runtime.Any(violation => StatementOf(violation) == entry.Item.Rule.Statement),
                $"{entry.Item.Rule.Statement} holds for {broken.Code}"
            );
            Assert.True(
                legal.Runtime.All(violation => StatementOf(violation) != entry.Item.Rule.Statement),
                $"{entry.Item.Rule.Statement} fails for {legal.Code}"
            );
            broken.AssertAgreement();
            legal.AssertAgreement();
        });
    }

    [Theory]
    [InlineData("new JobTemplate { XSide1ImageShift = 500, XSide2ImageShift = -500 }")]
    [InlineData("new JobTemplate { CoverBack = new() { CoverType = CoverType.PrintBack } }")]
    [InlineData(
        "new PrinterAttributes { MediaColDatabase = [new() { MediaSizeName = Media.IsoA4_210x297mm, MediaSize = new() { XDimension = 21000, YDimension = 29700 } }] }"
    )]
    [InlineData(
        "new SetPrinterAttributesRequest { Printer = { MediaColDefault = new() { MediaSizeName = Media.IsoA4_210x297mm, MediaSize = new() { XDimension = 21000, YDimension = 29700 } } } }"
    )]
    [InlineData(
        "new PrinterAttributes { FinishingsColDatabase = [new() { ImpositionTemplate = \"booklet\", MediaSheetsSupported = new IppRange(1, 5) }] }"
    )]
    [InlineData("new JobTemplate { MediaCol = new() }")]
    [InlineData("new JobTemplate { Finishings = [Finishings.Staple, Finishings.None, Finishings.Punch] }")]
    [InlineData(
        "new JobTemplate { Media = \"Blue\", CoverFront = new() { CoverType = \"print-none\", MediaCol = new() }, Overrides = [new() { Pages = [1], MediaCol = new() }] }"
    )]
    [InlineData("new JobTemplate { Overrides = [new() { Pages = [1], Finishings = [Finishings.Staple] }] }")]
    [InlineData(
        "new JobTemplate { PageRanges = [new(5, 10)], Overrides = [new() { Pages = [3, 999, int.MaxValue - 1, int.MaxValue], NumberUp = 2 }] }"
    )]
    [InlineData(
        "new PrinterAttributes { IppVersionsSupported = [\"1.1\", IppVersionsSupported._2p0], UriAuthenticationSupported = [\"certificate+basic\"], PrinterStateReasons = [\"subunit-timing-Failure\"] }"
    )]
    [InlineData("new CreateJobRequest { Job = { Attributes = { { \"finishings-col\", IppOutOfBand.NoValue } } } }")]
    [InlineData(
        "new CreateJobRequest { Operation = { ClientInfo = [new() { ClientName = \"c\", Attributes = { { \"client-patches\", IppOutOfBand.NoValue } } }] } }"
    )]
    [InlineData(
        "new SetJobAttributesRequest { Operation = { JobId = 1 }, Job = { MediaCol = new(), Attributes = { { \"media\", IppOutOfBand.DeleteAttribute } } } }"
    )]
    [InlineData("new SetJobAttributesRequest { Operation = { JobId = 1 }, Job = { ProofCopies = 1 } }")]
    [InlineData(
        "new SendDocumentRequest { Operation = { JobId = 1, LastDocument = true, DocumentName = \"\" }, DocumentTemplate = new() }"
    )]
    [InlineData("new GetPrinterAttributesRequest { Operation = { JobStorage = new() } }")]
    [InlineData(
        "new JobTemplate { InsertSheet = [new() { InsertAfterPageNumber = 0, InsertCount = 0, Media = \"Tab\" }, new() { InsertAfterPageNumber = 0, Media = \"Tab\" }] }"
    )]
    [InlineData(
        "new GetNotificationsRequest { Operation = { NotifySubscriptionIds = [1, 2], NotifySequenceNumbers = [1] } }"
    )]
    [InlineData(
        "new JobTemplate { Media = \"letterhead\", OutputBin = \"Front Desk\", JobSheets = JobSheets.FromName(\"standart\"), Attributes = { { \"InputSlot\", IppValue.FromName(\"Tray1\") } } }"
    )]
    [InlineData(
        "new JobAttributes { Media = \"Blue\", MediaCol = new(), CopiesActual = [3], Attributes = { { \"sides-actual\", IppOutOfBand.Unknown } } }"
    )]
    [InlineData(
        "new JobTemplate { JobCancelAfter = 0, JobCompleteBefore = \"night\", JobCompleteBeforeTime = DateTimeOffset.Now }"
    )]
    [InlineData(
        "new RenewSubscriptionRequest { Operation = { NotifySubscriptionId = 1 }, Subscription = { NotifyLeaseDuration = 60 } }"
    )]
    public Task What_only_looks_illegal_is_clean(string expression) => Analysis.AssertBothFindAsync("", expression);

    [Fact]
    public async Task Deprecation_is_an_info_and_is_found_at_run_time_only_on_request()
    {
        var compilation = Analysis.Compile(
            "public static class Case { public static JobTemplate Run() => new() { CoverFront = new() { CoverType = \"no-cover\" } }; }"
        );

        var diagnostic = Assert.Single(await Analysis.DiagnoseAsync(compilation), found =>
            found.GetMessage(null).StartsWith("\"cover-front\"", StringComparison.Ordinal)
        );
        var job = Analysis.Load(compilation, "Case").Call<IppView>("Run");

        Assert.Equal(("IPP2012", Microsoft.CodeAnalysis.DiagnosticSeverity.Info), (diagnostic.Id, diagnostic.Severity));
        Assert.Empty(job.Validate());
        Assert.Contains(job.Validate(new IppValidationOptions { IncludeDeprecated = true }), violation =>
            violation is { Id: "IPP2012", Severity: IppSeverity.Info }
        );
    }

    // Which rule is behind a violation is no part of the public API.
    private static string StatementOf(IppViolation violation)
    {
        static object Get(object owner, string property) =>
            owner
                ?.GetType()
                .GetProperty(property, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .GetValue(owner);
        return (string)Get(Get(Get(violation, "Finding"), "Rule"), "Statement");
    }
}
