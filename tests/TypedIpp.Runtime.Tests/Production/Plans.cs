namespace TypedIpp.Runtime.Tests.Production;

internal static class Plans
{
    public const int Max = int.MaxValue;

    /// <summary>
    /// The sheets in short: <c>1,2/3</c> has pages 1 and 2 on the front and 3 on the back. A page of the second document is <c>b1</c>.
    /// Other kinds have a letter: X job sheet, S separator, F and B covers, I insert, A accounting, E error.
    /// </summary>
    public static string Show(this JobPlan plan) => string.Join(" ", plan.Sheets.Select(Show));

    public static string Show(Sheet sheet)
    {
        static string Side(SheetSide side) =>
            string.Join(
                ",",
                (side?.Cells ?? []).Select(cell =>
                    $"{(cell.Document > 1 ? $"{(char)('a' + cell.Document - 1)}" : "")}{cell.Page}"
                )
            );

        var letter = sheet.Kind switch
        {
            SheetKind.Body => "",
            SheetKind.JobSheet => "X",
            var kind => kind.ToString()[..1],
        };
        return $"{letter}{Side(sheet.Front)}{(sheet.Back is null ? "" : "/" + Side(sheet.Back))}";
    }

    public static string Of(JobTemplate job, params int[] pages) => JobPlan.For(job, pages).Show();

    public static IEnumerable<SheetSide> SidesOf(Sheet sheet) => new[] { sheet.Front, sheet.Back }.OfType<SheetSide>();

    /// <summary>The outermost attribute of each notice, in alphabetical order.</summary>
    public static string[] Omitted(this JobPlan plan) =>
        [.. plan.Notices.Select(notice => notice.Attribute.Split('/')[0]).Order(StringComparer.Ordinal)];

    public static string MediaOf(JobPlan plan) => string.Join(" ", plan.Sheets.Select(sheet => sheet.Media));
}
