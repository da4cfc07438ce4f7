using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Capabilities;

/// <summary>Finds what a printer certainly does not support in a ticket or request. Like the evaluator, it serves the analyzer and <c>Validate()</c>.</summary>
internal sealed class CapabilityCheck(PrinterOffers printer)
{
    private const int JobTag = 0x02;
    private const int OperationTag = 0x01;
    private const int MostListed = 12;
    private const string Reference = "RFC8011 5.2";

    public IEnumerable<Finding> Check(Container place) =>
        place.Shape switch
        {
            { Kind: ShapeKind.Message, Side: Side.Request } => CheckOperation(place)
                .Concat(place.Attributes.All.SelectMany(place.Children).SelectMany(Check)),
            { Kind: ShapeKind.Group, Side: Side.Request, Code: JobTag } => CheckAttributes(place, null)
                .Concat(CheckConstraints(place))
                .Concat(CheckMandatory(place)),
            { Side: Side.Request } => CheckAttributes(place, null),
            _ => [],
        };

    private static bool Names(LocatedAttribute list, string name) =>
        list.Attribute.Values!.Any(value => value.Text == name);

    private static string Listing(IEnumerable<LocatedAttribute> sources)
    {
        var values = sources
            .SelectMany(source => source.Attribute.Values!.Select(value => value.Show(source.Field)))
            .Distinct()
            .ToArray();
        var shown =
            values.Length > MostListed
                ? values.Take(MostListed).Append($"{Wording.Number(values.Length - MostListed)} more")
                : values;
        return $"It offers {Wording.List(shown, "and")}.";
    }

    private IEnumerable<Finding> CheckOperation(Container request) =>
        from list in printer.InRole("operations")
        where
            request.Shape!.Code >= 0
            && list.Attribute.Values!.All(value =>
                value.Lower != request.Shape.Code && value.Text != request.Shape.Title
            )
        select Unsupported("", request.Attributes.Origin, $"the operation {request.Shape!.Title}", Listing([list])) with
        {
            Reference = printer.ReferenceOf("operations"),
            Status = Statuses.OperationNotSupported,
        };

    /// <summary>Checks a group, or a collection whose supported members <paramref name="memberNames"/> lists.</summary>
    private IEnumerable<Finding> CheckAttributes(Container place, LocatedAttribute? memberNames)
    {
        foreach (
            var witness in place
                .Attributes.All.Where(fact => !fact.IsOutOfBand)
                .Select(fact => new LocatedAttribute(place, fact))
        )
        {
            var sources = printer.For(witness.Attribute.Name);
            if (CheckPresence(witness, memberNames, sources) is { } absent)
            {
                yield return absent;
                continue;
            }

            if (
                printer.CountFor(witness.Attribute.Name) is { Attribute.Values: [{ Lower: { } most }] }
                && witness.Attribute.Values?.Count > most
            )
            {
                yield return Unsupported(
                    witness,
                    $"{Wording.Number(witness.Attribute.Values.Count)} values of {witness.Name}",
                    $"It takes {Wording.Number(most)}."
                );
            }

            foreach (var finding in CheckValues(witness, sources))
                yield return finding;
        }
    }

    private Finding? CheckPresence(
        LocatedAttribute witness,
        LocatedAttribute? memberNames,
        List<LocatedAttribute> sources
    )
    {
        var name = witness.Attribute.Name;
        if (memberNames is not null && !Names(memberNames, name))
        {
            return Unsupported(
                witness,
                $"{witness.Name} in {Wording.Quote(memberNames.Attribute.Name.Replace(PrinterOffers.Suffix, ""))}",
                Listing([memberNames])
            );
        }

        // A printer that cannot do a thing does as asked when it is told not to.
        var isRefused =
            sources is [{ Attribute.Values: [{ Kind: Kind.Boolean, Lower: 0 }] }]
            && witness.Field?.Syntax.Allows(Kind.Boolean) != true;
        return isRefused || IsUnheardOf(witness) ? Unsupported(witness, witness.Name, "Remove it.") : null;
    }

