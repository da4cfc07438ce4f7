using CsCheck;
using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Random tickets are written as C#, compiled, analyzed and run.</summary>
public class AgreementTests
{
    private const string Prologue =
        "var job = new JobTemplate(); var same = job; var media = new MediaCol(); job.CoverBack = new() { CoverType = \"no-cover\", MediaCol = media };";

    private static readonly Gen<string> Number = Gen.OneOfConst("-1", "0", "1", "2", "3", "5", "101", "null");
    private static readonly Gen<string> Medium = Gen.OneOfConst(
        "Media.IsoA4_210x297mm",
        "\"iso_a5_148x210\"",
        "\"Blue Card\"",
        "Media.IsoA4",
        "Media.FromName(\"x\")",
        "null",
        "null"
    );
    private static readonly Gen<string> Ranges = Gen.Select(Gen.Int[0, 6], Gen.Int[-1, 2], (lower, length) =>
            $"new IppRange({lower}, {lower + length})"
        )
        .Array[0, 3]
        .Select(List);

    private static readonly Gen<string> MediaMember = Gen.OneOf(
        Set("MediaSizeName", Medium),
        Set("MediaSize", Object(Set("XDimension", Number), Set("YDimension", Number))),
        Set("MediaSource", Gen.OneOfConst("MediaSource.Tray2", "\"tray2\"", "\"Side Door\"", "null")),
        Set("MediaInfo", Gen.Int[250, 260].Select(length => $"new string('x', {length})"))
    );

    private static readonly Gen<string> MediaCol = Gen.Frequency(
        (3, Object(MediaMember)),
        (1, Gen.Const("media")),
        (1, Gen.Const("null"))
    );

    private static readonly Gen<string> PageMember = Gen.OneOf(
        Set("Media", Medium),
        Set("MediaCol", MediaCol),
        Set("Copies", Number),
        Set("XSide1ImageShift", Number),
        Set("XSide2ImageShift", Number),
        Set("Sides", Gen.OneOfConst("Sides.OneSided", "\"two-sided-long-egde\"", "\"Both\"", "null")),
        Set(
            "Finishings",
            Gen.OneOfConst(
                "[]",
                "[Finishings.Staple]",
                "new[] { (Finishings)0 }",
                "new List<Finishings> { Finishings.JogOffset }",
                "null"
            )
        ),
        Set(
            "FinishingsCol",
            Gen.OneOfConst(
                "[new() { FinishingTemplate = \"staple\" }]",
                "[new() { Folding = [new() { FoldingOffset = 1 }] }]",
                "null"
            )
        )
    );

    private static readonly Gen<string> JobMember = Gen.OneOf(
        PageMember,
        PageMember,
        Set("ProofCopies", Number),
        Set("PageRanges", Ranges),
        Set("SheetCollate", Gen.OneOfConst("\"collated\"", "\"uncollated\"")),
        Set(
            "MultipleDocumentHandling",
            Gen.OneOfConst("\"single-document\"", "MultipleDocumentHandling.SeparateDocumentsCollatedCopies")
        ),
        Set(
            "CoverFront",
            Object(Set("Media", Medium), Set("MediaCol", MediaCol), Gen.Const("CoverType = CoverType.PrintFront"))
        ),
        Set(
            "Overrides",
            Object(Set("Pages", Ranges), Set("Pages", Ranges), Set("DocumentNumbers", Ranges), PageMember)
                .Array[1, 2]
                .Select(List)
        )
    );

    private static readonly Gen<string> Statement = Gen.Frequency(
        (8, Gen.Select(Gen.OneOfConst("job", "same"), JobMember, (target, member) => $"{target}.{member};")),
        (
            2,
            Gen.Select(Gen.OneOfConst("media", "job.CoverBack.MediaCol"), MediaMember, (target, member) =>
                $"{target}.{member};"
            )
        ),
        (
            1,
            Gen.OneOfConst(
                "job.Attributes.Remove(\"media\");",
                "job.Attributes[\"copies\"] = null;",
                "job.Attributes.Set(\"copies\", 0, 1);",
                "job.Attributes.Set(\"media-type\", IppValue.FromKeyword(\"labels\"));",
                "job.Media ??= Media.IsoA4_210x297mm;",
                "job.CoverBack.Media = job.Media;",
                "{ var none = 0; job.JobPriority = none; }"
            )
        )
    );

