using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>
/// The rule <c>ready/source locates tray, medium</c>: the tray that a ticket names holds the ticket's medium. The
/// analyzer does not check it, because a saved profile says nothing of what will be loaded.
/// </summary>
internal static class TrayCheck
{
    public static IEnumerable<Finding> Check(Container container, PrinterOffers printer)
    {
        if (container.Shape is not { Side: Side.Request } shape)
            return [];

        if (shape.Kind == ShapeKind.Message)
        {
            var groups = container.Attributes.All.SelectMany(container.Children);
            return groups.SelectMany(group => Check(group, printer));
        }

        return printer.RulesOf(RuleKind.Locates).Select(rule => CheckTray(rule, container, printer)).OfType<Finding>();
    }

    private static Finding? CheckTray(Rule rule, Container ticket, PrinterOffers printer)
    {
        if (rule.Terms is not [var sourceTerm, var trayTerm, var mediumTerm])
            return null;
        if (Matcher.First(ticket, trayTerm) is not { Attribute.OnlyValue: { } trayName } tray)
            return null;
        if (WantedMedium.Of(ticket, mediumTerm) is not { } wanted)
            return null;

        // A printer may list one tray several times, and then one match is enough.
        var inTray = printer.Matches(sourceTerm).Where(source => Names(source, tray, trayName));
        var differences = inTray.Select(source => wanted.DifferenceFrom(source.Container)).ToList();
        if (differences.Count == 0 || differences.Contains(null))
            return null;

        var problem = $"{tray.DescribeWith(trayName)} names a tray whose medium has {differences[0]}";
        var remedy = Advice.Of($"The job will wait: load the tray, or change {wanted.Source.Member} or {tray.Member}.");
        var finding = tray.Warning(Fault.Conflict, problem, rule.Reference, remedy);

        // The printer accepts such a job, whatever "ipp-attribute-fidelity" says.
        return finding with
        {
            Status = Statuses.Ok,
            OtherOrigin = wanted.Source.Attribute.Origin,
        };
    }

    private static bool Names(LocatedAttribute source, LocatedAttribute tray, KnownValue trayName) =>
        Membership.Among(trayName, tray.Field, source.Attribute.ValuesOrEmpty, source.Field) == Truth.Yes;
}
