namespace TypedIpp;

/// <summary>Marks a view of a whole attribute group, as opposed to a collection.</summary>
public interface IIppGroup { }