    // Conditions repeat, so many paths cannot be taken; but every statement can be reached.
    private static readonly Gen<string> Condition = Gen.Select(
        Gen.OneOfConst(1, 2, 4),
        Gen.OneOfConst("==", "!="),
        (bit, test) => $"(path & {bit}) {test} 0"
    );

    private static readonly Gen<string> Branching = Gen.Select(
        Gen.Int[0, 16],
        Condition,
        Statement,
        Statement,
        Statement,
        (form, condition, one, two, three) =>
            form switch
            {
                0 or 1 => $"if ({condition}) {{ {one} }}",
                2 => $"if ({condition}) {{ {one} {two} }} else {{ {three} }}",
                3 =>
                    $"switch (path & 3) {{ case 0: {one} break; case 1: {two} goto default; default: {three} break; }}",
                4 => $"for (var i = 0; i < (path & 3); i++) {{ {one} if ((path & 4) != 0) continue; {two} }}",
                5 =>
                    $"try {{ {one} if ((path & 4) != 0) throw new IOException(); {two} }} catch (IOException) {{ {three} }}",
                6 => $"try {{ {one} }} finally {{ {two} }}",
                7 => $"job.Media = {condition} ? \"Blue\" : null; job.Copies = path;",
                8 => $"((Action)(() => {{ if ({condition}) job.Media = null; }}))();",
                9 => $"({condition} ? job : new JobTemplate()).Media = null;",
                10 => $"job.Copies = {condition} ? 0 : 2; {one}",
                11 => "if (job is { MediaCol: null }) job.Media = \"Blue\";",
                12 => "if (!job.Attributes.Contains(\"media\")) job.MediaCol = new();",
                _ => one,
            }
    );

    [Fact]
    public async Task On_straight_line_code_with_constants_the_two_judges_agree_exactly()
    {
        var verdicts = await Batch.JudgeBodiesAsync(Bodies(Statement, seed: 1), paths: 1);

        Assert.All(verdicts, verdict => verdict.AssertAgreement());
        Assert.InRange(
            verdicts.SelectMany(verdict => verdict.Runtime).DistinctBy(violation => violation.Id).Count(),
            14,
            20
        );
    }

    [Fact]
    public async Task With_branches_and_unknown_values_every_error_is_confirmed_by_a_run()
    {
        var verdicts = await Batch.JudgeBodiesAsync(Bodies(Branching, seed: 2), paths: 8);

        var errors = verdicts
            .SelectMany(verdict =>
                verdict
                    .Analyzer.Where(found => found.Severity == DiagnosticSeverity.Error)
                    .Select(error => (verdict, error))
            )
            .ToArray();
        Assert.InRange(errors.Length, 200, int.MaxValue);
        Assert.All(errors, found =>
            Assert.True(
                found.verdict.Runtime.Any(violation =>
                    violation.Id == found.error.Id && found.error.GetMessage(null).Contains(violation.Reference)
                ),
                $"{found.error}\n{found.verdict}"
            )
        );
    }

    private static string[] Bodies(Gen<string> statement, ulong seed)
    {
        var random = new PCG(1, seed);
        var body = statement
            .Array[1, 7]
            .Select(statements => $"{Prologue} {string.Join(" ", statements)} return job.Validate();");
        return [.. Enumerable.Range(0, 400).Select(index => body.Generate(random, null, out _))];
    }

    private static Gen<string> Set(string property, Gen<string> value) => value.Select(text => $"{property} = {text}");

    private static Gen<string> Object(params Gen<string>[] members) =>
        Gen.OneOf(members)
            .Array[0, 4]
            .Select(chosen => $"new() {{ {string.Join(", ", chosen.DistinctBy(member => member.Split(' ')[0]))} }}");

    private static string List(string[] items) => $"[{string.Join(", ", items)}]";
}
