using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tickets;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Makes the unchanging part of a description from the default and from what the application gives.</summary>
internal static class Composer
{
    public static IppAttributeCollection Compose(
        Shape shape,
        IppAttributeCollection given,
        IppAttributeCollection own,
        string identity
    )
    {
        var standard = Resources.DefaultDescription(shape);
        var copy = Copies.Of(given);
        var isProfile = NameList.MarksOfProfile.Names.All(copy.Contains);
        var draft = isProfile
            ? SavedProfile.Adopt(shape, copy, standard)
            : Change(new Draft(shape, standard), copy, own);
        foreach (var attribute in Copies.Of(own))
            draft.Choose(attribute.Name, attribute.ValueArray);

        if (!isProfile)
            MakeCoherent(draft);

        AttributeLists.Update(draft);
        Identity.Derive(draft, identity);
        Everywhere.CheckClaim(draft);
        return draft.Attributes;
    }

    private static Draft Change(Draft draft, IppAttributeCollection changes, IppAttributeCollection own)
    {
        foreach (var change in changes)
        {
            var name = change.Name;
            RefuseIfOverruled(change, own[name]);
            var isRemoval = IsRemoval(change);
            if (isRemoval && NameList.Essential.Has(name))
                throw new ArgumentException($"The description removes {Wording.Quote(name)}, which the printer needs.");

            draft.Choose(name, isRemoval ? [] : change.ValueArray);
        }

        return draft;
    }

    private static bool IsRemoval(IppAttribute change)
    {
        if (change.ValueArray.Length == 0 || change.OutOfBand == IppOutOfBand.DeleteAttribute)
            return true;

        // Elsewhere 'no-value' is an answer in its own right, as for a default.
        var listsSupport = change.Name.EndsWith(Conventions.SupportedSuffix, StringComparison.Ordinal);
        return listsSupport && change.OutOfBand == IppOutOfBand.NoValue;
    }

    private static void RefuseIfOverruled(IppAttribute change, IppAttribute? own)
    {
        if (own is not null && own.ValueArray.SequenceEqual(change.ValueArray))
            return;

        var advice = NameList.Reserved.TextOf(change.Name);
        if (advice is null && own is null)
            return;

        advice ??= "It states what the printer's own code does, and no option changes it.";
        throw new ArgumentException($"The description cannot set {Wording.Quote(change.Name)}. {advice}");
    }

    private static void MakeCoherent(Draft draft)
    {
        Twins.Follow(draft);
        Media.Derive(draft);
        Defaults.Widen(draft);
        Twins.Derive(draft);
        Dependencies.Prune(draft);
        Defaults.Move(draft);
    }
}
