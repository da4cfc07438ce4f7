namespace TypedIpp.Core.Protocol;

/// <summary>Who speaks in a set of attributes. The numbers appear in model descriptions.</summary>
[Flags]
internal enum Side
{
    None = 0,

    /// <summary>A client asks for something.</summary>
    Request = 1,

    /// <summary>A printer describes itself or its jobs.</summary>
    Description = 2,

    Both = Request | Description,
}
