namespace TypedIpp.Compiler.Tests.Fixes;

public class RemovalTests
{
    private const string NoMedia = "-media=A4";
    private const string NoTray = "-media-col/media-source=main";
    private const string Same = "";

    [Theory]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        NoMedia
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        NoTray
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.Media = A4; j.Copies = Next(); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        NoMedia
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); if (n > 0) j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Same,
        NoMedia
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.MediaCol = new() { MediaSource = \"main\" }; if (n > 0) j.Media = Media.FromName(A4.Trim()); else Next(); return j;",
        Same,
        NoMedia
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate { Media = A4 }; if (n > 0) j.MediaCol = new() { MediaSource = \"main\" }; Next(); return j;",
        Same,
        NoTray
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate(); j.Media = A4; if (n == 0) return j; j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        Same,
        NoTray
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate(); j.Media = A4; log.Add(j.Media); j.MediaCol = new() { MediaSource = \"main\" }; return j;",
        NoTray
    )]
    [InlineData(
        "Remove \"media\"",
        "var j = new JobTemplate(); j.MediaCol = new() { MediaSource = \"main\" }; j.Attributes.Set(\"media\", IppValue.FromKeyword(A4)); return j;",
        NoMedia
    )]
    [InlineData(
        "Remove \"media-source\"",
        "var j = new JobTemplate(); j.Attributes.Set(\"media-source\", IppValue.FromKeyword(\"main\")); return j;",
        "-media-source=main"
    )]
    [InlineData(
        "Remove ProofCopies",
        "var j = new JobTemplate { ProofCopies = 5, Copies = 5 }; return j;",
        "-proof-copies=5"
    )]
    [InlineData(
        "Remove Copies",
        "var j = new JobTemplate { Overrides = [new() { Pages = [1], Media = A4, Copies = 2 }] }; return j;",
        "-overrides/copies=2"
    )]
    public Task A_removal_takes_one_attribute_from_the_faulty_tickets(
        string title,
        string body,
        params string[] differences
    ) => Programs.AssertFixAsync(title, body, differences);

    [Theory]
    // A legal ticket would lose the attribute
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = A4 }; if (n > 0) j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.Media = A4; if (n == 0) return j; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); for (var i = 0; i < 1; i++) { j.Media = A4; if (n == 0) break; j.MediaCol = new() { MediaSource = \"main\" }; } return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); try { j.Media = A4; Next(); j.MediaCol = new() { MediaSource = \"main\" }; } catch (IOException) { } return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.Media = A4;\n#if DEBUG\nj.MediaCol = new() { MediaSource = \"main\" };\n#endif\n return j;"
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate(); if (n > 0) j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = Preset(); if (n > 0) j.Media = null; return j;",
        "public static JobTemplate Preset() => new() { Media = A4, MediaCol = new() { MediaSource = \"main\" } };"
    )]
    // An effect would be lost
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = Next() > 0 ? A4 : Letter, MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = n > 0 ? A4 : throw new IOException(), MediaCol = new() { MediaSource = \"main\" } }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = Paper, MediaCol = new() { MediaSource = \"main\" } }; return j;",
        "static Media Paper { get { Next(); return A4; } }"
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate { Media = A4, MediaCol = new() { MediaTopMargin = n++ } }; return j;"
    )]
    // Other code uses the attribute
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.Media = A4; log.Add(j.Media); j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); j.Media = Letter; j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate(); log.Add(j.Media = A4); j.MediaCol = new() { MediaSource = \"main\" }; return j;"
    )]
    [InlineData(
        "Remove MediaCol",
        "var j = new JobTemplate(); j.Media = A4; j.MediaCol = new() { MediaSource = \"main\" }; j.MediaCol.MediaType = \"labels\"; return j;"
    )]
    // The rest would be faulty
    [InlineData("Remove Copies", "var j = new JobTemplate { ProofCopies = 5, Copies = 5 }; return j;")]
    [InlineData(
        "Remove Copies",
        "var j = new JobTemplate { Overrides = [new() { Pages = [1], Copies = 2 }] }; return j;"
    )]
    [InlineData(
        "Remove Media",
        "var j = new JobTemplate { Media = Pick(n) is { } paper ? A4 : Letter, MediaCol = new() { MediaInfo = nameof(paper) } }; return j;",
        "static string Pick(int n) => \"\";"
    )]
    public Task A_removal_that_does_more_is_not_offered(string title, string body, string members = "") =>
        Programs.AssertNotOfferedAsync(title, body, members);
}
