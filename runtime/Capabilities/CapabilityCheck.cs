using TypedIpp.Rules;
using TypedIpp.Schema;

namespace TypedIpp.Capabilities;

/// <summary>Finds what a printer certainly does not support in a ticket or request. Like the evaluator, it serves the analyzer and <c>Validate()</c>.</summary>
internal sealed class CapabilityCheck(PrinterOffers printer)
{
    private const int JobTag = 0x02;
    private const int OperationTag = 0x01;
    private const int MostListed = 12;
    private const string Reference = "RFC8011 5.2";

    public IEnumerable<Finding> Check(Place place) => place.Shape switch
    {
        { Kind: ShapeKind.Message, Side: Side.Request } => CheckOperation(place).Concat(place.Subject.Facts.SelectMany(place.Children).SelectMany(Check)),
        { Kind: ShapeKind.Group, Side: Side.Request, Code: JobTag } => CheckAttributes(place, null).Concat(CheckConstraints(place)).Concat(CheckMandatory(place)),
        { Side: Side.Request } => CheckAttributes(place, null),
        _ => [],
    };

    private static bool Names(Witness list, string name) => list.Fact.Values!.Any(value => value.Text == name);

    private static string Listing(IEnumerable<Witness> sources)
    {
        var values = sources.SelectMany(source => source.Fact.Values!.Select(value => value.Show(source.Field))).Distinct().ToArray();
        var shown = values.Length > MostListed ? values.Take(MostListed).Append($"{Wording.Number(values.Length - MostListed)} more") : values;
        return $"It offers {Wording.List(shown, "and")}.";
    }

    private IEnumerable<Finding> CheckOperation(Place request) =>
        from list in printer.InRole("operations")
        where request.Shape!.Code >= 0 && list.Fact.Values!.All(value => value.Lower != request.Shape.Code && value.Text != request.Shape.Title)
        select Unsupported("", request.Subject.Origin, $"the operation {request.Shape!.Title}", Listing([list])) with
        {
            Reference = printer.ReferenceOf("operations"),
            Status = Statuses.OperationNotSupported,
        };

    /// <summary>Checks a group, or a collection whose supported members <paramref name="memberNames"/> lists.</summary>
    private IEnumerable<Finding> CheckAttributes(Place place, Witness? memberNames)
    {
        foreach (var witness in place.Subject.Facts.Where(fact => !fact.IsOutOfBand).Select(fact => new Witness(place, fact)))
        {
            var sources = printer.For(witness.Fact.Name);
            if (CheckPresence(witness, memberNames, sources) is { } absent)
            {
                yield return absent;
                continue;
            }

            if (printer.CountFor(witness.Fact.Name) is { Fact.Values: [{ Lower: { } most }] } && witness.Fact.Values?.Count > most)
                yield return Unsupported(witness, $"{Wording.Number(witness.Fact.Values.Count)} values of {witness.Name}", $"It takes {Wording.Number(most)}.");

            foreach (var finding in CheckValues(witness, sources))
                yield return finding;
        }
    }

    private Finding? CheckPresence(Witness witness, Witness? memberNames, List<Witness> sources)
    {
        var name = witness.Fact.Name;
        if (memberNames is not null && !Names(memberNames, name))
            return Unsupported(witness, $"{witness.Name} in {Wording.Quote(memberNames.Fact.Name.Replace(PrinterOffers.Suffix, ""))}", Listing([memberNames]));

        // A printer that cannot do a thing does as asked when it is told not to.
        var isRefused = sources is [{ Fact.Values: [{ Kind: Kind.Boolean, Lower: 0 }] }] && witness.Field?.Syntax.Allows(Kind.Boolean) != true;
        return isRefused || IsUnheardOf(witness) ? Unsupported(witness, witness.Name, "Remove it.") : null;
    }

