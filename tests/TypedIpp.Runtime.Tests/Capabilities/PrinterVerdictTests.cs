namespace TypedIpp.Runtime.Tests.Capabilities;

/// <summary>What a server answers, by RFC 8011 §4.1.7 and §4.2.1.1.</summary>
public class PrinterVerdictTests
{
    private static readonly PrinterAttributes Printer = new()
    {
        OperationsSupported = [OperationsSupported.ValidateJob],
        DocumentFormatSupported = ["application/pdf"],
        SidesSupported = [Sides.OneSided],
        JobConstraintsSupported =
        [
            new()
            {
                ResolverName = "r",
                Copies = 2,
                NumberUp = 2,
            },
        ],
    };

    [Theory]
    [InlineData("application/pdf", "one-sided", 1, true, StatusCode.SuccessfulOk, "")]
    [InlineData(
        "application/pdf",
        "two-sided-long-edge",
        1,
        false,
        StatusCode.SuccessfulOkIgnoredOrSubstitutedAttributes,
        "sides=two-sided-long-edge"
    )]
    [InlineData(
        "application/pdf",
        "two-sided-long-edge",
        1,
        true,
        StatusCode.ClientErrorAttributesOrValuesNotSupported,
        "sides=two-sided-long-edge"
    )]
    [InlineData(
        "application/pdf",
        "one-sided",
        2,
        false,
        StatusCode.SuccessfulOkConflictingAttributes,
        "copies=2 number-up=2"
    )]
    [InlineData(
        "application/pdf",
        "one-sided",
        2,
        true,
        StatusCode.ClientErrorConflictingAttributes,
        "copies=2 number-up=2"
    )]
    [InlineData(
        "image/png",
        "one-sided",
        1,
        false,
        StatusCode.ClientErrorDocumentFormatNotSupported,
        "document-format=image/png"
    )]
    public void The_status_follows_what_is_unsupported(
        string format,
        string sides,
        int copies,
        bool fidelity,
        StatusCode status,
        string unsupported
    )
    {
        var request = new ValidateJobRequest
        {
            Operation = { DocumentFormat = format },
            Job =
            {
                Sides = sides,
                Copies = copies,
                NumberUp = 2,
            },
        };

        var verdict = IppVerdict.For(request.Validate(Printer), fidelity);

        Assert.Equal((status, unsupported), ((StatusCode)verdict.Status, verdict.UnsupportedAttributes.ToString()));
    }

    [Fact]
    public void An_unsupported_operation_is_refused() =>
        Assert.Equal(
            StatusCode.ServerErrorOperationNotSupported,
            (StatusCode)IppVerdict.For(new GetJobsRequest().Validate(Printer)).Status
        );

    [Fact]
    public void Only_a_printers_attributes_describe_a_printer() =>
        Assert.Throws<ArgumentException>(() => new JobTemplate().Validate(new JobAttributes()));
}
