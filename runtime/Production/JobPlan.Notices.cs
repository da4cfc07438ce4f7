using TypedIpp.Core.Schema;
using TypedIpp.Production;

namespace TypedIpp;

public sealed partial class JobPlan
{
    // The ticket as the client gave it, without the printer's defaults.
    private readonly IppAttributeCollection _sent;
    private readonly Shape _shape;

    /// <summary>
    /// What the ticket asks for and the plan does not do. The time that this takes does not grow with the number of
    /// copies.
    /// </summary>
    public IReadOnlyList<PlanNotice> Notices => field ??= FindNotices();

    private IReadOnlyList<PlanNotice> FindNotices()
    {
        var ignored = new IgnoredAttributes(_shape, _ticket.Scopes).In(_sent);
        var unmet = new EmptySelections(_ticket, _sent).After(FoldedSheets);
        var all = ignored.Concat(unmet);

        // Several overrides or inserts may have the same fault.
        var alike = all.GroupBy(notice => (notice.Attribute, notice.Message));
        return Array.AsReadOnly(alike.Select(group => group.First()).ToArray());
    }
}
