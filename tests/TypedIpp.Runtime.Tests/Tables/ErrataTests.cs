namespace TypedIpp.Runtime.Tests.Tables;

/// <summary>What the specifications define, where the registry lacks it or has it otherwise.</summary>
public class ErrataTests
{
    [Theory]
    // PWG 5100.18 §4.12, 5100.22 §7.11
    [InlineData(typeof(EventNotificationAttributes), "DocumentNumber", typeof(int?))]
    [InlineData(typeof(EventNotificationAttributes), "DocumentState", typeof(DocumentState?))]
    [InlineData(
        typeof(EventNotificationAttributes),
        "DocumentStateReasons",
        typeof(IReadOnlyList<DocumentStateReasons>)
    )]
    [InlineData(typeof(EventNotificationAttributes), "DocumentUuid", typeof(Uri))]
    [InlineData(typeof(EventNotificationAttributes), "ImpressionsCompleted", typeof(int?))]
    [InlineData(typeof(EventNotificationAttributes), "NotifyResourceId", typeof(int?))]
    [InlineData(typeof(EventNotificationAttributes), "NotifySystemUpTime", typeof(int?))]
    [InlineData(typeof(EventNotificationAttributes), "NotifySystemUri", typeof(Uri))]
    // PWG 5100.22 §7.2.24 and §7.3.31, 5100.21 §8.3.26
    [InlineData(typeof(SystemAttributes), "PrinterServiceTypeSupported", typeof(IReadOnlyList<PrinterServiceType>))]
    [InlineData(typeof(SystemAttributes), "SystemTimeSourceConfigured", typeof(SystemTimeSource?))]
    [InlineData(typeof(PrinterAttributes), "PrintAccuracyDefault", typeof(PrintAccuracy))]
    // PWG 5100.8 §3
    [InlineData(typeof(JobAttributes), "JobAccountTypeActual", typeof(IReadOnlyList<JobAccountType>))]
    [InlineData(typeof(JobAttributes), "PageOrderReceivedActual", typeof(IReadOnlyList<PageOrderReceived>))]
    public void An_attribute_has_a_property(Type view, string property, Type expected) =>
        Assert.Equal(expected, view.GetProperty(property)?.PropertyType);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void The_number_up_that_a_document_used_counts_from_one(int used, int violations) =>
        Assert.Equal(
            violations,
            new DocumentAttributes { NumberUpActual = [used] }
                .Validate()
                .Count
        );

    [Fact]
    public void The_default_finishings_are_a_set()
    {
        var printer = new PrinterAttributes
        {
            FinishingsSupported = [Finishings.Staple, Finishings.Punch],
            FinishingsDefault = [Finishings.Staple, Finishings.Punch],
            FinishingsColSupported = ["finishing-template"],
            FinishingTemplateSupported = ["staple", "punch"],
            FinishingsColDefaultAsList =
            [
                new() { FinishingTemplate = "staple" },
                new() { FinishingTemplate = "punch" },
            ],
        };

        Assert.Empty(printer.Validate());
        Assert.Equal(2, printer.FinishingsColDefaultAsList.Count);
        Assert.Equal(FinishingTemplate.Staple, printer.FinishingsColDefault.FinishingTemplate);
    }

    [Fact]
    public void The_offsets_of_a_trim_are_a_set()
    {
        var trimming = new Trimming { TrimmingOffsetAsList = [500, 20500] };
        var job = new JobTemplate { FinishingsCol = [new() { FinishingTemplate = "trim", Trimming = [trimming] }] };

        Assert.Empty(job.Validate());
        Assert.Equal([500, 20500], trimming.TrimmingOffsetAsList);
        Assert.Equal(500, trimming.TrimmingOffset);
    }

    [Fact]
    public void The_accuracies_that_were_used_are_a_set()
    {
        PrintAccuracy[] used = [new() { XAccuracy = 1 }, new() { XAccuracy = 2 }];
        var document = new DocumentAttributes { PrintAccuracyActualAsList = used };

        Assert.Empty(document.Validate());
        Assert.Empty(new JobAttributes { PrintAccuracyActual = used }.Validate());
        Assert.Equal(1, document.PrintAccuracyActual.XAccuracy);
    }

    [Fact]
    public void The_filters_of_CUPS_Get_PPDs_are_typed_and_taken()
    {
        var request = new CupsGetPPDsRequest
        {
            Operation =
            {
                PpdModelNumber = 7,
                PpdNaturalLanguage = "de",
                PpdProduct = "(Press)",
                PpdPsversion = "(3010.000) 0",
                PpdType = "raster",
            },
        };

        Assert.Empty(request.Validate());
    }

