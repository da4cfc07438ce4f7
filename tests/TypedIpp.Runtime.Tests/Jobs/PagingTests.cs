using static TypedIpp.Runtime.Tests.Jobs.FakePrinter;

namespace TypedIpp.Runtime.Tests.Jobs;

public class PagingTests
{
    public static TheoryData<int, bool, bool, int> Printers
    {
        get
        {
            var printers = new TheoryData<int, bool, bool, int> { { 700, true, true, 50 }, { 5, true, true, 1 } };
            foreach (var count in new[] { 0, 1, 2, 199, 200, 201, 399, 1234 })
            {
                for (var kind = 0; kind < 4; kind++)
                    printers.Add(count, kind / 2 == 0, kind % 2 == 0, int.MaxValue);
            }

            return printers;
        }
    }

    [Theory]
    [MemberData(nameof(Printers))]
    public async Task Each_job_comes_once_however_the_printer_pages(int count, bool hasIndex, bool hasLimit, int cap)
    {
        var ids = Enumerable.Range(1, count).ToArray();
        var printer = Listing(asked =>
            ids.Skip(hasIndex ? (asked.FirstIndex ?? 1) - 1 : 0).Take(hasLimit ? asked.Limit ?? cap : cap).Take(cap)
        );

        Assert.Equal(ids, await IdsAsync(printer.ListJobsAsync()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(250)]
    public async Task No_job_is_lost_when_earlier_ones_finish_between_pages(int finished)
    {
        var pages = 0;
        var printer = Listing(asked =>
            Enumerable
                .Range(1, 600)
                .Skip(++pages > 2 ? finished : 0)
                .Skip((asked.FirstIndex ?? 1) - 1)
                .Take(asked.Limit.Value)
        );

        Assert.Equal(Enumerable.Range(1, 600), await IdsAsync(printer.ListJobsAsync()));
    }

    [Fact]
    public async Task The_callers_limit_and_index_count_over_all_pages()
    {
        var printer = Listing(asked => Enumerable.Range(asked.FirstIndex.Value, asked.Limit.Value));

        var jobs = printer.ListJobsAsync(
            new()
            {
                Operation =
                {
                    FirstIndex = 11,
                    Limit = 300,
                    MyJobs = true,
                },
            }
        );

        Assert.Equal(Enumerable.Range(11, 300), await IdsAsync(jobs));
        Assert.All(printer.All<GetJobsRequest>(), sent => Assert.True(sent.Operation.MyJobs));
    }

    [Fact]
    public async Task A_printer_that_refuses_an_index_is_asked_without()
    {
        var printer = new FakePrinter(request =>
            ((GetJobsRequest)request).Operation is { FirstIndex: null } asked
                ? List(Enumerable.Range(1, asked.Limit ?? 300))
                : Reply(StatusCode.ClientErrorBadRequest)
        );

        Assert.Equal(Enumerable.Range(1, 300), await IdsAsync(printer.ListJobsAsync()));
    }

    [Theory]
    [InlineData("counts from 0")]
    [InlineData("has only a first page")]
    [InlineData("ignores it and shuffles")]
    public async Task A_printer_that_misreads_the_index_gives_each_job_once(string fault)
    {
        var ids = Enumerable.Range(1, 450).ToArray();
        var pages = 0;
        var printer = Listing(asked =>
        {
            Assert.InRange(++pages, 1, 20);
            return fault switch
            {
                "counts from 0" => ids.Skip(asked.FirstIndex ?? 0).Take(asked.Limit ?? 450),
                "has only a first page" => ids.Take(asked.FirstIndex is null ? asked.Limit ?? 450 : 0),
                _ => ids.Skip(pages).Concat(ids.Take(pages)),
            };
        });

        Assert.Equal(ids, (await IdsAsync(printer.ListJobsAsync())).Order());
    }

    [Fact]
    public async Task What_a_capped_reply_leaves_out_is_fetched_by_ID()
    {
        var printer = new FakePrinter(request =>
        {
            var asked = ((GetJobsRequest)request).Operation;
            var wantsOnlyIds = asked.RequestedAttributes.Count == 1 && asked.RequestedAttributes[0] == "job-id";
            if (asked.JobIds is not null || wantsOnlyIds)
                return List(asked.JobIds ?? Enumerable.Range(1, 800));

            var reply = List(Enumerable.Range(1, asked.Limit ?? 500));
            reply.Get<OperationAttributes>().Limit = 500;
            return reply;
        });

        Assert.Equal(Enumerable.Range(1, 800), await IdsAsync(printer.ListJobsAsync()));
    }

    [Fact]
    public async Task Jobs_that_are_named_take_one_request()
    {
        var printer = Listing(asked => asked.JobIds);

        Assert.Equal([4, 9], await IdsAsync(printer.ListJobsAsync(new() { Operation = { JobIds = [4, 9] } })));
        Assert.Single(printer.Seen);
    }

    internal static async Task<List<int>> IdsAsync(IAsyncEnumerable<JobAttributes> jobs) =>
        await jobs.Select(job => job.JobId.Value).ToListAsync();

    private static FakePrinter Listing(Func<OperationAttributes, IEnumerable<int>> select) =>
        new(request => List(select(((GetJobsRequest)request).Operation)));

    private static IppMessage List(IEnumerable<int> ids) =>
        ids.Aggregate(Reply(), (reply, id) => reply.Add(new JobAttributes { JobId = id }));
}
