namespace TypedIpp.Core.Schema;

/// <summary>What a generated class stands for. The numbers appear in model descriptions.</summary>
internal enum ShapeKind
{
    /// <summary>A base class, which holds the attributes that several shapes share.</summary>
    Members = 0,
    Group = 1,
    Collection = 2,

    /// <summary>A request or response, whose members are its groups and its data.</summary>
    Message = 3,
}