    [Fact]
    public void Get_Printer_Attributes_takes_job_template_attributes_as_filters()
    {
        var request = new GetPrinterAttributesRequest
        {
            Operation =
            {
                MediaCol = new() { MediaType = MediaType.Labels },
                JobHoldUntil = JobHoldUntil.Night,
            },
        };
        request.Operation.Attributes.Add("number-up", 2);

        Assert.Empty(request.Validate());
    }

    [Fact]
    public void A_whole_ticket_may_be_the_filter()
    {
        var ticket = new JobTemplate
        {
            Copies = 2,
            Sides = Sides.TwoSidedLongEdge,
            PrintScaling = PrintScaling.Fit,
            FinishingsCol = [new() { FinishingTemplate = "staple" }],
            CoverFront = new() { CoverType = CoverType.PrintFront },
        };
        var request = new GetPrinterAttributesRequest { Operation = { PrinterUri = new Uri("ipp://p.example/") } };

        foreach (var attribute in ticket.Attributes)
            request.Operation.Attributes.Add(attribute);

        Assert.Equal(Sides.TwoSidedLongEdge, request.Operation.Sides);
        Assert.Empty(request.Validate());
    }

    [Fact]
    public void A_printer_with_job_passwords_from_before_2024_gets_only_warnings()
    {
        var violations = new PrinterAttributes { JobPasswordSupported = 4 }.Validate();

        Assert.NotEmpty(violations);
        Assert.All(violations, violation => Assert.Equal(IppSeverity.Warning, violation.Severity));
    }

    [Fact]
    public void The_bits_of_printer_type_combine()
    {
        var printer = new PrinterAttributes { Attributes = { { "printer-type", IppValue.FromEnum(0x10019) } } };

        Assert.Equal("Class, Color, Duplex, Implicit", printer.PrinterType.ToString());
        Assert.Empty(printer.Validate());
    }

    [Fact]
    public void The_status_and_the_events_of_CUPS_have_names()
    {
        Assert.Equal(0x0280, (int)StatusCode.CupsSeeOther);
        Assert.Equal("printer-added", NotifyEvents.PrinterAdded.ToString());
        Assert.Equal("server-audit", NotifyEvents.ServerAudit.ToString());
    }

    [Fact]
    public void Every_event_of_CUPS_may_be_subscribed_to()
    {
        NotifyEvents[] events =
        [
            NotifyEvents.PrinterAdded,
            NotifyEvents.PrinterDeleted,
            NotifyEvents.PrinterModified,
            NotifyEvents.ServerAudit,
            NotifyEvents.ServerRestarted,
            NotifyEvents.ServerStarted,
            NotifyEvents.ServerStopped,
        ];

        Assert.Empty(new SubscriptionTemplate { NotifyPullMethod = "ippget", NotifyEvents = events }.Validate());
    }

    [Fact]
    public void The_released_property_of_a_banner_reads_the_first_of_two()
    {
        var job = new JobTemplate { JobSheetsAsList = [JobSheets.Standard, JobSheets.None] };
        var printer = new PrinterAttributes { JobSheetsDefaultAsList = job.JobSheetsAsList };

        Assert.Equal(JobSheets.Standard, job.JobSheets);
        Assert.Equal(JobSheets.Standard, printer.JobSheetsDefault);
        Assert.Empty(job.Validate());
    }

    [Theory]
    [InlineData(typeof(CupsAcceptJobsRequest))]
    [InlineData(typeof(CupsRejectJobsRequest))]
    public void Accepting_or_rejecting_jobs_asks_for_a_printer(Type type)
    {
        var request = (IppRequest)Activator.CreateInstance(type);

        Assert.Equal("operation.printer-uri", Assert.Single(IppModel.Schema.Validate(request.ToMessage())).Path);
    }

    // PWG 5100.5 §5.1.3.1
    [Theory]
    [InlineData(typeof(SetDocumentAttributesRequest))]
    [InlineData(typeof(DeleteDocumentRequest))]
    public void Changing_a_document_asks_for_its_job_and_its_number(Type type)
    {
        var request = (IppRequest)Activator.CreateInstance(type);

        var messages = string.Concat(request.Validate().Select(violation => violation.Message));

        Assert.Contains("\"job-id\"", messages);
        Assert.Contains("\"document-number\"", messages);
    }
}
