using Microsoft.CodeAnalysis;

namespace TypedIpp.Compiler.Tests.Harness;

/// <summary>Puts statements into a public method that makes the ticket <c>j</c> before them, and sends it after them.</summary>
internal static class Snippet
{
    public static Task<Diagnostic[]> DiagnoseAsync(string statements, string members = "")
    {
        var compilation = Analysis.Compile(
            $$"""
            using System.Diagnostics.CodeAnalysis;
            using static Names;

            public record Options(int? Copies, string? Sides, Media? Media, MediaSource? Tray, bool HasCopies);
            public abstract class Order;
            public class Rush : Order;
            public class Bulk : Order;
            public enum Paper { Plain, Card }
            public interface IUnseen { void Take(object anything); bool Allows(object? anything); }

            public static class Names
            {
                public static Media A4 => Media.IsoA4_210x297mm;
                public static MediaCol Tray => new() { MediaSource = MediaSource.Tray2 };
                public static JobTemplate WithA4(this JobTemplate job) { job.Media = A4; return job; }
                public static JobTemplate WithCopies(this JobTemplate job, int copies) { job.Copies = copies; return job; }
                public static JobTemplate FromTray(this JobTemplate job, int tray) { job.MediaCol = new() { MediaSource = $"tray-{tray}" }; return job; }
                public static JobTemplate Normalize(this JobTemplate job) { if (job.MediaCol is not null) job.Media = null; return job; }
                public static void Duplex(this JobTemplate job) => job.Sides = Sides.TwoSidedLongEdge;
                public static void Log(JobTemplate job) => Console.WriteLine(job);
            }

            public class App(IppClient client, IUnseen unseen)
            {
                public async Task Print(Options o, Order order, Paper paper, bool a, bool b, int? n, int size, string name, int[] pages)
                {
                    var j = new JobTemplate();
                    {{statements}}
                    await client.SendAsync(new ValidateJobRequest { Job = j });
                }

                {{members}}
            }
            """
        );
        Analysis.AssertCompiles(compilation);
        return Analysis.DiagnoseAsync(compilation);
    }

    /// <summary>Asserts that the analyzer reports exactly these IDs, in source order.</summary>
    public static async Task AssertFindsAsync(string ids, string statements, string members = "")
    {
        var found = await DiagnoseAsync(statements, members);
        var foundIds = string.Join(" ", found.Select(diagnostic => diagnostic.Id));
        Assert.True(
            ids == foundIds,
            $"{statements}\nExpected [{ids}], but found:\n{string.Join("\n", found.AsEnumerable())}"
        );
    }
}
