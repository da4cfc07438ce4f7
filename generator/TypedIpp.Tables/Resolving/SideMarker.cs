using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Resolving;

/// <summary>Gives each collection the side of the groups that contain it.</summary>
internal static class SideMarker
{
    /// <summary>Marks the collections that clients send, and those among them that printers use too.</summary>
    public static void Mark(IEnumerable<ShapeDraft> shapes)
    {
        var groups = shapes.Where(shape => shape.Kind == ShapeKind.Group).ToArray();
        var requestGroups = groups.Where(group => group.Side == Side.Request);
        foreach (var collection in CollectionsIn(requestGroups))
            collection.Side = Side.Request;

        // A description with a base class, such as a job's, only repeats its request, so it does not count here.
        var descriptionGroups = groups.Where(group => group.Side == Side.Description && group.Base is null);
        foreach (var collection in CollectionsIn(descriptionGroups))
            collection.AlsoDescribesPrinters = collection.Side == Side.Request;
    }

    /// <summary>The collections that the groups contain, at any depth.</summary>
    private static HashSet<ShapeDraft> CollectionsIn(IEnumerable<ShapeDraft> groups)
    {
        var reached = new HashSet<ShapeDraft>();
        var pending = new Stack<FieldDraft>(groups.SelectMany(group => group.AllFields));
        while (pending.Count > 0)
        {
            var collection = pending.Pop().Members;
            if (collection is null || reached.Contains(collection))
                continue;

            reached.Add(collection);
            foreach (var member in collection.Fields.InOrder)
                pending.Push(member);
        }

        return reached;
    }
}
