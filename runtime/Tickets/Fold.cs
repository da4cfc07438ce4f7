using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tickets;

/// <summary>Two attributes that exclude each other, of which the collection can say what the other does.</summary>
/// <param name="Plain">Such as "media".</param>
/// <param name="Collection">Such as "media-col".</param>
/// <param name="Member">Such as "media-size-name".</param>
internal sealed record Fold(Field Plain, Field Collection, Field Member)
{
    /// <summary>The fold of which an attribute is either side, or null.</summary>
    public static Fold? Of(Shape? shape, string name)
    {
        var folds = shape.RivalsOf(name).Select(rival => Between(shape!, name, rival) ?? Between(shape!, rival, name));
        return folds.FirstOrDefault(fold => fold is not null);
    }

    /// <summary>The plain attribute as a value of the collection. Null if no member can say the same.</summary>
    public IppValue? Apply(IppAttribute? plain)
    {
        if (plain?.ValueArray is not [{ OutOfBand: null } value] || MemberFor(value) is not { } member)
            return null;

        return Shapes.Holding(member.Name, value);
    }

    private static Fold? Between(Shape shape, string plainName, string collectionName)
    {
        var collection = shape.Find(collectionName);
        if (shape.Find(plainName) is not { } plain || collection is not { Members: { } members, Syntax.IsSet: false })
            return null;

        var becomes = Array.Find(shape.RuleIndex.Of(RuleKind.Becomes), rule => Folds(rule, plainName, collectionName));
        var member = members.Find(becomes?.Terms[1].Name ?? plainName);
        return member is null ? null : new Fold(plain, collection, member);
    }

    private static bool Folds(Rule becomes, string plain, string collection)
    {
        var source = becomes.Terms[0];
        var leadsInside = becomes.Terms[1].Path is [var outer, _] && outer == collection;
        return leadsInside && source.IsBare && source.Name == plain;
    }

    private Field? MemberFor(IppValue value)
    {
        var members = Collection.Members!;
        var takesOnlySizes = members.RivalsOf(Member.Name).Any(rival => Sizes.AreHeldBy(members.Find(rival)));
        if (!takesOnlySizes || Sizes.Of(value, members.Model) is not null)
            return Member;

        // "media" may also name a tray or a type, which have members of their own.
        var word = value.AsString() ?? "";
        var homes = members.Fields.Where(field =>
            field.Values != Member.Values && field.Values?.Find(word) is not null
        );
        return homes.ToArray() is [var only] ? only : null;
    }
}
