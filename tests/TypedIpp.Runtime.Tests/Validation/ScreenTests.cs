using System.Reflection;
using TypedIpp.Benchmarks.Codec;
using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Validation;

/// <summary>With the screen, validation must find exactly what the evaluator finds alone.</summary>
public class ScreenTests
{
    private static readonly PropertyInfo SkipsScreen = typeof(IppValidationOptions).GetProperty(
        "SkipsScreen",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    private static readonly bool[] Both = [false, true];

    [Fact]
    public void The_screen_hides_nothing_in_a_mutated_request()
    {
        const int Seeds = 2000;
        var withFindings = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var mutator = new TicketMutator(seed);
            var ticket = Workloads.Ticket();
            var (operation, job) = (ticket.Operation, ticket.Job);
            var changes = new SetJobAttributesRequest { Operation = { JobId = 1 }, Job = { Copies = 1 } };
            for (var i = 0; i <= seed % 3; i++)
                mutator.Mutate(mutator.Pick<IppView>([operation, job, job, changes.Job, changes.Operation]).Attributes);

            var request = mutator.Pick<IppRequest>([
                ticket,
                changes,
                new CreateJobRequest { Operation = operation, Job = job },
                new GetJobsRequest { Operation = operation },
            ]);
            var message = request.ToMessage();
            AssertAgreement(seed, job.Validate);
            AssertAgreement(seed, request.Validate);
            AssertAgreement(seed, options => IppModel.Schema.Validate(message, options));
            withFindings += job.Validate().Count > 0 ? 1 : 0;
        }

        Assert.InRange(withFindings, Seeds / 10, Seeds * 9 / 10);
    }

    [SkippableFact]
    public void The_screen_hides_nothing_in_the_corpus_or_its_mutations()
    {
        foreach (var (seed, bytes) in CorpusTests.Replies().Index())
        {
            var mutator = new TicketMutator(seed);
            var message = IppMessage.Decode(bytes);
            AssertAgreement(seed, options => IppModel.Schema.Validate(message, options));

            for (var i = 0; i < 20; i++)
                mutator.Mutate(message.Groups[^1].Attributes);

            AssertAgreement(seed, options => IppModel.Schema.Validate(message, options));
        }
    }

    [Fact]
    public void A_ticket_that_has_passed_is_judged_anew_after_a_change()
    {
        var job = Workloads.Ticket().Job;
        Assert.Empty(job.Validate());

        job.CoverFront.MediaCol.MediaSizeName = Media.IsoA4_210x297mm;

        Assert.Equal("IPP1001", Assert.Single(job.Validate()).Id);
    }

    private static void AssertAgreement(int seed, Func<IppValidationOptions, IReadOnlyList<IppViolation>> validate)
    {
        foreach (var isPartial in Both)
        {
            foreach (var includesDeprecated in Both)
            {
                var options = new IppValidationOptions
                {
                    IsPartial = isPartial,
                    IncludeDeprecated = includesDeprecated,
                };
                var screened = string.Join("\n", validate(options));
                SkipsScreen.SetValue(options, true);
                var judged = string.Join("\n", validate(options));

                Assert.True(screened == judged, $"Seed {seed}. Screened:\n{screened}\nThe evaluator alone:\n{judged}");
            }
        }
    }
}
