using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tool;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>The counts that the listing and the picture show must be true.</summary>
public sealed class PlanOutlineTests
{
    private static readonly string[] Separators =
    [
        .. new[] { "none", "slip-sheets", "start-sheet", "end-sheet", "both-sheets" }.Select(type =>
            $"collection separator-sheets {{ MEMBER keyword separator-sheets-type {type} MEMBER name media {type} }}"
        ),
    ];
    private static readonly string[] Copies = ["integer copies 2", "integer copies 4", "integer copies 7"];
    private static readonly string[][] JobChoices =
    [
        Separators,
        [
            "keyword sheet-collate uncollated",
            "keyword multiple-document-handling single-document",
            "keyword multiple-document-handling separate-documents-uncollated-copies",
        ],
        ["keyword sides two-sided-long-edge", "keyword imposition-template signature"],
        ["keyword job-sheets job-both-sheets"],
        ["keyword page-delivery reverse-order-face-up"],
        ["integer job-pages-per-set 2"],
        ["collection cover-front { MEMBER keyword cover-type print-none }"],
        ["collection insert-sheet { MEMBER integer insert-after-page-number 1 MEMBER integer insert-count 3 }"],
        [
            "integer proof-copies 2",
            "collection proof-print { MEMBER integer proof-print-copies 2 MEMBER name media P }",
        ],
        [
            "collection overrides { MEMBER rangeOfInteger pages 1-2 MEMBER rangeOfInteger document-copies 3-4 "
                + "MEMBER integer number-up 2 }",
        ],
    ];

    [Fact]
    public void An_unfolded_outline_is_the_plans_sheets()
    {
        var model = new LoadedModel(Models.Stock);
        for (var seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            var text = $"ATTR integer copies {random.Next(3, 8)}\n" + Choose(random, JobChoices);
            var ticket = IppProfile.Fill(model.ViewAsTicket([]), text);
            var documents = new PlanDocument[random.Next(1, 4)];
            for (var i = 0; i < documents.Length; i++)
            {
                var template = IppProfile.Fill(model.ViewAsTicket([]), Choose(random, [Copies, Separators]));
                documents[i] = new PlanDocument(random.Next(0, 6), random.Next(2) == 0 ? template : null);
            }

            var plan = JobPlan.For(ticket, null, documents);

            var expected = string.Join("\n", plan.Sheets.Select(Describe));
            var unfolded = string.Join("\n", new PlanOutline(plan).Runs.SelectMany(Unfold).Select(Describe));
            Assert.True(expected == unfolded, $"Seed {seed}: {ticket.Attributes}\n{expected}\n\n{unfolded}");
        }
    }

    private static string Choose(Random random, string[][] choices)
    {
        var taken = choices.Where(_ => random.Next(2) == 0);
        return string.Concat(taken.Select(lines => $"ATTR {lines[random.Next(lines.Length)]}\n"));
    }

    private static IEnumerable<Sheet> Unfold(SheetRun run)
    {
        var counts = run.Groups.SelectMany(group => group.Before.Concat(group.Inside).Concat(group.After));
        var once = counts.SelectMany(counted => Enumerable.Repeat(counted.Sheet, (int)counted.Count));
        return Enumerable.Repeat(once, (int)run.Times).SelectMany(sheets => sheets);
    }

    private static string Describe(Sheet sheet) => $"{sheet} {sheet.Document} {sheet.Media} {sheet.IsProof}";
}
