using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Takes over another printer's description, less what is true only of that printer.</summary>
internal static class SavedProfile
{
    public static Draft Adopt(Shape shape, IppAttributeCollection profile, IppAttributeCollection standard)
    {
        var draft = new Draft(shape, []);
        foreach (var attribute in profile)
        {
            // Of a repeated name the first counts, as in a message.
            if (!IsLost(attribute) && !draft.Attributes.Contains(attribute.Name))
                draft.Attributes.Put(attribute);
        }

        var lacking = NameList.Essential.Names.Where(name => draft.Values(name).Length == 0).ToArray();
        foreach (var name in NameList.OfThisPrinter.Names.Concat(lacking))
            draft.Attributes[name] = standard[name];

        Defaults.Move(draft, lacking);

        var features = draft.Strings(Everywhere.Features).Where(NameList.Features.Has);
        draft.Derive(Everywhere.Features, features.Select(IppValue.FromKeyword));
        return draft;
    }

    private static bool IsLost(IppAttribute attribute)
    {
        var name = attribute.Name;
        if (NameList.Reserved.Has(name) || NameList.OfOtherMachine.Has(name))
            return true;

        return attribute.ValueArray.Length == 0 || HoldsUriOrSecret(attribute);
    }

    private static bool HoldsUriOrSecret(IppAttribute attribute)
    {
        if (attribute.IsSecret || attribute.ValueArray.Any(value => value.Tag == IppTag.Uri))
            return true;

        return attribute.ValueArray.SelectMany(value => value.AsCollection() ?? []).Any(HoldsUriOrSecret);
    }
}
