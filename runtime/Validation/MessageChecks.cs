using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Validation;

/// <summary>The checks on a message's header and on the order of its groups, which only wire data can break.</summary>
internal static class MessageChecks
{
    public static IEnumerable<Finding> Check(IppMessage message, Container place, IReadOnlyList<Finding> found)
    {
        var shape = place.Shape!;
        foreach (var repair in message.Repairs)
        {
            yield return Error(
                Fault.Malformed,
                Wording.Printable(repair.AttributeName ?? ""),
                $"at offset {Wording.Number(repair.Offset)}, {repair.Description}",
                "RFC8010 3.1",
                "The sender has to correct it."
            );
        }

        if (
            message.Groups.Skip(1).Any(group => group.Tag == IppGroupTag.Operation)
            && message.Groups[0].Tag != IppGroupTag.Operation
        )
        {
            yield return Error(
                Fault.Order,
                "",
                "the operation group must come first",
                "RFC8011 4.1.4",
                "Move it there."
            );
        }

        if (shape.Side != Side.Request)
            yield break;

        if (message.RequestId < 1)
        {
            yield return Error(
                Fault.OutOfRange,
                "",
                $"the request ID {Wording.Number(message.RequestId)} is outside 1:MAX",
                "RFC8011 4.1.2",
                "Number requests from 1."
            );
        }

        if (shape.Code < 0)
            yield break;

        var expected = shape.Fields.Select(field => field.Name).ToList();
        var previous = 0;
        foreach (var fact in place.Attributes.All)
        {
            var position = expected.IndexOf(fact.Name);
            var what = fact.Name == Conventions.Data ? "document data" : $"the {fact.Name} group";
            if (position < 0 && !found.Any(finding => finding.Path == fact.Name))
            {
                yield return Error(
                    Fault.Misplaced,
                    fact.Name,
                    $"{shape.Title} does not take {what}",
                    "RFC8010 3.5.1",
                    "Remove it."
                ) with
                {
                    IsError = false,
                };
            }
            else if (position > 0 && position < previous)
            {
                yield return Error(
                    Fault.Order,
                    fact.Name,
                    $"{what} must come before the {expected[previous]} group",
                    "RFC8010 3.5.1",
                    "Move it there."
                );
            }
            else if (position >= 0 && fact.Values!.Count > 1 && !shape.Find(fact.Name)!.Syntax.IsSet)
            {
                yield return Error(
                    Fault.Repeated,
                    fact.Name,
                    $"{shape.Title} takes {what} once",
                    "RFC8010 3.5.1",
                    "Merge them."
                );
            }

            previous = Math.Max(previous, position);
        }
    }

    private static Finding Error(Fault fault, string path, string problem, string reference, string remedy) =>
        new(fault, true, path, problem, reference, remedy, null);
}
