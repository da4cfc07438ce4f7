using Microsoft.CodeAnalysis;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>One version of a project, with what the fixes have found out about it.</summary>
internal sealed class FixContext
{
    private readonly Func<SyntaxTree, bool> _isEditable;

    public FixContext(Compilation compilation, Func<SyntaxTree, bool> isEditable, CancellationToken cancellation)
    {
        _isEditable = isEditable;
        Code = new Codebase(compilation, cancellation);
        Accesses = new AccessFinder(Code);
    }

    public Codebase Code { get; }

    public AccessFinder Accesses { get; }

    /// <summary>The document of a tree. Null for a generator's output, and for a file of another project.</summary>
    public static DocumentId? DocumentOf(SyntaxTree tree, Project project)
    {
        var id = project.GetDocumentId(tree);
        return id is not null && project.ContainsDocument(id) ? id : null;
    }

    public bool IsEditable(SyntaxTree tree) => _isEditable(tree);

    /// <summary>The access that is exactly at a place. Null for anything else, such as a call of a helper.</summary>
    public Access? AccessAt(Location? place) =>
        Report.NodeAt(place) is { } node ? Access.Of(Code.OperationOf(node)) : null;
}
