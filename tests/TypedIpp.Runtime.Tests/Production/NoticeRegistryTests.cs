namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Every attribute of the tables changes the sheets, is found on them, or gives a notice.</summary>
public class NoticeRegistryTests
{
    [Theory]
    [InlineData(typeof(JobTemplate))]
    [InlineData(typeof(DocumentTemplate))]
    public void No_attribute_of_a_template_is_silently_ignored(Type template)
    {
        var samples = SampleAttributes.Of(template).ToArray();

        Assert.True(samples.Length > 40);
        Assert.Empty(Silent(samples, "", PlanOf(Ticket()), attribute => PlanOf(Ticket(attribute))));
    }

    [Fact]
    public void No_attribute_of_a_document_is_silently_ignored()
    {
        static JobPlan Plan(IppAttribute attribute)
        {
            var template = new DocumentTemplate();
            if (attribute is not null)
                template.Attributes[attribute.Name] = attribute;

            return JobPlan.For(Ticket(), null, [new PlanDocument(9), new PlanDocument(9, template)]);
        }

        Assert.Empty(Silent(SampleAttributes.Of(typeof(DocumentTemplate)), "", Plan(null), Plan));
    }

    [Fact]
    public void What_has_no_effect_is_never_reported_as_actual()
    {
        var samples = SampleAttributes.Of(typeof(JobTemplate)).SelectMany(group => group);
        var ignored = 0;
        foreach (var sample in samples)
        {
            var plan = TryPlan(() => PlanOf(Ticket(sample)));
            var notice = plan?.Notices.FirstOrDefault(notice => notice.Attribute == sample.Name);
            if (notice is null || !notice.Message.Contains("does not act"))
                continue;

            ignored++;
            var actual = plan.Actual<JobAttributes>().Attributes[$"{sample.Name}-actual"];
            Assert.True(actual is null or { OutOfBand: IppOutOfBand.Unknown }, $"{actual}");
        }

        Assert.True(ignored > 20);
    }

    [Fact]
    public void No_attribute_in_an_override_is_silently_ignored()
    {
        static JobPlan Overriding(IppAttribute change)
        {
            var pages = new IppAttribute("pages", new IppRange(1, Plans.Max));
            return PlanOf(Ticket(new IppAttribute("overrides", IppValue.FromCollection([pages, change]))));
        }

        Assert.Empty(Silent(SampleAttributes.Of(typeof(JobTemplate)), "overrides/", PlanOf(Ticket()), Overriding));
    }

    [Theory]
    [InlineData("cover-front", typeof(CoverFront), "cover-type", "print-both")]
    [InlineData("cover-back", typeof(CoverBack), "cover-type", "print-both")]
    [InlineData("insert-sheet", typeof(InsertSheet), "insert-after-page-number", 1)]
    [InlineData("separator-sheets", typeof(SeparatorSheets), "separator-sheets-type", "slip-sheets")]
    [InlineData("job-sheets-col", typeof(JobSheetsCol), "job-sheets", "standard")]
    [InlineData("job-accounting-sheets", typeof(JobAccountingSheets), "job-accounting-sheets-type", "standard")]
    [InlineData("job-error-sheet", typeof(JobErrorSheet), "job-error-sheet-when", "always")]
    [InlineData("media-col", typeof(MediaCol), "media-info", "plain")]
    [InlineData("finishings-col", typeof(FinishingsCol), "finishing-template", "jog-offset")]
    public void No_member_is_silently_ignored(string name, Type type, string firstMember, object firstValue)
    {
        var value = firstValue switch
        {
            int number => number,
            "plain" => IppValue.FromText("plain"),
            _ => IppValue.FromKeyword((string)firstValue),
        };
        JobPlan With(IppAttribute member)
        {
            var members = new IppAttributeCollection { { firstMember, value } };
            members[member.Name] = member;
            return PlanOf(Ticket(new IppAttribute(name, IppValue.FromCollection(members))));
        }

        // Only a printer may give these (PWG 5100.1 §6.9).
        string[] forbidden = ["imposition-template", "media-sheets-supported", "media-size", "media-size-name"];
        var samples = SampleAttributes
            .Of(type)
            .Where(group => name != "finishings-col" || !forbidden.Contains(group.Key));

        Assert.Empty(Silent(samples, $"{name}/", With(new IppAttribute(firstMember, value)), With));
    }

    /// <summary>A job in which every attribute has something to act on.</summary>
    private static JobTemplate Ticket(IppAttribute attribute = null)
    {
        var job = new JobTemplate
        {
            Copies = 2,
            NumberUp = 4,
            Sides = Sides.TwoSidedLongEdge,
        };
        if (attribute is not null)
            job.Attributes[attribute.Name] = attribute;

        return job;
    }

    /// <summary>The names of which no legal sample leaves a trace.</summary>
    private static List<string> Silent(
        IEnumerable<IGrouping<string, IppAttribute>> samples,
        string prefix,
        JobPlan without,
        Func<IppAttribute, JobPlan> with
    )
    {
        var before = Describe(without);
        var silent = new List<string>();
        foreach (var group in samples)
        {
            var plans = group.Select(sample => TryPlan(() => with(sample))).Where(plan => plan is not null).ToArray();
            var changesSheets = plans.Any(plan => Describe(plan) != before);
            var isCarried = plans.Any(plan => plan.Sheets.Any(sheet => sheet.Carried.Contains(group.Key)));
            var noticed = plans.Where(plan => plan.Notices.Any(notice => notice.Attribute == prefix + group.Key));
            var isAlwaysNoticed = plans.Length > 0 && noticed.Count() == plans.Length;

            if (!changesSheets && !isCarried && !isAlwaysNoticed)
                silent.Add($"{group.Key} ({plans.Length} legal samples)");

            Assert.False(isAlwaysNoticed && (changesSheets || isCarried), $"{prefix}{group.Key} has a false notice");
        }

        return silent;
    }

    private static JobPlan PlanOf(JobTemplate job) => JobPlan.For(job, 9, 9);

    private static JobPlan TryPlan(Func<JobPlan> plan)
    {
        try
        {
            return plan();
        }
        catch (IppValidationException)
        {
            return null;
        }
    }

    private static string Describe(JobPlan plan) => string.Join("\n", plan.Sheets.Select(Describe));

    private static string Describe(Sheet sheet)
    {
        var finishings = sheet.Finishings.Select(finishing => $"{finishing} {finishing.Name} {finishing.Members}");
        return $"{sheet.Kind} {sheet.Set} {sheet.Copy} {sheet.IsProof} {sheet.Media} {sheet.OutputBin} {sheet.IsFaceUp} "
            + $"{string.Join(",", finishings)} {Describe(sheet.Front)}/{Describe(sheet.Back)}";
    }

    private static string Describe(SheetSide side)
    {
        var cells = (side?.Cells ?? []).Select(cell =>
            (
                cell.Document,
                cell.Page,
                cell.Column,
                cell.Row,
                cell.XImagePosition,
                cell.YImagePosition,
                cell.XShift,
                cell.YShift
            )
        );
        return $"{side?.Orientation} {string.Join(",", cells)}";
    }
}