    // Most operation attributes have no "-supported", and members are governed by their collection's.
    private bool IsUnheardOf(LocatedAttribute witness)
    {
        if (
            witness.Container.Shape is not { Kind: ShapeKind.Group, Code: not OperationTag } group
            || printer.SpeaksOf(witness.Attribute.Name)
        )
        {
            return false;
        }

        return group.Code == JobTag && printer.InRole("job-attributes").FirstOrDefault() is { } list
            ? !Names(list, witness.Attribute.Name)
            : printer.IsWhole && printer.CouldSpeakOf(witness.Attribute.Name);
    }

    private IEnumerable<Finding> CheckValues(LocatedAttribute witness, List<LocatedAttribute> sources)
    {
        var values = witness.Attribute.Values ?? [];
        for (var i = 0; i < values.Count; i++)
        {
            var value = values[i];
            if (
                value.Members is { } members
                && !sources.Exists(source => source.Attribute.Values![0].Members is not null)
            )
            {
                var names = sources.Find(source => source.Attribute.Values![0].Text is not null);
                foreach (
                    var finding in witness.Container.Depth < Limits.DeepestNesting
                    && !members.Equals(witness.Container.Attributes)
                        ? CheckAttributes(witness.Container.Enter(witness.Attribute, i, members), names)
                        : []
                )
                {
                    yield return finding;
                }
            }
            else if (
                sources is [{ Attribute.Values: [{ Kind: Kind.Integer, Lower: { } longest }] }]
                && value.Kind.MaxOctets() > 0
            )
            {
                if (value.Octets > longest)
                {
                    yield return Unsupported(
                        witness,
                        $"{witness.Name} of {Wording.Number(value.Octets.Value)} octets",
                        $"It takes {Wording.Number(longest)}."
                    );
                }
            }
            else if (
                sources.Count > 0
                && sources.TrueForAll(source => Support.Of(value, witness.Field, source) == Truth.No)
            )
            {
                yield return Unsupported(
                    witness with
                    {
                        Value = value,
                    },
                    $"{witness.Name} = {value.Show(witness.Field)}",
                    Listing(sources)
                ) with
                {
                    Origin = value.Origin ?? witness.Attribute.Origin,
                    Status = printer.StatusFor(witness.Attribute.Name) ?? Statuses.NotSupported,
                };
            }
        }
    }

    private IEnumerable<Finding> CheckConstraints(Container job) =>
        from constraints in printer.InRole("constraints")
        from constraint in constraints.Container.Children(constraints.Attribute)
        let parties = Membership
            .Meeting(job, constraint)
            .OrderBy(party => party.Sequence)
            .Select(party => new LocatedAttribute(job, party))
            .ToArray()
        where parties.Length > 0
        let together = string.Join(
            " with ",
            parties.Select(party =>
                (party with { Value = party.Attribute.Values is [var only] ? only : null }).Description
            )
        )
        select Unsupported(parties[parties.Length - 1], together, "Change one of them.") with
        {
            Reference = printer.ReferenceOf("constraints"),
            Status = Statuses.Conflicting,
            OtherOrigin = parties.Length > 1 ? parties[0].Attribute.Origin : null,
        };

    // The list may also name operation attributes, of which a job alone shows nothing.
    private IEnumerable<Finding> CheckMandatory(Container job) =>
        from list in printer.InRole("mandatory")
        from value in list.Attribute.Values!
        let path = value.Text?.Split('.') ?? [""]
        let groups = job.Shape!.Find(path[0]) is not null
            ? [job]
            : job.Parent?.Attributes.All.SelectMany(job.Parent.Children).ToArray() ?? []
        where groups.Length > 0 && groups.All(place => Matcher.Holds(place, new Term(path, [], Kind.None)) == Truth.No)
        select Unsupported(
            job.Path,
            job.Attributes.Origin,
            $"a job without {Wording.Quote(value.Text ?? "")}",
            "Add it."
        ) with
        {
            Reference = printer.ReferenceOf("mandatory"),
            Status = Statuses.BadRequest,
            IsAboutAbsence = true,
        };

    private Finding Unsupported(LocatedAttribute witness, string what, string remedy) =>
        Unsupported(witness.Path, witness.Attribute.Origin, what, remedy) with
        {
            Offender = witness,
        };

    private Finding Unsupported(string path, object? origin, string what, string remedy) =>
        new(Fault.Unsupported, false, path, $"{printer.Title} does not support {what}", Reference, remedy, origin)
        {
            Status = Statuses.NotSupported,
        };
}
