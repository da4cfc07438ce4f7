using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The checks on an attribute as a whole that follow from its registration, with no rule behind them.</summary>
internal static class AttributeChecks
{
    /// <summary>Adds the findings on each attribute of a place. <paramref name="broken"/> is what its rules have already found.</summary>
    public static void Check(Container place, Finding[] broken, List<Finding> findings)
    {
        var facts = place.Attributes.All;
        for (var i = 0; i < facts.Count; i++)
        {
            var witness = new LocatedAttribute(place, facts[i]);
            if (place.Attributes.Find(facts[i].Name) is { } first && !ReferenceEquals(first, facts[i]))
            {
                findings.Add(
                    witness.Error(
                        Fault.Repeated,
                        $"{witness.Name} appears more than once",
                        "RFC8011 4.1.3",
                        "Keep one."
                    ) with
                    {
                        OtherOrigin = first.Origin,
                    }
                );
            }

            if (
                (witness.Field is { } field ? CheckLifecycle(witness, field) : CheckUnregistered(witness, broken)) is
                { } name
            )
            {
                findings.Add(name);
            }

            if (CheckCount(witness) is { } count)
                findings.Add(count);
            for (var position = 0; position < facts[i].Values?.Count; position++)
            {
                var value = facts[i].Values![position];
                if (SyntaxChecks.Check(witness, value) is { } finding)
                    findings.Add(finding with { Origin = value.Origin ?? finding.Origin, IsEcho = value.IsEcho });
            }
        }
    }

    public static Finding Error(
        this LocatedAttribute witness,
        Fault fault,
        string problem,
        string reference,
        string remedy
    ) => new(fault, true, witness.Path, problem, reference, remedy, witness.Attribute.Origin) { Offender = witness };

    public static Finding Warning(
        this LocatedAttribute witness,
        Fault fault,
        string problem,
        string reference,
        string remedy
    ) =>
        new(fault, false, witness.Path, problem, reference, remedy, witness.Attribute.Origin)
        {
            Offender = witness,
            Status = Statuses.IgnoredOrSubstituted,
        };

    /// <summary>The finding for a deprecated or obsolete attribute or value.</summary>
    public static Finding? Retired(
        this LocatedAttribute witness,
        Lifecycle standing,
        string what,
        string reference,
        string? successor
    ) =>
        standing switch
        {
            Lifecycle.Obsolete => witness.Warning(
                Fault.Obsolete,
                $"{what} is obsolete",
                reference,
                UseInstead(successor) ?? "Current printers may not support it."
            ) with
            {
                Suggestion = successor,
            },
            Lifecycle.Deprecated => witness.Warning(
                Fault.Deprecated,
                $"{what} is deprecated",
                reference,
                UseInstead(successor) ?? "Later standards may drop it."
            ) with
            {
                Suggestion = successor,
                Status = Statuses.Ok,
            },
            _ => null,
        };

    private static string? UseInstead(string? successor) =>
        successor is null ? null : $"Use {Wording.Quote(successor)}.";

    private static Finding? CheckLifecycle(LocatedAttribute witness, Field field) =>
        field.Lifecycle < Lifecycle.Deprecated
            ? null
            : witness.Retired(field.Lifecycle, witness.Name, field.Reference, Successor(witness.Container, field.Name));

    private static string? Successor(Container place, string name) =>
        place
            .FindRule(RuleKind.Becomes, rule => rule.Terms[0] is { IsBare: true } old && old.Name == name)
            ?.Terms[1]
            .Name;

    private static Finding? CheckUnregistered(LocatedAttribute witness, Finding[] broken)
    {
        var (place, name) = (witness.Container, witness.Attribute.Name);
        if (!Grammar.IsAttributeName(name))
        {
            return witness.Error(
                Fault.Malformed,
                $"{witness.Name} is not a valid attribute name",
                "RFC8011 5.1.4",
                "Use letters, digits, \"-\", \".\" and \"_\"."
            );
        }

        if (
            place is not { Side: Side.Request, Shape: { } shape }
            || broken.Any(finding => finding.Fault == Fault.Misplaced && finding.Path == witness.Path)
            || place.RulesOf(RuleKind.Scope).Any(rule => rule.Names(name))
        )
        {
            return null;
        }

        // The collection that is named most like the stray member is its likeliest home: "media-source" goes in "media-col".
        var home = shape
            .Fields.Where(candidate =>
                candidate.Members is { Kind: ShapeKind.Collection, Base: null } members
                && members.Find(name) is not null
            )
            .OrderByDescending(candidate =>
                candidate.Name.Zip(name, (one, other) => one == other).TakeWhile(same => same).Count()
            )
            .FirstOrDefault();
        return home is null
            ? null
            : witness.Warning(
                Fault.Misplaced,
                $"{witness.Name} is a member of {Wording.Quote(home.Name)}, and printers ignore or refuse it here",
                home.Reference,
                $"Set it in {Wording.Quote(home.Name)}."
            );
    }

    private static Finding? CheckCount(LocatedAttribute witness) =>
        witness.Attribute.Values switch
        {
            [] => witness.Error(
                Fault.OutOfRange,
                $"{witness.Name} has no values, and a set is never empty",
                "RFC8011 5.1.18",
                "Add a value, or leave the attribute out."
            ),
            [_, _, ..] and var values when values.FirstOrDefault(value => value.Kind.IsOutOfBand()) is { } outOfBand =>
                witness.Error(
                    Fault.Conflict,
                    $"{witness.Name} has {outOfBand.Show(null)} among other values",
                    "RFC8011 5.1.1",
                    "An out-of-band value stands alone."
                ),
            [_, _, ..]
            and var values when witness.Field is { Syntax.IsSet: false } field && !witness.Container.IsOpen =>
                witness.Error(
                    Fault.Repeated,
                    $"{witness.Name} takes one value, not {Wording.Number(values.Count)}",
                    field.Reference,
                    "Keep one."
                ),
            _ => null,
        };
}
