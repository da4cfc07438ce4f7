using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Finds what is wrong with one tracked object. It asks the evaluator that <c>Validate()</c> uses at run time, and
/// turns an error into a warning where the analyzer cannot be sure of it.
/// </summary>
internal static class Judgement
{
    /// <summary>Judges an object with all that it certainly holds.</summary>
    /// <param name="state">What is known.</param>
    /// <param name="root">The object, which is a view or a request.</param>
    /// <param name="reason">Why it is judged now.</param>
    /// <param name="printers">The printers that it has to suit.</param>
    public static List<Finding> OfObject(State state, IOperation root, JudgingReason reason, PrinterProfiles printers)
    {
        var shape = state.GetObject(root).Shape!.Shape;
        var holders = state.ShapesAround(root);
        var attributes = new TrackedAttributes(state, root) { MayStillGetData = reason != JudgingReason.Sent };
        var container = new Container(attributes, shape, SideOf(shape, holders))
        {
            IsFiltered = reason == JudgingReason.CheckedInPart || MayListChanges(shape, holders),
            AwaitsClient = true,
        };

        var findings = Evaluator.Judge(container);
        var isHandedOver = reason == JudgingReason.HandedOver;

        // A collection on its own may be meant for another printer, or for none.
        var isGroupOrMessage = shape.Kind is ShapeKind.Group or ShapeKind.Message;
        if (isGroupOrMessage && !printers.IsEmpty)
        {
            foreach (var finding in printers.Check(container))
            {
                var mayBeMendedLater = isHandedOver && finding.IsAboutAbsence;
                if (!mayBeMendedLater)
                    findings.Add(finding);
            }
        }

        if (isHandedOver)
            WeakenUncertainErrors(findings, MayEndUpDescribingPrinter(shape, holders));
        return findings;
    }

    /// <summary>
    /// Checks the keyword in one arm of a conditional expression. If it is misspelt or obsolete, that is worth a
    /// warning whatever becomes of the object.
    /// </summary>
    public static Finding? OfArm(Shape shape, string name, ConstantValue arm, Site site)
    {
        var container = new Container(TrackedAttributes.Empty, shape, shape.Side);
        var attribute = new KnownAttribute(name, [arm.Content], Sequence: 0, site);
        return KeywordChecks.Check(new LocatedAttribute(container, attribute), arm.Content);
    }

    private static Side SideOf(Shape shape, Shape[] holders)
    {
        if (shape.Kind == ShapeKind.Members)
            return Side.None;

        var group = Array.Find(holders, IsGroup);
        return group?.Side ?? shape.Side;
    }

    private static bool IsGroup(Shape shape) => shape.Kind == ShapeKind.Group;

    /// <summary>A description that may be in a request lists changes there, and so lacks nothing.</summary>
    private static bool MayListChanges(Shape shape, Shape[] holders)
    {
        if (shape.Side != Side.Description)
            return false;
        return Array.Exists(holders, holder => holder.Kind == ShapeKind.Message);
    }

    /// <summary>Whether an object is in no group yet, and printers use its shape and those around it too.</summary>
    private static bool MayEndUpDescribingPrinter(Shape shape, Shape[] holders)
    {
        if (!shape.AlsoDescribesPrinters || Array.Exists(holders, IsGroup))
            return false;
        return Array.TrueForAll(holders, holder => holder.AlsoDescribesPrinters);
    }

    /// <summary>
    /// The code that receives an object may add what is missing. It may also put the object into a printer's
    /// description, where the rules for requests do not apply.
    /// </summary>
    private static void WeakenUncertainErrors(List<Finding> findings, bool mayDescribePrinter)
    {
        for (var i = 0; i < findings.Count; i++)
        {
            var finding = findings[i];
            var mayNotApply = mayDescribePrinter && finding.Rule?.Sides == Side.Request;
            if (finding.IsAboutAbsence || mayNotApply)
                findings[i] = finding with { IsError = false };
        }
    }
}
