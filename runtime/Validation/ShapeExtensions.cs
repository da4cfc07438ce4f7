using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Relates shapes to the runtime's group tags, which the shared layer does not know.</summary>
internal static class ShapeExtensions
{
    public static bool IsGroupWithTag(this Shape shape, IppGroupTag tag) =>
        shape.Kind == ShapeKind.Group && shape.Code == (int)tag;
}
