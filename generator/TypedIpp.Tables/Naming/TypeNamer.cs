using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Sets the type name of every draft. All types share one namespace, so they compete for names.</summary>
internal static class TypeNamer
{
    /// <summary>The order in which the types of one table choose their names.</summary>
    private enum Precedence
    {
        GroupOrRequest,
        KeywordOrEnum,
        Collection,
    }

    public static void Name(
        IReadOnlyList<ShapeDraft> shapes,
        IReadOnlyList<ValueFamily> families,
        ICollection<Problem> problems
    )
    {
        // A shape without a class needs no C# name. The model's description lists it under its IPP name.
        foreach (var shape in shapes.Where(shape => !shape.HasClass))
            shape.TypeName = shape.IppName;

        var candidates = shapes
            .Where(shape => shape.HasClass)
            .Select(CandidateFor)
            .Concat(families.Select(CandidateFor))
            .OrderBy(candidate => candidate.Seniority)
            .ThenBy(candidate => candidate.Precedence)
            .ThenBy(candidate => candidate.IppName, StringComparer.Ordinal);

        var scope = new NameScope(ReservedNames.Types, problems, Cause.NameClash);
        foreach (var candidate in candidates)
        {
            var regular = Identifiers.From(candidate.IppName);
            var qualified = Identifiers.From($"{candidate.IppName}-{candidate.Qualifier}");
            candidate.Draft.TypeName = scope.Claim(regular, candidate.IppName, candidate.Position, qualified);
        }
    }

    private static Candidate CandidateFor(ShapeDraft shape)
    {
        var precedence = shape.Kind == ShapeKind.Collection ? Precedence.Collection : Precedence.GroupOrRequest;
        var qualifier = shape.Kind.ToString();
        return new Candidate(shape, shape.IppName, qualifier, shape.Position, shape.Seniority, precedence);
    }

    private static Candidate CandidateFor(ValueFamily family)
    {
        var owner = family.Owner;
        var qualifier = family.Kind.Spelling();
        return new Candidate(family, owner.Name, qualifier, owner.Position, owner.Seniority, Precedence.KeywordOrEnum);
    }

    /// <summary>A type to be named. The qualifier, such as "enum", tells two types of one IPP name apart.</summary>
    private sealed record Candidate(
        TypeDraft Draft,
        string IppName,
        string Qualifier,
        Position Position,
        int Seniority,
        Precedence Precedence
    );
}