    // Most operation attributes have no "-supported", and members are governed by their collection's.
    private bool IsUnheardOf(Witness witness)
    {
        if (witness.Place.Shape is not { Kind: ShapeKind.Group, Code: not OperationTag } group || printer.SpeaksOf(witness.Fact.Name))
            return false;

        return group.Code == JobTag && printer.InRole("job-attributes").FirstOrDefault() is { } list
            ? !Names(list, witness.Fact.Name)
            : printer.IsWhole && printer.CouldSpeakOf(witness.Fact.Name);
    }

    private IEnumerable<Finding> CheckValues(Witness witness, List<Witness> sources)
    {
        var values = witness.Fact.Values ?? [];
        for (var i = 0; i < values.Count; i++)
        {
            var value = values[i];
            if (value.Members is { } members && !sources.Exists(source => source.Fact.Values![0].Members is not null))
            {
                var names = sources.Find(source => source.Fact.Values![0].Text is not null);
                foreach (var finding in witness.Place.Depth < Place.DeepestNesting && !members.Equals(witness.Place.Subject) ? CheckAttributes(witness.Place.Enter(witness.Fact, i, members), names) : [])
                    yield return finding;
            }
            else if (sources is [{ Fact.Values: [{ Kind: Kind.Integer, Lower: { } longest }] }] && value.Kind.MaxOctets() > 0)
            {
                if (value.Octets > longest)
                    yield return Unsupported(witness, $"{witness.Name} of {Wording.Number(value.Octets.Value)} octets", $"It takes {Wording.Number(longest)}.");
            }
            else if (sources.Count > 0 && sources.TrueForAll(source => Support.Of(value, witness.Field, source) == Truth.No))
            {
                yield return Unsupported(witness with { Value = value }, $"{witness.Name} = {value.Show(witness.Field)}", Listing(sources)) with
                {
                    Origin = value.Origin ?? witness.Fact.Origin,
                    Status = printer.StatusFor(witness.Fact.Name) ?? Statuses.NotSupported,
                };
            }
        }
    }

    private IEnumerable<Finding> CheckConstraints(Place job) =>
        from constraints in printer.InRole("constraints")
        from constraint in constraints.Place.Children(constraints.Fact)
        let parties = Membership.Meeting(job, constraint).OrderBy(party => party.Sequence).Select(party => new Witness(job, party)).ToArray()
        where parties.Length > 0
        let together = string.Join(" with ", parties.Select(party => (party with { Value = party.Fact.Values is [var only] ? only : null }).Description))
        select Unsupported(parties[parties.Length - 1], together, "Change one of them.") with
        {
            Reference = printer.ReferenceOf("constraints"),
            Status = Statuses.Conflicting,
            OtherOrigin = parties.Length > 1 ? parties[0].Fact.Origin : null,
        };

    // The list may also name operation attributes, of which a job alone shows nothing.
    private IEnumerable<Finding> CheckMandatory(Place job) =>
        from list in printer.InRole("mandatory")
        from value in list.Fact.Values!
        let path = value.Text?.Split('.') ?? [""]
        let groups = job.Shape!.Find(path[0]) is not null ? [job] : job.Parent?.Subject.Facts.SelectMany(job.Parent.Children).ToArray() ?? []
        where groups.Length > 0 && groups.All(place => Matcher.Holds(place, new Term(path, [], Kind.None)) == Truth.No)
        select Unsupported(job.Path, job.Subject.Origin, $"a job without {Wording.Quote(value.Text ?? "")}", "Add it.") with
        {
            Reference = printer.ReferenceOf("mandatory"),
            Status = Statuses.BadRequest,
            IsAboutAbsence = true,
        };

    private Finding Unsupported(Witness witness, string what, string remedy) => Unsupported(witness.Path, witness.Fact.Origin, what, remedy) with { Offender = witness };

    private Finding Unsupported(string path, object? origin, string what, string remedy) =>
        new(Fault.Unsupported, false, path, $"{printer.Title} does not support {what}", Reference, remedy, origin) { Status = Statuses.NotSupported };
}
