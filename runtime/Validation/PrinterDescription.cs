using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>A printer's attributes, and the model by which they are read.</summary>
internal readonly record struct PrinterDescription(IppAttributeCollection Attributes, Model Model);
