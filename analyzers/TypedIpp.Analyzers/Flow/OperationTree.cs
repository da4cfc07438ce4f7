using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Flow;

internal static class OperationTree
{
    public const int UsualSize = 64;

    /// <summary>Lists an operation and all below it, level by level. It costs a fraction of <c>DescendantsAndSelf</c>.</summary>
    public static List<IOperation> Flatten(this IOperation root, List<IOperation> into)
    {
        into.Clear();
        into.Add(root);
        for (var i = 0; i < into.Count; i++)
        {
            foreach (var child in into[i].ChildOperations)
                into.Add(child);
        }

        return into;
    }
}
