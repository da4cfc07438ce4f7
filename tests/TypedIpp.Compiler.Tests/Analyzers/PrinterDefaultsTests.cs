using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class PrinterDefaultsTests
{
    private const string Profile = """
        ATTR boolean printer-is-accepting-jobs false
        ATTR keyword media-default iso_a5_148x210mm
        ATTR collection job-constraints-supported {
            MEMBER name resolver-name small
            MEMBER keyword sides two-sided-long-edge
            MEMBER keyword media iso_a5_148x210mm
        }
        """;

    [Theory]
    [InlineData("job.Validate();", "IPP3001")]
    [InlineData("job.Media = Media.IsoA4_210x297mm; job.Validate();", "")]
    [InlineData("job.Media = media; job.Validate();", "")]
    [InlineData("job.MediaCol = new(); job.Validate();", "")]
    [InlineData("complete(job); job.Validate();", "")]
    [InlineData("job.Sides = null; new CreateJobRequest { Job = job }.Validate();", "")]
    public async Task A_default_counts_only_where_the_code_leaves_the_choice_to_it(string code, string id)
    {
        var compilation = Analysis.Compile(
            $$"""
            public static class Case
            {
                public static void Run(Media? media, Action<JobTemplate> complete)
                {
                    var job = new JobTemplate { Sides = Sides.TwoSidedLongEdge };
                    {{code}}
                }
            }
            """
        );

        var found = await Analysis.WarningsAsync(compilation, new TextFile("office.conf", Profile));

        Assert.Equal(id, string.Concat(found.Select(diagnostic => diagnostic.Id)));
    }
}
