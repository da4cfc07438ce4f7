using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Why an object is judged.</summary>
internal enum Occasion
{
    /// <summary>It is validated or encoded, or is not used again. A request may still get its document.</summary>
    Checked,

    /// <summary>It is used in a way that does not need it whole.</summary>
    CheckedInPart,

    Sent,

    /// <summary>It goes on to code that is not followed, which may complete it.</summary>
    Leaves,
}

/// <summary>Puts one tracked object before the shared evaluator, and weakens what the analyzer cannot be sure of.</summary>
internal static class Judgement
{
    /// <summary>Judges an object with all that it certainly holds.</summary>
    /// <param name="state">What is known.</param>
    /// <param name="root">The object.</param>
    /// <param name="occasion">Why it is judged now.</param>
    /// <param name="printers">The printers that it has to suit.</param>
    public static List<Finding> Of(State state, IOperation root, Occasion occasion, PrinterProfiles printers)
    {
        var leaves = occasion == Occasion.Leaves;
        var shape = state.Objects.Find(root)!.Shape!.Shape;
        var holders = state.ShapesAround(root);
        var group = Array.Find(holders, holder => holder.Kind == ShapeKind.Group);
        var side = shape.Kind == ShapeKind.Members ? Side.None : (group ?? shape).Side;

        // What is legal in a printer's description may be on its way into one.
        var mayDescribe =
            leaves
            && group is null
            && shape.AlsoDescribesPrinters
            && Array.TrueForAll(holders, holder => holder.AlsoDescribesPrinters);

        // A description that may be in a request lists changes there, and so lacks nothing.
        var isPartial =
            occasion == Occasion.CheckedInPart
            || (shape.Side == Side.Description && Array.Exists(holders, holder => holder.Kind == ShapeKind.Message));

        var place = new Container(
            new TrackedAttributes(state, root) { AwaitsData = occasion != Occasion.Sent },
            shape,
            side
        )
        {
            IsFiltered = isPartial,
            AwaitsClient = true,
        };
        var findings = Evaluator.Judge(place);

        // A collection on its own may be meant for another printer, or for none.
        if (!printers.IsEmpty && shape.Kind is ShapeKind.Group or ShapeKind.Message)
        {
            findings.AddRange(
                leaves ? printers.Check(place).Where(finding => !finding.IsAboutAbsence) : printers.Check(place)
            );
        }

        for (var i = 0; i < findings.Count; i++)
        {
            if ((leaves && findings[i].IsAboutAbsence) || (mayDescribe && findings[i].Rule?.Sides == Side.Request))
                findings[i] = findings[i] with { IsError = false };
        }

        return findings;
    }

    /// <summary>A misspelt or obsolete arm of a conditional expression is worth a warning, whatever becomes of the object.</summary>
    public static Finding? OfArm(Shape shape, string name, Known arm, Site site) =>
        KeywordChecks.Check(
            new LocatedAttribute(
                new Container(TrackedAttributes.Empty, shape, shape.Side),
                new KnownAttribute(name, [arm.Content], 0, site)
            ),
            arm.Content
        );
}
