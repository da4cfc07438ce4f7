using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Validation;

/// <summary>The checks on a message's header and on the order of its groups, which only wire data can break.</summary>
internal static class MessageChecks
{
    private const string GroupsReference = "RFC8010 3.5.1";

    /// <param name="message">The message.</param>
    /// <param name="shape">The shape by which it is judged.</param>
    /// <param name="parts">Its groups and its data.</param>
    /// <param name="alreadyFound">What the evaluator found, so that no group is reported as misplaced twice.</param>
    public static List<Finding> Check(
        IppMessage message,
        Shape shape,
        KnownAttributes parts,
        IReadOnlyList<Finding> alreadyFound
    )
    {
        var findings = message.Repairs.Take(Validator.MostFindings + 1).Select(Repaired).ToList();
        if (HasLateOperationGroup(message))
            findings.Add(LateOperationGroup());

        if (shape.Side != Side.Request)
            return findings;

        if (message.RequestId < 1)
            findings.Add(BadRequestId(message.RequestId));

        // The shape of an unregistered operation has no code, and nothing is known of its groups.
        var isRegistered = !shape.IsForAnyOperation;
        if (isRegistered)
            findings.AddRange(CheckParts(shape, parts, alreadyFound));

        return findings;
    }

    private static bool HasLateOperationGroup(IppMessage message)
    {
        var position = message.GroupList.FindIndex(group => group.Tag == IppGroupTag.Operation);
        return position > 0;
    }

    /// <summary>Checks that the operation takes each group and the data, in this order and this often.</summary>
    private static IEnumerable<Finding> CheckParts(
        Shape shape,
        KnownAttributes parts,
        IReadOnlyList<Finding> alreadyFound
    )
    {
        var expected = shape.Fields.ToList();

        // Of the parts so far, the position of the one that belongs last.
        var furthest = 0;
        foreach (var part in parts.All)
        {
            var position = expected.FindIndex(field => field.Name == part.Name);
            if (position < 0)
            {
                var isReported = alreadyFound.Any(finding => finding.Path == part.Name);
                if (!isReported)
                    yield return NotTaken(shape, part.Name);

                continue;
            }

            // The operation group, at position zero, has its own check for order.
            var isLate = position > 0 && position < furthest;
            var isRepeated = part.Values is { Count: > 1 };
            if (isLate)
                yield return Late(part.Name, expected[furthest].Name);
            else if (isRepeated && !expected[position].Syntax.IsSet)
                yield return Repeated(shape, part.Name);

            furthest = Math.Max(furthest, position);
        }
    }

    private static Finding Repaired(IppRepair repair)
    {
        var path = Wording.Printable(repair.AttributeName ?? "");
        var problem = $"at offset {Wording.Number(repair.Offset)}, {repair.Description}";
        return Error(Fault.Malformed, path, problem, "RFC8010 3.1", "The sender has to correct it.");
    }

    private static Finding LateOperationGroup() =>
        Error(Fault.Order, path: "", "the operation group must come first", "RFC8011 4.1.4", "Move it there.");

    private static Finding BadRequestId(int requestId)
    {
        var problem = $"the request ID {Wording.Number(requestId)} is outside 1:MAX";
        return Error(Fault.OutOfRange, path: "", problem, "RFC8011 4.1.2", "Number requests from 1.");
    }

    private static Finding NotTaken(Shape shape, string part)
    {
        var problem = $"{shape.Title} does not take {Describe(part)}";
        return new Finding(Fault.Misplaced, IsError: false, part, problem, GroupsReference, "Remove it.", Origin: null);
    }

    private static Finding Late(string part, string laterGroup)
    {
        var problem = $"{Describe(part)} must come before the {laterGroup} group";
        return Error(Fault.Order, part, problem, GroupsReference, "Move it there.");
    }

    private static Finding Repeated(Shape shape, string part)
    {
        var problem = $"{shape.Title} takes {Describe(part)} once";
        return Error(Fault.Repeated, part, problem, GroupsReference, "Merge them.");
    }

    private static string Describe(string part) => part == Conventions.Data ? "document data" : $"the {part} group";

    private static Finding Error(Fault fault, string path, string problem, string reference, string remedy) =>
        new(fault, IsError: true, path, problem, reference, remedy, Origin: null);
}
