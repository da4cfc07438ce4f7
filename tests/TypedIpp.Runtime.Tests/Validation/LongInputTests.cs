namespace TypedIpp.Runtime.Tests.Validation;

public class LongInputTests
{
    private const int Limit = 1000;

    [Theory]
    [InlineData(Limit, Limit)]
    [InlineData(Limit + 1, Limit + 1)]
    [InlineData(5 * Limit, Limit + 1)]
    public void Validation_stops_past_a_thousand_errors(int errors, int listed)
    {
        var ticket = new JobTemplate();
        for (var i = 0; i < errors; i++)
            ticket.Attributes.Add($"bad name {i}", 1);

        var violations = ticket.Validate();

        Assert.Equal(listed, violations.Count);
        Assert.Equal(errors > Limit, violations[^1].Message.Contains("validation stopped"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Warnings_hide_no_error_and_refuse_nothing(bool hasError)
    {
        var ticket = new JobTemplate();
        var misplaced = Enumerable.Range(1, 2 * Limit).Select(page => Override(page, "media-source", "main"));
        ticket.Attributes.Set("overrides", [.. misplaced]);
        if (hasError)
            ticket.Attributes.Set("media-col", IppValue.FromCollection(new() { { "bad name", 1 } }));

        var violations = ticket.Validate();

        Assert.Equal(Limit + 1, violations.Count(violation => violation.Severity == IppSeverity.Warning));
        Assert.Contains("left out", violations[^1].Message);
        Assert.Equal(hasError, violations.Any(violation => violation.Severity == IppSeverity.Error));
    }

    [Theory]
    [InlineData(Limit, true)]
    [InlineData(Limit + 1, false)]
    public void A_request_is_refused_if_not_all_that_is_unsupported_is_listed(int count, bool isAccepted)
    {
        var ticket = new JobTemplate();
        ticket.Attributes.Set("x", [.. Enumerable.Range(0, count).Select(i => IppValue.FromKeyword($"k{i}"))]);
        var printer = new PrinterAttributes();
        printer.Attributes.Set("x-supported", IppValue.FromKeyword("other"));

        Assert.Equal(isAccepted, IppVerdict.For(ticket.Validate(printer)).IsAccepted);
    }

    [Fact]
    public void A_long_list_of_ranges_admits_just_the_numbers_within_them()
    {
        var printer = new PrinterAttributes();
        var ranges = Enumerable.Range(0, 100).Select(i => (IppValue)new IppRange(10 * i, (10 * i) + 8));
        printer.Attributes.Set("x-supported", [.. ranges.Reverse()]);
        var ticket = new JobTemplate();
        ticket.Attributes.Set("x", [.. Enumerable.Range(0, 1000).Select(i => (IppValue)i)]);

        var violations = ticket.Validate(printer);

        Assert.Equal(100, violations.Count);
        Assert.All(violations, violation => Assert.Contains("9 (", violation.Message));
    }

    [Fact]
    public void A_long_set_is_judged_to_its_end()
    {
        var keywords = Enumerable.Range(0, 10_000).Select(i => IppValue.FromKeyword($"k{i}")).ToArray();
        var printer = new PrinterAttributes();
        printer.Attributes.Set("x-supported", keywords[..^1]);
        var ticket = new JobTemplate();
        ticket.Attributes.Set("x", keywords);

        var verdict = IppVerdict.For(ticket.Validate(printer));

        Assert.Equal("k9999", Assert.Single(verdict.UnsupportedAttributes["x"].Values).AsString());
    }

    [Fact]
    public void A_long_store_keeps_its_order_through_removals_and_additions()
    {
        var names = Enumerable.Range(0, 1000).Select(i => $"a{i}").ToList();
        var store = new IppAttributeCollection();
        names.ForEach(name => store.Add(name, 1));

        for (var step = 0; names.Count > 1; step++)
        {
            var name = names[step * 7919 % names.Count];
            names.Remove(name);
            Assert.True(store.Remove(name));
            Assert.False(store.Contains(name));
            if (step % 3 == 0)
            {
                names.Add($"b{step}");
                store.Add($"b{step}", 1);
            }

            var position = step % names.Count;
            store.Set(names[position], step);
            Assert.Same(store[names[position]], store[position]);
            if (step % 200 == 0)
                Assert.Equal(names, store.Select(attribute => attribute.Name));
        }

        Assert.Equal(names[0], Assert.Single(store).Name);
    }

    private static IppValue Override(int page, string name, string keyword) =>
        IppValue.FromCollection(
            new() { { "pages", new IppRange(page, page) }, { name, IppValue.FromKeyword(keyword) } }
        );
}
