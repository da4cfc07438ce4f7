using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>A compilation after some edits, which can tell where the old code has gone.</summary>
internal sealed class Revision
{
    private readonly ILookup<SyntaxTree, TextChange> _changes;
    private readonly Dictionary<SyntaxTree, SyntaxTree> _newTrees = [];

    public Revision(Compilation compilation, IEnumerable<Edit> edits)
    {
        var inOrder = edits.OrderBy(edit => edit.Change.Span.Start).ThenBy(edit => edit.Change.Span.End);
        _changes = inOrder.ToLookup(edit => edit.Tree, edit => edit.Change);
        foreach (var changes in _changes)
        {
            var tree = changes.Key;
            var newTree = tree.WithChangedText(tree.GetText().WithChanges(changes));
            _newTrees.Add(tree, newTree);
            compilation = compilation.ReplaceSyntaxTree(tree, newTree);
        }

        Compilation = compilation;
    }

    public Compilation Compilation { get; }

    public SyntaxTree Follow(SyntaxTree tree) => _newTrees.TryGetValue(tree, out var newTree) ? newTree : tree;

    /// <summary>Where some code is now, with the edits inside it. Null if an edit has taken one of its ends.</summary>
    public Location? Follow(Location? location)
    {
        if (location?.SourceTree is not { } tree)
            return null;

        var span = location.SourceSpan;
        var start = span.Start;
        var length = span.Length;
        foreach (var change in _changes[tree])
        {
            var growth = change.NewText!.Length - change.Span.Length;
            if (change.Span.End <= span.Start)
                start += growth;
            else if (change.Span.Start >= span.End)
                break;
            else if (span.Contains(change.Span))
                length += growth;
            else
                return null;
        }

        return Location.Create(Follow(tree), new TextSpan(start, length));
    }
}
