namespace TypedIpp.Runtime.Tests.Production;

public class ImmutabilityTests
{
    [Fact]
    public void Nothing_that_a_plan_hands_out_can_change_it()
    {
        var plan = JobPlan.For(new JobTemplate { MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm) }, 1);
        var sheet = plan.Sheets.Single();

        plan.Actual<JobAttributes>().MediaColActual[0].MediaSize.XDimension = 1;
        new MediaCol(sheet.Media.Members).MediaSize.XDimension = 2;
        sheet.Front.Cells[0].Find("media-col").Values[0].AsCollection().Clear();

        Assert.Equal(new IppMediaSize(21000, 29700), plan.Sheets.Single().Media.Size);
        Assert.Equal(21000, plan.Actual<JobAttributes>().MediaColActual[0].MediaSize.XDimension);
        Assert.Throws<NotSupportedException>(((IDictionary<SheetMedium, long>)plan.Totals.SheetsByMedium).Clear);
        Assert.Throws<NotSupportedException>(() => ((IList<SheetCell>)sheet.Front.Cells)[0] = null);
    }

    [Fact]
    public void A_printers_attribute_that_is_only_a_suffix_is_no_default()
    {
        var printer = new PrinterAttributes { CopiesDefault = 2, Attributes = { { "-default", 1 } } };

        Assert.Equal(2, JobPlan.For(new JobTemplate(), printer, 1).Totals.Sheets);
    }

    [Fact]
    public void Nothing_that_a_plan_was_given_can_change_it()
    {
        var job = new JobTemplate { MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm) };
        var printer = new PrinterAttributes { CopiesDefault = 2 };
        int[] pages = [3];
        var plan = JobPlan.For(job, printer, pages);

        job.MediaCol.MediaSize.XDimension = 1;
        printer.CopiesDefault = 9;
        pages[0] = 9;

        Assert.Equal(Enumerable.Repeat(21000, 6), plan.Sheets.Select(sheet => sheet.Media.Size.Value.Width));
    }
}
