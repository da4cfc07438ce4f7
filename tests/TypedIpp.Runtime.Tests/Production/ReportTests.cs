namespace TypedIpp.Runtime.Tests.Production;

/// <summary>What a printer reports from a plan.</summary>
public class ReportTests
{
    [Fact]
    public void Actual_values_are_in_order_of_first_use_without_duplicates()
    {
        var job = new JobTemplate
        {
            Copies = 5,
            Media = "plain",
            Finishings = [Finishings.Staple, Finishings.Punch],
            CoverBack = new() { CoverType = CoverType.PrintNone, Media = "card" },
            InsertSheet = [new() { InsertAfterPageNumber = 99, Media = "unused" }],
            Overrides =
            [
                new()
                {
                    Pages = [1, 3],
                    DocumentNumbers = [1],
                    DocumentCopies = [4],
                    Media = "blue",
                },
                new()
                {
                    Pages = [1],
                    DocumentNumbers = [7],
                    Media = "unused",
                },
            ],
        };

        var actual = JobPlan
            .For(job, new PrinterAttributes { SidesDefault = Sides.OneSided }, 3)
            .Actual<JobAttributes>();

        Assert.Equal(["plain", "card", "blue"], actual.MediaActual.Select(medium => medium.ToString()));
        Assert.Equal([Finishings.Staple, Finishings.Punch], actual.FinishingsActual);
        Assert.Equal(
            (5, Sides.OneSided, "blue"),
            (actual.CopiesActual.Single(), actual.SidesActual.Single(), actual.OverridesActual.Single().Media)
        );
        Assert.Equal(IppOutOfBand.Unknown, actual.Attributes["print-quality-actual"].OutOfBand);
        Assert.Null(actual.InsertSheetActual);
        Assert.Empty(actual.Validate(new() { IsPartial = true }));
    }

    [Fact]
    public void A_state_is_written_as_job_attributes()
    {
        var state = JobPlan
            .For(new JobTemplate { Copies = 2, Sides = Sides.TwoSidedLongEdge }, 3)
            .Progress.ElementAt(5);

        var job = state.WriteTo(new JobAttributes());

        Assert.Equal(
            (5, 2, 2, 1),
            (
                job.JobImpressionsCompleted,
                job.ImpressionsCompletedCurrentCopy,
                job.SheetCompletedCopyNumber,
                job.SheetCompletedDocumentNumber
            )
        );
        Assert.Equal(JobCollationType.CollatedDocuments, job.JobCollationType);
    }

    [Fact]
    public void A_state_is_written_as_the_progress_event_with_unknown_for_what_is_not_known() =>
        Assert.Equal(
            WireBuilder
                .Start(602, requestId: 0, version: 0x0101)
                .Group(2)
                .Add(0x12, "job-printer-uri")
                .Add(0x21, "job-id", 7)
                .Add(0x44, "job-trigger-events", "job-progress-events")
                .Add(0x12, "job-trigger-time")
                .Add(0x12, "impressions-interpreted")
                .Add(0x23, "job-collation-type", 4)
                .Add(0x21, "sheet-completed-copy-number", 1)
                .Add(0x21, "sheet-completed-document-number", 1)
                .Add(0x21, "impressions-completed-current-copy", 2)
                .End(),
            JobPlan
                .For(new JobTemplate { SheetCollate = SheetCollate.Uncollated }, 2)
                .Progress.Last()
                .ToEvent(jobId: 7)
                .Encode()
        );

    [Theory]
    [InlineData("job-actual", "copies-actual")]
    [InlineData("job-template", "copies")]
    [InlineData("job-description", "copies-actual job-name job-state acme-level")]
    [InlineData("job-state,job-template,no-such", "copies job-state")]
    [InlineData("all", "copies copies-actual job-name job-state acme-level")]
    public void Group_names_select_a_jobs_attributes(string requested, string expected)
    {
        var job = new JobAttributes
        {
            Copies = 1,
            CopiesActual = [1],
            JobName = "a",
            JobState = JobState.Pending,
            Attributes = { { "acme-level", 1 } },
        };

        Assert.Equal(
            expected.Split(' '),
            IppModel.Schema.Select(job, requested.Split(',')).Attributes.Select(attribute => attribute.Name)
        );
    }

    [Theory]
    [InlineData("job-template", "copies-default sides-supported")]
    [InlineData("printer-description", "printer-state document-format-supported")]
    [InlineData("all", "copies-default sides-supported printer-state document-format-supported")]
    [InlineData("media-col-database", "media-col-database")]
    public void Group_names_select_a_printers_attributes(string requested, string expected)
    {
        var printer = new PrinterAttributes
        {
            CopiesDefault = 1,
            SidesSupported = ["one-sided"],
            PrinterState = PrinterState.Idle,
            DocumentFormatSupported = ["text/plain"],
            MediaColDatabase = [new()],
        };

        Assert.Equal(
            expected.Split(' '),
            IppModel
                .Schema.Select<RequestedAttributes>(printer, [requested])
                .Attributes.Select(attribute => attribute.Name)
        );
    }

    [Fact]
    public void Job_actual_expands_to_the_twin_of_every_job_template_attribute() =>
        Assert.Empty(
            IppModel
                .Schema.Expand(IppGroupTag.Job, ["job-template"])
                .Select(name => name + "-actual")
                .Except(IppModel.Schema.Expand(IppGroupTag.Job, [RequestedAttributes.JobActual]))
        );
}
