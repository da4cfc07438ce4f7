using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Capabilities;

/// <summary>
/// Finds what a printer certainly does not support in a request or in a part of one. Like the evaluator, it serves both
/// the analyzer and <c>Validate()</c>.
/// </summary>
internal sealed class CapabilityCheck(PrinterOffers printer)
{
    private readonly AttributeSupportCheck _attributeCheck = new(printer);

    public IEnumerable<Finding> Check(Container container)
    {
        if (container.Shape is not { Side: Side.Request } shape)
            return [];

        if (shape.Kind == ShapeKind.Message)
        {
            var inGroups = GroupsOf(container).SelectMany(Check);
            return CheckOperation(container, shape).Concat(inGroups);
        }

        var inAttributes = _attributeCheck.Check(container);
        var isJob = shape.Kind == ShapeKind.Group && shape.Code == GroupTags.Job;
        if (!isJob)
            return inAttributes;

        return inAttributes.Concat(CheckConstraints(container)).Concat(CheckMandatory(container));
    }

    private static IEnumerable<Container> GroupsOf(Container message)
    {
        return message.Attributes.All.SelectMany(message.Children);
    }

    // A profile may give an operation by its name, in the place of its number.
    private static bool ListsOperation(LocatedAttribute operations, Shape request)
    {
        var values = operations.Attribute.ValuesOrEmpty;
        return values.Any(value => value.Lower == request.Code || value.Text == request.Title);
    }

    /// <summary>The attribute's name, with its value if it has only one.</summary>
    private static string Describe(LocatedAttribute located)
    {
        if (located.Attribute.OnlyValue is not { } value)
            return located.Name;

        return located.DescribeWith(value);
    }

    /// <summary>Whether an attribute, or a member such as <c>media-col.media-size</c>, is certainly not sent.</summary>
    private static bool IsMissing(Container job, string dottedName)
    {
        var term = Term.Bare(dottedName.Split('.'));
        var isJobAttribute = job.Shape?.Find(term.Path[0]) is not null;
        if (isJobAttribute)
            return Matcher.Holds(job, term) == Truth.No;

        // It may be an operation attribute, which only a whole request can be seen to lack.
        if (job.Parent is not { } request)
            return false;

        var groups = GroupsOf(request).ToArray();
        return groups.Length > 0 && groups.All(group => Matcher.Holds(group, term) == Truth.No);
    }

    /// <summary>Names a job's attribute or member, or else an operation attribute.</summary>
    private static Advice MentionOf(Container job, string dottedName)
    {
        var path = dottedName.Split('.');
        var operation = job.Shape?.Model.FindGroup(GroupTags.Operation);
        return Mentions.FindPath(job.Shape, path) ?? Mentions.Path(operation, path);
    }

    private IEnumerable<Finding> CheckOperation(Container request, Shape shape)
    {
        if (shape.IsForAnyOperation)
            yield break;

        foreach (var operations in printer.InRole(RuleRoles.Operations))
        {
            if (ListsOperation(operations, shape))
                continue;

            var what = $"the operation {shape.Title}";
            var remedy = UnsupportedFindings.ListOffers([operations]);
            var finding = printer.Unsupported(path: "", request.Attributes.Origin, what, remedy);
            yield return finding with
            {
                Reference = printer.ReferenceOf(RuleRoles.Operations),
                Status = Statuses.OperationNotSupported,
                Offers = [operations],
            };
        }
    }

    private IEnumerable<Finding> CheckConstraints(Container job)
    {
        foreach (var constraints in printer.InRole(RuleRoles.Constraints))
        {
            foreach (var constraint in constraints.Children())
            {
                var attributes = ConstraintMatcher.AttributesMeeting(job, constraint, name => DefaultFor(job, name));

                // Defaults that meet a constraint by themselves are not the client's fault.
                var given = attributes.FindAll(attribute => job.Attributes.Find(attribute.Name) is not null);
                if (given.Count == 0)
                    continue;

                var finding = UnsupportedCombination(job, given, attributes.Except(given));
                yield return finding with
                {
                    Constraint = constraint,
                };
            }
        }
    }

    /// <summary>The printer's default, if the job certainly leaves the attribute to it.</summary>
    private KnownAttribute? DefaultFor(Container job, string name)
    {
        if (printer.DefaultOf(name) is not { } printersDefault || !job.Lacks(name))
            return null;

        // A job with "media-col" has chosen its medium, so the default for "media" does not apply.
        var exclusions = job.RulesOf(RuleKind.Exclusive).Where(rule => rule.Names(name));
        var rivals = exclusions.SelectMany(rule => rule.Terms);
        return rivals.All(rival => Matcher.Holds(job, rival) == Truth.No) ? printersDefault : null;
    }

    /// <summary>Of the attributes that together meet a constraint, the one that was given last is blamed.</summary>
    private Finding UnsupportedCombination(
        Container job,
        List<KnownAttribute> given,
        IEnumerable<KnownAttribute> defaults
    )
    {
        var inOrder = given
            .OrderBy(attribute => attribute.Sequence)
            .Select(attribute => new LocatedAttribute(job, attribute))
            .ToArray();
        var last = inOrder[inOrder.Length - 1];

        object? otherOrigin = null;
        if (inOrder.Length > 1)
            otherOrigin = inOrder[0].Attribute.Origin;

        var defaulted = defaults.Select(attribute => new LocatedAttribute(job, attribute)).ToArray();
        var defaultPhrases = defaulted.Select(located => $"its default {Describe(located)}");
        var combination = string.Join(" with ", inOrder.Select(Describe).Concat(defaultPhrases));
        var members = Advice.List(inOrder.Concat(defaulted).Select(located => located.Member), "or");
        var finding = printer.Unsupported(last, combination, Advice.Of($"Change {members}."));
        return finding with
        {
            Reference = printer.ReferenceOf(RuleRoles.Constraints),
            Status = Statuses.Conflicting,
            OtherOrigin = otherOrigin,
            IsAboutAbsence = defaulted.Length > 0,
        };
    }

    private IEnumerable<Finding> CheckMandatory(Container job)
    {
        foreach (var mandatory in printer.InRole(RuleRoles.Mandatory))
        {
            foreach (var value in mandatory.Attribute.ValuesOrEmpty)
            {
                var name = value.Text ?? "";
                if (!IsMissing(job, name))
                    continue;

                var what = $"a job without {Wording.Quote(name)}";
                var remedy = Advice.Of($"Set {MentionOf(job, name)}.");
                var finding = printer.Unsupported(job.Path, job.Attributes.Origin, what, remedy);
                yield return finding with
                {
                    Reference = printer.ReferenceOf(RuleRoles.Mandatory),
                    Status = Statuses.BadRequest,
                    IsAboutAbsence = true,
                };
            }
        }
    }
}
