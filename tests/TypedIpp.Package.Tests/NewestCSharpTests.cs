namespace TypedIpp.Package.Tests;

/// <summary>The features that are newer than the compiler of the in-memory tests.</summary>
[Collection(nameof(Feed))]
public class NewestCSharpTests(Feed feed)
{
    // Each method but the last two mends its ticket.
    private const string Source = """
        using System;
        using TypedIpp;
        #pragma warning disable CS1591
        public static class Tickets
        {
            public static JobTemplate BySetter() => new() { Copies = new Options { Copies = 0 }.Copies };
            public static JobTemplate ByOperator() { var held = new Holder(Both()); held += 1; return held.Job; }
            public static JobTemplate ByExtension() { var job = Both(); job.DropMedia(); return job; }
            public static JobTemplate ByStaticForm() { var job = Both(); Extensions.DropMedia(job); return job; }
            public static JobTemplate BySpan() { var job = Both(); DropAll(job); return job; }
            public static JobTemplate ByRef() { var job = Both(); ref var same = ref job; same = new(); return job; }
            public static void ByNullConditional(JobTemplate job) => job?.Copies = 0;
            public static JobTemplate NoCopies() => new JobTemplate().WithCopies(0);

            static JobTemplate Both() => new() { Media = Media.IsoA4_210x297mm, MediaCol = new() };
            static void DropAll(params ReadOnlySpan<JobTemplate> jobs) { foreach (var job in jobs) job.Media = null; }
        }

        class Options { public int Copies { get; set => field = Math.Max(1, value); } }

        class Holder(JobTemplate job)
        {
            public JobTemplate Job { get; } = job;
            public void operator +=(int trays) => Job.Media = null;
        }

        static class Extensions
        {
            extension(JobTemplate job)
            {
                public void DropMedia() => job.Media = null;
                public JobTemplate WithCopies(int copies) { job.Copies = copies; return job; }
            }
        }
        """;

    [Fact]
    public async Task Helpers_are_followed_through_the_newest_features()
    {
        using var user = new Workspace(feed);
        user.Project("App", user.Package, "<LangVersion>14</LangVersion>");
        user.Files.Write("App/Tickets.cs", Source);
        user.Files.Write("App/.editorconfig", "[*.cs]\ndotnet_diagnostic.IPP2013.severity = warning\n");

        Assert.Equal(
            ["Tickets.cs(12): error IPP1005", "Tickets.cs(13): error IPP1005"],
            await user.DiagnosticsAsync("App")
        );
    }
}
