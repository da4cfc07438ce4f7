using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Naming;

/// <summary>Renames the responses, lists of attribute names and service whose names a user's own types have.</summary>
internal static class YieldingNames
{
    public const string Service = "IppService";

    /// <summary>Returns the same model if nothing clashes.</summary>
    public static ResolvedModel GiveWay(ResolvedModel model, IEnumerable<string> userTypes)
    {
        var taken = new HashSet<string>(userTypes, StringComparer.Ordinal);
        if (!model.TypeNames.Any(taken.Contains))
            return model;

        var scope = new NameScope(taken.Concat(model.TypeNames), problems: [], Cause.Note);
        string Free(string name) => taken.Contains(name) ? scope.Claim(name, name, Position.None) : name;

        var operations = model.Operations.Select(one => one with { ResponseType = Free(one.ResponseType) });
        var nameLists = model.NameLists.Select(list => list with { TypeName = Free(list.TypeName) });
        return model with
        {
            Operations = operations.ToEquatable(),
            NameLists = nameLists.ToEquatable(),
            ServiceType = model.ServiceType is { } service ? Free(service) : null,
        };
    }
}
