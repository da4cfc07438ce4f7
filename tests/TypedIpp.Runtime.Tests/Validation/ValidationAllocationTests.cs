using TypedIpp.Benchmarks.Codec;

namespace TypedIpp.Runtime.Tests.Validation;

public class ValidationAllocationTests
{
    private static readonly Func<JobTemplate>[] Tickets =
    [
        () => Workloads.Ticket().Job,
        () => new() { Copies = 1 },
        () =>
            new()
            {
                Copies = 2,
                Sides = Sides.OneSided,
                Media = Media.IsoA4_210x297mm,
            },
        () =>
            new()
            {
                PageRanges = [new(1, 3), new(7, 9)],
                NumberUp = 2,
                PrintQuality = PrintQuality.High,
            },
        () => new() { FinishingsCol = [new() { FinishingTemplate = "staple" }], JobAccountId = "Küche" },
        () => new() { Attributes = { { "InputSlot", IppValue.FromName("Tray1") } } },
    ];

    [Fact]
    public void A_legal_ticket_validates_without_allocating() =>
        Assert.All(Tickets, build => AssertSecondIsFree(build, ticket => ticket.Validate()));

    [Fact]
    public void A_legal_request_validates_without_allocating()
    {
        AssertSecondIsFree(Workloads.Ticket, request => request.Validate());
        AssertSecondIsFree(() => new GetPrinterAttributesRequest(), request => request.Validate());
        Assert.All(Tickets, build =>
            AssertSecondIsFree(() => new ValidateJobRequest { Job = build() }, request => request.Validate())
        );
    }

    [Fact]
    public void A_legal_message_validates_without_allocating() =>
        AssertSecondIsFree(
            () => new ValidateJobRequest { Operation = Workloads.Ticket().Operation, Job = { Copies = 2 } }.ToMessage(),
            message => IppModel.Schema.Validate(message)
        );

    // The second object is new, so nothing that was remembered about the first can help it.
    private static void AssertSecondIsFree<T>(Func<T> build, Func<T, IReadOnlyList<IppViolation>> validate)
    {
        Assert.Empty(validate(build()));
        var second = build();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var violations = validate(second);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Empty(violations);
        Assert.Equal(0, allocated);
    }
}
