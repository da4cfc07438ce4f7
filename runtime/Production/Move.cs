namespace TypedIpp.Production;

/// <summary>How far a page moves on from the one before it when an attribute changes. Later is further.</summary>
internal enum Move
{
    /// <summary>The attribute has no meaning for a single page, so an override cannot change it.</summary>
    Ignored,

    /// <summary>The page goes in the next cell, as usual.</summary>
    None,

    /// <summary>The page starts a new side.</summary>
    Side,

    /// <summary>The page starts a new sheet.</summary>
    Sheet,
}
