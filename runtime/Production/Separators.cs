namespace TypedIpp.Production;

/// <summary>The sheets that "separator-sheets" puts before, after or between sets.</summary>
internal sealed class Separators
{
    private readonly Ticket _ticket;
    private readonly SheetRequest _request;
    private readonly bool _comeBefore;
    private readonly bool _comeAfter;

    public Separators(Ticket ticket)
    {
        _ticket = ticket;
        _request = ticket.FindSheetRequest(PlanAttributes.SeparatorSheets);
        switch (_request.Text(PlanAttributes.SeparatorSheetsType, PlanAttributes.SeparatorSheets))
        {
            case null or PlanKeywords.None:
                break;
            case PlanKeywords.StartSheet:
                _comeBefore = true;
                break;
            case PlanKeywords.EndSheet:
                _comeAfter = true;
                break;
            case PlanKeywords.BothSheets or PlanKeywords.WrapSheets:
                _comeBefore = true;
                _comeAfter = true;
                break;
            default:
                // This is 'slip-sheets', the commonest type, or a type that a site has named itself.
                AreSlipSheets = true;
                break;
        }
    }

    /// <summary>Whether a sheet lies between each set and the next.</summary>
    public bool AreSlipSheets { get; }

    public bool AreAskedFor => AreSlipSheets || _comeBefore || _comeAfter;

    /// <summary>A set with its separators.</summary>
    /// <param name="set">The set's own sheets.</param>
    /// <param name="setNumber">Its place in the output, from 1.</param>
    /// <param name="repeats">How many like sets it stands for.</param>
    public IEnumerable<Sheet> Surround(IEnumerable<Sheet> set, long setNumber, int repeats)
    {
        var followsSlipSheet = AreSlipSheets && setNumber > 1;
        if (_comeBefore || followsSlipSheet)
            yield return CreateSheet(repeats, followsSet: false);

        foreach (var sheet in set)
            yield return sheet;

        if (_comeAfter)
            yield return CreateSheet(repeats, followsSet: true);
    }

    private Sheet CreateSheet(int repeats, bool followsSet) =>
        new(SheetKind.Separator, _ticket.MediumFor(_request), _ticket.Style)
        {
            Repeats = repeats,
            FollowsItsSet = followsSet,
        };
}
