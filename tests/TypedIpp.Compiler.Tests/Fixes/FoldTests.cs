using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Fixes;

public class FoldTests
{
    private const string Folded = "-media=A4 +media-col/media-size-name=A4";
    private const string Same = "";

    [Theory]
    // In one initializer
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { MediaCol = new() { MediaSource = \"main\" }, Copies = Next(), Media = Media.IsoA4_210x297mm }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { Media = n > 0 ? A4 : Letter, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        "-media=Letter +media-col/media-size-name=Letter",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { Media = \"custom_card_50x90mm\", MediaCol = new() { MediaSource = \"main\" } }; return j;",
        "-media=custom_card_50x90mm +media-col/media-size-name=custom_card_50x90mm"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = Next() > 0 ? A4 : Letter, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; j.MediaCol.MediaType = \"labels\"; log.Add(j.MediaCol.MediaSource); return j;",
        Folded
    )]
    [InlineData(
        "return new PrintJobRequest { Job = new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } } }.Job;",
        Folded
    )]
    [InlineData(
        "return new JobTemplate { CoverBack = new() { CoverType = \"print-none\", Media = A4, MediaCol = new() { MediaSource = \"main\" } } };",
        "-cover-back/media=A4 +cover-back/media-col/media-size-name=A4"
    )]
    // The attribute first
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; j.Copies = Next(); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4 }; if (n > 0) j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; if (n == 0) return j; j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); try { j.Media = A4; _ = 1 / n; Next(); j.MediaCol = new() { MediaSource = \"main\" }; } catch (DivideByZeroException) { Next(); } return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; try { if (n == 0) throw new IOException(); j.MediaCol = new() { MediaSource = \"main\" }; } catch (IOException) { } return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); var paper = A4; j.Media = paper; paper = Letter; j.MediaCol = new() { MediaSource = \"main\" }; log.Add(paper); return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; log.Add(j.Media); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); var alias = j; j.Media = A4; log.Add(alias.Media); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; log.Add(j.Attributes.Count); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = Next() > 0 ? A4 : Letter; j.MediaCol = new() { MediaTopMargin = Next() }; return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); if (n > 0) j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); \n#if DEBUG\nj.Media = A4;\n#endif\nj.MediaCol = new() { MediaSource = \"main\" };\n return j;",
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate(); switch (n) { case 1: j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; break; default: j.Media = Letter; break; } return j;",
        Same,
        Folded,
        Same
    )]
    [InlineData(
        "IppView last = new JobTemplate(); for (var i = 0; i < n; i++) { var j = new JobTemplate { Media = A4 }; last = j; if (i == 0) continue; j.MediaCol = new() { MediaSource = \"main\" }; } return last;",
        Same,
        Same,
        Folded
    )]
    [InlineData(
        "var request = new PrintJobRequest { Job = new() { Media = A4 } }; if (n > 0) request.Job.MediaCol = new() { MediaSource = \"main\" }; return request.Job;",
        Same,
        Folded
    )]
    // The collection first
    [InlineData(
        "var j = new JobTemplate(); j.MediaCol = new() { MediaSource = \"main\" }; if (n > 0) j.Media = A4; return j;",
        Same,
        Folded
    )]
    [InlineData(
        "var j = new JobTemplate { MediaCol = new() { MediaSource = \"main\" } }; for (var i = 0; i < n; i++) j.Media = A4; return j;",
        Same,
        Folded
    )]
    public Task A_fold_changes_only_the_tickets_that_have_both(string body, params string[] differences) =>
        Programs.AssertFixAsync("Fold", body, differences);

    [Theory]
    [InlineData(
        "var j = new JobTemplate { Media = \"tray-1\", MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData("var j = new JobTemplate { Media = \"Blue\", MediaCol = new() { MediaSource = \"main\" } }; return j;")]
    [InlineData(
        "var j = new JobTemplate { Media = Media.FromName(\"letterhead\"), MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = Media.IsoA4White, MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = n > 0 ? A4 : \"tray-1\", MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "var paper = A4; if (n > 0) paper = \"tray-1\"; var j = new JobTemplate { Media = paper, MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = \"tray-1\"; if (n > 0) j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    public Task A_value_that_is_no_size_is_not_folded(string body, string members = "") =>
        Programs.AssertNotOfferedAsync("Fold", body, members);

    [Theory]
    // The attribute is read afterwards
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; log.Add(j.Media); return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; var alias = j; log.Add(alias?.Media); return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; log.Add(j is { Media: not null }); return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; log.Add(j.Attributes.Contains(\"media\")); return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; log.Add(j.MediaCol.MediaSizeName); return j;"
    )]
    [InlineData(
        "return Show(new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }.Checked());",
        "static JobTemplate Checked(this JobTemplate t) { t.Validate(); return t; } static JobTemplate Show(JobTemplate t) { log.Add(t.Media); return t; }"
    )]
    [InlineData(
        "var j = Preset(); log.Add(j.Media); return j;",
        "static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "var all = new List<JobTemplate>(); all.Add(Preset()); foreach (var t in all) log.Add(t.Media); return all[0];",
        "static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "var all = new[] { Preset() }; log.AddRange(all.Select(t => (object?)t.Media)); return all[0];",
        "static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "var order = new Order(Preset()) with { Id = 1 }; log.Add(order.Ticket.Media); return order.Ticket;",
        "record Order(JobTemplate Ticket, int Id = 0); static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "log.Add(last?.Media); var j = new JobTemplate { Media = A4 }; j.MediaCol = new() { MediaSource = \"main\" }; j.Validate(); last = j; return j;",
        "static JobTemplate? last;"
    )]
    // One of the two is changed on some path
    [InlineData(
        "var j = Preset(); if (n > 0) j.MediaCol = null; return j;",
        "public static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "var j = Preset(); if (n > 0) j.Media = null; return j;",
        "public static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4 }; for (var i = 0; i < n; i++) j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    // The collection is shared, or has a size
    [InlineData("var tray = new MediaCol(); var j = new JobTemplate { Media = A4, MediaCol = tray }; return j;")]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSize = new() { XDimension = 1, YDimension = 1 } } }; return j;"
    )]
    // The order of evaluation would change
    [InlineData(
        "var j = new JobTemplate { Media = Next() > 1 ? A4 : Letter, Copies = Next(), MediaCol = new() }; return j;"
    )]
    [InlineData(
        "var paper = A4; var j = new JobTemplate { Media = paper, MediaCol = new() { MediaInfo = paper = Letter } }; return j;"
    )]
    // Another build has other code
    [InlineData(
        "var j = new JobTemplate { \n#if DEBUG\nMedia = A4,\n#endif\nMediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4,\n#if DEBUG\nMediaCol = new() { MediaSource = \"main\" }\n#endif\n }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate(); \n#if DEBUG\nj.MediaCol = new() { MediaSource = \"main\" };\n#endif\nj.Media = A4; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } };\n#if !DEBUG\nlog.Add(j.Media);\n#endif\n return j;"
    )]
    // The two writes name the ticket differently, or the name moves on
    [InlineData(
        "var j = new JobTemplate(); var alias = j; j.Media = A4; alias.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate(); var first = j; j.Media = A4; j = new(); j = first; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    // These are no plain assignments
    [InlineData("var j = new JobTemplate(); j.Media ??= A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;")]
    [InlineData(
        "var j = new JobTemplate(); log.Add(j.Media = A4); j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate(); _ = new[] { j.Media = A4 }; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Media = A4; var tray = j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    public Task A_fold_that_other_code_would_notice_is_not_offered(string body, string members = "") =>
        Programs.AssertNotOfferedAsync("Fold", body, members);

    [Fact]
    public async Task Another_ticket_from_the_same_helpers_is_not_in_the_way()
    {
        var before = Editor.Open(
            Programs.Wrap(
                "var other = Plain(); other.Media = Letter; log.Add(Same(other).Media); return Same(Tray());",
                """
                static JobTemplate Plain() => new();
                static JobTemplate Same(JobTemplate t) => t;
                static JobTemplate Tray() { var j = Plain(); j.Media = A4; j.MediaCol = new(); return j; }
                """
            )
        );

        await Programs.AssertDifferencesAsync(before, await before.FixAsync("Fold"), Folded);
    }

    [Fact]
    public async Task A_ticket_that_others_know_keeps_its_paper_across_an_await()
    {
        var before = Editor.Open(
            Programs.Wrap(
                "var j = new JobTemplate(); Fill(j, n > 0 ? Task.CompletedTask : new Task(() => { })); return j;",
                "static async Task Fill(JobTemplate j, Task wait) { j.Media = A4; await wait; j.MediaCol = new(); }"
            )
        );

        await Programs.AssertDifferencesAsync(before, await before.FixAsync("Fold"), Same, Folded);
    }

    [Fact]
    public async Task A_value_from_outside_may_be_no_size_and_is_not_folded()
    {
        var project = Editor.Open(
            Programs.Wrap(
                "return For(A4);",
                "public static JobTemplate For(Media paper) => new() { Media = paper, MediaCol = new() };"
            )
        );

        Assert.Empty(await project.OffersAsync("Fold"));
    }

    [Fact]
    public async Task A_vendors_rule_folds_any_value_that_the_member_takes()
    {
        const string Table = """
            Job Template attributes:
            acme-foil (name(MAX))
            acme-foil-col (collection)
              foil-name (name(MAX))
              foil-width (integer)

            Job Template rules:
              must exclusive acme-foil, acme-foil-col
              may acme-foil becomes acme-foil-col/foil-name
            """;
        var model = UserProject.With(Table).Generate().Load();
        var before = Editor.Open(
            model,
            "class C { JobTemplate M(string foil) => new() { AcmeFoil = \"x\" + foil, AcmeFoilCol = new() }; }"
        );

        var after = await before.FixAllAsync("IPP1001");

        Assert.Equal(
            ["class C { JobTemplate M(string foil) => new() { AcmeFoilCol = new() { FoilName = \"x\" + foil } }; }"],
            await after.FilesAsync()
        );
    }
}
